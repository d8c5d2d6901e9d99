#pragma once

#include "python_values.hpp"

#include <future>
#include <mutex>

namespace mvt::python {

/// How Python wants one call to be run.
struct Job {
    std::size_t threads = 0;
    /// This is None, or takes the stage's name, the steps done and their total.
    py::object progress;
};

/// Runs `work` on another thread, without the interpreter's lock. The calling thread meanwhile handles signals and
/// reports progress, so that Ctrl-C, or an exception from the callback, stops the work and is raised once it has ended.
template <typename Work> auto interruptible(const Job& job, const Work& work) {
    // This is too short to notice after Ctrl-C, and long enough to leave the lock to other threads.
    constexpr std::chrono::milliseconds pause(50);
    std::stop_source stop;
    std::mutex mutex;
    std::optional<api::JobProgress> unreported;
    api::Control control{.stop = stop.get_token(), .threads = job.threads};
    if (!job.progress.is_none()) {
        control.onProgress = [&](const api::JobProgress& state) {
            const std::scoped_lock lock(mutex);
            unreported = state;
        };
    }
    const auto takeProgress = [&] {
        const std::scoped_lock lock(mutex);
        return std::exchange(unreported, std::nullopt);
    };
    auto result = std::async(std::launch::async, [&] { return work(control); });
    const auto waitBriefly = [&] {
        const py::gil_scoped_release released;
        return result.wait_for(pause) == std::future_status::ready;
    };
    try {
        for (bool finished = false; !finished;) {
            finished = waitBriefly();
            if (PyErr_CheckSignals() != 0) {
                throw py::error_already_set();
            }
            if (const auto state = takeProgress()) {
                job.progress(state->stage.text(), state->done, state->total);
            }
        }
    } catch (...) {
        stop.request_stop();
        const py::gil_scoped_release released;
        result.wait();
        throw;
    }
    return result.get();
}

} // namespace mvt::python
