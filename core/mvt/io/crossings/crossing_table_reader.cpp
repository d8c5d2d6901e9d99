#include "mvt/io/crossings/crossing_table_reader.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/statistics.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

namespace mvt {
namespace {

/// The unit needs only the order of magnitude of the median width, which the first events give.
constexpr std::size_t widthsForUnit = 500;

/// "rise_12" and "Rise 12" give "rise" and 12; a name without a number gives 0.
std::pair<std::string, std::size_t> stemAndNumber(std::string name) {
    std::erase_if(name, [](char letter) { return letter == '_' || letter == ' ' || letter == '-'; });
    const std::size_t stemLength = name.find_last_not_of("0123456789") + 1;
    std::size_t number = 0;
    std::from_chars(name.data() + stemLength, name.data() + name.size(), number);
    return {name.substr(0, stemLength), number};
}

Message headingRemedy() {
    return Message("Head the times rise_1,...,rise_N,fall_1,...,fall_N, or T1,...,T2N in time order.");
}

} // namespace

CrossingTableReader::CrossingTableReader(const std::filesystem::path& path, std::size_t thresholds,
                                         std::optional<double> timeUnit)
    : path_(path), unit_(timeUnit.value_or(1)) {
    withErrorSource(path.string(), [&] {
        table_ = std::make_unique<CellReader>(path);
        if (!table_->findHeadings([&](auto cells) { return adoptHeadings(cells, thresholds); })) {
            throw Error(Message("No row of headings names the crossing times."),
                        Message("%1 A hit list needs the columns time, channel, and edge or width.", headingRemedy()));
        }
        readUnitsRow();
        if (!timeUnit && !times_.front().unit) {
            inferUnit(thresholds);
        }
    });
}

bool CrossingTableReader::adoptHeadings(std::span<const std::string_view> cells, std::size_t thresholds) {
    std::multimap<std::pair<std::string, std::size_t>, TimeColumn> found;
    std::vector<std::size_t> others;
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        const Heading heading = splitHeading(cells[cell]);
        const auto key = stemAndNumber(heading.name);
        if (key.second == 0 || (key.first != "rise" && key.first != "fall" && key.first != "t")) {
            others.push_back(cell);
        } else if (const auto unit = secondsPer(heading.unit); unit || heading.unit.empty()) {
            found.emplace(key, TimeColumn{cell, unit});
        } else {
            throw Error(Message("The column \"%1\" is not in a unit of time.", cells[cell]),
                        Message("Give the times in s, ns or ps."));
        }
    }
    if (found.size() < 2) {
        return false;
    }
    if (found.size() != 2 * thresholds) {
        throw Error(Message("The table has %1 columns of times, but a ladder of %2 thresholds gives %3.", found.size(),
                            thresholds, 2 * thresholds),
                    Message("Use the ladder or the project that the table was recorded with."));
    }
    const bool inTimeOrder = found.contains({"t", 1});
    for (std::size_t edge = 0; edge < 2 * thresholds; ++edge) {
        const bool falling = edge >= thresholds;
        std::pair<std::string, std::size_t> key{falling ? "fall" : "rise", edge % thresholds + 1};
        if (inTimeOrder) {
            key = {"t", falling ? 3 * thresholds - edge : edge + 1};
        }
        if (found.count(key) != 1) {
            throw Error(Message("The column %1 %2 is missing or comes twice.", key.first, key.second), headingRemedy());
        }
        times_.push_back(found.find(key)->second);
        if (times_.back().unit.has_value() != times_.front().unit.has_value()) {
            throw Error(Message("Only some of the time columns state their unit."),
                        Message("State it in every heading, or in none."));
        }
    }
    adoptOtherColumns(cells, others);
    columns_ = cells.size();
    return true;
}

void CrossingTableReader::adoptOtherColumns(std::span<const std::string_view> cells,
                                            std::span<const std::size_t> others) {
    for (const std::size_t cell : others) {
        const std::string name = splitHeading(cells[cell]).name;
        if (name == "event") {
            eventCell_ = cell;
        } else if (!name.empty()) {
            otherCells_.push_back(cell);
            otherHeadings_.emplace_back(cells[cell]);
        }
        if (namesChannelColumn(name)) {
            channelCells_.push_back(cell);
        }
    }
}

void CrossingTableReader::readUnitsRow() {
    if (!table_->next()) {
        return;
    }
    const auto unitUnder = [&](const TimeColumn& column) {
        const std::string_view text = table_->text(column.cell);
        const std::string bracketed = splitHeading(text).unit;
        return secondsPer(bracketed.empty() ? text : bracketed);
    };
    if (!std::ranges::all_of(times_, [&](const TimeColumn& column) { return unitUnder(column).has_value(); })) {
        table_->stay();
        return;
    }
    for (TimeColumn& column : times_) {
        column.unit = unitUnder(column);
    }
}

void CrossingTableReader::inferUnit(std::size_t thresholds) {
    CrossingTableReader asWritten(path_, thresholds, 1.0);
    asWritten.checksPrecision_ = false;
    std::vector<double> widths;
    for (auto row = asWritten.next(); row && widths.size() < widthsForUnit; row = asWritten.next()) {
        // The lowest comparator may be dead, or wired the wrong way round.
        const CrossingTimes pairs = wholePairsOf(row->edges);
        if (const auto pair = std::ranges::find_if(pairs, [](const auto& one) { return one.has_value(); });
            pair != pairs.end()) {
            widths.push_back(std::abs((*pair)->fall - (*pair)->rise));
        }
    }
    const auto [seconds, warning] = unitOfWidth(median(std::move(widths)));
    unit_ = seconds;
    if (warning) {
        warnings_.push_back(*warning);
    }
}

std::optional<double> CrossingTableReader::timeIn(const TimeColumn& column) const {
    const std::string_view text = table_->text(column.cell);
    const std::optional<double> number = table_->number(column.cell);
    if ((!number && !text.empty()) || std::isinf(number.value_or(0))) {
        throw Error(Message("\"%1\" is not a time.", text),
                    Message("Write a number, or leave the cell empty if the threshold is not crossed."), {},
                    table_->place());
    }
    if (!number || std::isnan(*number)) {
        return std::nullopt;
    }
    const double seconds = *number * column.unit.value_or(unit_);
    if (checksPrecision_ && !keepsNanoseconds(seconds)) {
        throw Error(Message("The time \"%1\" is too large to keep its nanoseconds.", text),
                    Message("Count the times from the start of the run or of the event."), {}, table_->place());
    }
    return seconds;
}

CrossingRow CrossingTableReader::parseRow() {
    if (!table_->fits(columns_)) {
        throw Error(Message("The row has %1 cells under %2 headings.", table_->cellCount(), columns_),
                    Message("Mend or remove the row. Between spaces, write NaN for a threshold that is not crossed."),
                    {}, table_->place());
    }
    const auto text = [&](std::size_t cell) { return std::string(table_->text(cell)); };
    const std::size_t thresholds = times_.size() / 2;
    CrossingRow row{.event = eventCell_ ? text(*eventCell_) : std::to_string(rowsRead_),
                    .edges = EdgeTimes(thresholds)};
    for (std::size_t i = 0; i < thresholds; ++i) {
        row.edges[i] = {timeIn(times_[i]).value_or(noValue), timeIn(times_[thresholds + i]).value_or(noValue)};
        // Writers of trees fill both edges with one value such as 0, -1 or -999.
        if (table_->isTree() && row.edges[i].rise == row.edges[i].fall && row.edges[i].rise <= 0) {
            row.edges[i] = {noValue, noValue};
        }
    }
    if (!table_->isTree() && std::ranges::none_of(row.edges, hasAnyEdge) && !table_->number(eventCell_.value_or(0))) {
        throw Error(Message("The row holds neither a time nor an event number."),
                    Message("Remove it, or mark it as a comment with #."), {}, table_->place());
    }
    std::ranges::transform(otherCells_, std::back_inserter(row.others), text);
    for (const std::size_t cell : channelCells_) {
        row.channel += (cell == channelCells_.front() ? "" : "/") + text(cell);
    }
    ++rowsRead_;
    return row;
}

std::optional<CrossingRow> CrossingTableReader::next() {
    return withErrorSource(path_.string(), [&] { return table_->next() ? std::optional(parseRow()) : std::nullopt; });
}

RowLayout CrossingTableReader::rowLayout() const {
    using enum RowLayout::Role;
    RowLayout layout{.cells = std::vector<RowLayout::Cell>(columns_), .thresholds = times_.size() / 2};
    for (std::size_t edge = 0; edge < times_.size(); ++edge) {
        layout.cells[times_[edge].cell] = {edge < layout.thresholds ? Rise : Fall, edge % layout.thresholds,
                                           times_[edge].unit.value_or(unit_)};
    }
    for (const std::size_t cell : otherCells_) {
        layout.cells[cell].role = std::ranges::count(channelCells_, cell) > 0 ? Channel : Other;
    }
    if (eventCell_) {
        layout.cells[*eventCell_].role = Event;
    }
    return layout;
}

std::size_t CrossingTableReader::read(std::span<EventBlock> blocks) {
    if (blocks.size() == 1) {
        return EventSource::read(blocks);
    }
    const PlainRowsRead plain =
        withErrorSource(path_.string(), [&] { return table_->takePlainRows(rowLayout(), blocks); });
    for (EventBlock& block : blocks.first(plain.blocks)) {
        if (!eventCell_) {
            std::iota(block.numbers.begin(), block.numbers.end(), static_cast<std::int64_t>(rowsRead_));
        }
        rowsRead_ += block.size();
    }
    // One odd row is often followed by more, so the rest of the blocks go to the general reader.
    return plain.blocks + (plain.stoppedEarly ? EventSource::read(blocks.subspan(plain.blocks)) : 0);
}

} // namespace mvt
