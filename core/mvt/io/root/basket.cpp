#include "mvt/io/root/basket.hpp"

#include <algorithm>

namespace mvt::root {

std::shared_ptr<const Basket> BasketCache::get(std::size_t branch, std::size_t number,
                                               const std::function<Basket()>& load) {
    const std::shared_ptr<Slot> slot = slotFor(branch, number);
    const std::scoped_lock lock(slot->mutex);
    if (!slot->basket) {
        slot->basket = std::make_shared<const Basket>(load());
        slot->bytes = slot->basket->data.capacity();
    }
    return slot->basket;
}

std::shared_ptr<BasketCache::Slot> BasketCache::slotFor(std::size_t branch, std::size_t number) {
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find_if(
        slots_, [&](const auto& slot) { return slot->branch == branch && slot->number == number; });
    if (found != slots_.end()) {
        std::rotate(slots_.begin(), found, found + 1);
    } else {
        slots_.insert(slots_.begin(), std::make_shared<Slot>());
        slots_.front()->branch = branch;
        slots_.front()->number = number;
        dropOldSlots();
    }
    return slots_.front();
}

void BasketCache::dropOldSlots() {
    // Threads work on a few hundred neighbouring records at a time, which lie in many small baskets.
    constexpr std::size_t mostSlots = 64;
    constexpr std::size_t bytesOfSmallBaskets = std::size_t{2} << 20U;
    // They lie in at most two large baskets of each branch, and those must stay or be unpacked again and again.
    constexpr std::ptrdiff_t largeBasketsPerBranch = 2;
    constexpr std::size_t bytesOfLargeBaskets = std::size_t{300} << 20U;

    std::vector<std::shared_ptr<Slot>> kept;
    std::size_t bytes = 0;
    for (std::shared_ptr<Slot>& slot : slots_) {
        const std::size_t withIt = bytes + slot->bytes;
        const auto isOfItsBranch = [&](const auto& newer) { return newer->branch == slot->branch; };
        if (kept.size() < mostSlots &&
            (withIt <= bytesOfSmallBaskets ||
             (withIt <= bytesOfLargeBaskets && std::ranges::count_if(kept, isOfItsBranch) < largeBasketsPerBranch))) {
            bytes = withIt;
            kept.push_back(std::move(slot));
        }
    }
    slots_ = std::move(kept);
}

} // namespace mvt::root
