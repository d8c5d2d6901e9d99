#include "ui/panes/waveforms_pane.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/panes/gate_pane.hpp"
#include "ui/panes/pulse_picker.hpp"
#include "ui/plots/record_plot.hpp"

#include "mvt/present/theory_tables.hpp"
#include "mvt/pulse/parameter_words.hpp"

#include <QComboBox>
#include <QLabel>
#include <QTabWidget>
#include <QVBoxLayout>

namespace mvt::ui {
namespace {

enum class RecordFilter : std::uint8_t { All, InWindow, SetAside, Picked };

QString describeFit(const Pulse& fit, Unit unit) {
    QStringList values;
    for (std::size_t i = 0; i < fit.parameterCount(); ++i) {
        const ParameterInfo& info = fit.family().parameters()[i];
        values << translated(wordsFor(info.name).title) + " = " + fromUtf8(formatQuantity(fit[i], info.unitFor(unit)));
    }
    for (const Target target : {Target::Charge, Target::Peak}) {
        values << translated(kindOf(target).title) + " = " +
                      fromUtf8(formatTarget(targetOf(fit, target).value, target, unit));
    }
    // Lines may break between values only.
    return values.replaceInStrings(" ", QString(QChar::Nbsp)).join(",  ");
}

} // namespace

WaveformsPane::WaveformsPane(Workspace& workspace)
    : Pane(workspace, "waveforms"), filter_(new QComboBox), picker_(new PulsePicker), plot_(new RecordPlot),
      details_(plainLabel("details")), families_(new FigureTable("familyFigures", tr("Pulse families"))) {
    filter_->addItems({tr("All records"), tr("In the window"), tr("Set aside")});
    describe(*filter_, tr("Which records to step through"));
    details_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    details_->setAlignment(Qt::AlignTop);
    auto* controls = new QHBoxLayout;
    controls->addWidget(filter_);
    controls->addWidget(picker_, 1);
    content()->addLayout(controls);
    content()->addWidget(plot_, 1);
    content()->addWidget(details_);
    auto* pages = new QTabWidget;
    describe(*pages, tr("What pulses are measured against"));
    pages->addTab(new GatePane(workspace), tr("Gate"));
    pages->addTab(families_, tr("Pulse families"));
    content()->addWidget(pages, 1);
    connect(&workspace.onDemand, &OnDemandResults::changed, this, &WaveformsPane::invalidate);
    connect(filter_, &QComboBox::currentIndexChanged, this, &WaveformsPane::invalidate);
    connect(picker_, &PulsePicker::chosen, this, &WaveformsPane::invalidate);
}

void WaveformsPane::showRecords(const std::vector<std::size_t>& records) {
    picked_ = records;
    pickedFrom_ = document().state().recording;
    const auto row = static_cast<int>(RecordFilter::Picked);
    if (filter_->count() == row) {
        filter_->addItem({});
    }
    filter_->setItemText(row, tr("%n picked", nullptr, static_cast<int>(records.size())));
    filter_->setCurrentIndex(row);
    picker_->setRecords(records);
    picker_->choose(0);
}

std::vector<std::size_t> WaveformsPane::filteredRecords(const Recording& recording) const {
    const auto filter = static_cast<RecordFilter>(filter_->currentIndex());
    if (filter == RecordFilter::Picked) {
        return picked_;
    }
    const PulseWindow window = recording.window(document().state().settings.window);
    std::vector<std::size_t> records;
    for (std::size_t index = 0; index < recording.scan.pulses.size(); ++index) {
        const PulseSummary& pulse = recording.scan.pulses[index];
        const bool usable = pulse.status == PulseStatus::Ok;
        if (filter == RecordFilter::All || (filter == RecordFilter::SetAside && !usable) ||
            (filter == RecordFilter::InWindow && usable && window.holds(pulse))) {
            records.push_back(index);
        }
    }
    return records;
}

QString WaveformsPane::refresh() {
    const auto& recording = document().state().recording;
    if (!recording) {
        return analysis().obstacle();
    }
    if (const auto row = static_cast<int>(RecordFilter::Picked);
        filter_->count() > row && pickedFrom_.lock() != recording) {
        filter_->setCurrentIndex(0);
        filter_->removeItem(row);
    }
    const FamilyComparison* comparison = workspace().onDemand.families();
    if (comparison != nullptr) {
        families_->showTable(familyTable(*comparison, recording->scan.unit()));
    } else {
        families_->setRowCount(0);
    }
    picker_->setRecords(filteredRecords(*recording));
    if (shownRecording_.lock() != recording || shownRecord_ != picker_->record()) {
        shownRecording_ = recording;
        shownRecord_ = picker_->record();
        plot_->clearRecord();
        details_->setText(tr("There is no such record. Choose \"All records\"."));
        if (shownRecord_) {
            showRecord(recording->scan, *shownRecord_);
        }
    }
    return {};
}

void WaveformsPane::showRecord(const Scan& scan, std::size_t index) {
    const PulseSummary& pulse = scan.pulses[index];
    QString text = pulse.status == PulseStatus::Ok
                       ? tr("Usable.")
                       : tr("Set aside: %1.").arg(translated(kindOf(pulse.status).description));
    if (scan.polarity == Polarity::Negative) {
        text += ' ' + tr("Shown turned upright.");
    }
    attempt([&] {
        const Waveform record = scan.wholeRecord(index);
        plot_->showRecord(record, scan.unit(), pulse.fit);
        if (pulse.kept) {
            const Waveform kept = trimmed(record, pulse.kept);
            const DisplayUnit time = DisplayUnit::ofTimesUpTo(kept.end());
            text += ' ' + tr("Only the triggering pulse is used, from %1 to %2.")
                              .arg(time.withSymbol(kept.start), time.withSymbol(kept.end()));
        }
    });
    details_->setText(pulse.fit ? text + '\n' + describeFit(*pulse.fit, scan.unit()) : text);
    if (pulse.status == PulseStatus::Ok && scan.gate) {
        plot_->showGate(pulse.shape.halfRise + scan.gate->from, pulse.shape.halfRise + scan.gate->to);
    }
}

} // namespace mvt::ui
