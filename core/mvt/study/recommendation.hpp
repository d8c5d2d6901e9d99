#pragma once

#include "mvt/study/ladder_label.hpp"
#include "mvt/study/pairing.hpp"

namespace mvt {

/// A design as the choice between designs sees it: without its held-out score.
struct Candidate {
    LadderRole role;
    Ladder ladder;
    const EstimatorKind* estimator;
    std::shared_ptr<const Estimator> trained;
};

/// Which designs may be recommended.
struct Eligibility {
    /// The board's current ladder may have more comparators than were asked for.
    std::size_t thresholds;
    /// A ladder whose lowest threshold is above this is passed over, unless all are.
    double coverageLevel;
    /// Beside the estimators that export, the user's own choice may be recommended if hardware could run it.
    const EstimatorKind* chosen;

    [[nodiscard]] bool admits(const Candidate& candidate) const {
        const EstimatorKind& kind = *candidate.estimator;
        return candidate.ladder.size() == thresholds && (kind.exports || (&kind == chosen && kind.seesOnlyCrossings()));
    }
};

/// Both are places among the candidates.
struct Recommended {
    std::size_t overall;
    std::size_t withUniformLadder;
};

/// Both choose on the training pulses, and keep to the uniform ladder unless another is clearly better or answers
/// small pulses that it misses.
[[nodiscard]] Recommended recommendByError(std::span<const Candidate> candidates, const Eligibility& eligibility,
                                           const Trainer& trainer, Target target, Progress& progress);
/// With a partner, the coincidence resolution says more about timing than the distance from the fitted onset does.
[[nodiscard]] Recommended recommendByCoincidence(std::span<const Candidate> candidates, const Eligibility& eligibility,
                                                 const Pairing& pairing, Progress& progress);

/// Whether one coincidence resolution is under another by more than chance would give with so many events.
[[nodiscard]] bool clearlyNarrower(double fwhm, double other, std::size_t events);

} // namespace mvt
