#include "mvt/reconstruct/gauss_newton.hpp"

#include "mvt/reconstruct/crossing_fit_setup.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <vector>

namespace mvt {
namespace {

std::vector<std::size_t> crossedThresholds(const CrossingTimes& observed) {
    std::vector<std::size_t> crossed;
    for (std::size_t i = 0; i < observed.size(); ++i) {
        if (observed[i]) {
            crossed.push_back(i);
        }
    }
    return crossed;
}

class CrossingProblem final : public LeastSquaresProblem {
public:
    /// Times count from the start's onset, so that a large clock reading costs no precision.
    CrossingProblem(const CrossingTimes& observed, const Ladder& ladder, const NoiseModel& noise, const Pulse& start,
                    const CrossingKnowledge& knowledge)
        : noise_(noise), family_(start.family()), count_(start.parameterCount()), knowledge_(knowledge) {
        std::size_t edge = 0;
        for (std::size_t i = 0; i < observed.size(); ++i) {
            for (std::size_t side = 0; side < 2 && observed[i]; ++side, ++edge) {
                const double bias = knowledge.bias.empty() ? 0 : knowledge.bias[edge];
                edges_.levels[edge] = ladder[i];
                observed_[edge] = (side == 0 ? observed[i]->rise : observed[i]->fall) - start.onset() - bias;
            }
        }
        for (edges_.count = edge; edge < edges_.padded(); ++edge) {
            edges_.levels[edge] = edges_.levels[edge - 2];
            observed_[edge] = observed_[edge - 2];
        }
        std::copy_n(observed_.begin(), edge, edges_.times.begin());
        std::copy_n(observed_.begin(), edge, acceptedTimes_.begin());
        std::fill_n(weights_.begin(), edge, 0.0);
        std::fill_n(timeWeights_.begin(), edge, 0.0);
        hasPrior_ =
            std::ranges::any_of(knowledge.spread, [](double spread) { return spread > 0 && spread < infinity; });
        if (hasPrior_) {
            priorCentre_ = family_.toSearch(start.with(parameter::onset, 0).parameters());
        }
    }

    [[nodiscard]] double lowestLevel() const { return edges_.levels[0]; }
    [[nodiscard]] double highestLevel() const { return edges_.levels[edges_.count - 1]; }

    std::optional<double> tryPoint(const Parameters& point) override {
        coordinates_ = point;
        tried_ = family_.fromSearch(point);
        const bool located = family_.locateEdges(tried_.parameters, edges_);
        edges_.previous = nullptr;
        if (!located || !clearsHighestLevel()) {
            std::copy_n(acceptedTimes_.begin(), edges_.padded(), edges_.times.begin());
            return std::nullopt;
        }
        EdgeBatch::Row& residuals = edges_.gradients[count_];
        for (std::size_t i = 0; i < edges_.padded(); ++i) {
            residuals[i] = observed_[i] - edges_.times[i];
        }
        const bool whitened = !knowledge_.whitening.empty();
        if (whitened) {
            whiten(residuals);
        }
        double cost = 0;
        for (std::size_t i = 0; i < edges_.count; i += 2) {
            cost += square(residuals[i]) * (whitened ? 1 : timeWeights_[i]) +
                    square(residuals[i + 1]) * (whitened ? 1 : timeWeights_[i + 1]);
        }
        forEachPrior([&](std::size_t /*coordinate*/, double pull, double /*weight*/) { cost += square(pull); });
        return cost;
    }

    NormalEquations acceptPoint() override {
        std::copy_n(edges_.times.begin(), edges_.padded(), acceptedTimes_.begin());
        knowledge_.whitening.empty() ? weighByNoise() : weighByCovariance();
        NormalEquations equations;
        equations.addRows(edges_.gradients[0].data(), EdgeBatch::capacity, count_,
                          std::span(weights_).first(edges_.padded()));
        equations.transform(tried_.jacobian, count_);
        forEachPrior([&](std::size_t i, double pull, double weight) {
            equations.cost += square(pull);
            equations.descent[i] += pull * weight;
            equations.curvature[i][i] += square(weight);
        });
        return equations;
    }

private:
    /// Returns whether the pulse crosses the outer thresholds with the margin to spare. The peak is costly to find, so
    /// it is computed only if the top pair of crossings is close enough to be in doubt.
    [[nodiscard]] bool clearsHighestLevel() const {
        const std::size_t rise = edges_.count - 2;
        const double width = edges_.times[rise + 1] - edges_.times[rise];
        const double baseline = tried_.parameters[family_.baselineIndex()];
        const EdgeBatch::Row& fallRates = edges_.gradients[parameter::onset];
        // Slope times width only estimates the height above the top threshold, so it must clear the margin by far.
        constexpr double safetyFactor = 100;
        return lowestLevel() > baseline &&
               (std::min(-fallRates[rise], fallRates[rise + 1]) * width >
                    safetyFactor * crossingLevelMargin * (highestLevel() - baseline) ||
                baseline + (1 - crossingLevelMargin) * Pulse(family_, tried_.parameters).height().value >
                    highestLevel());
    }

    /// A time moves by -gradient / slope. Multiplied through by the slope, the residuals are voltages.
    void weighByNoise() {
        accepted_ = tried_.parameters;
        edges_.previous = &accepted_;
        for (std::size_t i = 0; i < edges_.count; ++i) {
            const double fallRate = edges_.gradients[parameter::onset][i];
            weights_[i] =
                1 / noise_.crossingVariance(edges_.levels[i] - tried_.parameters[family_.baselineIndex()], fallRate);
            timeWeights_[i] = weights_[i] * square(fallRate);
            edges_.gradients[count_][i] *= fallRate;
        }
    }

    void weighByCovariance() {
        for (std::size_t i = 0; i < edges_.count; ++i) {
            const double perFallRate = 1 / edges_.gradients[parameter::onset][i];
            weights_[i] = 1;
            for (std::size_t j = 0; j < count_; ++j) {
                edges_.gradients[j][i] *= perFallRate;
            }
        }
        for (std::size_t j = 0; j < count_; ++j) {
            whiten(edges_.gradients[j]);
        }
    }

    void whiten(EdgeBatch::Row& values) const {
        for (std::size_t row = edges_.count; row-- > 0;) {
            const double* factors = &knowledge_.whitening[row * edges_.count];
            values[row] = std::inner_product(factors, factors + row + 1, values.begin(), 0.0);
        }
    }

    template <typename Action> void forEachPrior(Action action) const {
        for (std::size_t i = 0; hasPrior_ && i < count_; ++i) {
            if (const double spread = knowledge_.spread[i]; spread > 0 && spread < infinity) {
                action(i, (priorCentre_[i] - coordinates_[i]) / spread, 1 / spread);
            }
        }
    }

    EdgeBatch edges_;
    EdgeBatch::Row observed_;
    EdgeBatch::Row acceptedTimes_;
    /// These are the weights at the last accepted point, for residuals as voltages and as times.
    EdgeBatch::Row weights_;
    EdgeBatch::Row timeWeights_;
    const NoiseModel& noise_;
    const PulseFamily& family_;
    std::size_t count_;
    const CrossingKnowledge& knowledge_;
    bool hasPrior_;
    Parameters priorCentre_{};
    Parameters accepted_{};
    Parameters coordinates_{};
    SearchPoint tried_;
};

} // namespace

Estimate reconstruct(const CrossingTimes& observed, const Ladder& ladder, const NoiseModel& noise, const Pulse& start,
                     const CrossingKnowledge& knowledge) {
    const std::size_t count = start.parameterCount();
    const auto unknowns =
        static_cast<std::size_t>(std::count(knowledge.spread.begin(), knowledge.spread.begin() + count, infinity));
    if (2 * crossedCount(observed) < std::max<std::size_t>(unknowns, 2)) {
        return Estimate::failure(EstimateStatus::TooFewCrossings);
    }
    CrossingProblem problem(observed, ladder, noise, start, knowledge);
    CrossingFitSetup setup(start, problem.lowestLevel(), problem.highestLevel());
    for (std::size_t i = 0; i < count; ++i) {
        if (knowledge.spread.at(i) == 0) {
            setup.options.lower.at(i) = setup.options.upper.at(i) = setup.first.at(i);
        }
    }
    const LeastSquaresSummary summary = solveLeastSquares(problem, setup.first, setup.options);
    return summary.converged ? estimateAtFitsEnd(summary.point, start)
                             : Estimate::failure(EstimateStatus::NotConverged);
}

Pulse guessFromCrossings(const CrossingTimes& observed, const Ladder& ladder, const PulseFamily& family,
                         double baseline) {
    const std::vector<std::size_t> crossed = crossedThresholds(observed);
    const CrossingPair low = *observed[crossed.front()];
    const CrossingPair high = *observed[crossed.back()];
    const double lowLevel = ladder[crossed.front()] - baseline;
    const double highLevel = ladder[crossed.back()] - baseline;
    // The intervals have floors, because a TDC can stamp two edges with the same time.
    constexpr double leastWidth = 1.0_ps;
    constexpr double widthPerLeastRise = 1000;
    constexpr double widthPerLeastFall = 10;
    const double width = std::max(low.fall - low.rise, leastWidth);
    const double riseDelay = std::max(high.rise - low.rise, width / widthPerLeastRise);
    const double decayTime = std::max(low.fall - high.fall, width / widthPerLeastFall) / std::log(highLevel / lowLevel);
    // The height is guessed by following the exponential tail back over part of the top pair's width. The limits keep
    // the peak above the top threshold, and keep a poor decay time from running away with it.
    constexpr double tailShare = 0.6;
    constexpr double leastOvershoot = 1.05;
    constexpr double greatestOvershoot = 10.0;
    const double height = highLevel * std::clamp(std::exp(tailShare * (high.fall - high.rise) / decayTime),
                                                 leastOvershoot, greatestOvershoot);
    const auto riseAt = [&](double share) {
        return low.rise + riseDelay * (share * height - lowLevel) / (highLevel - lowLevel);
    };
    return {family, family.guess({.baseline = baseline,
                                  .height = height,
                                  .rise20 = riseAt(0.2),
                                  .rise80 = riseAt(0.8),
                                  .fall50 = high.fall + decayTime * std::log(2 * highLevel / height)})};
}

Pulse scaledToCrossings(const CrossingTimes& observed, const Ladder& ladder, const Pulse& shape) {
    const std::vector<std::size_t> crossed = crossedThresholds(observed);
    const std::size_t middle = crossed[crossed.size() / 2];
    const CrossingPair pair = *observed[middle];
    const Pulse unit = shape.with(parameter::onset, 0).withBaseline(0);
    const double height = unit.height().value;
    // Bisection finds the depth at which the shape, cut at exp(-depth) of its height, is as wide as observed.
    const auto crossingsAt = [&](double depth) { return unit.crossings(height * std::exp(-depth)).value(); };
    // The search covers 0.1% to 99.9% of the height, and finds the scale to under 1%, which is enough for a start.
    constexpr double leastDepth = 1e-3;
    constexpr double greatestDepth = 7;
    constexpr int halvings = 10;
    double shallow = leastDepth;
    double deep = greatestDepth;
    for (int halving = 0; halving < halvings; ++halving) {
        const CrossingPair model = crossingsAt((shallow + deep) / 2);
        (model.fall - model.rise < pair.fall - pair.rise ? shallow : deep) = (shallow + deep) / 2;
    }
    const double aboveBaseline = std::max(ladder[middle] - shape.baseline(), crossingLevelMargin * height);
    return shape.with(parameter::amplitude, shape[parameter::amplitude] * aboveBaseline * std::exp(deep) / height)
        .with(parameter::onset, pair.rise - crossingsAt(deep).rise);
}

} // namespace mvt
