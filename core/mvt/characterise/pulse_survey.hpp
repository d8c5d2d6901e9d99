#pragma once

#include "mvt/characterise/baseline.hpp"
#include "mvt/characterise/isolation.hpp"

namespace mvt {

/// Learns where the trigger is and what one pulse looks like, from a sample of the even records, most of which may hold
/// several pulses. Returns nothing if too few hold any.
[[nodiscard]] std::optional<UsualPulse> surveyPulses(const DataSet& data, Polarity polarity, const Baseline& baseline);

} // namespace mvt
