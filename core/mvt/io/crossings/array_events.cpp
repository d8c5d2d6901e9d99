#include "mvt/io/crossings/array_events.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/base/statistics.hpp"

#include <numeric>

namespace mvt {
namespace {

class MemoryEvents final : public ArrayEvents {
public:
    MemoryEvents(const EdgeArrays& arrays, std::size_t thresholds, std::string channel, std::string source)
        : ArrayEvents(std::move(source), arrays.rises.size() / thresholds), arrays_(arrays), thresholds_(thresholds),
          channel_(std::move(channel)) {}

    [[nodiscard]] std::vector<std::string> otherHeadings() const override { return {}; }

private:
    void fill(std::size_t first, EventBlock& block) const override {
        const std::size_t count = block.size() * thresholds_;
        setEdges(block, arrays_.rises.subspan(first * thresholds_, count),
                 arrays_.falls.subspan(first * thresholds_, count));
        block.channels.add(channel_, block.size());
    }

    EdgeArrays arrays_;
    std::size_t thresholds_;
    std::string channel_;
};

Error unusableTime(double time, std::int64_t event) {
    const Message place("event %1", event);
    if (std::isinf(time)) {
        return {Message("\"%1\" is not a time.", formatExact(time)),
                Message("Give NaN for a threshold that is not crossed."),
                {},
                place};
    }
    return {Message("The time \"%1\" is too large to keep its nanoseconds.", formatExact(time)),
            Message("Count the times from the start of the run or of the event."),
            {},
            place};
}

} // namespace

std::optional<CrossingRow> ArrayEvents::next() {
    if (rowsTaken_ == current_.size()) {
        if (read({&current_, 1}) == 0) {
            return std::nullopt;
        }
        rowsTaken_ = 0;
    }
    return current_.row(rowsTaken_++);
}

std::size_t ArrayEvents::read(std::span<EventBlock> blocks) {
    constexpr std::size_t size = EventBlock::usualSize;
    const std::size_t count = std::min(blocks.size(), (events_ - eventsRead_ + size - 1) / size);
    Progress unreported;
    forEachIndex(count, unreported, [&](std::size_t i) {
        const std::size_t first = eventsRead_ + i * size;
        EventBlock& block = blocks[i];
        block.numbers.resize(std::min(size, events_ - first));
        std::iota(block.numbers.begin(), block.numbers.end(), static_cast<std::int64_t>(first));
        block.others.clear();
        block.channels.clear();
        withErrorSource(source_, [&] { fill(first, block); });
    });
    eventsRead_ = std::min(events_, eventsRead_ + count * size);
    return count;
}

double ArrayEvents::shareRead() const {
    return static_cast<double>(eventsRead_) / static_cast<double>(std::max<std::size_t>(events_, 1));
}

void ArrayEvents::setEdges(EventBlock& block, std::span<const double> rises, std::span<const double> falls,
                           double epsilon) {
    block.thresholds = rises.size() / block.size();
    block.edges.resize(rises.size());
    const double largest = coarsestTimeResolution / epsilon;
    for (std::size_t i = 0; i < rises.size(); ++i) {
        // Arrays that were filled with 0 or -1 beforehand keep that where a threshold is not crossed.
        const bool isFiller = rises[i] == falls[i] && (rises[i] == 0 || rises[i] == -1);
        block.edges[i] = isFiller ? CrossingPair{noValue, noValue} : CrossingPair{rises[i], falls[i]};
        if (std::abs(rises[i]) > largest || std::abs(falls[i]) > largest) [[unlikely]] {
            throw unusableTime(std::abs(rises[i]) > largest ? rises[i] : falls[i], block.numbers[i / block.thresholds]);
        }
    }
}

std::unique_ptr<EventSource> eventsInMemory(const EdgeArrays& arrays, std::size_t thresholds, std::string channel,
                                            std::string source) {
    if (arrays.rises.size() != arrays.falls.size() || arrays.rises.size() % thresholds != 0) {
        throw Error(Message("The ladder has %1 thresholds, but there are %2 rises and %3 falls.", thresholds,
                            arrays.rises.size(), arrays.falls.size()),
                    Message("Give NaN for a threshold that is not crossed."), source);
    }
    withErrorSource(source, [&] { requireSeconds(arrays); });
    return std::make_unique<MemoryEvents>(arrays, thresholds, std::move(channel), std::move(source));
}

} // namespace mvt
