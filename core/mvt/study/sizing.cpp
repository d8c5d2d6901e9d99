#include "mvt/study/sizing.hpp"

#include "mvt/study/predicted_performance.hpp"
#include "mvt/study/trial.hpp"
#include "mvt/validate/cross_validation.hpp"

#include <algorithm>

namespace mvt {
namespace {

double assuredError(std::span<const double> errors, Target target) {
    return bootstrapIntervals(errors, target).error68.high;
}

/// The reason for the last design that failed is kept in `refusal`.
std::optional<Ladder> sizedLadder(const LadderKind& kind, const DesignRequest& request, std::optional<Error>& refusal,
                                  Progress& progress) {
    try {
        if (request.problem.grid()) {
            request.problem.grid()->requireRoomFor(request.problem.constraints().count);
        }
        if (request.problem.constraints().count < request.problem.point().thresholdsNeeded() && kind.needsBound) {
            return request.problem.evenLadder();
        }
        // The solver's own stages would hide the sweep's.
        Progress quiet([&](const Progress::State& /*state*/) { progress.throwIfCancelled(); });
        return kind.design(request, quiet, {}).ladder;
    } catch (const Error& error) {
        refusal = error;
        return std::nullopt;
    }
}

} // namespace

const SizedDesign* Sizing::smallestMeeting(double requirement) const {
    const SizedDesign* best = nullptr;
    for (const SizedDesign& design : designs) {
        if ((measured ? design.assuredInTraining : design.predicted) <= requirement &&
            (best == nullptr || design.thresholds <= best->thresholds)) {
            best = &design;
        }
    }
    return best;
}

Sizing sweepSizes(const PulseSource& source, const StudySettings& settings, const SizingOptions& options,
                  Progress& progress) {
    if (options.fewest > options.most) {
        throw Error(Message("The sweep from %1 to %2 thresholds is empty.", options.fewest, options.most),
                    Message("Give the smaller number first."));
    }
    const bool measured = source.hasPulses();
    if (measured && !settings.estimator->seesOnlyCrossings()) {
        throw Error(Message("The estimator \"%1\" cannot run on a board.", settings.estimator->name),
                    Message("Choose one that works from crossing times alone."));
    }
    const Target target = settings.target;
    const LadderKind& byDefault = measured ? measuredKind() : ladderKindFor(target);
    const LadderKind& kind = options.kind != nullptr ? *options.kind : byDefault;
    Sizing sizing{target, source.unit(), measured, source.simulated(), &kind};
    const std::size_t counts = options.most - options.fewest + 1;
    std::optional<Error> refusal;
    progress.begin(Message("Sweeping designs"), counts * options.tdcSteps.size());
    for (const double step : options.tdcSteps) {
        StudySettings stepped = settings;
        stepped.tdcStep = step;
        stepped.noise.erase("sigma_tdc");
        const StudySetup setup = setUpStudy(source, stepped);
        const auto validation =
            measured ? std::optional(CrossValidation(setup.trainer(), *settings.estimator, target)) : std::nullopt;
        for (std::size_t count = options.fewest; count <= options.most; ++count) {
            progress.throwIfCancelled();
            DesignRequest request = designRequest(setup, stepped);
            request.problem = setup.problem.withThresholds(count, setup.problem.constraints().locked);
            request.solver = options.solver;
            // A search on recorded pulses is slow, so its ladder for the finest step serves the others too.
            const bool again = kind.needsPulses && sizing.designs.size() >= counts;
            SizedDesign design{count, step,
                               again ? sizing.designs[count - options.fewest].ladder
                                     : sizedLadder(kind, request, refusal, progress)};
            if (design.ladder) {
                design.predicted = pooledError(request.problem.goal(), *design.ladder, target);
            }
            if (design.ladder && measured) {
                Progress unreported;
                const Score score = runTrial(setup, *design.ladder, *settings.estimator, unreported).measured;
                design.measured = score.statistics[target];
                design.assured = assuredError(score.errors[target], target);
                design.assuredInTraining = assuredError(validation->errors(*design.ladder), target);
            }
            sizing.designs.push_back(std::move(design));
            progress.advance();
        }
    }
    if (refusal && std::ranges::none_of(sizing.designs,
                                        [](const SizedDesign& one) { return one.predicted > 0 || one.assured > 0; })) {
        throw Error(*refusal);
    }
    if (refusal) {
        sizing.whyNoLadder = refusal->cause();
    }
    return sizing;
}

} // namespace mvt
