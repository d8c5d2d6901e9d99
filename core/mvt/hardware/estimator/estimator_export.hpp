#pragma once

#include "mvt/calibrate/channel_readouts.hpp"
#include "mvt/hardware/estimator/fixed_estimator.hpp"
#include "mvt/hardware/ladder_export.hpp"
#include "mvt/validate/scorer.hpp"

namespace mvt {

/// An estimator that exports, trained for one ladder, with what it takes to check a copy of it.
struct EstimatorExport {
    std::shared_ptr<const RegressionEstimator> estimator;
    /// The list is empty for a project that was saved without them.
    std::vector<CheckEvent> heldOut;
    Pulse typical;
    /// The step is zero if the estimator was trained on exact times.
    double tdcStep = 0;
    /// The study or the user chose this estimator, and its error was reported. It need not be one that exports.
    const EstimatorKind* chosen = &defaultEstimator();
    /// Without corrections, the board is taken as ideal.
    std::optional<EdgeCorrections> corrections;
    /// A calibrated board's comparators switch at these levels, and not at the ladder's.
    std::optional<Ladder> realLevels;

    [[nodiscard]] const EstimatorKind& kind() const { return exportedEstimator(*chosen); }
    [[nodiscard]] EdgeCorrections edgeCorrections() const {
        return corrections.value_or(EdgeCorrections::nominal(estimator->rowsByCount().size()));
    }
};

/// Makes the export for one channel of a calibrated board. Its copies are checked on model pulses, since no recorded
/// one has crossed these levels.
[[nodiscard]] std::shared_ptr<const EstimatorExport>
calibratedExport(const ReadoutBasis& basis, const BoardCalibration& channel, const Pulse& typical);

struct TestVector {
    /// The source is "held-out", "model" or "faulty".
    std::string_view source;
    /// The times are whole ticks.
    CrossingTimes crossings;
    Estimate floating;
    FixedEstimator::Result fixed;
};

/// What fixed point costs, in the units of a measured error.
struct FixedPointLoss {
    /// These compare fixed point, with the times in ticks, with floating point and the times as the study had them.
    double rms = noValue;
    double largest = noValue;
    /// These are errors against the reference, and NaN without held-out pulses.
    double floatingSigma = noValue;
    double fixedSigma = noValue;
};

/// Both forms of an estimator, and how they compare.
struct EstimatorCheck {
    FixedEstimator fixed;
    std::vector<TestVector> vectors;
    PerTarget<FixedPointLoss> loss;
    /// The loss was measured on so many pulses: held-out ones if there are any, and else the model's.
    std::size_t compared = 0;
    bool onHeldOut = false;

    /// Gives one line to each target.
    [[nodiscard]] std::vector<Message> lossSentences() const;
};

/// The board must have one input, and an estimator. The tick is the profile's TDC step, or else the study's.
[[nodiscard]] EstimatorCheck checkEstimator(const Board& board);

} // namespace mvt
