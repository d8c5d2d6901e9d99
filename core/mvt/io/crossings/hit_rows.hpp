#pragma once

#include "mvt/io/crossings/cell_reader.hpp"
#include "mvt/io/crossings/event_source.hpp"
#include "mvt/io/crossings/tdc_map.hpp"

#include <deque>
#include <memory>
#include <unordered_map>
#include <unordered_set>

namespace mvt {

/// One edge of one comparator.
struct Hit {
    /// Where times count from a trigger, only the hits of one trigger can be compared.
    std::size_t trigger = 0;
    /// The time is in the unit of its column, and counts from HitRows::origin().
    long double time = 0;
    std::size_t input = 0;
    std::size_t threshold = 0;
    /// Where the list writes edges as 1 and 0, a 1 is read as a rise, whichever it means.
    EdgeKind edge = EdgeKind::Rise;
    /// The name is null if the list names no triggers.
    std::shared_ptr<const std::string> triggerName;

    [[nodiscard]] bool isBefore(const Hit& other) const {
        return std::tie(trigger, time, edge) < std::tie(other.trigger, other.time, other.edge);
    }
};

/// The columns of a hit list, found by their headings.
struct HitColumns {
    struct Time {
        std::size_t cell;
        std::optional<double> unit;
    };

    std::optional<Time> time;
    std::optional<Time> width;
    /// The times count from this stamp of their trigger.
    std::optional<Time> stamp;
    std::optional<std::size_t> trigger;
    std::optional<std::size_t> board;
    std::optional<std::size_t> channel;
    std::optional<std::size_t> threshold;
    std::optional<std::size_t> edge;
    std::size_t count = 0;

    /// Says whether these headings name a time and a channel, and are no crossing table's.
    bool adopt(std::span<const std::string_view> cells);
};

/// Turns the rows of a hit list into hits, in the file's order. Errors do not name the file.
class HitRows {
public:
    HitRows(const std::filesystem::path& path, std::size_t thresholds, const TableOptions& options);

    /// Adds the hits of the next row; false at the end.
    bool readRow(std::vector<Hit>& hits);

    /// The unit is absent if neither the file nor the user states it.
    [[nodiscard]] std::optional<double> unit() const { return unit_; }
    /// This is the first trigger's stamp, in the unit of the times. Stamps of a calendar have too many digits to add
    /// to.
    [[nodiscard]] long double origin() const { return firstStamp_ ? inUnitOfTimes(*firstStamp_, *columns_.stamp) : 0; }
    [[nodiscard]] bool writesEdgesAsNumbers() const { return numberedEdges_; }
    [[nodiscard]] const std::string& inputName(std::size_t input) const { return inputNames_[input]; }
    [[nodiscard]] std::vector<Message> warnings() const;
    [[nodiscard]] double shareRead() const { return table_.shareRead(); }

private:
    struct Wire {
        std::size_t input;
        std::size_t threshold;
        std::optional<EdgeKind> edge;
    };

    struct Trigger {
        std::size_t index = 0;
        std::shared_ptr<const std::string> name;
    };

    void findUnits(std::optional<double> typed);
    void alignRow();
    [[nodiscard]] std::string_view text(std::optional<std::size_t> cell) const;
    [[nodiscard]] std::optional<long double> timeIn(const HitColumns::Time& column) const;
    [[nodiscard]] long double inUnitOfTimes(long double time, const HitColumns::Time& column) const;
    void followStamp();
    void followTrigger();
    [[nodiscard]] std::optional<TdcWiring> wiringOfRow(const std::string& key) const;
    [[nodiscard]] std::string wireKey() const;
    [[nodiscard]] std::optional<Wire> wireOfRow();
    [[nodiscard]] EdgeKind edgeOfRow(const Wire& wire, bool hasWidth);

    CellReader table_;
    std::size_t thresholds_;
    HitColumns columns_;
    std::optional<TdcMap> map_;
    std::optional<double> unit_;
    /// The row lacks so many leading cells, as rows after a trigger's first may.
    std::size_t skipped_ = 0;
    long double stamp_ = 0;
    std::optional<long double> firstStamp_;
    Trigger trigger_;
    std::deque<Trigger> recentTriggers_;
    std::unordered_set<std::string> firstTriggers_;
    std::unordered_map<std::string, std::optional<Wire>> wires_;
    std::unordered_map<std::string, std::size_t> inputs_;
    std::vector<std::string> inputNames_;
    bool numberedEdges_ = false;
    std::size_t unmapped_ = 0;
    std::string unmappedExample_;
};

} // namespace mvt
