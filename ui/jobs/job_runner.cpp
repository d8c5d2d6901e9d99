#include "ui/jobs/job_runner.hpp"

#include "ui/text.hpp"

#ifdef __linux__
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace mvt::ui {
namespace {

/// Qt's thread priorities do nothing under Linux's usual scheduler. Core's threads inherit this from the first job.
void yieldToTheWindow() {
#ifdef __linux__
    constexpr int nicer = 12;
    ::setpriority(PRIO_PROCESS, static_cast<id_t>(::gettid()),
                  ::getpriority(PRIO_PROCESS, static_cast<id_t>(::getpid())) + nicer);
#endif
}

} // namespace

JobRunner::JobRunner() {
    // Jobs only feed core's own thread pool, so a long one must not keep the others from starting.
    pool_.setMaxThreadCount(16);
}

JobRunner::~JobRunner() {
    cancelAll();
    pool_.waitForDone();
}

void JobRunner::launch(Lane lane, std::function<Callback(Job&)> work, std::function<void(const QString&)> onError) {
    if (!onError) {
        onError = [this](const QString& text) { emit failed(text); };
    }
    const auto job = std::make_shared<Job>();
    job->post = [this, lane, weakJob = std::weak_ptr(job)](Callback callback) {
        const auto runIfCurrent = [this, lane, weakJob, callback = std::move(callback)] {
            if (busy(lane) && current_.at(lane) == weakJob.lock()) {
                callback();
            }
        };
        QMetaObject::invokeMethod(this, runIfCurrent, Qt::QueuedConnection);
    };
    cancel(lane);
    current_[lane] = job;

    pool_.start([this, lane, job, work = std::move(work), onError = std::move(onError)] {
        yieldToTheWindow();
        Callback outcome;
        try {
            outcome = work(*job);
        } catch (const Cancelled&) {
            outcome = [] {};
        } catch (const Error& error) {
            outcome = [onError, error] { onError(translated(error)); };
        } catch (const std::bad_alloc&) {
            outcome = [onError] { onError(tr("The data does not fit in memory. Open fewer or shorter records.")); };
        } catch (const std::exception& error) {
            outcome = [onError, what = QString::fromUtf8(error.what())] {
                onError(tr("Internal error: %1").arg(what));
            };
        }
        job->post([this, lane, outcome] {
            current_.erase(lane);
            outcome();
            emit activityChanged();
        });
    });
    emit activityChanged();
}

void JobRunner::drop(Lane lane) {
    if (const auto entry = current_.extract(lane)) {
        entry.mapped()->progress.cancel();
        emit activityChanged();
    }
}

void JobRunner::cancel(Lane lane) {
    if (busy(lane)) {
        current_.at(lane)->progress.cancel();
    }
}

void JobRunner::cancelAll() {
    for (const auto& [lane, job] : current_) {
        job->progress.cancel();
    }
}

Progress::State JobRunner::progress() const {
    return busy() ? current_.begin()->second->progress.state() : Progress::State();
}

} // namespace mvt::ui
