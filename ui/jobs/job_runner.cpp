#include "ui/jobs/job_runner.hpp"

#include "ui/text.hpp"

#include <chrono>
#include <utility>

#ifdef __linux__
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace mvt::ui {
namespace {

/// Lowers this thread's priority, which Qt's own priorities fail to do under Linux's usual scheduler. Core's worker
/// threads inherit it from the first job.
void yieldToTheWindow() {
#ifdef __linux__
    // A higher niceness keeps the window responsive, but also gives way to other programs.
    constexpr int nicer = 12;
    ::setpriority(PRIO_PROCESS, static_cast<id_t>(::gettid()),
                  ::getpriority(PRIO_PROCESS, static_cast<id_t>(::getpid())) + nicer);
#endif
}

} // namespace

JobRunner::~JobRunner() {
    cancelAll();
    threads_.clear();
}

void JobRunner::launch(Lane lane, std::function<Callback(Job&)> work, std::function<void(const QString&)> onError) {
    if (const auto failure = failures_.extract(lane)) {
        emit retried(failure.mapped());
    }
    if (!onError) {
        onError = [this, lane](const QString& text) {
            failures_[lane] = text;
            emit failed(text);
        };
    }
    const auto job = std::make_shared<Job>();
    job->post = [this, lane, weakJob = std::weak_ptr(job)](Callback callback) {
        const auto runIfCurrent = [this, lane, weakJob, callback = std::move(callback)] {
            if (busy(lane) && current_.at(lane) == weakJob.lock()) {
                callback();
            }
        };
        // The callback passes through our own mutex, not Qt's event, so that ThreadSanitizer sees the hand-over.
        const std::scoped_lock lock(postedMutex_);
        posted_.emplace_back(runIfCurrent);
        QMetaObject::invokeMethod(this, "runPosted", Qt::QueuedConnection);
    };
    cancel(lane);
    current_[lane] = job;

    std::erase_if(threads_, [](const std::future<void>& thread) {
        return thread.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    });
    threads_.push_back(std::async(
        std::launch::async, [this, lane, job, work = std::move(work), onError = std::move(onError)]() mutable {
            yieldToTheWindow();
            Callback outcome;
            try {
                // The work is released here, or the future would keep what it captured, such as a whole recording.
                outcome = std::exchange(work, {})(*job);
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
        }));
    emit activityChanged();
}

void JobRunner::runPosted() {
    std::unique_lock lock(postedMutex_);
    const Callback next = std::move(posted_.front());
    posted_.pop_front();
    lock.unlock();
    next();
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
