#include "ui/panes/job_status.hpp"

#include "ui/text.hpp"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace mvt::ui {

JobStatus::JobStatus(JobRunner& jobs, QAction* cancel)
    : jobs_(jobs), stage_(new QLabel), bar_(new QProgressBar), cancel_(new QToolButton) {
    bar_->setFormat("%v / %m");
    bar_->setFixedWidth(240);
    cancel_->setObjectName("cancelButton");
    cancel_->setDefaultAction(cancel);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 0, 4, 0);
    bar_->setAccessibleName(tr("Progress"));
    layout->addWidget(stage_);
    layout->addWidget(bar_);
    layout->addWidget(cancel_);
    setFixedHeight(cancel_->sizeHint().height());

    // Jobs that end before the first poll never show, so a drag does not make the bar flicker.
    poll_.setInterval(100);
    connect(&poll_, &QTimer::timeout, this, &JobStatus::showProgress);
    connect(&jobs, &JobRunner::activityChanged, this, [this] {
        if (!jobs_.busy()) {
            poll_.stop();
            showProgress();
        } else if (!poll_.isActive()) {
            poll_.start();
        }
    });
    showProgress();
}

void JobStatus::showProgress() {
    const Progress::State state = jobs_.progress();
    stage_->setText(jobs_.busy() ? translated(state.stage) : tr("Ready"));
    bar_->setMaximum(static_cast<int>(state.total));
    bar_->setValue(static_cast<int>(state.done));
    bar_->setVisible(jobs_.busy());
    cancel_->setVisible(jobs_.busy());
}

} // namespace mvt::ui
