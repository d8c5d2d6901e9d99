#pragma once

#include <string>
#include <string_view>

namespace mvt::root {

/// Unpacks a record's compressed blocks, which must give exactly `size` bytes. Errors name the byte `place`.
[[nodiscard]] std::string unpack(std::string_view blocks, std::size_t size, std::size_t place);

} // namespace mvt::root
