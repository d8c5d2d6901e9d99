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

/// Both are places among the candidates. Only an estimator that hardware could run is chosen.
struct Recommended {
    std::size_t overall;
    std::size_t withUniformLadder;
};

/// Both choose on the training pulses, among the ladders of so many thresholds, and keep to the uniform ladder unless
/// another is clearly better.
[[nodiscard]] Recommended recommendByError(std::span<const Candidate> candidates, std::size_t thresholds,
                                           const Trainer& trainer, Target target, Progress& progress);
/// With a partner, the coincidence resolution says more about timing than the distance from the fitted onset does.
[[nodiscard]] Recommended recommendByCoincidence(std::span<const Candidate> candidates, std::size_t thresholds,
                                                 const Pairing& pairing, Progress& progress);

/// Whether one coincidence resolution is under another by more than chance would give with so many events.
[[nodiscard]] bool clearlyNarrower(double fwhm, double other, std::size_t events);

} // namespace mvt
