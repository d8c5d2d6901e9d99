#include "mvt/io/digitisers/time_tags.hpp"

#include "mvt/io/file_format.hpp"

#include <algorithm>
#include <cmath>
#include <compare>

namespace mvt {
namespace {

constexpr double secondsPerTagUnit = 1e-12;

struct TaggedRecord {
    /// The clock starts anew with each run.
    std::size_t run = 0;
    std::uint64_t picoseconds = 0;
    std::size_t record = 0;

    auto operator<=>(const TaggedRecord&) const = default;
};

/// Returns the channel's records in order of time, or none if its format has no tags.
std::vector<TaggedRecord> recordsByTimeTag(const DataSet& data) {
    const bool isRoot = data.format() == "root";
    if (!isRoot && !data.format().starts_with("caen-compass")) {
        return {};
    }
    // A record begins on a tick of the clock. The rest of a tag is the firmware's own timing of the pulse.
    const auto tick =
        static_cast<std::uint64_t>(std::clamp(std::round(data.interval() / secondsPerTagUnit), 1.0, 1e15));
    std::vector<TaggedRecord> records;
    for (const std::filesystem::path& path : data.channelFiles()) {
        const auto source =
            withErrorSource(path.string(), [&] { return formatOf(path).open(path, data.options().layout); });
        const auto* tagged = dynamic_cast<const TimeTagged*>(source.get());
        if (tagged == nullptr) {
            break;
        }
        // The only channel of a file may have been renamed after the file.
        const std::vector<ChannelInfo> channels = source->channels();
        const auto tags = tagged->timeTags(channels.size() == 1 ? channels.front().name : data.channel().name);
        const bool restarts = !records.empty() && !tags.empty() && tags.front() < records.back().picoseconds;
        const std::size_t run = (records.empty() ? 0 : records.back().run) + (restarts ? 1 : 0);
        for (const std::uint64_t tag : tags) {
            records.push_back({run, tag - tag % tick, records.size()});
        }
    }
    // Of ROOT files, only those of CoMPASS have tags.
    if (records.size() != data.size() && !(isRoot && records.empty())) {
        throw Error(Message("The time tags of channel \"%1\" cannot all be read.", data.channel().name),
                    Message("Open the files as CoMPASS wrote them, unpacked and after the run has ended."),
                    data.title());
    }
    std::ranges::sort(records);
    return records;
}

double secondsBetween(const TaggedRecord& from, const TaggedRecord& to) {
    if (from.run != to.run) {
        return infinity;
    }
    return to.picoseconds >= from.picoseconds
               ? static_cast<double>(to.picoseconds - from.picoseconds) * secondsPerTagUnit
               : -static_cast<double>(from.picoseconds - to.picoseconds) * secondsPerTagUnit;
}

const TaggedRecord& nearestInTime(const std::vector<TaggedRecord>& records, const TaggedRecord& wanted) {
    const auto later = std::ranges::lower_bound(records, TaggedRecord{wanted.run, wanted.picoseconds, 0});
    if (later == records.begin() || later == records.end()) {
        return later == records.begin() ? records.front() : records.back();
    }
    const auto earlier = std::prev(later);
    return std::abs(secondsBetween(wanted, *earlier)) < std::abs(secondsBetween(wanted, *later)) ? *earlier : *later;
}

/// Keeps the peak of true coincidences, which the cables may have moved from zero, and drops the chance ones around it.
void dropChancePairs(std::vector<TaggedPair>& pairs, double interval) {
    // Tags advance in steps of up to eight samples, and a leading-edge trigger walks by a few more.
    constexpr double leastReachInSamples = 32;
    // So wide a cut leaves the tails of the peak, which belong to the time resolution.
    constexpr double reachInSigmas = 6;
    std::vector<double> delays(pairs.size());
    std::ranges::transform(pairs, delays.begin(), &TaggedPair::delay);
    const double usual = median(delays);
    const double reach = std::fmax(reachInSigmas * robustSigma(delays), leastReachInSamples * interval);
    std::erase_if(pairs, [&](const TaggedPair& pair) { return std::abs(pair.delay - usual) > reach; });
}

double recordDuration(const DataSet& data) {
    return static_cast<double>(data.channel().longestRecord) * data.interval();
}

} // namespace

std::optional<std::vector<TaggedPair>> pairsByTimeTag(const DataSet& own, const DataSet& other) {
    const std::vector<TaggedRecord> ours = recordsByTimeTag(own);
    const std::vector<TaggedRecord> theirs = recordsByTimeTag(other);
    if (ours.empty() || theirs.empty()) {
        return std::nullopt;
    }
    if (ours.back().run != theirs.back().run) {
        throw Error(Message(R"(The files of channel "%1" are of %2 runs, but those of channel "%3" are of %4.)",
                            own.channel().name, ours.back().run + 1, other.channel().name, theirs.back().run + 1),
                    Message("Open the files of one run."), own.title());
    }
    const double reach = std::max(recordDuration(own), recordDuration(other));
    std::vector<TaggedPair> pairs;
    for (const TaggedRecord& record : ours) {
        const TaggedRecord& nearest = nearestInTime(theirs, record);
        const double delay = secondsBetween(record, nearest);
        if (std::abs(delay) <= reach && nearestInTime(ours, nearest) == record) {
            pairs.push_back({record.record, nearest.record, delay});
        }
    }
    if (pairs.empty()) {
        throw Error(Message(R"(No time tag of channel "%1" lies within %2 of one of channel "%3".)", own.channel().name,
                            formatQuantity(reach, Unit::Second, 3), other.channel().name),
                    Message("Pair channels of one run that saw the same events, on one board or on boards that share "
                            "a clock."),
                    own.title());
    }
    dropChancePairs(pairs, std::max(own.interval(), other.interval()));
    std::ranges::sort(pairs, {}, &TaggedPair::own);
    return pairs;
}

} // namespace mvt
