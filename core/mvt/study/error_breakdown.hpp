#pragma once

#include "mvt/study/trial.hpp"
#include "mvt/validate/breakdown.hpp"

namespace mvt {

struct RuleResult {
    std::string_view name;
    Message title;
    FrontEnd frontEnd;
    ErrorStatistics statistics;
};

/// How one design does across the spectrum and with other comparators, all on held-out pulses.
struct ErrorBreakdown {
    /// Linearity and resolution are of the target, or of the charge if the target is no size.
    Target energy = Target::Charge;
    /// These three cover the whole spectrum, with the very estimator that was scored.
    std::vector<EnergyBand> linearity;
    EnergyResolution resolution;
    EnergySpectra spectra;
    /// This share of all held-out pulses, in the window or not, gets an answer.
    double answered = 0;
    /// Each rule has the target's error in the window, with the estimator trained anew for each way of choosing the
    /// falling edge.
    std::vector<RuleResult> rules;
};

/// Gives the typed hysteresis, or else twice the noise at half height, which a comparator would need not to chatter.
[[nodiscard]] double comparedHysteresis(const DesignPoint& point, std::optional<double> typed);

/// Reads the files again, for the rules. `typedHysteresis` is for the rule that has one.
[[nodiscard]] ErrorBreakdown breakDownError(const StudySetup& setup, const Trial& trial, Target target,
                                            std::optional<double> typedHysteresis, Progress& progress);

} // namespace mvt
