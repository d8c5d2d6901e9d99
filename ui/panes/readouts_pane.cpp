#include "ui/panes/readouts_pane.hpp"

#include "ui/plots/colours.hpp"
#include "ui/text.hpp"

#include "mvt/hardware/grid_design.hpp"
#include "mvt/study/predicted_performance.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>

namespace mvt::ui {

ReadoutsPane::ReadoutsPane(Workspace& workspace)
    : Pane(workspace, "readouts"), comparison_(new QComboBox),
      table_(new FigureTable("readoutFigures", tr("Readouts"))), note_(plainLabel("note")) {
    comparison_->setObjectName("comparison");
    comparison_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    showAsWarning(*note_);
    auto* form = new QFormLayout;
    form->addRow(tr("Compare with"), comparison_);
    content()->addLayout(form);
    content()->addWidget(note_);
    content()->addWidget(table_, 1);
    connect(&workspace.boards, &BoardResults::changed, this, &ReadoutsPane::invalidate);
    connect(comparison_, &QComboBox::activated, this, [this] {
        document().select(
            [&](LadderSelection& selection) { selection.comparison = comparison_->currentData().toInt(); });
    });
}

QString ReadoutsPane::refresh() {
    const auto& basis = analysis().basis();
    const auto active = analysis().activeLadder();
    const auto comparison = analysis().ladder(document().selection().comparison);
    if (!basis || !active || !comparison) {
        return tr("Predicted and measured errors appear once pulses are analysed.");
    }
    showChoices();
    Rows rows;
    if (workspace().boards.hasFrontEnd()) {
        addBoards(rows, {*active, *comparison});
    }
    addPredicted(rows, *basis, {*active, *comparison});
    if (analysis().canMeasure()) {
        addMeasured(rows, *basis, {*active, *comparison});
    } else {
        rows.push_back({{tr("Not measured: no recorded pulses")}, analysis().obstacle()});
        addSaved(rows, {*active, *comparison});
    }
    if (analysis().grid() != nullptr) {
        addRounding(rows, *basis, {*active, *comparison});
    }
    const auto shortened = [&](const QString& name) {
        return fontMetrics().elidedText(
            name, Qt::ElideRight,
            std::max(60, width() - table_->columnWidth(0) - fontMetrics().horizontalAdvance("+100.0 mV") - 34));
    };
    table_->showRows({QString(), shortened(active->name), shortened(comparison->name)}, rows);
    // Equal widths would clip a long name beside a short one.
    table_->horizontalHeader()->setSectionResizeMode(
        1, active->name.size() > comparison->name.size() + 2 ? QHeaderView::ResizeToContents : QHeaderView::Stretch);
    table_->horizontalHeader()->setSectionResizeMode(
        2, comparison->name.size() > active->name.size() + 2 ? QHeaderView::ResizeToContents : QHeaderView::Stretch);
    return {};
}

void ReadoutsPane::showChoices() {
    int row = 0;
    for (const LadderEntry& entry : analysis().ladders()) {
        if (row == comparison_->count()) {
            comparison_->addItem({});
        }
        comparison_->setItemText(row, entry.name);
        comparison_->setItemData(row++, entry.id);
    }
    while (comparison_->count() > row) {
        comparison_->removeItem(row);
    }
    comparison_->setCurrentIndex(comparison_->findData(document().selection().comparison));
}

void ReadoutsPane::addRounding(Rows& rows, const DesignBasis& basis, const Pair& ladders) const {
    const StudySettings& settings = document().state().settings;
    const auto add = [&](const QString& name, const QString& toolTip,
                         const std::function<std::string(const RoundingLoss&)>& figure) {
        rows.push_back({{name}, toolTip});
        for (const LadderEntry& entry : ladders) {
            const bool known = entry.wanted && analysis().whyUnreachable(entry.ladder).isEmpty();
            rows.back().cells
                << (known ? fromUtf8(figure(roundingLoss(basis.problem().point(), *entry.wanted, entry.ladder))) : "–");
        }
    };
    rows.push_back(
        {{tr("Rounding to steps of %1").arg(fromUtf8(formatQuantity(analysis().grid()->step(), Unit::Volt, 3)))},
         tr("Every figure above is for the levels that the DAC really gives.")});
    add(tr("Largest shift"), tr("Of a level, from where it was designed or typed. Lower is better."),
        [](const RoundingLoss& loss) { return formatQuantity(loss.largestShift, Unit::Volt, 2); });
    add(tr("Efficiency change"), tr("Of the D-efficiency, by rounding. Negative is a loss."),
        [](const RoundingLoss& loss) { return formatChange(-loss.efficiency); });
    add(tr("Sigma change"), tr("Of the bound on the target, by rounding. Positive is a loss."),
        [&](const RoundingLoss& loss) { return formatChange(loss.sigma[settings.target]); });
}

void ReadoutsPane::addPredicted(Rows& rows, const DesignBasis& basis, const Pair& ladders) {
    const std::array evaluations{basis.evaluate(ladders[0].ladder), basis.evaluate(ladders[1].ladder)};
    const Evaluation reference = basis.evaluate(basis.standard.dOptimal.ladder);
    QStringList notes;
    for (const std::size_t i : {0, 1}) {
        if (const QString why = analysis().whyUnreachable(ladders.at(i).ladder); !why.isEmpty()) {
            notes << tr("%1 does not fit the board. %2").arg(ladders.at(i).name, why);
        }
        if (!evaluations.at(i).precision) {
            notes << ladders.at(i).name + ": " + translated(evaluations.at(i).whyNotIdentifiable());
        }
    }
    note_->setText(notes.join('\n'));
    note_->setVisible(!notes.isEmpty());

    const auto add = [&](const QString& name, const QString& toolTip,
                         const std::function<std::string(const Evaluation&)>& figure) {
        rows.push_back({{name}, toolTip});
        for (const Evaluation& evaluation : evaluations) {
            rows.back().cells << (evaluation.precision ? fromUtf8(figure(evaluation)) : "–");
        }
    };
    rows.push_back({{basis.problem().goal().population.empty() ? tr("Predicted (Cramér-Rao bound)")
                                                               : tr("Predicted, for the typical pulse")},
                    tr("The best that an unbiased estimator could do if the model held.")});
    add(tr("D-efficiency"),
        tr("Information on all parameters, relative to the automatic D-optimal ladder. Higher is better; "
           "more or closer thresholds can pass 100%."),
        [&](const Evaluation& evaluation) {
            return formatShare(dEfficiency(evaluation, reference).value_or(noValue));
        });
    add(tr("log det"), tr("The logarithm of the determinant of the information matrix. Higher is better."),
        [](const Evaluation& evaluation) { return formatNumber(evaluation.precision->logDet); });
    add(tr("Condition"), tr("The condition number of the information matrix. Lower is better."),
        [](const Evaluation& evaluation) { return formatNumber(evaluation.precision->conditionNumber, 3); });

    const QString sigmaTip = tr("The least standard deviation of this estimate, with the other parameters unknown "
                                "unless held fixed. Lower is better.");
    for (const auto& [target, name] :
         {std::pair(Target::Amplitude, tr("sigma A")), std::pair(Target::Charge, tr("sigma charge")),
          std::pair(Target::Peak, tr("sigma peak")), std::pair(Target::Time, tr("sigma t0"))}) {
        add(name, sigmaTip, [which = target](const Evaluation& evaluation) {
            return formatError(evaluation.precision->error[which], which);
        });
    }
    if (!basis.problem().goal().population.empty()) {
        const Target target = document().state().settings.target;
        add(tr("…%1, all bins").arg(translated(kindOf(target).noun)),
            tr("The bound on the target over the population: on average or in the worst bin, as chosen under Goal."),
            [&](const Evaluation& evaluation) {
                return formatError(pooledError(basis.problem().goal(), evaluation.ladder, target), target);
            });
    }
    const std::span<const ParameterInfo> parameters = basis.problem().pulse().family().parameters();
    for (std::size_t i = parameter::firstOfShape; i < parameters.size(); ++i) {
        add(tr("sigma %1").arg(fromUtf8(parameters[i].name)), sigmaTip, [&](const Evaluation& evaluation) {
            return formatQuantity(evaluation.precision->parameterSigma.at(i),
                                  parameters[i].unitFor(basis.source().unit()), 3);
        });
    }
}

void ReadoutsPane::addSaved(Rows& rows, const Pair& ladders) const {
    const auto& project = document().state().away;
    if (!project || !project->trained) {
        return;
    }
    const StoredEstimator& saved = *project->trained;
    const QString tip = tr("As measured when the project was saved with its data.");
    rows.back() = {{tr("Saved %1: %2").arg(translated(kindOf(saved.target).noun), translated(saved.kind->title))}, tip};
    for (const auto& [name, figure] :
         {std::pair(tr("68% within"), formatError(saved.heldOutError.error68, saved.target)),
          std::pair(tr("Bias"), formatError(saved.heldOutError.median, saved.target, true)),
          std::pair(tr("Sigma"), formatError(saved.heldOutError.sigma, saved.target))}) {
        rows.push_back({{name}, tip});
        for (const LadderEntry& entry : ladders) {
            rows.back().cells << (entry.ladder == saved.ladder ? fromUtf8(figure) : "–");
        }
    }
}

void ReadoutsPane::addBoards(Rows& rows, const Pair& ladders) const {
    const Target target = document().state().settings.target;
    rows.push_back({{tr("On the median board: 68% within")},
                    tr("Measured on held-out pulses, over boards drawn from the front end. The figures below are for "
                       "ideal comparators.")});
    FigureTable::Row before{{tr("Uncalibrated")},
                            tr("With an estimator that is trained over drawn boards. Lower is better.")};
    for (const LadderEntry& entry : ladders) {
        const BoardResults::Replay* replay = workspace().boards.latestReplay(entry.id);
        if (replay == nullptr || replay->ladder != entry.ladder) {
            before.stale << static_cast<int>(before.cells.size());
        }
        before.cells << (replay != nullptr ? fromUtf8(formatError(replay->errors.error68, target)) : "…");
    }
    rows.push_back(before);
    const BoardStudy* study = ladders[0].previewed ? nullptr : workspace().boards.study();
    rows.push_back({{tr("Calibrated"),
                     study != nullptr ? fromUtf8(formatError(study->calibrated.errors.error68, target)) : "…", "–"},
                    tr("After each board is calibrated on its own events. It is measured for the active ladder, when a "
                       "drag ends.")});
}

void ReadoutsPane::addMeasured(Rows& rows, const DesignBasis& basis, const Pair& ladders) const {
    bool ofPaper = false;
    const auto add = [&](const QString& name, const QString& toolTip,
                         const std::function<std::string(const LadderTrials&)>& figure) {
        FigureTable::Row& row = rows.emplace_back(FigureTable::Row{{name}, toolTip});
        for (const LadderEntry& entry : ladders) {
            const LadderTrials* trials = analysis().latestTrials(entry.id);
            if (analysis().trials(entry) == nullptr || (ofPaper && !trials->paperIsCurrent())) {
                row.stale << static_cast<int>(row.cells.size());
            }
            row.cells << (trials != nullptr && (!ofPaper || trials->paper) ? fromUtf8(figure(*trials)) : "…");
        }
    };
    const StudySettings& settings = document().state().settings;
    const Target target = settings.target;
    const auto statistics = [&](const LadderTrials& trials) { return trials.chosen.measured.statistics[target]; };
    const auto heldOut = [&](Target measured) {
        return tr("Against %1, on %n held-out pulse(s).", nullptr, static_cast<int>(basis.setup.split->test.size()))
            .arg(translated(kindOf(measured).referenceName(basis.setup.reference)));
    };
    rows.push_back({{tr("Measured %1: %2").arg(translated(kindOf(target).noun), translated(settings.estimator->title))},
                    heldOut(target)});
    add(tr("68% within"),
        tr("The size of error that 68% of the pulses stay under; no answer is a miss. Lower is better."),
        [&](const LadderTrials& trials) { return formatError(statistics(trials).error68, target); });
    add(tr("Bias"), tr("The median error. Nearer zero is better."),
        [&](const LadderTrials& trials) { return formatError(statistics(trials).median, target, true); });
    add(tr("Sigma"), tr("The standard deviation of the error, without outliers and failures. Lower is better."),
        [&](const LadderTrials& trials) { return formatError(statistics(trials).sigma, target); });
    add(tr("Within 5%"), tr("The share of pulses with an error under 5%; no answer is a miss. Higher is better."),
        [&](const LadderTrials& trials) { return formatShare(statistics(trials).within5); });
    add(tr("Answered"), tr("The share of pulses that get an answer. Higher is better."),
        [&](const LadderTrials& trials) {
            return formatShare(static_cast<double>(statistics(trials).reconstructed) /
                               static_cast<double>(statistics(trials).tested));
        });

    // The bound describes this estimator, so its error shows how far the bound holds.
    ofPaper = true;
    const auto paper = [](const LadderTrials& trials) { return trials.paper->measured.statistics[Target::Amplitude]; };
    rows.push_back({{tr("Measured A: %1").arg(translated(gaussNewtonEstimator().title))}, heldOut(Target::Amplitude)});
    add(tr("Bias of A"),
        tr("The median error of the paper's estimator, which the bound leaves out. Nearer zero is better."),
        [&](const LadderTrials& trials) { return formatError(paper(trials).median, Target::Amplitude, true); });
    add(tr("Sigma of A"), tr("Its standard deviation, to compare with the predicted sigma A. Lower is better."),
        [&](const LadderTrials& trials) { return formatError(paper(trials).sigma, Target::Amplitude); });
}

} // namespace mvt::ui
