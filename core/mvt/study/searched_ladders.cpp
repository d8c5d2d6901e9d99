#include "mvt/study/searched_ladders.hpp"

#include "mvt/base/error.hpp"
#include "mvt/design/exchange_search.hpp"
#include "mvt/design/feasible_set.hpp"
#include "mvt/validate/cross_validation.hpp"
#include "mvt/validate/crossing_bias.hpp"

namespace mvt {
namespace {

const Trainer& requireTrainer(const DesignRequest& request) {
    if (!request.trainer) {
        throw Error(Message("This criterion is measured on recorded pulses."), Message("Give waveform files."));
    }
    return *request.trainer;
}

/// Makes even ladders over the narrow range, the wide one and between, so that at least one suits the smallest pulses.
std::vector<Ladder> evenStarts(const DesignRequest& request) {
    Constraints constraints = request.populationConstraints();
    constexpr double partWay = 0.4;
    constexpr double lowered = 0.7;
    const double widest = constraints.top;
    std::vector<Ladder> starts;
    const auto tryTop = [&](double top) {
        constraints.top = top;
        if (FeasibleSet::exists(constraints)) {
            starts.push_back(constraints.evenLadder());
        }
    };
    const Ladder overAll = constraints.evenLadder();
    tryTop(request.problem.constraints().top);
    tryTop(std::lerp(request.problem.constraints().top, widest, partWay));
    starts.push_back(overAll);
    // Noise lifts the smallest pulses' peaks above their model's, which the top thresholds may then miss.
    if (constraints.locked.empty()) {
        tryTop(std::lerp(constraints.bottom, request.problem.constraints().top, lowered));
    }
    return starts;
}

/// Every value of these criteria replays or reconstructs pulses, so the search is coarser and shorter than usual.
ExchangeOptions searchOptions(const DesignRequest& request, double smallestGain) {
    return {.starts = evenStarts(request), .gridLevels = 24, .maxSweeps = 4, .smallestGain = smallestGain};
}

} // namespace

LadderDesign designBiasAware(const DesignRequest& request, Pooling pooling, Progress& progress,
                             const IterateObserver& observer) {
    const Trainer& trainer = requireTrainer(request);
    const Pulses pulses = trainer.pulses.window();
    // A band's bias is a median, which needs a few pulses.
    constexpr std::size_t fewestPerBin = 5;
    // A move that gains less changes the error by a thousandth, which no measurement would show.
    constexpr double smallestGain = 2e-3;
    const std::size_t bins = std::min(request.bins.value_or(suitableBinCount(pulses)), pulses.size() / fewestPerBin);
    const std::vector<PopulationBin> population = measurePopulation(pulses, trainer.frontEnd, bins);
    ExchangeOptions options = searchOptions(request, smallestGain);

    // A band's median pulse is not quite the median of its pulses. So the training pulses are replayed with the
    // ladder found, and the search goes on with the part of their bias that was not predicted.
    constexpr int rounds = 3;
    constexpr std::size_t mostReplayed = 1000;
    std::optional<LadderDesign> best;
    double smallestError = infinity;
    double unpredicted = 0;
    for (int round = 0; round < rounds; ++round) {
        const auto criterion = biasAwareCriterion(population, trainer.noise, request.target, pooling, unpredicted);
        const Constraints constraints = request.populationConstraints();
        const LadderDesign found = onRequestedGrid(
            solveByExchange(*criterion, constraints, options, progress, observer), request, *criterion, constraints);
        if (found.stopReason == StopReason::Cancelled) {
            return found;
        }
        Progress unreported;
        const EstimatorKind& paper = gaussNewtonEstimator();
        const auto estimator = trainer.train(found.ladder, paper);
        const ErrorStatistics actual =
            replay(spreadSample(pulses, mostReplayed), trainer.frontEnd, {found.ladder, paper, *estimator}, unreported)
                .statistics[request.target];
        if (!best || actual.error68 < smallestError) {
            best = found;
            smallestError = actual.error68;
        }
        unpredicted = actual.median;
        for (const PopulationBin& bin : population) {
            unpredicted -= bin.weight * predictedError(bin, trainer.noise, found.ladder.levels(), request.target).bias;
        }
        if (!std::isfinite(unpredicted)) {
            break;
        }
        options.starts = {found.unrounded.value_or(found.ladder)};
    }
    return *best;
}

LadderDesign designMeasured(const DesignRequest& request, Progress& progress, const IterateObserver& observer) {
    const Trainer& trainer = requireTrainer(request);
    const Pulses pulses = trainer.pulses.window();
    const auto criterion = CrossValidation(trainer, request.target).criterion(*request.estimator);
    Constraints constraints = request.populationConstraints();
    if (!request.problem.constraints().minSpacing && !constraints.spacingCurve) {
        // The lowest threshold still keeps its distance from the noise.
        constexpr double clearanceSigmas = 5;
        const double clearance = std::min(constraints.spacing(), clearanceSigmas * trainer.noise.thermal);
        constraints.minSpacing = request.problem.constraints().measuredSpacing();
        constraints.bottom += std::max(0.0, clearance - constraints.spacing());
    }
    // The fewer the pulses, the more of an apparent gain is chance.
    constexpr double chanceGainOfOnePulse = 0.02;
    const double smallestGain = chanceGainOfOnePulse / std::sqrt(static_cast<double>(pulses.size()));
    const DesignResult found =
        solveByExchange(*criterion, constraints, searchOptions(request, smallestGain), progress, observer);
    return onRequestedGrid(found, request, *criterion, constraints);
}

} // namespace mvt
