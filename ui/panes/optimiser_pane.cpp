#include "ui/panes/optimiser_pane.hpp"

#include "ui/plots/convergence_chart.hpp"
#include "ui/text.hpp"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QVBoxLayout>

namespace mvt::ui {

OptimiserPane::OptimiserPane(Workspace& workspace)
    : Pane(workspace, "optimiser"), criterion_(new QComboBox), thresholds_(new QSpinBox), run_(new QPushButton),
      chart_(new ConvergenceChart), outcome_(plainLabel("outcome")) {
    for (const LadderKind& kind : ladderKinds()) {
        criterion_->addItem(translated(kind.title));
    }
    criterion_->setToolTip(
        tr("The first five maximise the predicted information. Bias-aware adds the measured bias of the paper's "
           "estimator, and "
           "minimax guards the worst energy. Measured minimises the cross-validated error of your estimator."));
    criterion_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    thresholds_->setRange(static_cast<int>(thresholdsToIdentify(*pulseFamilies().front().family)), maxThresholds);
    thresholds_->setValue(static_cast<int>(StudySettings().thresholds));
    thresholds_->setPrefix(tr("N = "));
    thresholds_->setToolTip(tr("The number of thresholds, locked ones included."));
    run_->setObjectName("run");
    run_->setMaximumWidth(60);
    outcome_->setAlignment(Qt::AlignTop);

    auto* controls = new QHBoxLayout;
    controls->addWidget(criterion_, 1);
    controls->addWidget(thresholds_);
    controls->addWidget(run_);
    content()->addLayout(controls);
    content()->addWidget(chart_, 1);
    content()->addWidget(outcome_);

    connect(run_, &QPushButton::clicked, this, [this] {
        if (this->workspace().optimisation.running()) {
            this->workspace().jobs.cancel(Lane::Optimise);
        } else {
            run();
        }
    });
    connect(&workspace.optimisation, &Optimisation::changed, this, [this] {
        const Optimisation& optimisation = this->workspace().optimisation;
        chart_->showValues(optimisation.history(), optimisation.valueLabel());
        invalidate();
    });
}

void OptimiserPane::run() {
    workspace().optimisation.start(ladderKinds()[criterion_->currentIndex()], thresholds_->value());
}

QString OptimiserPane::refresh() {
    const Optimisation& optimisation = workspace().optimisation;
    run_->setText(optimisation.running() ? tr("Stop") : tr("Run"));
    chart_->setVisible(!optimisation.history().empty());
    outcome_->setText(optimisation.history().empty()
                          ? tr("Run adds a new ladder, keeping the active one's locked thresholds.")
                          : optimisation.outcome());
    return analysis().basis() ? QString() : tr("Optimisers need analysed pulses.");
}

} // namespace mvt::ui
