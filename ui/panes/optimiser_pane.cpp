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
    : Pane(workspace, "optimiser"), criterion_(new QComboBox), solver_(new QComboBox), thresholds_(new QSpinBox),
      run_(new QPushButton), chart_(new ConvergenceChart), outcome_(plainLabel("outcome")) {
    criterion_->setObjectName("criterion");
    criterion_->addItems(titlesOf(ladderKinds()));
    criterion_->setMaxVisibleItems(criterion_->count());
    criterion_->setToolTip(tr(
        "Most maximise the predicted information, for the pulses chosen under Goal. Robust guards the worst corner of "
        "the tolerances. Bias-aware adds the measured bias of the paper's estimator, and minimax guards the worst "
        "energy. Measured minimises the cross-validated error of your estimator."));
    solver_->setObjectName("solver");
    solver_->addItems(titlesOf(solverKinds()));
    solver_->setToolTip(
        tr("The global solver proves how near its ladder is to the best. The recipe finds a local optimum."));
    solver_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    thresholds_->setRange(1, maxThresholds);
    thresholds_->setPrefix(tr("N = "));
    thresholds_->setToolTip(tr("The number of thresholds, locked ones included."));
    describe(*criterion_, tr("Criterion"));
    describe(*solver_, tr("Solver"));
    describe(*thresholds_, tr("Thresholds"));
    run_->setObjectName("run");
    run_->setMaximumWidth(60);
    outcome_->setAlignment(Qt::AlignTop);

    auto* controls = new QHBoxLayout;
    controls->addWidget(solver_, 1);
    controls->addWidget(thresholds_);
    controls->addWidget(run_);
    content()->addWidget(criterion_);
    content()->addLayout(controls);
    content()->addWidget(chart_, 1);
    content()->addWidget(outcome_);

    connect(&workspace.document, &Document::edited, this, &OptimiserPane::followCount);
    followCount();
    connect(criterion_, &QComboBox::currentIndexChanged, this, [this](int index) {
        document().select([&](LadderSelection& selection) { selection.criterion = ladderKinds()[index].criterion; });
        solver_->setEnabled(!ladderKinds()[index].needsPulses);
    });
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

void OptimiserPane::followCount() {
    if (const std::size_t count = document().state().settings.thresholds;
        std::exchange(followedCount_, count) != count) {
        thresholds_->setValue(static_cast<int>(count));
    }
}

void OptimiserPane::run() {
    workspace().optimisation.start(ladderKinds()[criterion_->currentIndex()], solverKinds()[solver_->currentIndex()],
                                   thresholds_->value());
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
