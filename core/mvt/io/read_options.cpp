#include "mvt/io/read_options.hpp"

#include <array>

namespace mvt {

std::span<const SampleTypeName> sampleTypeNames() {
    using enum SampleType;
    static constexpr std::array<SampleTypeName, 10> table{{{"int8", Int8},
                                                           {"uint8", UInt8},
                                                           {"int16", Int16},
                                                           {"uint16", UInt16},
                                                           {"int32", Int32},
                                                           {"uint32", UInt32},
                                                           {"int64", Int64},
                                                           {"uint64", UInt64},
                                                           {"float32", Float32},
                                                           {"float64", Float64}}};
    return table;
}

std::span<const DigitiserPreset> digitiserPresets() {
    static constexpr std::array<DigitiserPreset, 14> table{{{"x720", 4_ns, 12, 2},
                                                            {"x724", 10_ns, 14, 2.25},
                                                            {"x725", 4_ns, 14, 2},
                                                            {"x725-0.5V", 4_ns, 14, 0.5},
                                                            {"x730", 2_ns, 14, 2},
                                                            {"x730-0.5V", 2_ns, 14, 0.5},
                                                            {"x740", 16_ns, 12, 2},
                                                            {"x742-5GS", 0.2_ns, 12, 1},
                                                            {"x742-2.5GS", 0.4_ns, 12, 1},
                                                            {"x742-1GS", 1_ns, 12, 1},
                                                            {"x742-750MS", 1 / 750e6, 12, 1},
                                                            {"x751", 1_ns, 10, 1},
                                                            {"x751-2GS", 0.5_ns, 10, 1},
                                                            {"x761", 0.25_ns, 10, 1}}};
    return table;
}

} // namespace mvt
