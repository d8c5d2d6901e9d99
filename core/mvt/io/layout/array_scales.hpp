#pragma once

#include "mvt/io/layout/array_set.hpp"

namespace mvt {

/// What the single values near an array say of it.
struct ArrayScales {
    ChannelInfo info;
    double start = 0;
    /// PicoScope writes infinity for a sample out of range.
    bool infinityClips = false;
};

/// Looks at the array's attributes, then in each group around it. Throws if they say that it is no voltage trace.
[[nodiscard]] ArrayScales scalesOf(const ArraySet& set, const StoredArray& array);

/// "run/ch1/volts" gives "volts" and "run/ch1".
[[nodiscard]] std::string_view lastNameIn(std::string_view path);
[[nodiscard]] std::string_view groupOf(std::string_view path);

} // namespace mvt
