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
    constexpr double partWay = 0.4;
    constexpr double lowered = 0.7;
    Constraints constraints = request.populationConstraints();
    const double narrow = request.problem.constraints().top;
    const double widest = constraints.top;
    std::vector<Ladder> starts;
    const auto tryTop = [&](double top) {
        constraints.top = top;
        if (FeasibleSet::exists(constraints)) {
            starts.push_back(constraints.evenLadder());
        }
    };
    const Ladder overAll = constraints.evenLadder();
    tryTop(narrow);
    tryTop(std::lerp(narrow, widest, partWay));
    starts.push_back(overAll);
    // Noise lifts the smallest pulses' peaks above their model's, which the top thresholds may then miss.
    if (constraints.locked.empty()) {
        tryTop(std::lerp(constraints.bottom, narrow, lowered));
    }
    return starts;
}

/// A measured ladder may space its thresholds closer, and keeps one low enough for the small pulses outside the window.
Constraints measuredConstraints(const DesignRequest& request) {
    const DesignProblem& problem = request.problem;
    Constraints constraints = request.populationConstraints();
    const bool spacingIsFree = !problem.constraints().minSpacing && !constraints.spacingCurve;
    if (spacingIsFree) {
        constraints.minSpacing = problem.constraints().measuredSpacing();
        // Only the noise floor, or the user's limit, keeps the lowest threshold up.
        double floor = problem.pulse().baseline() + constraints.spacing();
        for (const Zone& zone : constraints.zones) {
            floor = std::isinf(zone.low) ? zone.high : floor;
        }
        constraints.bottom =
            std::max(floor, problem.pulse().baseline() + problem.point().noise.thermal) - constraints.spacing();
    }
    if (!std::isfinite(problem.coverageLevel())) {
        return constraints;
    }
    // Where the noise or a typed limit rules that level out, the lowest threshold goes as low as it may.
    const FeasibleSet feasible(constraints);
    const double lowestAllowed = feasible.ladderOf(feasible.lowest())[0];
    const double level = std::max(problem.coverageLevel(), lowestAllowed);
    constraints.quotas.push_back({1, level, Message("the share of all pulses that must be answered")});
    return constraints;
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
        const ErrorStatistics actual = replay(spreadSample(pulses, mostReplayed), trainer.frontEnd, trainer.reference,
                                              {found.ladder, paper, *estimator}, unreported)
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
    const auto criterion = CrossValidation(trainer, *request.estimator, request.target).criterion();
    const Constraints constraints = measuredConstraints(request);
    // The fewer the pulses, the more of an apparent gain is chance.
    constexpr double chanceGainOfOnePulse = 0.02;
    const double smallestGain = chanceGainOfOnePulse / std::sqrt(static_cast<double>(pulses.size()));
    ExchangeOptions options = searchOptions(request, smallestGain);
    const FeasibleSet feasible(constraints);

    for (Ladder& start : options.starts) {
        start = feasible.ladderOf(feasible.projected(feasible.freeLevelsOf(start)));
    }
    const DesignResult found = solveByExchange(*criterion, constraints, options, progress, observer);
    return onRequestedGrid(found, request, *criterion, constraints);
}

} // namespace mvt
