#pragma once

#include "mvt/io/data_set.hpp"

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace mvt {

/// A source whose channels trigger by themselves, so that only the time tags tell which records are of one event.
class TimeTagged {
public:
    virtual ~TimeTagged() = default;

    /// Returns each record's tag in picoseconds. There are fewer if some could not be read.
    [[nodiscard]] virtual std::span<const std::uint64_t> timeTags(const std::string& channel) const = 0;
};

/// A record of each of two channels that saw one event.
struct TaggedPair {
    std::size_t own = 0;
    std::size_t other = 0;
    /// The other channel's record begins this many seconds later.
    double delay = 0;
};

/// Lists the events that both channels saw, in the order of the own records. Returns nothing if the files have no time
/// tags, and throws if they have some but no event is shared.
[[nodiscard]] std::optional<std::vector<TaggedPair>> pairsByTimeTag(const DataSet& own, const DataSet& other);

} // namespace mvt
