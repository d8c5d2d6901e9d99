#include "mvt/reconstruct/gauss_newton.hpp"

#include "mvt/pulse/parameter_vector.hpp"

namespace mvt {
namespace {

constexpr double priorDomainFactor = 10;
/// The margin between the outer thresholds and the pulse's baseline and peak, as a share of its height.
constexpr double levelMargin = 1e-4;

class CrossingProblem final : public LeastSquaresProblem {
public:
    CrossingProblem(const CrossingTimes& observed, const Ladder& ladder, const NoiseModel& noise,
                    const PulseFamily& family)
        : noise_(noise), family_(family) {
        for (std::size_t i = 0; i < ladder.size(); ++i) {
            if (const auto& pair = observed[i]) {
                edges_.push_back({.level = ladder[i], .observed = pair->rise});
                edges_.push_back({.level = ladder[i], .observed = pair->fall});
            }
        }
    }

    [[nodiscard]] double lowestLevel() const { return edges_.front().level; }
    [[nodiscard]] double highestLevel() const { return edges_.back().level; }

    std::optional<double> tryPoint(const SmallVector& point) override {
        tried_ = family_.fromSearch(toParameters(point));
        const Pulse pulse(family_, tried_.parameters);
        const double height = pulse.height().value;
        if (!(pulse.baseline() + (1 - levelMargin) * height > highestLevel())) {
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
        for (const Edge& edge : edges_) {
            cost += square((edge.observed - edge.predicted) * edge.inverseSigma);
        }
        return cost;
    }

    NormalEquations acceptPoint() override {
        const Pulse pulse(family_, tried_.parameters);
        ResidualSums sums;
        for (Edge& edge : edges_) {
            Differentiated point = pulse.at(edge.predicted);
            const double slope = slopeOf(point);
            edge.inverseSigma =
                std::abs(slope) / std::sqrt(noise_.crossingVariance(edge.level - pulse.baseline(), slope));
            // dt/dtheta = -(df/dtheta) / slope
            for (double& derivative : point.gradient) {
                derivative *= -edge.inverseSigma / slope;
            }
            sums.add(point.gradient, (edge.observed - edge.predicted) * edge.inverseSigma, pulse.parameterCount());
        }
        return inSearchSpace(sums, tried_, pulse.parameterCount());
    }

private:
    struct Edge {
        double level;
        double observed;
        double predicted = 0;
        double inverseSigma = 0;
    };

    const NoiseModel& noise_;
    const PulseFamily& family_;
    std::vector<Edge> edges_;
    SearchPoint tried_;
};

/// Noise can carry a record through a threshold that its fit does not reach, but the model must cross them all.
Pulse crossingEveryLevel(Pulse pulse, double lowest, double highest) {
    const double height = pulse.height().value;
    pulse = pulse.with(parameter::baseline, std::min(pulse.baseline(), lowest - 0.01 * height));
    const double stretch = std::max(1.0, 1.01 * (highest - pulse.baseline()) / height);
    return pulse.with(parameter::amplitude, stretch * pulse[parameter::amplitude]);
}

class GaussNewtonEstimator final : public Estimator {
public:
    explicit GaussNewtonEstimator(const TrainingSet& training) : ladder_(training.ladder), noise_(training.noise) {}

    [[nodiscard]] Estimate estimate(const Event& event) const override {
        return reconstruct(event.crossings, ladder_, noise_, event.waveformFit.value());
    }

private:
    Ladder ladder_;
    NoiseModel noise_;
};

} // namespace

Estimate reconstruct(const CrossingTimes& observed, const Ladder& ladder, const NoiseModel& noise, const Pulse& start) {
    const PulseFamily& family = start.family();
    if (crossedCount(observed) < thresholdsToIdentify(family)) {
        return Estimate::failure(EstimateStatus::TooFewCrossings);
    }
    CrossingProblem problem(observed, ladder, noise, family);
    const Pulse feasible = crossingEveryLevel(start, problem.lowestLevel(), problem.highestLevel());
    SearchBox box = family.searchBox(feasible.parameters(), priorDomainFactor);
    box.upper[parameter::baseline] = problem.lowestLevel() - levelMargin * feasible.height().value;

    const std::size_t count = start.parameterCount();
    const LeastSquaresSummary summary = solveLeastSquares(
        problem, toVector(family.toSearch(feasible.parameters()), count),
        {.lower = toVector(box.lower, count), .upper = toVector(box.upper, count), .tolerance = 1e-9});
    if (!summary.converged) {
        return Estimate::failure(EstimateStatus::NotConverged);
    }
    return Estimate::of(Pulse(family, family.fromSearch(toParameters(summary.point)).parameters));
}

const EstimatorKind& gaussNewtonEstimator() {
    static const EstimatorKind kind{.name = "gauss-newton",
                                    .title = Message("Gauss-Newton"),
                                    .usesLadder = true,
                                    .needsWaveformFit = true,
                                    .train = [](const TrainingSet& training) -> std::unique_ptr<Estimator> {
                                        return std::make_unique<GaussNewtonEstimator>(training);
                                    }};
    return kind;
}

} // namespace mvt
