#pragma once

#include "mvt/pulse/standard_targets.hpp"

#include <array>
#include <span>

namespace mvt {

/// The table of targets, in the order of the enumeration. It stands in a header because it sizes PerTarget.
inline constexpr std::array targetRows{chargeTarget, amplitudeTarget, timeTarget, peakTarget};

inline constexpr auto allTargets = [] {
    std::array<Target, targetRows.size()> targets{};
    for (std::size_t i = 0; i < targets.size(); ++i) {
        targets.at(i) = static_cast<Target>(i);
    }
    return targets;
}();

template <typename Value> struct PerTarget {
    std::array<Value, allTargets.size()> values{};

    [[nodiscard]] static constexpr PerTarget filledWith(const Value& value) {
        PerTarget all;
        all.values.fill(value);
        return all;
    }
    [[nodiscard]] Value& operator[](Target target) { return values[static_cast<std::size_t>(target)]; }
    [[nodiscard]] const Value& operator[](Target target) const { return values[static_cast<std::size_t>(target)]; }
};

[[nodiscard]] std::span<const TargetKind> targetKinds();
[[nodiscard]] const TargetKind& kindOf(Target target);

[[nodiscard]] inline ValueAndGradient targetOf(const Pulse& pulse, Target target) {
    return kindOf(target).ofModel(pulse);
}
[[nodiscard]] PerTarget<double> targetsOf(const Pulse& pulse);
[[nodiscard]] PerTarget<double> referencesOf(const WaveformMeasures& measures);

[[nodiscard]] inline std::string formatTarget(double value, Target target, Unit signal, int digits = 4) {
    return kindOf(target).formatValue(value, signal, digits);
}
[[nodiscard]] inline std::string formatError(double error, Target target, bool withSign = false) {
    return kindOf(target).formatError(error, withSign);
}

} // namespace mvt
