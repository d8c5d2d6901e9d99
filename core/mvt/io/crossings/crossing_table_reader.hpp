#pragma once

#include "mvt/io/text/table_reader.hpp"
#include "mvt/pulse/crossing_times.hpp"

#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

struct CrossingRow {
    /// The `event` cell, or else the row's index.
    std::string event;
    /// Times are in seconds. A threshold with only one of its edges is absent, and sets `halfPair`.
    CrossingTimes crossings;
    bool halfPair = false;
    /// The cells under otherHeadings().
    std::vector<std::string> others;
    /// The board and channel cells joined by a slash; empty if the table has neither.
    std::string channel;
};

/// Streams a crossing table. Its times are headed rise_1 ... fall_N, or T1 ... T2N in time order.
class CrossingTableReader {
public:
    /// Throws if the table is not for this many thresholds. `timeUnit` is the seconds in one unit, for columns that
    /// state none; without it they are seconds, unless only another unit gives pulses of a plausible width.
    CrossingTableReader(const std::filesystem::path& path, std::size_t thresholds, std::optional<double> timeUnit = {});

    [[nodiscard]] std::optional<CrossingRow> next();

    /// Returns the headings, as written, of the columns that are neither times nor the event.
    [[nodiscard]] const std::vector<std::string>& otherHeadings() const { return otherHeadings_; }
    /// There is a warning if the unit of time had to be inferred.
    [[nodiscard]] const std::optional<Message>& warning() const { return warning_; }
    /// The share of the file read so far.
    [[nodiscard]] double shareRead() const;

private:
    struct TimeColumn {
        std::size_t cell;
        /// Seconds per unit, if the heading states it.
        std::optional<double> unit;
    };

    void findHeadings(std::size_t thresholds);
    bool adoptHeadings(std::span<const std::string_view> cells, std::size_t thresholds);
    void adoptOtherColumns(std::span<const std::string_view> cells, std::span<const std::size_t> others);
    /// Takes the units from the row under the headings, if it holds them.
    void readUnitsRow();
    void inferUnit(std::size_t thresholds);
    [[nodiscard]] std::optional<double> timeIn(const TimeColumn& column) const;
    [[nodiscard]] CrossingRow parseRow();

    std::filesystem::path path_;
    std::unique_ptr<TableReader> table_;
    /// The rises from the lowest threshold up, then the falls likewise.
    std::vector<TimeColumn> times_;
    std::optional<std::size_t> eventCell_;
    std::vector<std::size_t> otherCells_;
    std::vector<std::size_t> channelCells_;
    std::vector<std::string> otherHeadings_;
    std::size_t columns_ = 0;
    double unit_ = 1;
    /// The check is off while the unit is still being inferred.
    bool checksPrecision_ = true;
    std::optional<Message> warning_;
    /// This is set while the table already stands on the first event.
    bool rowPending_ = false;
    std::size_t rowsRead_ = 0;
};

} // namespace mvt
