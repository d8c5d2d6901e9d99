#include "mvt/base/progress.hpp"

namespace mvt {

void Progress::begin(Message stage, std::size_t total) {
    const std::scoped_lock lock(mutex_);
    state_ = {.stage = std::move(stage), .done = 0, .total = total};
}

void Progress::advance(std::size_t steps) {
    const std::scoped_lock lock(mutex_);
    state_.done += steps;
    if (listener_) {
        listener_(state_);
    }
}

Progress::State Progress::state() const {
    const std::scoped_lock lock(mutex_);
    return state_;
}

void Progress::throwIfCancelled() const {
    if (cancelled_) {
        throw Cancelled();
    }
}

} // namespace mvt
