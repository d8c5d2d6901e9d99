#pragma once

#include "mvt/calibrate/pulse_library.hpp"
#include "mvt/reconstruct/board_readout.hpp"
#include "mvt/reconstruct/regression_estimator.hpp"

namespace mvt {

/// What an estimator may assume of the board that it will run on.
enum class BoardKnowledge : std::uint8_t {
    /// It may be any board of the series, so the estimator is trained over drawn ones.
    Series,
    /// Its real levels are the ladder's, and its delays are corrected.
    Calibrated,
};

/// Makes estimators for real boards from a library of training pulses. Copies are cheap.
struct LibraryTrainer {
    std::shared_ptr<const PulseLibrary> library;
    BoardSeries boards;

    [[nodiscard]] std::shared_ptr<const RegressionEstimator> train(const Ladder& levels, BoardKnowledge knowledge,
                                                                   std::optional<Target> onlyTarget = {}) const;

    [[nodiscard]] EdgeCorrections nominalCorrections(std::size_t thresholds) const {
        return EdgeCorrections::nominal(thresholds, boards.model, boards.frontEnd.tdcStep);
    }
    /// Makes the estimators that stand in when an edge is missing.
    [[nodiscard]] BoardReadout::MakerWithout substitutes(const Ladder& levels, BoardKnowledge knowledge) const;
    /// The readout suits any board of the series.
    [[nodiscard]] BoardReadout uncalibrated(const Ladder& ladder, std::optional<Target> onlyTarget = {}) const;
    [[nodiscard]] BoardReadout calibrated(const Ladder& levels, const EdgeCorrections& corrections,
                                          std::optional<Target> onlyTarget = {}) const;
};

} // namespace mvt
