#pragma once

#include "mvt/pulse/crossing_times.hpp"

#include <filesystem>
#include <memory>
#include <string>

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

/// Streams events in constant memory.
class EventSource {
public:
    virtual ~EventSource() = default;

    [[nodiscard]] virtual std::optional<CrossingRow> next() = 0;
    /// Returns the headings of the columns that go along with each event.
    [[nodiscard]] virtual std::vector<std::string> otherHeadings() const = 0;
    /// The warnings are complete once the last event has been read.
    [[nodiscard]] virtual std::vector<Message> warnings() const = 0;
    /// The share of the file read so far.
    [[nodiscard]] virtual double shareRead() const = 0;
};

/// How to read a board's table.
struct TableOptions {
    /// One unit of the times is so many seconds, in columns that state none.
    std::optional<double> timeUnit;
    /// This file says which input and threshold each TDC channel of a hit list serves.
    std::optional<std::filesystem::path> map;
    /// If this is not empty, only that channel's events are read. Those of a table without channels are all taken for
    /// it.
    std::string channel;
};

/// Opens a crossing table or a hit list, whichever the file holds.
[[nodiscard]] std::unique_ptr<EventSource> openEvents(const std::filesystem::path& path, std::size_t thresholds,
                                                      const TableOptions& options);

struct InferredUnit {
    double seconds = 1;
    /// There is a warning unless the unit is the second.
    std::optional<Message> warning;
};

/// Finds the unit in which a pulse can be this wide. Throws if there is none, or more than one.
[[nodiscard]] InferredUnit unitOfWidth(double width);

} // namespace mvt
