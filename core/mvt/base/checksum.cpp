#include "mvt/base/checksum.hpp"

#include <boost/crc.hpp>
#include <fmt/format.h>
#define XXH_INLINE_ALL
#include <xxhash.h>

namespace mvt {

std::string checksumOf(std::string_view text) { return fmt::format("{:016x}", XXH3_64bits(text.data(), text.size())); }

std::string checksumOfBlocks(const std::function<std::string_view()>& next) {
    XXH3_state_t state{};
    XXH3_64bits_reset(&state);
    for (std::string_view block = next(); !block.empty(); block = next()) {
        XXH3_64bits_update(&state, block.data(), block.size());
    }
    return fmt::format("{:016x}", XXH3_64bits_digest(&state));
}

std::string released::crc32Of(std::string_view text) {
    boost::crc_32_type crc;
    crc.process_bytes(text.data(), text.size());
    return fmt::format("{:08x}", crc.checksum());
}

std::string released::crc64Of(std::string_view text) {
    boost::crc_optimal<64, 0x42F0E1EBA9EA3693, ~0ULL, ~0ULL, true, true> crc;
    crc.process_bytes(text.data(), text.size());
    return fmt::format("{:016x}", crc.checksum());
}

} // namespace mvt
