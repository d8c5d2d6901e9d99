#pragma once

#include <algorithm>
#include <memory>
#include <mutex>
#include <vector>

namespace mvt {

/// The last few values asked for, shared between threads. Each is made once, without holding up other keys.
template <typename Value> class RecentlyUsed {
public:
    explicit RecentlyUsed(std::size_t capacity) : capacity_(capacity) {}

    template <typename Make> [[nodiscard]] std::shared_ptr<const Value> get(std::size_t key, const Make& make) const {
        const std::shared_ptr<Slot> slot = slotFor(key);
        const std::scoped_lock lock(slot->mutex);
        if (!slot->value) {
            slot->value = make();
        }
        return slot->value;
    }

private:
    struct Slot {
        std::size_t key = 0;
        std::mutex mutex;
        std::shared_ptr<const Value> value;
    };

    std::shared_ptr<Slot> slotFor(std::size_t key) const {
        const std::scoped_lock lock(mutex_);
        const auto found = std::ranges::find_if(slots_, [&](const auto& slot) { return slot->key == key; });
        if (found != slots_.end()) {
            std::rotate(found, found + 1, slots_.end());
            return slots_.back();
        }
        if (slots_.size() == capacity_) {
            slots_.erase(slots_.begin());
        }
        slots_.push_back(std::make_shared<Slot>());
        slots_.back()->key = key;
        return slots_.back();
    }

    std::size_t capacity_;
    mutable std::mutex mutex_;
    mutable std::vector<std::shared_ptr<Slot>> slots_;
};

} // namespace mvt
