#pragma once

#include "mvt/reconstruct/gauss_newton.hpp"

namespace mvt {

/// The paper's estimator, which learns nothing and starts from the waveform fit.
class PaperEstimator final : public Estimator {
public:
    explicit PaperEstimator(const TrainingEvents& training) : ladder_(training.ladder), noise_(training.noise) {}
    PaperEstimator(const nlohmann::json& saved, Ladder ladder);

    [[nodiscard]] Estimate estimate(const Event& event) const override;
    [[nodiscard]] std::vector<Estimate> estimateAll(std::span<const Event> events) const override;
    [[nodiscard]] nlohmann::json save() const override;

private:
    Ladder ladder_;
    NoiseModel noise_;
};

/// How the time constants and the baseline are treated. Amplitude and onset are always free.
enum class ShapeMode : std::uint8_t { Free, Fixed, Prior };

struct ModelOptions {
    ShapeMode shape = ShapeMode::Prior;
    /// Subtract the median of observed minus fitted time from each edge.
    bool removeBias = false;
    /// Weigh by the measured covariance of those differences, in place of the noise model.
    bool fullCovariance = false;
};

/// Gauss-Newton from crossing times alone.
class ModelEstimator final : public Estimator {
public:
    /// What was measured for events that cross one number of thresholds.
    struct Correction {
        /// Only so many of the lowest thresholds are used: one that noise alone reaches says nothing the model can
        /// follow.
        std::size_t thresholds = 0;
        std::vector<double> bias;
        std::vector<double> whitening;
    };

    ModelEstimator(const TrainingEvents& training, const ModelOptions& options);
    /// Takes a known shape, and needs no training. `spread` is as in CrossingKnowledge.
    ModelEstimator(Ladder ladder, const NoiseModel& noise, const Pulse& shape, const Parameters& spread);
    ModelEstimator(const nlohmann::json& saved, Ladder ladder);

    [[nodiscard]] Estimate estimate(const Event& event) const override;
    [[nodiscard]] nlohmann::json save() const override;

private:
    Ladder ladder_;
    NoiseModel noise_;
    Pulse shape_;
    Parameters spread_;
    /// The index is the count of crossed thresholds less one. The list is empty if nothing is corrected.
    std::vector<Correction> corrections_;
};

/// Gives CrossingKnowledge this spread for the shape, and leaves amplitude and onset free.
[[nodiscard]] Parameters shapeSpread(double spread);

/// Returns the median of each search coordinate, with the onset at zero, made typical of the pulses.
[[nodiscard]] Pulse medianShape(const std::vector<Pulse>& pulses);

[[nodiscard]] EstimatorKind paperEstimatorKind();
[[nodiscard]] EstimatorKind freeShapeFitKind();
[[nodiscard]] EstimatorKind fixedShapeFitKind();
[[nodiscard]] EstimatorKind priorFitKind();
[[nodiscard]] EstimatorKind debiasedFitKind();
[[nodiscard]] EstimatorKind covarianceFitKind();

} // namespace mvt
