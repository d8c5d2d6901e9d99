#pragma once

#include "mvt/io/crossings/cell_reader.hpp"
#include "mvt/io/crossings/event_source.hpp"

namespace mvt {

/// Streams a crossing table. Its times are headed rise_1 ... fall_N, or T1 ... T2N in time order.
class CrossingTableReader final : public EventSource {
public:
    /// Throws if the table is not for this many thresholds. `timeUnit` is the seconds in one unit, for columns that
    /// state none; without it they are seconds, unless only another unit gives pulses of a plausible width.
    CrossingTableReader(const std::filesystem::path& path, std::size_t thresholds, std::optional<double> timeUnit = {});

    /// An event's channel is its board and channel cells joined by a slash.
    [[nodiscard]] std::optional<CrossingRow> next() override;
    /// Several blocks are read on several threads, as far as the rows are plain.
    [[nodiscard]] std::size_t read(std::span<EventBlock> blocks) override;
    /// The headings are as written, of the columns that are neither times nor the event.
    [[nodiscard]] std::vector<std::string> otherHeadings() const override { return otherHeadings_; }
    [[nodiscard]] std::vector<Message> warnings() const override { return warnings_; }
    [[nodiscard]] double shareRead() const override { return table_->shareRead(); }

private:
    struct TimeColumn {
        std::size_t cell;
        /// Seconds per unit, if the heading states it.
        std::optional<double> unit;
    };

    bool adoptHeadings(std::span<const std::string_view> cells, std::size_t thresholds);
    void adoptOtherColumns(std::span<const std::string_view> cells, std::span<const std::size_t> others);
    /// Takes the units from the row under the headings, if it holds them.
    void readUnitsRow();
    void inferUnit(std::size_t thresholds);
    [[nodiscard]] std::optional<double> timeIn(const TimeColumn& column) const;
    [[nodiscard]] CrossingRow parseRow();
    [[nodiscard]] RowLayout rowLayout() const;

    std::filesystem::path path_;
    std::unique_ptr<CellReader> table_;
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
    std::vector<Message> warnings_;
    std::size_t rowsRead_ = 0;
};

} // namespace mvt
