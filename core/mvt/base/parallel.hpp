#pragma once

#include "mvt/base/progress.hpp"

#include <cstddef>
#include <functional>

namespace mvt {

/// Calls `work` for every index below `count`, in roughly rising order so that files are read front to back.
/// Advances `progress` by one each time, and throws Cancelled when it is cancelled.
/// Of several failures, that of the lowest index is thrown, whatever the number of threads.
void forEachIndex(std::size_t count, Progress& progress, const std::function<void(std::size_t)>& work);

/// Runs `work` with at most this many threads in its parallel loops; 0 means every core.
void withThreads(int threads, const std::function<void()>& work);

} // namespace mvt
