#include "ui/panes/readouts_pane.hpp"

#include "ui/text.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace mvt::ui {

ReadoutsPane::ReadoutsPane(Workspace& workspace)
    : Pane(workspace, "readouts"), comparison_(new QComboBox), table_(new FigureTable("readoutFigures")),
      note_(plainLabel("note")) {
    comparison_->setObjectName("comparison");
    comparison_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    note_->setStyleSheet("color: #b03000");
    auto* form = new QFormLayout;
    form->addRow(tr("Compare with"), comparison_);
    content()->addLayout(form);
    content()->addWidget(note_);
    content()->addWidget(table_, 1);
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
    addPredicted(rows, *basis, {*active, *comparison});
    addMeasured(rows, *basis, {*active, *comparison});
    table_->showRows({QString(), active->name, comparison->name}, rows);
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

void ReadoutsPane::addPredicted(Rows& rows, const DesignBasis& basis, const Pair& ladders) {
    const std::array evaluations{basis.evaluate(ladders[0].ladder), basis.evaluate(ladders[1].ladder)};
    const Evaluation reference = basis.evaluate(basis.standard.dOptimal.ladder);
    QStringList notes;
    for (const std::size_t i : {0, 1}) {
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
    rows.push_back(
        {{tr("Predicted (Cramér-Rao bound)")}, tr("The best that an unbiased estimator could do if the model held.")});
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

    const QString sigmaTip =
        tr("The least standard deviation of this estimate, with all parameters unknown. Lower is better.");
    for (const auto& [target, name] :
         {std::pair(Target::Amplitude, tr("sigma A")), std::pair(Target::Charge, tr("sigma charge")),
          std::pair(Target::Peak, tr("sigma peak")), std::pair(Target::Time, tr("sigma t0"))}) {
        add(name, sigmaTip, [which = target](const Evaluation& evaluation) {
            return formatError(evaluation.precision->error[which], which);
        });
    }
    const std::span<const ParameterInfo> parameters = basis.calibration.point.pulse.family().parameters();
    for (std::size_t i = parameter::decay; i < parameters.size(); ++i) {
        add(tr("sigma %1").arg(fromUtf8(parameters[i].name)), sigmaTip, [&](const Evaluation& evaluation) {
            return formatQuantity(evaluation.precision->parameterSigma.at(i),
                                  parameters[i].unitFor(basis.scan().unit()), 3);
        });
    }
}

void ReadoutsPane::addMeasured(Rows& rows, const DesignBasis& basis, const Pair& ladders) const {
    const auto add = [&](const QString& name, const QString& toolTip, Target target,
                         const std::function<std::string(const ErrorStatistics&)>& figure) {
        FigureTable::Row& row = rows.emplace_back(FigureTable::Row{{name}, toolTip});
        for (const LadderEntry& entry : ladders) {
            const Trial* trial = analysis().latestTrial(entry.id);
            if (analysis().trial(entry) == nullptr) {
                row.stale << static_cast<int>(row.cells.size());
            }
            row.cells << (trial != nullptr ? fromUtf8(figure(trial->measured.statistics[target])) : "…");
        }
    };
    // The paper reports A, so it always stands beside the user's target.
    const Target chosen = document().state().settings.target;
    for (const Target target : {Target::Amplitude, chosen == Target::Amplitude ? Target::Charge : chosen}) {
        rows.push_back({{tr("Measured: %1").arg(translated(kindOf(target).title))},
                        tr("Against the full-waveform fit, on %n held-out pulse(s).", nullptr,
                           static_cast<int>(basis.calibration.heldOut.size()))});
        add(tr("Bias"), tr("The median error. Nearer zero is better."), target,
            [&](const ErrorStatistics& statistics) { return formatError(statistics.median, target, true); });
        add(tr("Sigma"), tr("The standard deviation of the error, without outliers. Lower is better."), target,
            [&](const ErrorStatistics& statistics) { return formatError(statistics.sigma, target); });
        if (hasRelativeError(target)) {
            add(tr("Within 5%"),
                tr("The share of pulses with an error under 5%; no answer is a miss. Higher is better."), target,
                [](const ErrorStatistics& statistics) { return formatShare(statistics.within5); });
        }
    }
}

} // namespace mvt::ui
