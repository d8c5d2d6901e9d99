#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <string>

/// Small files in the instruments' layouts, written without any of the readers' code.
namespace mvt::test {

template <typename Number>
void putNumber(std::string& bytes, std::size_t position, Number value, std::endian order = std::endian::little) {
    auto raw = std::bit_cast<std::array<char, sizeof(Number)>>(value);
    if (order != std::endian::native) {
        std::ranges::reverse(raw);
    }
    bytes.resize(std::max(bytes.size(), position + raw.size()));
    std::ranges::copy(raw, &bytes[position]);
}

/// Cells alternate between 0.125 and 0.375 ns. Event e starts at cell e, and sample i of channel c on board b
/// is 30000 + 1000 b + 100 c + 10 e + i. Boards have the serial numbers 7, 8, ...
struct Drs4Spec {
    int boards = 1;
    int channels = 1;
    int events = 3;
    bool tagged = true;
    /// Of every event but the first, whose range is centred on zero.
    std::int16_t laterRangeCentre = 0;
};
[[nodiscard]] std::string drs4File(const Drs4Spec& spec);

/// Sample i of frame k is i - 10 k, at 4 mV a code from 100 mV, 20 ps apart from -1 ns; frame k triggers k/8 of a
/// sample late. Sixteen extra points lie on each side of the record.
struct WfmSpec {
    int version = 3;
    std::endian order = std::endian::little;
    std::uint32_t frames = 3;
    std::uint32_t samples = 50;
    std::uint32_t sampleType = 0;
    double gain = 0.004;
    double offset = 0.1;
    /// If given, these take the place of those samples, frame after frame.
    std::span<const std::int8_t> codes;
};
[[nodiscard]] std::string wfmFile(const WfmSpec& spec);

} // namespace mvt::test
