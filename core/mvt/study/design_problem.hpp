#pragma once

#include "mvt/study/study_setup.hpp"

namespace mvt {

/// Completes a calibration that has its pulse, noise and range: fixed parameters, correlation, population and the
/// physical limits. `scan` is null if there are no recorded pulses.
void applyDesignSettings(Calibration& calibration, const StudySettings& settings, const Scan* scan);

/// The typed half-widths. The others are the spread of the fits or, without pulses, 5% (of the baseline, 1%).
[[nodiscard]] Parameters tolerancesOf(const Calibration& calibration, const Amounts& typed);

/// The typical pulse and the corners of the box around it. Throws if one is no valid pulse.
[[nodiscard]] std::vector<WeightedPulse> toleranceBox(const Pulse& pulse, const Parameters& tolerances);

} // namespace mvt
