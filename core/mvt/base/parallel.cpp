#include "mvt/base/parallel.hpp"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <future>
#include <mutex>

namespace mvt {
namespace {

template <typename Work> void runInParallel(std::size_t first, std::size_t end, const Work& work) {
#ifdef __SANITIZE_THREAD__
    // A packaged oneTBB is not instrumented, so ThreadSanitizer would take each of its hand-overs for a race.
    std::atomic<std::size_t> next = first;
    const auto drain = [&] {
        for (std::size_t index = next++; index < end; index = next++) {
            work(index);
        }
    };
    std::future<void> helper = std::async(std::launch::async, drain);
    drain();
    helper.get();
#else
    tbb::parallel_for(first, end, work);
#endif
}

} // namespace

void forEachIndex(std::size_t count, Progress& progress, const std::function<void(std::size_t)>& work) {
    // Smaller batches keep the reading of files nearer to front-to-back order, but make the threads wait more often.
    constexpr std::size_t batch = 256;
    std::mutex mutex;
    std::exception_ptr failure;
    std::atomic<std::size_t> firstFailed = count;
    for (std::size_t first = 0; first < firstFailed; first += batch) {
        runInParallel(first, std::min(count, first + batch), [&](std::size_t index) {
            if (index > firstFailed) {
                return;
            }
            // Nothing may escape: oneTBB would then cut short the loops within other items, without telling them.
            try {
                progress.throwIfCancelled();
                work(index);
                progress.advance();
            } catch (...) {
                const std::scoped_lock lock(mutex);
                if (index < firstFailed) {
                    firstFailed = index;
                    failure = std::current_exception();
                }
            }
        });
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

void withThreads(int threads, const std::function<void()>& work) {
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena(threads > 0 ? std::min(threads, cores) : cores).execute(work);
}

} // namespace mvt
