#pragma once

#include <cstdint>
#include <span>
#include <vector>

/// The waveform codecs of LEGEND's LH5 files. Both throw unless the bytes give exactly `samples` values.
namespace mvt {

/// "uleb128_zigzag_diff": differences as signed numbers of varying length.
[[nodiscard]] std::vector<double> decodeZigZagDifferences(std::span<const std::uint8_t> bytes, std::size_t samples);
/// "radware_sigcompress": sections of bit-packed values or differences. `shift` was added before encoding.
[[nodiscard]] std::vector<double> decodeSigcompress(std::span<const std::uint8_t> bytes, std::size_t samples,
                                                    double shift);

} // namespace mvt
