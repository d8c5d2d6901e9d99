#pragma once

#include "mvt/pulse/target_kind.hpp"

#include <array>

namespace mvt {

[[nodiscard]] TargetKind chargeTarget();
[[nodiscard]] TargetKind amplitudeTarget();
[[nodiscard]] TargetKind timeTarget();
[[nodiscard]] TargetKind peakTarget();

/// Every stored estimator has these, and an exported one has no others: firmware is written against its four values.
inline constexpr std::array standardTargets{Target::Charge, Target::Amplitude, Target::Time, Target::Peak};

[[nodiscard]] constexpr bool isStandard(Target target) {
    return static_cast<std::size_t>(target) < standardTargets.size();
}

} // namespace mvt
