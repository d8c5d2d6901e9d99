#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace mvt {

/// Returns xxHash's XXH3 of the text, as sixteen hexadecimal digits. Every new file is stamped with this one checksum.
[[nodiscard]] std::string checksumOf(std::string_view text);
/// Does the same for the blocks that `next` gives, up to the first empty one.
[[nodiscard]] std::string checksumOfBlocks(const std::function<std::string_view()>& next);

/// Files that earlier releases stamped with a CRC are still checked against it.
namespace released {
[[nodiscard]] std::string crc32Of(std::string_view text);
[[nodiscard]] std::string crc64Of(std::string_view text);
} // namespace released

} // namespace mvt
