#pragma once

#include "mvt/io/crossings/event_block.hpp"

#include <cmath>
#include <filesystem>
#include <limits>
#include <memory>
#include <string>

namespace mvt {

/// Beyond about five days, a double no longer resolves this step.
inline constexpr double coarsestTimeResolution = 0.1_ns;

[[nodiscard]] inline bool keepsNanoseconds(double seconds) {
    return std::abs(seconds) * std::numeric_limits<double>::epsilon() <= coarsestTimeResolution;
}

/// Two matrices of events x thresholds, row after row, in seconds. An edge that was not written is NaN.
struct EdgeArrays {
    std::span<const double> rises;
    std::span<const double> falls;
};

/// More blocks keep more cores busy, and take more memory.
inline constexpr std::size_t blocksReadAtOnce = 8;

/// Streams events in constant memory.
class EventSource {
public:
    virtual ~EventSource() = default;

    [[nodiscard]] virtual std::optional<CrossingRow> next() = 0;
    /// Puts the next events into the first blocks, and returns how many of those it filled: none at the end. A single
    /// block gets its usual size if so many events are left. A caller uses either this or next().
    [[nodiscard]] virtual std::size_t read(std::span<EventBlock> blocks);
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

/// Opens a crossing table in text, ROOT or HDF5, or a hit list, whichever the file holds.
[[nodiscard]] std::unique_ptr<EventSource> openEvents(const std::filesystem::path& path, std::size_t thresholds,
                                                      const TableOptions& options);

struct InferredUnit {
    double seconds = 1;
    /// There is a warning unless the unit is the second.
    std::optional<Message> warning;
};

/// Finds the unit in which a pulse can be this wide. Throws if there is none, or more than one.
[[nodiscard]] InferredUnit unitOfWidth(double width);
/// Throws if the first pulses are too wide for their times to be in seconds.
void requireSeconds(const EdgeArrays& arrays);

} // namespace mvt
