#include "mvt/reconstruct/model_estimator.hpp"

#include "mvt/pulse/median_pulse.hpp"
#include "mvt/reconstruct/gauss_newton_batch.hpp"
#include "mvt/reconstruct/saved_values.hpp"
#include "mvt/reconstruct/training_events.hpp"

#include <Eigen/Cholesky>

namespace mvt {
namespace {

std::vector<Pulse> originalFits(const TrainingEvents& training) {
    std::vector<Pulse> fits;
    for (const TrainingEvent* event : training.events) {
        if (event->original) {
            fits.push_back(event->fit);
        }
    }
    return fits;
}

std::vector<double> searchCoordinate(const std::vector<Pulse>& pulses, std::size_t coordinate) {
    std::vector<double> values(pulses.size());
    std::ranges::transform(pulses, values.begin(), [&](const Pulse& pulse) {
        return pulse.family().toSearch(pulse.parameters()).at(coordinate);
    });
    return values;
}

/// Each column holds one edge's residuals. They are clipped against stray edges, and their covariance is shrunk towards
/// its diagonal as far as pulses are few.
std::vector<double> whiteningOf(Eigen::MatrixXd residuals, const EventList& events) {
    const std::vector<double> weights = weightsOf(events);
    const Eigen::Index edges = residuals.cols();
    for (Eigen::Index edge = 0; edge < edges; ++edge) {
        const Eigen::VectorXd sizes = residuals.col(edge).cwiseAbs();
        constexpr double clipSigmas = 4;
        constexpr double shareWithinOneSigma = 0.6827;
        const double reach =
            clipSigmas * weightedQuantile({sizes.data(), weights.size()}, weights, shareWithinOneSigma);
        residuals.col(edge) = residuals.col(edge).cwiseMax(-reach).cwiseMin(reach);
    }
    const Eigen::Map<const Eigen::VectorXd> weight(weights.data(), residuals.rows());
    const Eigen::MatrixXd weighted = (weight / weight.sum()).asDiagonal() * residuals;
    Eigen::MatrixXd covariance = residuals.transpose() * weighted;
    covariance.diagonal() *= 1 + static_cast<double>(edges) / independentPulses(events);
    covariance.diagonal().array() += square(0.01_ps);
    // The factor is transposed, because Eigen stores by column.
    const Eigen::MatrixXd factor =
        covariance.llt().matrixL().solve(Eigen::MatrixXd::Identity(edges, edges)).transpose();
    return {factor.data(), factor.data() + factor.size()};
}

ModelEstimator::Correction measureCorrection(EventList events, const Ladder& ladder, std::size_t count,
                                             const ModelOptions& options) {
    // Closer to its peak, a fit's crossing times are too unstable to compare with.
    constexpr double highestShare = 0.98;
    // The top threshold is dropped while the fits of more than this share of the events miss it.
    constexpr double mostMissing = 0.1;
    constexpr std::size_t fewestForACorrection = 12;
    const auto fitMisses = [&](const TrainingEvent* event) {
        return event->fit.baseline() >= ladder[0] ||
               event->fit.baseline() + highestShare * event->fit.height().value <= ladder[count - 1];
    };
    const auto weightMissing = [&] {
        double missing = 0;
        double total = 0;
        for (const TrainingEvent* event : events) {
            missing += fitMisses(event) ? event->weight : 0;
            total += event->weight;
        }
        return missing / total;
    };
    while (count > 1 && weightMissing() > mostMissing) {
        --count;
    }
    std::erase_if(events, fitMisses);
    ModelEstimator::Correction correction{.thresholds = count};
    if (events.size() < fewestForACorrection) {
        return correction;
    }
    Eigen::MatrixXd residuals(events.size(), 2 * count);
    for (Eigen::Index row = 0; row < residuals.rows(); ++row) {
        const TrainingEvent& event = *events[static_cast<std::size_t>(row)];
        for (std::size_t i = 0; i < count; ++i) {
            const CrossingPair fitted = event.fit.crossings(ladder[i]).value();
            residuals(row, static_cast<Eigen::Index>(2 * i)) = event.crossings[i]->rise - fitted.rise;
            residuals(row, static_cast<Eigen::Index>(2 * i + 1)) = event.crossings[i]->fall - fitted.fall;
        }
    }
    for (Eigen::Index edge = 0; options.removeBias && edge < residuals.cols(); ++edge) {
        correction.bias.push_back(
            weightedQuantile({residuals.col(edge).data(), events.size()}, weightsOf(events), 0.5));
        residuals.col(edge).array() -= correction.bias.back();
    }
    if (options.fullCovariance) {
        correction.whitening = whiteningOf(std::move(residuals), events);
    }
    return correction;
}

} // namespace

// NOLINTNEXTLINE(misc-use-internal-linkage): the JSON library finds this by the type's namespace.
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ModelEstimator::Correction, thresholds, bias, whitening)

Parameters shapeSpread(double spread) {
    Parameters spreads{};
    spreads.fill(spread);
    spreads[parameter::amplitude] = spreads[parameter::onset] = infinity;
    return spreads;
}

Pulse medianShape(const std::vector<Pulse>& pulses) {
    const PulseFamily& family = pulses.front().family();
    Parameters medians{};
    for (std::size_t i = 0; i < family.parameters().size(); ++i) {
        medians.at(i) = i == parameter::onset ? 0 : median(searchCoordinate(pulses, i));
    }
    return madeTypical({family, family.fromSearch(medians).parameters}, pulses);
}

PaperEstimator::PaperEstimator(const nlohmann::json& saved, Ladder ladder)
    : ladder_(std::move(ladder)), noise_(saved.at("noise")) {}

Estimate PaperEstimator::estimate(const Event& event) const {
    return reconstruct(event.crossings, ladder_, noise_, event.waveformFit.value());
}

std::vector<Estimate> PaperEstimator::estimateAll(std::span<const Event> events) const {
    return reconstructAll(events, ladder_, noise_);
}

nlohmann::json PaperEstimator::save() const { return {{"noise", noise_}}; }

ModelEstimator::ModelEstimator(Ladder ladder, const NoiseModel& noise, const Pulse& shape, const Parameters& spread)
    : ladder_(std::move(ladder)), noise_(noise), shape_(shape), spread_(spread) {}

ModelEstimator::ModelEstimator(const TrainingEvents& training, const ModelOptions& options)
    : ModelEstimator(training.ladder, training.noise, medianShape(originalFits(training)),
                     shapeSpread(options.shape == ShapeMode::Free ? infinity : 0)) {
    if (options.shape == ShapeMode::Prior) {
        const std::vector<Pulse> fits = originalFits(training);
        for (std::size_t i = parameter::firstOfShape; i < shape_.parameterCount(); ++i) {
            spread_.at(i) = robustSigma(searchCoordinate(fits, i));
        }
    }
    if (options.removeBias || options.fullCovariance) {
        for (const EventList& events : byCrossedCount(training)) {
            corrections_.push_back(measureCorrection(events, ladder_, corrections_.size() + 1, options));
        }
    }
}

ModelEstimator::ModelEstimator(const nlohmann::json& saved, Ladder ladder)
    : ModelEstimator(std::move(ladder), saved.at("noise"), loadedPulse(saved.at("shape")), shapeSpread(infinity)) {
    for (std::size_t i = parameter::firstOfShape; i < shape_.parameterCount(); ++i) {
        const nlohmann::json& spread = saved.at("spread").at(i);
        spread_.at(i) = spread.is_null() ? infinity : spread.get<double>();
    }
    saved.at("corrections").get_to(corrections_);
    requireSaved(corrections_.empty() || corrections_.size() == ladder_.size(),
                 Message("the estimator is for another number of thresholds"));
    for (std::size_t i = 0; i < corrections_.size(); ++i) {
        const auto& [thresholds, bias, whitening] = corrections_[i];
        requireSaved(thresholds >= 1 && thresholds <= i + 1 && (bias.empty() || bias.size() == 2 * thresholds) &&
                         (whitening.empty() || whitening.size() == 4 * thresholds * thresholds),
                     Message("a correction of the estimator has the wrong length"));
    }
}

nlohmann::json ModelEstimator::save() const {
    // Infinity is written as null.
    return {{"noise", noise_},
            {"shape", savedPulse(shape_)},
            {"spread", std::vector(spread_.begin(), spread_.begin() + shape_.parameterCount())},
            {"corrections", corrections_}};
}

Estimate ModelEstimator::estimate(const Event& event) const {
    CrossingTimes times = event.crossings;
    CrossingKnowledge knowledge{.spread = spread_};
    if (const std::size_t count = crossedFromLowest(times); count > 0 && !corrections_.empty()) {
        if (count != crossedCount(times)) {
            return Estimate::failure(EstimateStatus::Incomplete);
        }
        const Correction& correction = corrections_[count - 1];
        times.resize(correction.thresholds);
        knowledge.bias = correction.bias;
        knowledge.whitening = correction.whitening;
    }
    const bool shapeIsFree = std::isinf(spread_[parameter::firstOfShape]);
    if (crossedCount(times) < (shapeIsFree ? 2U : 1U)) {
        return Estimate::failure(EstimateStatus::TooFewCrossings);
    }
    const double baseline = std::min(shape_.baseline(), ladder_[0] - 0.01 * (ladder_.levels().back() - ladder_[0]));
    const Pulse start = shapeIsFree ? guessFromCrossings(times, ladder_, shape_.family(), baseline)
                                    : scaledToCrossings(times, ladder_, shape_);
    const Estimate estimate = reconstruct(times, ladder_, noise_, start, knowledge);
    // Noise on a low threshold can mimic a huge pulse, but that would have crossed the next one up.
    const auto highest = std::ranges::find_if(event.crossings.rbegin(), event.crossings.rend(),
                                              [](const auto& pair) { return pair.has_value(); });
    const auto next = static_cast<std::size_t>(event.crossings.rend() - highest);
    if (estimate.pulse && next < ladder_.size() &&
        estimate.values[Target::Peak] > 2 * (ladder_[next] - estimate.pulse->baseline())) {
        return Estimate::failure(EstimateStatus::Implausible);
    }
    return estimate;
}

EstimatorKind paperEstimatorKind() {
    return {.name = "gauss-newton",
            .title = Message("Paper's Gauss-Newton"),
            .make = makerOf<PaperEstimator>(),
            .input = EstimatorInput::CrossingsAndFit,
            .triedWithEveryLadder = true};
}

EstimatorKind freeShapeFitKind() {
    return {"gauss-newton-free", Message("Fit, shape free"), makerOf<ModelEstimator, ModelOptions{ShapeMode::Free}>()};
}

EstimatorKind fixedShapeFitKind() {
    return {"gauss-newton-fixed", Message("Fit, shape fixed"),
            makerOf<ModelEstimator, ModelOptions{ShapeMode::Fixed}>()};
}

EstimatorKind priorFitKind() {
    return {"gauss-newton-prior", Message("Fit with a prior"), makerOf<ModelEstimator, ModelOptions{}>()};
}

EstimatorKind debiasedFitKind() {
    return {"gauss-newton-debiased", Message("Fit, bias removed"),
            makerOf<ModelEstimator, ModelOptions{.removeBias = true}>()};
}

EstimatorKind covarianceFitKind() {
    return {.name = "gauss-newton-covariance",
            .title = Message("Fit, full covariance"),
            .make = makerOf<ModelEstimator, ModelOptions{.removeBias = true, .fullCovariance = true}>(),
            .triedWithEveryLadder = true};
}

} // namespace mvt
