#pragma once

#include "ui/jobs/job_runner.hpp"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;
class QToolButton;

namespace mvt::ui {

/// The status bar's progress and Cancel button.
class JobStatus : public QWidget {
    Q_OBJECT

public:
    JobStatus(JobRunner& jobs, QAction* cancel);

private:
    void showProgress();

    JobRunner& jobs_;
    QLabel* stage_;
    QProgressBar* bar_;
    QToolButton* cancel_;
    QTimer poll_;
};

} // namespace mvt::ui
