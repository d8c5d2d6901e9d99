#pragma once

#include "mvt/pulse/pulse.hpp"

#include <array>
#include <cstdint>
#include <span>
#include <string>

namespace mvt {

/// What the user wants to know of a pulse.
enum class Target : std::uint8_t { Charge, Amplitude, Time, Peak };

inline constexpr std::array allTargets{Target::Charge, Target::Amplitude, Target::Time, Target::Peak};

template <typename Value> struct PerTarget {
    std::array<Value, allTargets.size()> values{};

    [[nodiscard]] Value& operator[](Target target) { return values[static_cast<std::size_t>(target)]; }
    [[nodiscard]] const Value& operator[](Target target) const { return values[static_cast<std::size_t>(target)]; }
};

struct TargetKind {
    std::string_view name;
    Target target;
    Message title;
    /// For use within a sentence.
    Message noun;
};

[[nodiscard]] std::span<const TargetKind> targetKinds();
[[nodiscard]] const TargetKind& kindOf(Target target);

[[nodiscard]] Differentiated targetOf(const Pulse& pulse, Target target);
[[nodiscard]] PerTarget<double> targetsOf(const Pulse& pulse);

/// The parameter whose place the target takes; the others are nuisance.
[[nodiscard]] constexpr std::size_t ownParameter(Target target) {
    return target == Target::Time ? parameter::onset : parameter::amplitude;
}

/// A time has no natural zero, so its error is in seconds; every other error is a fraction of the reference.
[[nodiscard]] constexpr bool hasRelativeError(Target target) { return target != Target::Time; }

/// A value of the target with its unit, for pulses recorded in `signal`.
[[nodiscard]] std::string formatTarget(double value, Target target, Unit signal, int digits = 4);

} // namespace mvt
