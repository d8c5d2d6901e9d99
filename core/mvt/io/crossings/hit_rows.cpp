#include "mvt/io/crossings/hit_rows.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/one_of.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mvt {
namespace {

/// No TDC has so many channels, and a column of times that passes for channels must not use up the memory.
constexpr std::size_t mostTdcChannels = std::size_t{1} << 20U;

std::optional<std::size_t> wholeNumberIn(std::string_view text) {
    constexpr double largest = 1e9;
    const double number = parseNumber(text).value_or(-1);
    return number >= 0 && number <= largest && number == std::floor(number)
               ? std::optional(static_cast<std::size_t>(number))
               : std::nullopt;
}

} // namespace

bool HitColumns::adopt(std::span<const std::string_view> cells) {
    *this = {.count = cells.size()};
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        const Heading heading = splitHeading(cells[cell]);
        const std::string& name = heading.name;
        const Time column{cell, secondsPer(heading.unit)};
        if (name.size() > 1 && name.ends_with('1') && (name.starts_with("rise") || name.starts_with('t'))) {
            return false;
        }
        time = isOneOf(name, {"time", "t", "toa", "hit_time"}) ? column : time;
        width = isOneOf(name, {"tot", "width"}) ? column : width;
        stamp = isOneOf(name, {"tstamp", "timestamp", "time_stamp", "time stamp", "timetag"}) ? column : stamp;
        trigger = isOneOf(name, {"event", "trigger", "trgid", "trigger_id"}) ? cell : trigger;
        board = namesTdcBoard(name) ? cell : board;
        channel = namesTdcChannel(name) || (name == "input" && !channel) ? cell : channel;
        threshold = name == "threshold" ? cell : threshold;
        edge = isOneOf(name, {"edge", "e"}) ? cell : edge;
    }
    if (!time) {
        time = std::exchange(stamp, std::nullopt);
    }
    return time && channel;
}

HitRows::HitRows(const std::filesystem::path& path, std::size_t thresholds, const TableOptions& options)
    : table_(path), thresholds_(thresholds) {
    if (!table_.findHeadings([this](auto cells) { return columns_.adopt(cells); })) {
        throw Error(Message("No row of headings names the columns of a hit list."),
                    Message("Head them time, channel, and edge or width. A table with a row per event needs no map."));
    }
    if (options.map) {
        map_ = readTdcMap(*options.map, thresholds);
        if (map_->hasBoards && !columns_.board) {
            throw Error(Message("The map names boards, but the hit list does not."),
                        Message("Leave them out of the map."));
        }
    }
    findUnits(options.timeUnit);
}

void HitRows::findUnits(std::optional<double> typed) {
    for (auto* column : {&columns_.time, &columns_.width, &columns_.stamp}) {
        if (*column && !(*column)->unit) {
            (*column)->unit = typed;
        }
    }
    unit_ = columns_.time->unit;
    // A trigger's stamp is often in another unit than the hits, so that cannot be guessed.
    if ((columns_.width && columns_.width->unit.has_value() != unit_.has_value()) ||
        (columns_.stamp && !(columns_.stamp->unit && unit_))) {
        throw Error(Message("Not every column of times states its unit."),
                    Message("State it in every heading, as in time_ps, or give the time unit."));
    }
}

void HitRows::alignRow() {
    skipped_ = 0;
    if (table_.fits(columns_.count)) {
        return;
    }
    // Between spaces, the trigger's cells at the start of a row can only be left out.
    const auto isOfTrigger = [this](std::size_t cell) {
        return cell == columns_.trigger || (columns_.stamp && cell == columns_.stamp->cell);
    };
    while (table_.splitsAtSpaces() && isOfTrigger(skipped_)) {
        ++skipped_;
    }
    if (skipped_ == 0 || table_.cellCount() + skipped_ != columns_.count) {
        throw Error(Message("The row has %1 cells under %2 headings.", table_.cellCount(), columns_.count),
                    Message("Mend or remove the row."), {}, table_.place());
    }
}

std::string_view HitRows::text(std::optional<std::size_t> cell) const {
    return cell && *cell >= skipped_ ? table_.text(*cell - skipped_) : "";
}

std::optional<long double> HitRows::timeIn(const HitColumns::Time& column) const {
    const std::string_view written = text(column.cell);
    if (written.empty() || written == "-") {
        return std::nullopt;
    }
    const auto number = table_.exactNumber(column.cell - skipped_);
    if (!number || std::isinf(*number)) {
        throw Error(Message("\"%1\" is not a time.", written), Message("Mend or remove the row."), {}, table_.place());
    }
    return std::isnan(*number) ? std::nullopt : number;
}

long double HitRows::inUnitOfTimes(long double time, const HitColumns::Time& column) const {
    if (column.unit == unit_) {
        return time;
    }
    // Units differ by a whole factor, which their quotient in doubles would miss by a picosecond in three hours.
    const long double ratio = static_cast<long double>(*column.unit) / *unit_;
    constexpr long double rounding = 1e-12L;
    return time * (std::abs(ratio / std::round(ratio) - 1) < rounding ? std::round(ratio) : ratio);
}

void HitRows::followStamp() {
    if (const auto stamp = columns_.stamp ? timeIn(*columns_.stamp) : std::nullopt) {
        firstStamp_ = firstStamp_.value_or(*stamp);
        stamp_ = inUnitOfTimes(*stamp - *firstStamp_, *columns_.stamp);
    }
}

void HitRows::followTrigger() {
    const std::string_view name = text(columns_.trigger);
    if (name.empty()) {
        return;
    }
    // Several boards may write the same triggers in turn.
    constexpr std::size_t remembered = 64;
    const auto known = std::ranges::find_if(recentTriggers_, [&](const Trigger& one) { return *one.name == name; });
    if (known != recentTriggers_.end()) {
        trigger_ = *known;
        return;
    }
    // An old name on a known wire is a counter that starts again. On a new wire, the list goes channel by channel.
    if (firstTriggers_.contains(std::string(name))) {
        if (!wires_.contains(wireKey())) {
            throw Error(Message("Trigger %1 comes again after many others.", name),
                        Message("Sort the list by trigger."), {}, table_.place());
        }
        firstTriggers_.clear();
    }
    constexpr std::size_t mostFirstTriggers = std::size_t{1} << 16U;
    if (firstTriggers_.size() < mostFirstTriggers) {
        firstTriggers_.emplace(name);
    }
    trigger_ = {recentTriggers_.empty() ? 0 : recentTriggers_.front().index + 1,
                std::make_shared<const std::string>(name)};
    recentTriggers_.push_front(trigger_);
    recentTriggers_.resize(std::min(recentTriggers_.size(), remembered));
}

std::optional<TdcWiring> HitRows::wiringOfRow(const std::string& key) const {
    const std::string_view board = text(columns_.board);
    if (map_) {
        const auto found = map_->channels.find(map_->hasBoards ? key : tdcKeyOf("", text(columns_.channel)));
        if (found == map_->channels.end()) {
            return std::nullopt;
        }
        // A map without boards holds for each, whose inputs must not be merged.
        TdcWiring wiring = found->second;
        wiring.input = map_->hasBoards ? wiring.input : tdcKeyOf(board, wiring.input);
        return wiring;
    }
    if (columns_.threshold) {
        const std::size_t threshold = wholeNumberIn(text(columns_.threshold)).value_or(0);
        if (threshold < 1 || threshold > thresholds_) {
            throw Error(Message("\"%1\" is not a threshold of this ladder.", text(columns_.threshold)),
                        Message("Count from 1, the lowest, to %1.", thresholds_), {}, table_.place());
        }
        return TdcWiring{tdcKeyOf(board, text(columns_.channel)), threshold - 1};
    }
    const auto channel = wholeNumberIn(text(columns_.channel));
    if (!channel) {
        throw Error(Message("\"%1\" is not the number of a TDC channel.", text(columns_.channel)),
                    Message("Give a map from the channels to inputs and thresholds."), {}, table_.place());
    }
    return TdcWiring{tdcKeyOf(board, std::to_string(*channel / thresholds_)), *channel % thresholds_};
}

std::string HitRows::wireKey() const {
    return tdcKeyOf(text(columns_.board), text(columns_.channel)) + '\n' + std::string(text(columns_.threshold));
}

std::optional<HitRows::Wire> HitRows::wireOfRow() {
    const std::string key = tdcKeyOf(text(columns_.board), text(columns_.channel));
    const auto [entry, isNew] = wires_.try_emplace(wireKey());
    if (wires_.size() > mostTdcChannels) {
        throw Error(Message("The hit list names over a million channels."), Message("Check its headings."));
    }
    if (const auto wiring = isNew ? wiringOfRow(key) : std::nullopt) {
        const auto [input, isNewInput] = inputs_.try_emplace(wiring->input, inputNames_.size());
        if (isNewInput) {
            inputNames_.push_back(wiring->input);
        }
        entry->second = {input->second, wiring->threshold, wiring->edge};
    }
    if (!entry->second) {
        ++unmapped_;
        unmappedExample_ = key;
    }
    return entry->second;
}

EdgeKind HitRows::edgeOfRow(const Wire& wire, bool hasWidth) {
    const std::string_view written = text(columns_.edge);
    if (const auto edge = wire.edge ? wire.edge : edgeKindNamed(written)) {
        return *edge;
    }
    if (hasWidth || (columns_.width && written.empty())) {
        return EdgeKind::Rise;
    }
    if (written != "0" && written != "1") {
        throw Error(written.empty() ? Message("The row does not say which edge it is.")
                                    : Message("\"%1\" is not an edge.", written),
                    Message("Write rise or fall, or L or T, in a column headed edge, here or in the map."), {},
                    table_.place());
    }
    numberedEdges_ = true;
    return written == "1" ? EdgeKind::Rise : EdgeKind::Fall;
}

bool HitRows::readRow(std::vector<Hit>& hits) {
    if (!table_.next()) {
        if (unmapped_ > 0 && inputNames_.empty()) {
            throw Error(Message("The map lists none of the hit list's channels, such as %1.", unmappedExample_),
                        Message("Name the channels in the map as the list does."));
        }
        return false;
    }
    alignRow();
    followStamp();
    followTrigger();
    const auto time = timeIn(*columns_.time);
    if (!time) {
        throw Error(Message("The row has no time."), Message("Mend or remove the row."), {}, table_.place());
    }
    if (const auto wire = wireOfRow()) {
        // A TDC that missed the fall writes no width, or zero.
        const long double width =
            columns_.width ? inUnitOfTimes(timeIn(*columns_.width).value_or(0), *columns_.width) : 0;
        const Hit hit{trigger_.index, stamp_ + *time, wire->input, wire->threshold, edgeOfRow(*wire, width > 0),
                      trigger_.name};
        hits.push_back(hit);
        if (width > 0 && hit.edge == EdgeKind::Rise) {
            hits.push_back({hit.trigger, hit.time + width, hit.input, hit.threshold, EdgeKind::Fall, hit.triggerName});
        }
    }
    return true;
}

std::vector<Message> HitRows::warnings() const {
    std::vector<Message> all;
    if (!map_ && !columns_.threshold) {
        all.push_back(Message("Without a map, each %1 TDC channels from 0 up are taken as one input's thresholds, the "
                              "lowest first.",
                              thresholds_));
    }
    if (unmapped_ > 0) {
        all.push_back(Message("%1 rows are of channels that the map does not list, such as %2, and are left out.",
                              unmapped_, unmappedExample_));
    }
    return all;
}

} // namespace mvt
