#pragma once

#include "mvt/information/design_point.hpp"
#include "mvt/validate/scorer.hpp"

namespace mvt {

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

/// Draws enough boards for a 95th percentile. The same seed gives the same ones.
[[nodiscard]] std::vector<EmulatedBoard> drawBoards(const BoardSeries& series, std::size_t thresholds,
                                                    std::uint64_t seed);

/// Predicts the first-order shift of an estimator that believes in `ladder`, and the bound at the real levels.
/// Only offsets, gain and baseline enter.
[[nodiscard]] BoardOutcomes predictBoards(const DesignPoint& point, const Ladder& ladder, Target target,
                                          std::span<const EmulatedBoard> boards);

/// Measures the error's median and sigma on each board, for an estimator that is not trained anew.
[[nodiscard]] BoardOutcomes measureBoards(const Scorer& scorer, const Ladder& ladder, const BoardReadout& readout,
                                          bool needsWaveformFit, Target target, std::span<const EmulatedBoard> boards,
                                          Progress& progress);

} // namespace mvt
