#pragma once

#include "mvt/io/table_glance.hpp"
#include "mvt/io/text/table_head.hpp"
#include "mvt/io/time_axis.hpp"

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <vector>

namespace mvt {

/// More rows than this, between the gaps of a column, are samples and not the labels of a record.
inline constexpr std::size_t mostLabelRows = 8;

/// What the rows and columns of a waveform table mean.
struct TablePlan {
    enum class Kind : std::uint8_t { ChannelPerColumn, PulsePerColumn, PulsePerRow, ChannelPerRow };
    struct Values {
        std::size_t column;
        double scale;
        ChannelInfo info;
        std::optional<std::size_t> timeColumn;
        /// A pulse with its own column of times starts this much later than the first, in the unit of the times.
        double timeShift = 0;
    };

    std::shared_ptr<const BinaryFile> file;
    TableDialect dialect;
    TextPosition firstRow;
    Kind kind = Kind::ChannelPerColumn;
    /// For a pulse per row, the one entry gives the first column of samples.
    std::vector<Values> values;
    /// The rows among the roles are lines of the file.
    TableRoles roles;
    bool guessed = false;
    /// These columns of a pulse per row hold no samples.
    IndexSet labelColumns;
    /// This many rows of labels stand above the first record's samples, and may stand above every record's.
    std::size_t labelRows = 0;

    /// The column of times may hold sample numbers instead.
    std::optional<std::size_t> timeColumn;
    /// Other channels have other times, and may fill rows in which this table has ended.
    bool besideOtherTimes = false;
    /// The scale is in seconds per unit of the times, and is absent if they are bare numbers.
    std::optional<double> timeScale;
    double timeOrigin = 0;
    std::optional<double> statedInterval;
    /// Seconds per unit in which the interval was stated.
    double intervalUnit = 1;
    /// This column numbers the pulses of a table that lists one after another.
    std::optional<std::size_t> eventColumn;
    /// These columns hold a channel's or a board's number, which must be the same in every row.
    std::vector<std::size_t> sourceColumns;
    /// A new record begins after this many samples, whatever the times do.
    std::optional<std::size_t> recordLength;
    /// The header promises this many samples for a single record.
    std::optional<std::size_t> promisedLength;
    std::vector<Message> warnings;

    [[nodiscard]] TableReader readerAt(TextPosition position, std::size_t expectedBytes = SIZE_MAX) const {
        return {file, dialect, position, expectedBytes};
    }
    /// Returns the seconds per unit of times that run like this, or nothing if their unit must not be guessed.
    [[nodiscard]] std::optional<double> secondsPerUnit(const TimeAxis& times) const;
};

/// Throws if the table holds no voltage traces, and LayoutNeeded if it can be read in two ways.
/// There is more than one plan only if channels have different columns of times.
[[nodiscard]] std::vector<TablePlan> planTable(const std::filesystem::path& path, const FileLayout& layout);

[[nodiscard]] std::unique_ptr<WaveformSource> openColumnTable(TablePlan plan);
[[nodiscard]] std::unique_ptr<WaveformSource> openRowTable(TablePlan plan);

/// Applies a column's unit. Oscilloscopes write infinity for a sample out of range, which makes the record clipped.
[[nodiscard]] Record tableRecord(std::vector<double> values, double scale);

} // namespace mvt
