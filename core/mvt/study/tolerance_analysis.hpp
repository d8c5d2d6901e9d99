#pragma once

#include "mvt/information/robustness.hpp"
#include "mvt/study/study_setup.hpp"
#include "mvt/validate/board_spread.hpp"

namespace mvt {

/// How a ladder stands up to pulses and boards that differ from its design.
struct ToleranceAnalysis {
    Pulse pulse;
    Target target;
    /// Absent if the ladder does not identify the pulse, or if the target is held fixed.
    std::optional<RobustnessAudit> parameters;
    BoardErrors boardErrors;
    BoardOutcomes predicted;
    /// With the chosen estimator on held-out pulses; empty without recorded pulses.
    BoardOutcomes measured;
};

/// The departure of the recorded pulses from their model; empty without any.
[[nodiscard]] ModelResidual measuredResidual(const Calibration& calibration, const Scan* scan);

/// Reads "size=5mV,time=10ns" as a residual of size sin(x / time), such as ringing leaves.
[[nodiscard]] ModelResidual parseRipple(std::string_view text, Unit signal);

/// `scan` is null without recorded pulses.
[[nodiscard]] ToleranceAnalysis analyseTolerances(const Calibration& calibration, const Scan* scan,
                                                  const StudySettings& settings, const Ladder& ladder,
                                                  const ModelResidual& residual, std::uint64_t seed,
                                                  Progress& progress);

} // namespace mvt
