#pragma once

#include <span>
#include <string_view>

namespace mvt {

/// A file of resources/ that is compiled into the library.
struct Resource {
    /// Its path there: "hardware/ad5668.json".
    std::string_view name;
    std::string_view text;
};

/// In order of name.
[[nodiscard]] std::span<const Resource> resources();

} // namespace mvt
