#pragma once

#include "mvt/base/error.hpp"

#include <cstdint>
#include <optional>
#include <string>

/// Where a data set's values really lie: in chunks, or in other files. Every call needs the library's lock.
namespace mvt::hdf5 {

/// What a chunk of a data set, or of any of its sources, unpacks to.
struct ChunkSizes {
    /// This is zero if another filter changes the size before the compression.
    std::size_t least = SIZE_MAX;
    std::size_t most = 0;
};

/// Throws if the data set is virtual and lacks a source, for which the library would give zeros without a word.
[[nodiscard]] ChunkSizes inspectStorage(std::int64_t dataset);

/// Says why an external link leads nowhere. Returns nothing for one that can be followed, and for any other link.
[[nodiscard]] std::optional<Error> failureOfLink(std::int64_t group, const std::string& name);

} // namespace mvt::hdf5
