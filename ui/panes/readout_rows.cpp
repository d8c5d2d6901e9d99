#include "ui/panes/readout_rows.hpp"

#include "ui/text.hpp"

#include "mvt/hardware/grid_design.hpp"
#include "mvt/pulse/parameter_words.hpp"
#include "mvt/study/predicted_performance.hpp"

namespace mvt::ui {

ReadoutRows::ReadoutRows(const Workspace& workspace, const LadderEntry& active, const LadderEntry& comparison)
    : workspace_(workspace), analysis_(workspace.analysis), basis_(*analysis_.basis()),
      settings_(workspace.document.state().settings), ladders_{active, comparison},
      evaluations_{basis_.evaluate(active.ladder), basis_.evaluate(comparison.ladder)} {}

ReadoutRows::Rows ReadoutRows::leading() const {
    Rows rows;
    if (analysis_.canMeasure()) {
        addMeasured(rows);
    } else {
        addSaved(rows);
    }
    if (workspace_.boards.hasFrontEnd()) {
        addBoards(rows);
    }
    addPredicted(rows);
    return rows;
}

ReadoutRows::Rows ReadoutRows::details() const {
    Rows rows;
    addMorePredicted(rows);
    if (analysis_.canMeasure()) {
        addMoreMeasured(rows);
    }
    if (analysis_.grid() != nullptr) {
        addRounding(rows);
    }
    return rows;
}

QStringList ReadoutRows::faults() const {
    QStringList notes;
    for (const std::size_t i : {0, 1}) {
        if (const QString why = analysis_.whyUnreachable(ladders_.at(i).ladder); !why.isEmpty()) {
            notes << tr("%1 does not fit the board. %2").arg(ladders_.at(i).name, why);
        }
        if (!evaluations_.at(i).precision) {
            notes << tr("%1 has no bound for any shape: %2")
                         .arg(ladders_.at(i).name, translated(evaluations_.at(i).whyNotIdentifiable()));
        }
    }
    return notes;
}

QString ReadoutRows::remark() const {
    if (!analysis_.canMeasure()) {
        return {};
    }
    const LadderTrials* trials = analysis_.latestTrials(ladders_[0].id);
    QStringList words;
    if (trials != nullptr && !settings_.estimator->needsWaveformFit() &&
        belowBoundFinding(trials->chosen, settings_.target)) {
        words << tr("The estimator has learnt these pulses, so it can beat a bound that knows only their model.");
    }
    // Rounding to a DAC alone can add this much.
    constexpr double overAll = 1.01;
    if (dEfficiencies()[0] > overAll) {
        words << tr("D-efficiency is over 100% because this ladder leaves the D-optimal one's limits.");
    }
    if (const auto& verdict = analysis_.verdict()) {
        words << tr("%1 (Judged with the ladder \"Uniform\".)").arg(translated(verdict->brief));
    }
    return words.join(' ');
}

FigureTable::Row ReadoutRows::comparedRow(const QString& name, const QString& toolTip, const Figures& figures,
                                          const Format& format, Lead lead) {
    FigureTable::Row row{{name}, toolTip};
    for (const double figure : figures) {
        row.cells << (std::isnan(figure) ? "–" : fromUtf8(format(figure)));
    }
    row.lead = row.cells[1] == row.cells[2] ? Lead::None : lead;
    return row;
}

FigureTable::Row ReadoutRows::boundRow(const QString& name, const QString& toolTip, const Figures& bounds,
                                       const Format& format) {
    return comparedRow(name, toolTip, bounds, format, leadOf(bounds[0], bounds[1]));
}

ReadoutRows::Figures ReadoutRows::predicted(const std::function<double(const Evaluation&)>& figure) const {
    Figures figures{};
    std::ranges::transform(evaluations_, figures.begin(), [&](const Evaluation& evaluation) {
        return evaluation.precision ? figure(evaluation) : noValue;
    });
    return figures;
}

ReadoutRows::Figures ReadoutRows::dEfficiencies() const {
    if (!basis_.standard.dOptimal) {
        return {noValue, noValue};
    }
    const Evaluation reference = basis_.evaluate(basis_.standard.dOptimal->ladder);
    return predicted(
        [&](const Evaluation& evaluation) { return dEfficiency(evaluation, reference).value_or(noValue); });
}

void ReadoutRows::addPredicted(Rows& rows) const {
    const Target target = settings_.target;
    const Format asBound = [target](double bound) { return formatBound(bound, target); };
    const auto& verdict = analysis_.verdict();
    const bool hasPopulation = !basis_.problem().goal().population.empty();
    rows.push_back({{hasPopulation ? tr("Predicted, for the typical pulse") : tr("Predicted (Cramér-Rao bound)")},
                    (tr("The best that an unbiased estimator could do if the model held.") + ' ' +
                     (verdict ? translated(verdict->sentence) : QString()))
                        .trimmed()});
    const DesignPoint& point = basis_.problem().point();
    rows.push_back(boundRow(tr("Known shape"),
                            tr("The least sigma of the target if every pulse had the typical shape and baseline. Lower "
                               "is better."),
                            {boundWithKnownShape(point, ladders_[0].ladder, target),
                             boundWithKnownShape(point, ladders_[1].ladder, target)},
                            asBound));
    rows.push_back(boundRow(
        point.fixed.none() ? tr("Any shape") : tr("As held fixed"),
        tr("The least sigma of the target if each pulse's shape and baseline must be fitted too, but for those held "
           "fixed under Goal. Lower is better."),
        predicted([&](const Evaluation& evaluation) { return evaluation.precision->error[target]; }), asBound));
    if (hasPopulation) {
        rows.push_back(boundRow(
            tr("Over all bins"),
            tr("The bound on the target over the population: on average or in the worst bin, as chosen under Goal."),
            predicted([&](const Evaluation& evaluation) {
                return pooledError(basis_.problem().goal(), evaluation.ladder, target);
            }),
            asBound));
    }
    const Figures efficiencies = dEfficiencies();
    rows.push_back(
        comparedRow(tr("D-efficiency"),
                    tr("Information on all parameters, relative to the automatic D-optimal ladder. Higher is "
                       "better for a fit of them all, but says little about one target."),
                    efficiencies, formatShare, leadOf(-efficiencies[0], -efficiencies[1])));
}

void ReadoutRows::addMorePredicted(Rows& rows) const {
    const QString tip = tr("The least standard deviation of this estimate, with the other parameters unknown unless "
                           "held fixed. Lower is better.");
    rows.push_back({{tr("Bound on each parameter")}, tip});
    for (const TargetKind& kind : targetKinds()) {
        rows.push_back(boundRow(translated(kind.title), tip, predicted([&](const Evaluation& evaluation) {
                                    return evaluation.precision->error[kind.target];
                                }),
                                [&](double bound) { return formatBound(bound, kind.target); }));
    }
    const std::span<const ParameterInfo> parameters = basis_.problem().pulse().family().parameters();
    for (std::size_t i = parameter::firstOfShape; i < parameters.size(); ++i) {
        rows.push_back(boundRow(
            translated(wordsFor(parameters[i].name).label()), tip,
            predicted([&](const Evaluation& evaluation) { return evaluation.precision->parameterSigma.at(i); }),
            [&](double sigma) { return formatQuantity(sigma, parameters[i].unitFor(basis_.source().unit()), 3); }));
    }
    const Figures logDets = predicted([](const Evaluation& evaluation) { return evaluation.precision->logDet; });
    rows.push_back(comparedRow(
        tr("log det"), tr("The logarithm of the determinant of the information matrix. Higher is better."), logDets,
        [](double value) { return formatNumber(value); }, leadOf(-logDets[0], -logDets[1])));
    rows.push_back(
        boundRow(tr("Condition"), tr("The condition number of the information matrix. Lower is better."),
                 predicted([](const Evaluation& evaluation) { return evaluation.precision->conditionNumber; }),
                 [](double value) { return formatNumber(value, 3); }));
}

void ReadoutRows::addRounding(Rows& rows) const {
    const auto add = [&](const QString& name, const QString& toolTip,
                         const std::function<std::string(const RoundingLoss&)>& figure) {
        rows.push_back({{name}, toolTip});
        for (const LadderEntry& entry : ladders_) {
            const bool known = entry.wanted && analysis_.whyUnreachable(entry.ladder).isEmpty();
            rows.back().cells << (known ? fromUtf8(figure(
                                              roundingLoss(basis_.problem().point(), *entry.wanted, entry.ladder)))
                                        : "–");
        }
    };
    rows.push_back(
        {{tr("Rounding to steps of %1").arg(fromUtf8(formatQuantity(analysis_.grid()->step(), Unit::Volt, 3)))},
         tr("Every figure above is for the levels that the DAC really gives.")});
    add(tr("Largest shift"), tr("Of a level, from where it was designed or typed. Lower is better."),
        [](const RoundingLoss& loss) { return formatQuantity(loss.largestShift, Unit::Volt, 2); });
    add(tr("Efficiency change"), tr("Of the D-efficiency, by rounding. Negative is a loss."),
        [](const RoundingLoss& loss) { return formatChange(-loss.efficiency); });
    add(tr("Sigma change"), tr("Of the bound on the target, by rounding. Positive is a loss."),
        [&](const RoundingLoss& loss) { return formatChange(loss.sigma[settings_.target]); });
}

void ReadoutRows::addSaved(Rows& rows) const {
    const auto& project = workspace_.document.state().away;
    if (!project || !project->trained) {
        rows.push_back({{tr("Not measured: no recorded pulses")}, analysis_.obstacle()});
        return;
    }
    const StoredEstimator& saved = *project->trained;
    const QString tip = tr("As measured when the project was saved with its data.");
    // With a front end, what a project keeps is the median board's error.
    const bool onBoard = project->setup && !project->setup->boards.isIdeal();
    rows.push_back(
        {{onBoard ? tr("Saved %1, before calibration").arg(translated(kindOf(saved.target).noun))
                  : tr("Saved %1: %2").arg(translated(kindOf(saved.target).noun), translated(saved.kind->title))},
         tip});
    for (const auto& [name, figure] :
         {std::pair(tr("68% within"), formatError(saved.heldOutError.error68, saved.target)),
          std::pair(tr("Bias"), formatError(saved.heldOutError.median, saved.target, true)),
          std::pair(tr("Sigma"), formatError(saved.heldOutError.sigma, saved.target))}) {
        rows.push_back({{name}, tip});
        for (const LadderEntry& entry : ladders_) {
            rows.back().cells << (entry.ladder == saved.ladder ? fromUtf8(figure) : "–");
        }
    }
}

void ReadoutRows::addBoards(Rows& rows) const {
    const Target target = settings_.target;
    rows.push_back({{tr("On the median board: 68% within")},
                    tr("Measured on held-out pulses, over boards drawn from the front end. The other figures are for "
                       "ideal comparators.")});
    FigureTable::Row before{{tr("Uncalibrated")},
                            tr("With an estimator that is trained over drawn boards. Lower is better.")};
    std::vector<BoardErrors> errors;
    for (const LadderEntry& entry : ladders_) {
        const BoardResults::Replay* replay = workspace_.boards.latestReplay(entry.id);
        if (replay == nullptr || replay->ladder != entry.ladder) {
            before.stale << static_cast<int>(before.cells.size());
        }
        before.cells << (replay != nullptr ? fromUtf8(formatError(replay->errors.error68, target)) : "…");
        errors.push_back(replay != nullptr ? replay->errors : BoardErrors());
    }
    // The 68% error of n pulses is uncertain by about 1 / sqrt(n) of itself.
    before.lead =
        leadOf(errors[0].error68, errors[1].error68,
               2 * std::hypot(errors[0].error68, errors[1].error68) / std::sqrt(basis_.setup.split->test.size()));
    rows.push_back(before);
    const BoardStudy* study = ladders_[0].previewed ? nullptr : workspace_.boards.study();
    rows.push_back({{tr("Calibrated"),
                     study != nullptr ? fromUtf8(formatError(study->calibrated.errors.error68, target)) : "…", "–"},
                    tr("After each board is calibrated on its own events. It is measured for the active ladder, when a "
                       "drag ends.")});
}

QString ReadoutRows::heldOutTip(Target target) const {
    return tr("Against %1, on %n held-out pulse(s).", nullptr, static_cast<int>(basis_.setup.split->test.size()))
        .arg(translated(kindOf(target).referenceName(basis_.setup.reference)));
}

void ReadoutRows::addTrialRow(Rows& rows, const QString& name, const QString& toolTip, bool ofPaper,
                              const std::function<std::string(const ErrorStatistics&)>& figure,
                              Lead ErrorLeads::*lead) const {
    FigureTable::Row& row = rows.emplace_back(FigureTable::Row{{name}, toolTip});
    const Target target = ofPaper ? Target::Amplitude : settings_.target;
    std::vector<const Score*> scores;
    for (const LadderEntry& entry : ladders_) {
        const LadderTrials* trials = analysis_.latestTrials(entry.id);
        if (analysis_.trials(entry) == nullptr || (ofPaper && !trials->paperIsCurrent())) {
            row.stale << static_cast<int>(row.cells.size());
        }
        if (trials == nullptr || (ofPaper && !trials->paper)) {
            row.cells << "…";
            continue;
        }
        scores.push_back(ofPaper ? &trials->paper->measured : &trials->chosen.measured);
        row.cells << fromUtf8(figure(scores.back()->statistics[target]));
    }
    if (scores.size() == 2 && row.cells[1] != row.cells[2]) {
        const Score& own = *scores[0];
        const Score& other = *scores[1];
        row.lead = lead != nullptr
                       ? leadsOf(own.statistics[target], other.statistics[target]).*lead
                       : pairedLead(own.errors[target], own.statistics[target], other.errors[target],
                                    other.statistics[target], kindOf(target).largestLoss(basis_.problem().pulse()));
    }
}

void ReadoutRows::addMeasured(Rows& rows) const {
    const Target target = settings_.target;
    rows.push_back(
        {{settings_.estimator == &defaultEstimator()
              ? tr("Measured %1").arg(translated(kindOf(target).noun))
              : tr("Measured %1: %2").arg(translated(kindOf(target).noun), translated(settings_.estimator->title))},
         heldOutTip(target)});
    addTrialRow(
        rows, tr("68% within"),
        tr("The size of error that 68% of the pulses stay under; no answer is a miss. Lower is better."), false,
        [&](const ErrorStatistics& statistics) { return formatError(statistics.error68, target); }, nullptr);
    addTrialRow(
        rows, tr("Bias"), tr("The median error. Nearer zero is better."), false,
        [&](const ErrorStatistics& statistics) { return formatError(statistics.median, target, true); },
        &ErrorLeads::bias);
    addTrialRow(
        rows, tr("Sigma"), tr("The standard deviation of the error, without outliers and failures. Lower is better."),
        false, [&](const ErrorStatistics& statistics) { return formatError(statistics.sigma, target); },
        &ErrorLeads::sigma);
    addTrialRow(
        rows, tr("Answered"), tr("The share of the window's pulses that get an answer. Higher is better."), false,
        [](const ErrorStatistics& statistics) {
            return formatShare(static_cast<double>(statistics.reconstructed) / static_cast<double>(statistics.tested));
        },
        &ErrorLeads::answered);
}

void ReadoutRows::addMoreMeasured(Rows& rows) const {
    if (kindOf(settings_.target).isSize()) {
        rows.push_back(
            {{tr("Measured %1").arg(translated(kindOf(settings_.target).noun))}, heldOutTip(settings_.target)});
        addTrialRow(
            rows, tr("Within 5%"),
            tr("The share of pulses with an error under 5%; no answer is a miss. Higher is better."), false,
            [](const ErrorStatistics& statistics) { return formatShare(statistics.within5); }, &ErrorLeads::within5);
    }
    // The bound describes this estimator, so its error shows how far the bound holds.
    rows.push_back(
        {{tr("Measured A: %1").arg(translated(gaussNewtonEstimator().title))}, heldOutTip(Target::Amplitude)});
    addTrialRow(
        rows, tr("Bias of A"),
        tr("The median error of the paper's estimator, which the bound leaves out. Nearer zero is better."), true,
        [](const ErrorStatistics& statistics) { return formatError(statistics.median, Target::Amplitude, true); },
        &ErrorLeads::bias);
    addTrialRow(
        rows, tr("Sigma of A"), tr("Its standard deviation, to compare with the bound on A. Lower is better."), true,
        [](const ErrorStatistics& statistics) { return formatError(statistics.sigma, Target::Amplitude); },
        &ErrorLeads::sigma);
}

} // namespace mvt::ui
