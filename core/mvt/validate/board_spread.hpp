#pragma once

#include "mvt/information/design_point.hpp"
#include "mvt/validate/scorer.hpp"

namespace mvt {

/// How boards differ from their design. Both errors are Gaussian.
struct BoardErrors {
    /// Each comparator's offset has this sigma.
    double offset = 0;
    /// The gain has this sigma, as a share.
    double gain = 0;
    std::uint64_t seed = 1;
};

struct BoardSummary {
    double shiftSigma;
    /// 95% of the boards stay under this size.
    double shift95;
    double sigmaMedian;
    double sigma95;
    /// So many boards give no answer.
    std::size_t lost;
};

/// An error of the target on each simulated board: a fraction, or seconds for the time. NaN where there is none.
struct BoardOutcomes {
    std::vector<double> shift;
    std::vector<double> sigma;

    [[nodiscard]] BoardSummary summary() const;
};

/// Draws the ladders that many boards really have, as levels on the undisturbed pulse. The same seed gives the same
/// ones.
[[nodiscard]] std::vector<std::vector<double>> drawBoards(const Ladder& ladder, double baseline,
                                                          const BoardErrors& errors);

/// Predicts the first-order shift of an estimator that believes in `ladder`, and the bound at the real levels.
[[nodiscard]] BoardOutcomes predictBoards(const DesignPoint& point, const Ladder& ladder, Target target,
                                          const std::vector<std::vector<double>>& boards);

/// Measures the error's median and sigma when held-out pulses cross the real levels and the estimator is not trained
/// anew.
[[nodiscard]] BoardOutcomes measureBoards(const Scorer& scorer, const Readout& nominal, Target target,
                                          const std::vector<std::vector<double>>& boards, Progress& progress);

} // namespace mvt
