#include "ui/panes/validate_pane.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/panes/pulse_picker.hpp"
#include "ui/plots/colours.hpp"
#include "ui/plots/error_histograms.hpp"
#include "ui/plots/record_plot.hpp"

#include "mvt/study/findings.hpp"

#include <QLabel>
#include <QVBoxLayout>

namespace mvt::ui {

ValidatePane::ValidatePane(Workspace& workspace)
    : Pane(workspace, "validate"), picker_(new PulsePicker), pulseErrors_(plainLabel("pulseErrors")),
      plot_(new RecordPlot), histograms_(new ErrorHistograms), table_(new FigureTable("errors")),
      findings_(plainLabel("findings")) {
    pulseErrors_->setWordWrap(false);
    pulseErrors_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* controls = new QHBoxLayout;
    controls->addWidget(picker_, 2);
    controls->addWidget(pulseErrors_, 3);
    content()->addLayout(controls);
    content()->addWidget(plot_, 5);
    content()->addWidget(histograms_, 3);
    content()->addWidget(table_);
    content()->addWidget(findings_);
    connect(picker_, &PulsePicker::chosen, this, &ValidatePane::invalidate);
}

QString ValidatePane::refresh() {
    const auto active = analysis().ladder(document().selection().active);
    const Trial* trial = active ? analysis().trial(*active) : nullptr;
    if (trial == nullptr || analysis().constantTrial() == nullptr) {
        return analysis().obstacle();
    }
    picker_->setRecords(trial->measured.pulses);
    showPulse(analysis().basis()->scan(), *active, *trial);
    showComparison(*analysis().constantTrial());
    return {};
}

void ValidatePane::showPulse(const Scan& scan, const LadderEntry& entry, const Trial& trial) {
    const std::size_t index = picker_->record().value();
    const Replay& replay = trial.measured;
    const auto place = static_cast<std::size_t>(std::ranges::lower_bound(replay.pulses, index) - replay.pulses.begin());
    const Estimate& estimate = replay.estimates[place];
    const auto error = [&](Target target) { return fromUtf8(formatError(replay.errors[target][place], target, true)); };
    if (estimate.status == EstimateStatus::Ok) {
        pulseErrors_->setText(tr("Error: A %1, charge %2, time %3")
                                  .arg(error(Target::Amplitude), error(Target::Charge), error(Target::Time)));
    } else {
        pulseErrors_->setText(estimate.status == EstimateStatus::TooFewCrossings
                                  ? tr("No answer: too few thresholds are crossed.")
                                  : tr("No answer: the fit did not converge."));
    }
    plot_->clearRecord();
    const PulseSummary& pulse = scan.pulses[index];
    attempt([&] {
        plot_->showRecord(scan.waveform(index), scan.unit(), pulse.fit,
                          RecordPlot::Digitised{entry, pulse.envelope.crossings(entry.ladder), estimate.pulse});
    });
}

void ValidatePane::showComparison(const Trial& constant) {
    const Target target = document().state().settings.target;
    std::vector<ErrorHistograms::Series> series;
    std::vector<FigureTable::Row> rows;
    const auto add = [&](const QString& name, const QColor& colour, const Trial& trial) {
        const ErrorStatistics& statistics = trial.measured.statistics[target];
        series.push_back({name, colour, trial.measured.errors[target]});
        rows.push_back({.cells = {name, QString("%1/%2").arg(statistics.reconstructed).arg(statistics.tested),
                                  fromUtf8(formatError(trial.bound(target), target)),
                                  fromUtf8(formatError(statistics.median, target, true)),
                                  fromUtf8(formatError(statistics.sigma, target)),
                                  fromUtf8(formatShare(statistics.within1)), fromUtf8(formatShare(statistics.within5))},
                        .toolTip = tr("Against the full-waveform fit, on pulses that trained nothing. Sigma leaves out "
                                      "outliers; a pulse without an answer counts as a miss."),
                        .swatch = colour});
    };
    add(translated(constant.estimator->title), recordColour, constant);

    QStringList findings;
    for (const LadderEntry& entry : analysis().ladders()) {
        const bool active = entry.id == document().selection().active;
        const Trial* trial = analysis().trial(entry);
        if (trial == nullptr || (!active && document().selection().hidden.contains(entry.id))) {
            continue;
        }
        add(entry.name, ladderColour(entry.id), *trial);
        const std::string name = entry.name.toStdString();
        const bool compared = active || entry.id == document().selection().comparison;
        for (const auto& finding : {compared ? biasFinding(name, *trial) : std::nullopt,
                                    active ? constantFinding(name, *trial, constant, target) : std::nullopt}) {
            if (finding) {
                findings << translated(*finding);
            }
        }
    }
    histograms_->showErrors(series, target);
    table_->showRows({translated(kindOf(target).title), tr("Answered"), tr("Bound"), tr("Median"), tr("Sigma"),
                      tr("Within 1%"), tr("Within 5%")},
                     rows);
    table_->fitHeight(5);
    findings_->setText(findings.join('\n'));
    findings_->setVisible(!findings.isEmpty());
}

} // namespace mvt::ui
