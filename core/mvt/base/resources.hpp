#pragma once

#include <span>
#include <string_view>

namespace mvt {

/// A file of resources/ that is compiled into the library.
struct Resource {
    /// The name is the path under resources/, such as "hardware/ad5668.json".
    std::string_view name;
    std::string_view text;
};

/// Returns every resource, sorted by name.
[[nodiscard]] std::span<const Resource> resources();

} // namespace mvt
