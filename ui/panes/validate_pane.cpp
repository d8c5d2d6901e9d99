#include "ui/panes/validate_pane.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/panes/pulse_picker.hpp"
#include "ui/plots/colours.hpp"
#include "ui/plots/error_histograms.hpp"
#include "ui/plots/record_plot.hpp"

#include "mvt/present/findings.hpp"

#include <QLabel>
#include <QPushButton>
#include <QTimer>
#include <QVBoxLayout>

namespace mvt::ui {

ValidatePane::ValidatePane(Workspace& workspace)
    : Pane(workspace, "validate"), picker_(new PulsePicker), pulseErrors_(plainLabel("pulseErrors")),
      plot_(new RecordPlot), histograms_(new ErrorHistograms),
      table_(new FigureTable("errors", tr("Errors on held-out pulses"))), findings_(plainLabel("findings")) {
    pulseErrors_->setWordWrap(false);
    pulseErrors_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* worst = new QPushButton(tr("Next worst"));
    worst->setObjectName("nextWorst");
    worst->setToolTip(tr("Steps through the held-out pulses from the largest error down."));
    auto* controls = new QHBoxLayout;
    controls->addWidget(picker_, 2);
    controls->addWidget(worst);
    controls->addWidget(pulseErrors_, 3);
    content()->addLayout(controls);
    content()->addWidget(plot_, 5);
    content()->addWidget(histograms_, 3);
    content()->addWidget(table_);
    content()->addWidget(findings_);
    connect(worst, &QPushButton::clicked, this, &ValidatePane::showNextWorst);
    connect(picker_, &PulsePicker::chosen, this, &ValidatePane::invalidate);
    connect(histograms_, &ErrorHistograms::recordsPicked, this, &Pane::recordsPicked);
}

QString ValidatePane::refresh() {
    const auto active = analysis().ladder(document().selection().active);
    const LadderTrials* trials = active ? analysis().trials(*active) : nullptr;
    if (trials == nullptr || analysis().constantTrials() == nullptr) {
        return analysis().obstacle();
    }
    picker_->setRecords(trials->chosen.measured.records);
    showPulse(analysis().basis()->scan(), *active, trials->chosen);
    showComparison(*analysis().constantTrials());
    return {};
}

void ValidatePane::showNextWorst() {
    const LadderTrials* trials = analysis().latestTrials(document().selection().active);
    if (trials == nullptr) {
        return;
    }
    const Score& measured = trials->chosen.measured;
    const std::vector<std::size_t> order = bySizeOfError(measured.errors[document().state().settings.target]);
    const auto recordOfRank = [&](std::size_t rank) {
        return measured.records[order[order.size() - 1 - rank % order.size()]];
    };
    rank_ = picker_->record() == recordOfRank(rank_) ? rank_ + 1 : 0;
    picker_->choose(recordOfRank(rank_));
}

void ValidatePane::showPulse(const Scan& scan, const LadderEntry& entry, const Trial& trial) {
    const std::size_t index = picker_->record().value();
    const Score& replay = trial.measured;
    const auto place =
        static_cast<std::size_t>(std::ranges::lower_bound(replay.records, index) - replay.records.begin());
    const Estimate& estimate = replay.estimates[place];
    const auto error = [&](Target target) { return fromUtf8(formatError(replay.errors[target][place], target, true)); };
    if (estimate.status == EstimateStatus::Ok) {
        pulseErrors_->setText(tr("Error: A %1, charge %2, time %3")
                                  .arg(error(Target::Amplitude), error(Target::Charge), error(Target::Time)));
    } else {
        pulseErrors_->setText(tr("No answer: %1.").arg(translated(kindOf(estimate.status).description)));
    }
    plot_->clearRecord();
    const PulseSummary& pulse = scan.pulses[index];
    attempt([&] {
        plot_->showRecord(
            scan.waveform(index), scan.unit(), pulse.fit,
            RecordPlot::Digitised{
                entry, analysis().basis()->setup.frontEnd.switchingTimes(RecordedPulse(scan, index), entry.ladder),
                drawnPulse(estimate, trial.predicted.point.pulse)});
    });
}

void ValidatePane::showComparison(const LadderTrials& constant) {
    const StudySettings& settings = document().state().settings;
    const Target target = settings.target;
    std::vector<ErrorHistograms::Series> series;
    std::vector<FigureTable::Row> rows;
    const auto add = [&](const QString& name, const QColor& colour, const LadderTrials& trials) {
        const Score& measured = trials.chosen.measured;
        const ErrorStatistics& statistics = measured.statistics[target];
        const auto [error68, median, sigma, within5] =
            errorTexts(statistics, trials.intervals ? (*trials.intervals)[target] : ErrorIntervals(), target);
        series.push_back({name, colour, measured.errors[target], measured.records});
        rows.push_back(
            {.cells = {name, fromUtf8(error68), QString("%1/%2").arg(statistics.reconstructed).arg(statistics.tested),
                       fromUtf8(formatBound(trials.chosen.bound(target), target)), fromUtf8(median), fromUtf8(sigma),
                       fromUtf8(within5)},
             .toolTip = tr("Against %1, on pulses that trained nothing. Sigma leaves out outliers and failures; "
                           "elsewhere a pulse without an answer counts as a miss. ± is half the 95% interval.")
                            .arg(translated(kindOf(target).referenceName(settings.reference))),
             .swatch = colour});
    };
    add(tr("Constant"), recordColour(), constant);

    QStringList findings;
    int activeRow = 0;
    for (const LadderEntry& entry : analysis().ladders()) {
        const bool active = entry.id == document().selection().active;
        const LadderTrials* trials = analysis().trials(entry);
        if (trials == nullptr || (!active && document().selection().hidden.contains(entry.id))) {
            continue;
        }
        if (active) {
            activeRow = static_cast<int>(rows.size());
        }
        add(entry.name, ladderColour(entry.id), *trials);
        const Message name = Message::verbatim(entry.name.toStdString());
        const bool compared = active || entry.id == document().selection().comparison;
        for (const auto& finding :
             {compared && trials->paperIsCurrent() ? biasFinding(name, *trials->paper) : std::nullopt,
              active ? constantFinding(name, trials->chosen, constant.chosen, target) : std::nullopt,
              active ? belowBoundFinding(trials->chosen, target) : std::nullopt}) {
            if (finding) {
                findings << translated(*finding);
            }
        }
    }
    histograms_->showErrors(series, target);
    table_->showRows({translated(kindOf(target).title), tr("68% within"), tr("Answered"), tr("Fit's bound"),
                      tr("Median"), tr("Sigma"), tr("Within 5%")},
                     rows);
    table_->fitColumns();
    table_->fitHeight(5);
    // Once the table has been laid out.
    QTimer::singleShot(0, table_, [this, activeRow] { table_->scrollToItem(table_->item(activeRow, 0)); });
    findings_->setText(findings.join('\n'));
    findings_->setVisible(!findings.isEmpty());
}

} // namespace mvt::ui
