#include "mvt/io/read_options.hpp"

#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <array>

namespace mvt {

std::string FileLayout::statedRoles() const {
    std::string roles = channelsIn ? std::to_string(static_cast<int>(*channelsIn)) : "";
    roles += ';' + (axes ? axisOrderText(*axes) : "") + ';' + formatExact(timeUnit.value_or(noValue));
    for (const auto* set : {&skippedRows, &skippedColumns, &timeRows, &timeColumns, &channelColumns}) {
        roles += ';' + (*set ? (*set)->text() : "");
    }
    roles += ';' + waveformArray + ';' + channelArray + ';' + timeArray;
    return roles.substr(0, roles.find_last_not_of(';') + 1);
}

AxisOrder parseAxisOrder(std::string_view text) {
    std::string wanted = lowerCase(text);
    std::erase(wanted, ' ');
    AxisOrder order{ArrayAxis::Pulses, ArrayAxis::Channels, ArrayAxis::Samples};
    while (axisOrderText(order) != wanted) {
        if (!std::ranges::next_permutation(order).found) {
            throw Error(Message("\"%1\" is not an order of three axes.", text),
                        Message("Write pulses,channels,samples in the order of the array's shape."));
        }
    }
    return order;
}

std::string axisOrderText(const AxisOrder& order) {
    const auto name = [](ArrayAxis axis) -> std::string {
        return std::array{"pulses", "channels", "samples"}.at(static_cast<std::size_t>(axis));
    };
    return name(order[0]) + ',' + name(order[1]) + ',' + name(order[2]);
}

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
