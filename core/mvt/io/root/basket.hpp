#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

namespace mvt::root {

/// A run of one branch's entries, unpacked.
struct Basket {
    /// This is the number that the BasketCache gave the branch.
    std::size_t branch = 0;
    std::size_t firstEntry = 0;
    std::size_t entries = 0;
    /// Errors name this byte of the file.
    std::size_t place = 0;
    std::size_t keyBytes = 0;
    std::string data;
    /// Where each entry starts in the data, and then where the last ends. It is empty if all are equally long.
    std::vector<std::uint32_t> starts;

    [[nodiscard]] bool holds(std::size_t entry) const { return entry >= firstEntry && entry - firstEntry < entries; }
    [[nodiscard]] std::size_t startOf(std::size_t entry) const {
        return starts.empty() ? (entry - firstEntry) * (data.size() / entries) : starts[entry - firstEntry];
    }
    [[nodiscard]] std::string_view bytesOf(std::size_t entry) const {
        return std::string_view(data).substr(startOf(entry), startOf(entry + 1) - startOf(entry));
    }
};

/// The last few baskets of a file, shared between threads. Each is unpacked once, without holding up the others.
class BasketCache {
public:
    [[nodiscard]] std::size_t newBranch() { return ++branches_; }
    [[nodiscard]] std::shared_ptr<const Basket> get(std::size_t branch, std::size_t number,
                                                    const std::function<Basket()>& load);

private:
    struct Slot {
        std::size_t branch = 0;
        std::size_t number = 0;
        std::atomic<std::size_t> bytes = 0;
        std::mutex mutex;
        std::shared_ptr<const Basket> basket;
    };

    [[nodiscard]] std::shared_ptr<Slot> slotFor(std::size_t branch, std::size_t number);
    void dropOldSlots();

    std::atomic<std::size_t> branches_ = 0;
    std::mutex mutex_;
    /// The slot that was used last comes first.
    std::vector<std::shared_ptr<Slot>> slots_;
};

} // namespace mvt::root
