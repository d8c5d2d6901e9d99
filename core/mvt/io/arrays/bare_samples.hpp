#pragma once

#include <string_view>

namespace mvt {

/// Samples on a low or quiet baseline hold no control character, and so pass for text: 16-bit ones for UTF-16. Returns
/// true if the first bytes of such a file also lack the lines and cells that real text has.
[[nodiscard]] bool looksLikeBareSamples(std::string_view firstBytes);

} // namespace mvt
