#include "mvt/base/parallel.hpp"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>

namespace mvt {

void forEachIndex(std::size_t count, Progress& progress, const std::function<void(std::size_t)>& work) {
    constexpr std::size_t batch = 256;
    for (std::size_t first = 0; first < count; first += batch) {
        tbb::parallel_for(first, std::min(count, first + batch), [&](std::size_t index) {
            progress.throwIfCancelled();
            work(index);
            progress.advance();
        });
    }
}

void withThreads(int threads, const std::function<void()>& work) {
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena(threads > 0 ? std::min(threads, cores) : cores).execute(work);
}

} // namespace mvt
