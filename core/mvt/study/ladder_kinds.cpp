#include "mvt/study/ladder_kinds.hpp"

#include "mvt/base/error.hpp"
#include "mvt/design/exchange_search.hpp"
#include "mvt/design/feasible_set.hpp"
#include "mvt/design/information_criterion.hpp"
#include "mvt/hardware/grid_design.hpp"
#include "mvt/study/design_problem.hpp"
#include "mvt/validate/cross_validation.hpp"
#include "mvt/validate/crossing_bias.hpp"

namespace mvt {
namespace {

const TrainingData& recordedPulses(const DesignRequest& request) {
    if (!request.data) {
        throw Error(Message("This criterion is measured on recorded pulses."), Message("Give waveform files."));
    }
    return *request.data;
}

LadderDesign onRequestedGrid(const DesignResult& found, const DesignRequest& request, const Criterion& criterion,
                             const Constraints& constraints) {
    LadderDesign design{found};
    if (request.grid) {
        design.unrounded = found.ladder;
        design.ladder = nearestReachable(found.ladder, constraints, *request.grid);
        design.value = criterion.value(design.ladder.levels());
    }
    return design;
}

LadderDesign solveForGrid(const DesignRequest& request, const CriterionKind& kind, const DesignGoal& goal,
                          const Constraints& constraints, Progress& progress, const IterateObserver& observer) {
    const DesignResult found = request.solver->solve(kind, goal, constraints, progress, observer);
    if (!request.grid) {
        return {found};
    }
    const InformationCriterion criterion(kind, goal);
    LadderDesign design = onRequestedGrid(found, request, criterion, criterion.restricted(constraints));
    if (design.efficiencyBound) {
        // Still proven, against the best ladder on or off the grid.
        const double kept = std::exp((design.value - criterion.value(found.ladder.levels())) / criterion.degree());
        design.efficiencyBound =
            std::isfinite(kept) ? std::optional(std::min(1.0, *found.efficiencyBound * kept)) : std::nullopt;
    }
    return design;
}

Constraints populationConstraints(const DesignRequest& request) {
    Constraints constraints = request.constraints;
    constraints.minSpacing = constraints.spacing();
    constraints.top = std::max(constraints.top, request.populationTop);
    return constraints;
}

/// Even ladders over the narrow range, the wide one and between, so that at least one suits the smallest pulses.
std::vector<Ladder> evenStarts(const DesignRequest& request) {
    Constraints constraints = populationConstraints(request);
    const double widest = constraints.top;
    std::vector<Ladder> starts;
    const auto tryTop = [&](double top) {
        constraints.top = top;
        if (FeasibleSet::exists(constraints)) {
            starts.push_back(constraints.evenLadder());
        }
    };
    const Ladder overAll = constraints.evenLadder();
    tryTop(request.constraints.top);
    tryTop(std::lerp(request.constraints.top, widest, 0.4));
    starts.push_back(overAll);
    // Noise lifts the smallest pulses' peaks above their model's, which the top thresholds may then miss.
    if (constraints.locked.empty()) {
        tryTop(std::lerp(constraints.bottom, request.constraints.top, 0.7));
    }
    return starts;
}

template <Pooling How>
LadderDesign designBiasAware(const DesignRequest& request, Progress& progress, const IterateObserver& observer) {
    const TrainingData& data = recordedPulses(request);
    const std::size_t bins =
        std::min(request.bins.value_or(suitableBinCount(*data.scan, data.focus)), data.focus.size() / 5);
    const std::vector<PopulationBin> population = measurePopulation(*data.scan, data.focus, bins);
    ExchangeOptions options{.starts = evenStarts(request), .gridLevels = 24, .maxSweeps = 4, .smallestGain = 2e-3};

    // A band's median pulse is not quite the median of its pulses. So the training pulses are replayed with the
    // ladder found, and the search goes on with the part of their bias that was not predicted.
    std::optional<LadderDesign> best;
    double smallestError = infinity;
    double unpredicted = 0;
    for (int round = 0; round < 3; ++round) {
        const auto criterion = biasAwareCriterion(population, data.noise, request.target, How, unpredicted);
        const Constraints constraints = populationConstraints(request);
        const LadderDesign found = onRequestedGrid(
            solveByExchange(*criterion, constraints, options, progress, observer), request, *criterion, constraints);
        if (found.stopReason == StopReason::Cancelled) {
            return found;
        }
        Progress unreported;
        const EstimatorKind& paper = gaussNewtonEstimator();
        const ErrorStatistics actual = replay(*data.scan, spreadSample(data.focus, 1000), found.ladder, data.digitiser,
                                              paper, *train(data, found.ladder, paper), unreported)
                                           .statistics[request.target];
        if (!best || actual.error68 < smallestError) {
            best = found;
            smallestError = actual.error68;
        }
        unpredicted = actual.median;
        for (const PopulationBin& bin : population) {
            unpredicted -= bin.weight * predictedError(bin, data.noise, found.ladder.levels(), request.target).bias;
        }
        if (!std::isfinite(unpredicted)) {
            break;
        }
        options.starts = {found.unrounded.value_or(found.ladder)};
    }
    return *best;
}

LadderDesign designMeasured(const DesignRequest& request, Progress& progress, const IterateObserver& observer) {
    const TrainingData& data = recordedPulses(request);
    const auto criterion = CrossValidation(data, request.target).criterion(*request.estimator);
    Constraints constraints = populationConstraints(request);
    if (!request.constraints.minSpacing && !constraints.spacingCurve) {
        // The lowest threshold still keeps its distance from the noise.
        const double clearance = std::min(constraints.spacing(), 5 * request.goal.point.noise.thermal);
        constraints.minSpacing = request.constraints.measuredSpacing();
        constraints.bottom += std::max(0.0, clearance - constraints.spacing());
    }
    // The fewer the pulses, the more of an apparent gain is chance.
    const double smallestGain = 0.02 / std::sqrt(static_cast<double>(data.focus.size()));
    const DesignResult found =
        solveByExchange(*criterion, constraints,
                        {.starts = evenStarts(request), .gridLevels = 24, .maxSweeps = 4, .smallestGain = smallestGain},
                        progress, observer);
    return onRequestedGrid(found, request, *criterion, constraints);
}

LadderDesign designRobust(const DesignRequest& request, Progress& progress, const IterateObserver& observer) {
    if (request.wide) {
        throw Error(Message("The robust ladder guards the tolerances of the typical pulse, not a population."),
                    Message("Design for the typical pulse, or choose another criterion."));
    }
    DesignGoal goal = request.goal;
    goal.population = toleranceBox(goal.point.pulse, request.tolerances);
    goal.pooling = Pooling::WorstBin;
    return solveForGrid(request, criterionFor(request.target), goal, request.constraints, progress, observer);
}

std::vector<LadderKind> allLadderKinds() {
    std::vector<LadderKind> kinds;
    for (const CriterionKind& criterion : criterionKinds()) {
        const auto design = [&criterion](const DesignRequest& request, Progress& progress,
                                         const IterateObserver& observer) {
            return solveForGrid(request, criterion, request.goal,
                                request.wide ? populationConstraints(request) : request.constraints, progress,
                                observer);
        };
        kinds.push_back({criterion.name, criterion.title, criterion.valueLabel, design, &criterion});
    }
    kinds.push_back({"robust", Message("Robust"), Message("−log worst variance"), designRobust});
    kinds.push_back({"bias-aware", Message("Bias-aware"), Message("−log MSE"), designBiasAware<Pooling::WeightedMean>,
                     nullptr, true});
    kinds.push_back(
        {"minimax", Message("Minimax"), Message("−log worst MSE"), designBiasAware<Pooling::WorstBin>, nullptr, true});
    kinds.push_back({"measured", Message("Measured"), Message("−log error"), designMeasured, nullptr, true});
    return kinds;
}

} // namespace

Ladder DesignRequest::evenLadder() const {
    return grid ? nearestReachable(constraints.evenLadder(), constraints, *grid) : constraints.evenLadder();
}

DesignRequest designRequest(const Scan* scan, const Calibration& calibration, const StudySettings& settings) {
    return {.goal = calibration.goal(settings.design),
            .constraints = calibration.constraints,
            .data = scan != nullptr ? std::optional(calibration.trainingData(*scan)) : std::nullopt,
            .populationTop = calibration.populationTop,
            .target = settings.target,
            .estimator = settings.estimator,
            .bins = settings.bins,
            .tolerances = tolerancesOf(calibration, settings.audit.tolerances),
            .wide = !calibration.population.empty() && settings.design.population != PopulationSource::Tolerances,
            .grid = calibration.grid};
}

std::span<const LadderKind> ladderKinds() {
    static const std::vector<LadderKind> table = allLadderKinds();
    return table;
}

} // namespace mvt
