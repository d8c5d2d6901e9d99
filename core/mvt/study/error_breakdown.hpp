#pragma once

#include "mvt/study/trial.hpp"
#include "mvt/validate/breakdown.hpp"

namespace mvt {

struct RuleResult {
    std::string_view name;
    Message title;
    FrontEnd digitiser;
    ErrorStatistics statistics;
};

/// A closer look at one trial, all on held-out pulses.
struct ErrorBreakdown {
    /// The target, or the charge if the target is the time.
    Target energy = Target::Charge;
    /// These two come from the same kind of estimator trained across the spectrum, and cover all of it:
    /// one trained on the peak alone shrinks the peak.
    std::vector<EnergyBand> linearity;
    EnergyResolution resolution;
    /// The share of all held-out pulses, in the window or not, that get an answer.
    double answered = 0;
    /// The target's error in the window, with the estimator trained anew for each way of choosing the falling edge.
    std::vector<RuleResult> rules;
};

/// It reads the files again, for the rules.
[[nodiscard]] ErrorBreakdown breakDownError(const Recording& recording, const Calibration& calibration,
                                            const Ladder& ladder, const EstimatorKind& kind, Target target,
                                            Progress& progress);

} // namespace mvt
