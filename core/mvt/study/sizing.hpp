#pragma once

#include "mvt/study/ladder_kinds.hpp"

namespace mvt {

struct SizingOptions {
    std::size_t fewest = 2;
    std::size_t most = 10;
    std::vector<double> tdcSteps{20e-12, 100e-12, 500e-12, 2e-9};
    /// The default is `measured` with recorded pulses, and otherwise the target's own criterion.
    const LadderKind* kind = nullptr;
    const SolverKind* solver = solverKinds().data();

    bool operator==(const SizingOptions&) const = default;
};

/// One number of comparators with one TDC. Errors are fractions, or seconds for the time, and NaN if there is none.
struct SizedDesign {
    std::size_t thresholds;
    double tdcStep;
    /// There is no ladder if the constraints allow none. Where too few thresholds identify the pulse, it is the uniform
    /// one.
    std::optional<Ladder> ladder;
    double predicted = noValue;
    ErrorStatistics measured;
    /// This is the upper end of the 95% interval of the measured 68% error.
    double assured = noValue;
    /// This is the same from cross-validating the training pulses. Designs are chosen by it, so that the held-out
    /// error of the chosen one is a fair test.
    double assuredInTraining = noValue;
};

struct Sizing {
    Target target;
    Unit unit;
    bool measured;
    bool simulated;
    const LadderKind* kind;
    /// The designs are listed by rising step, then by rising count.
    std::vector<SizedDesign> designs;
    /// This gives the reason of the last design that has no ladder.
    Message whyNoLadder;

    /// Finds the fewest comparators, and with those the coarsest TDC, whose error assured in training (without pulses,
    /// the predicted one) is at most this. Returns null if there is none.
    [[nodiscard]] const SizedDesign* smallestMeeting(double requirement) const;
};

[[nodiscard]] Sizing sweepSizes(const PulseSource& source, const StudySettings& settings, const SizingOptions& options,
                                Progress& progress);

} // namespace mvt
