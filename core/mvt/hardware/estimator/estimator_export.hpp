#pragma once

#include "mvt/hardware/estimator/fixed_estimator.hpp"
#include "mvt/hardware/ladder_export.hpp"
#include "mvt/validate/error_statistics.hpp"
#include "mvt/validate/training.hpp"

namespace mvt {

/// A held-out pulse, with its times counted from its first rise.
struct CheckEvent {
    CrossingTimes crossings;
    /// From the fit to its waveform.
    PerTarget<double> truth;
};

/// The calibrated estimator of one ladder, with what it takes to check a copy of it.
struct EstimatorExport {
    std::shared_ptr<const RegressionEstimator> estimator;
    /// Empty for a project that was saved without them.
    std::vector<CheckEvent> heldOut;
    Pulse typical;
    /// Zero if it was trained on exact times.
    double tdcStep = 0;
    /// The one that the study or the user chose, and whose error was reported.
    const EstimatorKind* chosen = &calibratedEstimator();
};

/// Few enough to keep in a project.
[[nodiscard]] std::vector<CheckEvent> checkEvents(const Scan& scan, std::span<const std::size_t> heldOut,
                                                  const Ladder& ladder, const FrontEnd& digitiser);

struct TestVector {
    /// "held-out", "model" or "faulty".
    std::string_view source;
    /// Whole ticks.
    CrossingTimes crossings;
    Estimate floating;
    FixedEstimator::Result fixed;
};

/// Shares of the value, or seconds for the time.
struct FixedPointLoss {
    /// Of fixed point, with the times in ticks, from floating point with the times as the study had them.
    double rms = noValue;
    double largest = noValue;
    /// The error against the waveform fit; NaN without held-out pulses.
    double floatingSigma = noValue;
    double fixedSigma = noValue;
};

/// Both forms of an estimator, and how they compare.
struct EstimatorCheck {
    FixedEstimator fixed;
    std::vector<TestVector> vectors;
    PerTarget<FixedPointLoss> loss;
    /// The pulses that the loss was measured on: held-out ones if there are any, and else the model's.
    std::size_t compared = 0;
    bool onHeldOut = false;

    /// One line to a target.
    [[nodiscard]] std::vector<Message> lossSentences() const;
};

/// For a board of one input, with an estimator. The tick is the profile's TDC step, or else the study's.
[[nodiscard]] EstimatorCheck checkEstimator(const Board& board);

} // namespace mvt
