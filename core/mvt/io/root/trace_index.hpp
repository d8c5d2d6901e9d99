#pragma once

#include "mvt/io/root/record_places.hpp"
#include "mvt/io/root/trace_set.hpp"

#include <map>
#include <vector>

namespace mvt::root {

/// The traces of a set, sorted by channel.
struct TraceIndex {
    struct Channel {
        RecordPlaces places;
        std::size_t longest = 0;
    };
    /// An address holds the value of each selector, and then the trace's position if that tells the channel.
    using Address = std::vector<std::int64_t>;

    /// Unpacks the waveforms only if their lengths vary.
    explicit TraceIndex(const TraceSet& set);

    std::map<Address, Channel> channels;
    /// This many traces have no samples, or are events that CoMPASS made up.
    std::size_t leftOut = 0;
};

/// Returns how many of a trace's values are samples, by the set's `sampleCount`.
[[nodiscard]] std::size_t usedLength(const TraceSet& set, std::size_t entry, std::size_t length, Entry& stored);
/// Returns CoMPASS's flags of an entry, and zero in other trees.
[[nodiscard]] std::int64_t compassFlagsAt(const TraceSet& set, std::size_t entry, Entry& stored);

} // namespace mvt::root
