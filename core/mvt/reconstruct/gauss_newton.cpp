#include "mvt/reconstruct/gauss_newton.hpp"

#include "mvt/pulse/parameter_vector.hpp"

namespace mvt {
namespace {

constexpr double priorDomainFactor = 10;
/// The margin between the outer thresholds and the pulse's baseline and peak, as a share of its height.
constexpr double levelMargin = 1e-4;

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
        : noise_(noise), family_(start.family()), knowledge_(knowledge),
          priorCentre_(family_.toSearch(start.with(parameter::onset, 0).parameters())) {
        for (const std::size_t i : crossedThresholds(observed)) {
            for (const double time : {observed[i]->rise, observed[i]->fall}) {
                const double bias = knowledge.bias.empty() ? 0 : knowledge.bias[edges_.size()];
                edges_.push_back({.level = ladder[i], .observed = time - start.onset() - bias});
            }
        }
    }

    [[nodiscard]] double lowestLevel() const { return edges_.front().level; }
    [[nodiscard]] double highestLevel() const { return edges_.back().level; }

    std::optional<double> tryPoint(const SmallVector& point) override {
        coordinates_ = toParameters(point);
        tried_ = family_.fromSearch(coordinates_);
        const Pulse pulse(family_, tried_.parameters);
        if (!(pulse.baseline() + (1 - levelMargin) * pulse.height().value > highestLevel())) {
            return std::nullopt;
        }
        for (std::size_t i = 0; i < edges_.size(); i += 2) {
            const auto pair = pulse.crossings(edges_[i].level);
            if (!pair) {
                return std::nullopt;
            }
            edges_[i].predicted = pair->rise;
            edges_[i + 1].predicted = pair->fall;
        }
        double cost = 0;
        for (std::size_t i = 0; i < edges_.size(); ++i) {
            cost += square(whitened(i, [](const Edge& edge) { return edge.observed - edge.predicted; }));
        }
        forEachPrior([&](std::size_t /*coordinate*/, double pull, double /*weight*/) { cost += square(pull); });
        return cost;
    }

    NormalEquations acceptPoint() override {
        const Pulse pulse(family_, tried_.parameters);
        const std::size_t count = pulse.parameterCount();
        for (Edge& edge : edges_) {
            const Differentiated point = pulse.at(edge.predicted);
            const double slope = slopeOf(point);
            edge.inverseSigma =
                std::abs(slope) / std::sqrt(noise_.crossingVariance(edge.level - pulse.baseline(), slope));
            // dt/dtheta = -(df/dtheta) / slope
            std::ranges::transform(point.gradient, edge.gradient.begin(),
                                   [&](double derivative) { return -derivative / slope; });
        }
        ResidualSums sums;
        for (std::size_t i = 0; i < edges_.size(); ++i) {
            Parameters gradient{};
            for (std::size_t j = 0; j < count; ++j) {
                gradient[j] = whitened(i, [&](const Edge& edge) { return edge.gradient[j]; });
            }
            sums.add(gradient, whitened(i, [](const Edge& edge) { return edge.observed - edge.predicted; }), count);
        }
        NormalEquations equations = inSearchSpace(sums, tried_, count);
        forEachPrior([&](std::size_t coordinate, double pull, double weight) {
            const auto i = static_cast<Eigen::Index>(coordinate);
            equations.cost += square(pull);
            equations.descent[i] += pull * weight;
            equations.curvature(i, i) += square(weight);
        });
        return equations;
    }

private:
    struct Edge {
        double level;
        double observed;
        double predicted = 0;
        double inverseSigma = 0;
        Parameters gradient{};
    };

    template <typename Getter> [[nodiscard]] double whitened(std::size_t row, Getter value) const {
        if (knowledge_.whitening.empty()) {
            return edges_[row].inverseSigma * value(edges_[row]);
        }
        double sum = 0;
        for (std::size_t column = 0; column <= row; ++column) {
            sum += knowledge_.whitening[row * edges_.size() + column] * value(edges_[column]);
        }
        return sum;
    }

    template <typename Action> void forEachPrior(Action action) const {
        for (std::size_t i = 0; i < family_.parameters().size(); ++i) {
            if (const double spread = knowledge_.spread.at(i); spread > 0 && std::isfinite(spread)) {
                action(i, (priorCentre_.at(i) - coordinates_.at(i)) / spread, 1 / spread);
            }
        }
    }

    const NoiseModel& noise_;
    const PulseFamily& family_;
    const CrossingKnowledge& knowledge_;
    Parameters priorCentre_;
    std::vector<Edge> edges_;
    Parameters coordinates_{};
    SearchPoint tried_;
};

/// Noise can carry a record through a threshold that its fit does not reach, but the model must cross them all.
Pulse crossingEveryLevel(Pulse pulse, double lowest, double highest) {
    const double height = pulse.height().value;
    pulse = pulse.with(parameter::baseline, std::min(pulse.baseline(), lowest - 2 * levelMargin * height));
    const double stretch = std::max(1.0, 1.01 * (highest - pulse.baseline()) / height);
    return pulse.with(parameter::amplitude, stretch * pulse[parameter::amplitude]);
}

} // namespace

Estimate reconstruct(const CrossingTimes& observed, const Ladder& ladder, const NoiseModel& noise, const Pulse& start,
                     const CrossingKnowledge& knowledge) {
    const PulseFamily& family = start.family();
    const std::size_t count = start.parameterCount();
    const auto unknowns =
        static_cast<std::size_t>(std::count(knowledge.spread.begin(), knowledge.spread.begin() + count, infinity));
    if (2 * crossedCount(observed) < std::max<std::size_t>(unknowns, 2)) {
        return Estimate::failure(EstimateStatus::TooFewCrossings);
    }
    CrossingProblem problem(observed, ladder, noise, start, knowledge);
    const Pulse feasible =
        crossingEveryLevel(start.with(parameter::onset, 0), problem.lowestLevel(), problem.highestLevel());
    const Parameters first = family.toSearch(feasible.parameters());
    SearchBox box = family.searchBox(feasible.parameters(), priorDomainFactor);
    box.upper[parameter::baseline] =
        std::max(feasible.baseline(), problem.lowestLevel() - levelMargin * feasible.height().value);
    for (std::size_t i = 0; i < count; ++i) {
        if (knowledge.spread.at(i) == 0) {
            box.lower.at(i) = box.upper.at(i) = first.at(i);
        }
    }
    const LeastSquaresSummary summary = solveLeastSquares(
        problem, toVector(first, count),
        {.lower = toVector(box.lower, count), .upper = toVector(box.upper, count), .tolerance = 1e-9});
    if (!summary.converged) {
        return Estimate::failure(EstimateStatus::NotConverged);
    }
    return Estimate::of(Pulse(family, family.fromSearch(toParameters(summary.point)).parameters))
        .delayed(start.onset());
}

Pulse guessFromCrossings(const CrossingTimes& observed, const Ladder& ladder, const PulseFamily& family,
                         double baseline) {
    const std::vector<std::size_t> crossed = crossedThresholds(observed);
    const CrossingPair low = *observed[crossed.front()];
    const CrossingPair high = *observed[crossed.back()];
    const double lowLevel = ladder[crossed.front()] - baseline;
    const double highLevel = ladder[crossed.back()] - baseline;
    // Floors, because a TDC can stamp two edges with one time.
    const double width = std::max(low.fall - low.rise, 1.0_ps);
    const double riseDelay = std::max(high.rise - low.rise, width / 1000);
    const double decayTime = std::max(low.fall - high.fall, width / 10) / std::log(highLevel / lowLevel);
    // Followed back along an exponential tail, part of the way to the rise.
    const double height = highLevel * std::clamp(std::exp(0.6 * (high.fall - high.rise) / decayTime), 1.05, 10.0);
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
    const Pulse unit = shape.with(parameter::onset, 0).with(parameter::baseline, 0);
    const double height = unit.height().value;
    // The shape is as wide as observed at exp(-depth) of its height.
    const auto crossingsAt = [&](double depth) { return unit.crossings(height * std::exp(-depth)).value(); };
    double shallow = 1e-3;
    double deep = 7;
    for (int halving = 0; halving < 10; ++halving) {
        const CrossingPair model = crossingsAt((shallow + deep) / 2);
        (model.fall - model.rise < pair.fall - pair.rise ? shallow : deep) = (shallow + deep) / 2;
    }
    const double aboveBaseline = std::max(ladder[middle] - shape.baseline(), levelMargin * height);
    return shape.with(parameter::amplitude, shape[parameter::amplitude] * aboveBaseline * std::exp(deep) / height)
        .with(parameter::onset, pair.rise - crossingsAt(deep).rise);
}

} // namespace mvt
