#pragma once

#include "mvt/base/parallel.hpp"
#include "mvt/mvt.hpp"

namespace mvt::api {

/// Calls `work` with a Progress that follows `control`, on the threads that it allows.
template <typename Work> auto controlled(const Control& control, const Work& work) {
    const auto report = [&](const Progress::State& state) {
        control.onProgress({state.stage, state.done, state.total});
    };
    Progress progress(control.onProgress ? Progress::Listener(report) : Progress::Listener());
    const std::stop_callback onStop(control.stop, [&] { progress.cancel(); });
    std::optional<decltype(work(progress))> result;
    try {
        progress.throwIfCancelled();
        withThreads(static_cast<int>(std::min<std::size_t>(control.threads, std::numeric_limits<int>::max())),
                    [&] { result.emplace(work(progress)); });
        // A search that is cancelled returns its best so far, which must not pass for a result.
        progress.throwIfCancelled();
    } catch (const Cancelled&) {
        throw Stopped();
    }
    return std::move(*result);
}

} // namespace mvt::api
