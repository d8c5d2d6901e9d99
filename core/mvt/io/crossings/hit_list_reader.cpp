#include "mvt/io/crossings/hit_list_reader.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/statistics.hpp"

#include <utility>

namespace mvt {
namespace {

/// A row may be this many hits from its place in time, which is more than a TDC's buffers hold.
constexpr std::size_t bufferedHits = std::size_t{1} << 17U;

// These three are in typical widths of the lowest comparator.
/// An edge this soon after a pulse's last one is noise on its tail.
constexpr double chatterWidths = 0.25;
/// Every comparator has risen by then, so a later rise of one that has not is another pulse's.
constexpr double riseWidths = 1.5;
/// A pulse a thousand times the typical one has ended by then.
constexpr double longestWidths = 8;

bool isLater(const Hit& one, const Hit& other) { return other.isBefore(one); }

/// Gives the typical time from this kind of edge to the next of the other kind, on the comparator where it is longest.
double typicalStretch(std::span<const Hit> sorted, EdgeKind from, std::size_t thresholds) {
    std::map<std::pair<std::size_t, std::size_t>, const Hit*> last;
    std::vector<std::vector<double>> stretches(thresholds);
    for (const Hit& hit : sorted) {
        const Hit* before = std::exchange(last[{hit.input, hit.threshold}], &hit);
        if (before != nullptr && before->trigger == hit.trigger && before->edge == from && hit.edge != from) {
            stretches[hit.threshold].push_back(static_cast<double>(hit.time - before->time));
        }
    }
    // Chatter makes many short stretches, so this lies above the median.
    constexpr double typicalShare = 0.7;
    double longest = noValue;
    for (const std::vector<double>& own : stretches) {
        longest = std::fmax(longest, quantile(own, typicalShare));
    }
    return longest;
}

/// Says whether most comparators begin their triggers with what was read as a fall.
bool triggersBeginWithFalls(std::span<const Hit> sorted) {
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> lastTrigger;
    std::ptrdiff_t lead = 0;
    for (const Hit& hit : sorted) {
        const auto [last, isFirst] = lastTrigger.try_emplace({hit.input, hit.threshold}, hit.trigger);
        if (std::exchange(last->second, hit.trigger) != hit.trigger || isFirst) {
            lead += hit.edge == EdgeKind::Fall ? 1 : -1;
        }
    }
    return lead > 0;
}

/// The decimal prefixes are no exact doubles, which would cost a picosecond in three hours.
long double inSeconds(long double time, double unit) {
    const long double perSecond = std::round(1 / static_cast<long double>(unit));
    constexpr long double rounding = 1e-15L;
    return std::abs(perSecond * unit - 1) < rounding ? time / perSecond : time * unit;
}

} // namespace

bool isHitList(const std::filesystem::path& path) {
    return withErrorSource(path.string(), [&] {
        HitColumns columns;
        return CellReader(path).findHeadings([&](auto cells) { return columns.adopt(cells); });
    });
}

HitListReader::HitListReader(const std::filesystem::path& path, std::size_t thresholds, const TableOptions& options)
    : file_(path.string()), thresholds_(thresholds),
      rows_(withErrorSource(file_, [&] { return HitRows(path, thresholds, options); })) {
    withErrorSource(file_, [this] {
        fillBuffer();
        survey();
    });
}

void HitListReader::fillBuffer() {
    while (!atEnd_ && buffer_.size() < bufferedHits) {
        std::size_t heaped = buffer_.size();
        atEnd_ = !rows_.readRow(buffer_);
        while (heaped < buffer_.size()) {
            std::push_heap(buffer_.begin(), buffer_.begin() + static_cast<std::ptrdiff_t>(++heaped), isLater);
        }
    }
}

void HitListReader::survey() {
    // Sorted hits are a heap too.
    std::ranges::sort(buffer_, [](const Hit& one, const Hit& other) { return one.isBefore(other); });
    width_ = typicalStretch(buffer_, EdgeKind::Rise, thresholds_);
    if (rows_.writesEdgesAsNumbers()) {
        // TDCs disagree on which number is the rise, but a comparator is off for longer than it is on. Within triggers
        // the only gaps are chatter, so there the first edge tells.
        const double other = typicalStretch(buffer_, EdgeKind::Fall, thresholds_);
        const bool triggered = buffer_.back().trigger > 0;
        edgesReversed_ =
            triggered ? triggersBeginWithFalls(buffer_) : other < width_ || (std::isnan(width_) && other > 0);
        width_ = edgesReversed_ ? other : width_;
        const int rise = edgesReversed_ ? 0 : 1;
        warnings_.push_back(
            triggered
                ? Message("Edge %1 is taken as the rise, since it comes first in most triggers.", rise)
                : Message("Edge %1 is taken as the rise, since that makes the pulses shorter than the gaps.", rise));
    }
    if (!(width_ > 0)) {
        throw Error(Message("No rise in the hit list is followed by a fall of the same comparator."),
                    Message("Check that the TDC records both edges, and the map."));
    }
    const InferredUnit unit = rows_.unit() ? InferredUnit{*rows_.unit()} : unitOfWidth(width_);
    unit_ = unit.seconds;
    if (unit.warning) {
        warnings_.push_back(*unit.warning);
    }
}

bool HitListReader::isOver(const OpenEvent& event, const Hit& now) const {
    return now.trigger > event.first.trigger || now.time - event.first.time > longestWidths * width_;
}

bool HitListReader::startsAnother(const OpenEvent& event, const Hit& hit) const {
    if (isOver(event, hit)) {
        return true;
    }
    const auto time = static_cast<double>(hit.time - event.first.time);
    if (hit.edge == EdgeKind::Fall || time - event.latest <= chatterWidths * width_) {
        return false;
    }
    const bool anyIsOn = std::ranges::any_of(
        event.edges, [](const CrossingPair& pair) { return std::isfinite(pair.rise) && !(pair.fall >= pair.rise); });
    return !anyIsOn || time > riseWidths * width_;
}

void HitListReader::add(Hit hit) {
    ++hitsTaken_;
    if (now_ && hit.isBefore(*now_)) {
        ++lateHits_;
        return;
    }
    now_ = hit;
    if (edgesReversed_) {
        hit.edge = hit.edge == EdgeKind::Rise ? EdgeKind::Fall : EdgeKind::Rise;
    }
    const auto [last, isFirst] = lastOfInput_.try_emplace(hit.input);
    if (isFirst || last->second < eventsTaken_ || startsAnother(events_[last->second - eventsTaken_], hit)) {
        last->second = eventsTaken_ + events_.size();
        events_.push_back({hit, EdgeTimes(thresholds_, {noValue, noValue})});
    }
    OpenEvent& event = events_[last->second - eventsTaken_];
    event.latest = static_cast<double>(hit.time - event.first.time);
    // An estimator is trained on the earliest rise and the latest fall.
    CrossingPair& pair = event.edges[hit.threshold];
    if (hit.edge == EdgeKind::Rise) {
        pair.rise = std::fmin(pair.rise, event.latest);
    } else {
        pair.fall = event.latest;
    }
}

CrossingRow HitListReader::takeFirstEvent() {
    OpenEvent event = std::move(events_.front());
    events_.pop_front();
    for (CrossingPair& pair : event.edges) {
        pair = {pair.rise * unit_, pair.fall * unit_};
    }
    const std::string& input = rows_.inputName(event.first.input);
    const std::size_t number = eventsTaken_++;
    return {event.first.triggerName ? *event.first.triggerName : std::to_string(number),
            std::move(event.edges),
            inSeconds(rows_.origin() + event.first.time, unit_),
            {input},
            input};
}

std::optional<CrossingRow> HitListReader::next() {
    return withErrorSource(file_, [this]() -> std::optional<CrossingRow> {
        while (!buffer_.empty() && (events_.empty() || !isOver(events_.front(), *now_))) {
            std::ranges::pop_heap(buffer_, isLater);
            add(std::move(buffer_.back()));
            buffer_.pop_back();
            fillBuffer();
            // A few stray rows are left out, but more mean another order, or a counter that starts again.
            constexpr std::size_t hitsPerStray = 1000;
            if (lateHits_ > 1 + hitsTaken_ / hitsPerStray) {
                throw Error(Message("The hit list is far out of time order, or its clock starts again."),
                            Message("Sort it by time, or split it where the clock starts again."));
            }
        }
        return events_.empty() ? std::nullopt : std::optional(takeFirstEvent());
    });
}

std::vector<Message> HitListReader::warnings() const {
    std::vector<Message> all = rows_.warnings();
    all.insert(all.end(), warnings_.begin(), warnings_.end());
    if (lateHits_ > 0) {
        all.push_back(Message("%1 edges are far out of time order, and are left out.", lateHits_));
    }
    return all;
}

} // namespace mvt
