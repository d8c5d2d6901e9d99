#pragma once

#include "mvt/information/design_point.hpp"
#include "mvt/validate/scorer.hpp"

namespace mvt {

/// How boards differ from their design. Both errors are Gaussian.
struct BoardErrors {
    /// The sigma of each comparator's offset.
    double offset = 0;
    /// The sigma of the front end's gain, as a share.
    double gain = 0;
    std::uint64_t seed = 1;
};

struct BoardSummary {
    double shiftSigma;
    /// The size that 95% of the boards stay under.
    double shift95;
    double sigmaMedian;
    double sigma95;
    /// Boards that give no answer.
    std::size_t lost;
};

/// An error of the target on each simulated board: a fraction, or seconds for the time. NaN where there is none.
struct BoardOutcomes {
    std::vector<double> shift;
    std::vector<double> sigma;

    [[nodiscard]] BoardSummary summary() const;
};

/// The ladders that many boards really have, as levels on the undisturbed pulse. The same seed gives the same ones.
[[nodiscard]] std::vector<std::vector<double>> drawBoards(const Ladder& ladder, double baseline,
                                                          const BoardErrors& errors);

/// The first-order shift of an estimator that believes in `ladder`, and the bound at the real levels.
[[nodiscard]] BoardOutcomes predictBoards(const DesignPoint& point, const Ladder& ladder, Target target,
                                          const std::vector<std::vector<double>>& boards);

/// The median and sigma of the error when these pulses cross the real levels and `estimator` is not trained anew.
[[nodiscard]] BoardOutcomes measureBoards(const Scan& scan, std::span<const std::size_t> pulses,
                                          const FrontEnd& digitiser, const EstimatorKind& kind,
                                          const Estimator& estimator, Target target,
                                          const std::vector<std::vector<double>>& boards, Progress& progress);

} // namespace mvt
