#pragma once

#include "mvt/pulse/crossing_times.hpp"

#include <cstdint>
#include <span>
#include <string>
#include <unordered_map>

namespace mvt {

/// One event of a board's table.
struct CrossingRow {
    /// The `event` cell, or else the event's index.
    std::string event;
    /// The times are in seconds, and count from the origin, since a double would lose a long run's picoseconds.
    EdgeTimes edges;
    long double origin = 0;
    /// The cells under otherHeadings().
    std::vector<std::string> others;
    /// This names the detector channel, and is empty if the table does not.
    std::string channel;
};

/// Says which detector channel each event of a block is of. What is known of a channel is then looked up once a block.
class BlockChannels {
public:
    void clear();
    /// Appends so many events of this channel.
    void add(std::string_view name, std::size_t events = 1);

    /// Lists each channel once. A table without channels has one, whose name is empty.
    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
    /// Returns the place of an event's channel in names().
    [[nodiscard]] std::size_t of(std::size_t event) const { return places_[event]; }

private:
    std::vector<std::string> names_;
    std::unordered_map<std::string, std::uint32_t> placeOfName_;
    std::vector<std::uint32_t> places_;
};

/// Consecutive events, column by column. A block is filled again and again, so that an event costs no allocation.
struct EventBlock {
    /// So many events are worth a thread's while, and are enough to place a spectrum's bins by.
    static constexpr std::size_t usualSize = 4096;

    std::size_t thresholds = 0;
    /// Each event has one pair per threshold.
    std::vector<CrossingPair> edges;
    std::vector<std::int64_t> numbers;
    /// The names stand in for the numbers, and are empty unless an event is called anything but a plain whole number.
    std::vector<std::string> names;
    /// The origins are empty if all are zero.
    std::vector<long double> origins;
    /// Each event has one cell per other heading.
    std::vector<std::string> others;
    BlockChannels channels;

    [[nodiscard]] std::size_t size() const { return numbers.size(); }
    [[nodiscard]] std::span<const CrossingPair> edgesOf(std::size_t event) const {
        return {edges.data() + event * thresholds, thresholds};
    }
    [[nodiscard]] std::span<const std::string> othersOf(std::size_t event) const {
        const std::size_t width = others.size() / size();
        return {others.data() + event * width, width};
    }
    [[nodiscard]] long double originOf(std::size_t event) const { return origins.empty() ? 0 : origins[event]; }

    void clear();
    void add(CrossingRow row);
    [[nodiscard]] CrossingRow row(std::size_t event) const;
};

/// Reads a whole number that is written as it would be printed, with no plus sign, padding or leading zero.
[[nodiscard]] std::optional<std::int64_t> plainWholeNumber(std::string_view text);

} // namespace mvt
