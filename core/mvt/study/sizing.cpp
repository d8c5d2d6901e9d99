#include "mvt/study/sizing.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/study/predicted_performance.hpp"

namespace mvt {
namespace {

double assuredError(std::span<const double> errors, Target target) {
    std::vector<double> resampled;
    forEachResample(
        errors, [&](std::span<const double> sample) { resampled.push_back(summariseErrors(sample, target).error68); });
    std::ranges::sort(resampled);
    return resampled[resampled.size() * 39 / 40];
}

/// The reason for the last design that failed is kept in `refusal`.
std::optional<Ladder> sizedLadder(const LadderKind& kind, const DesignRequest& request, std::optional<Error>& refusal,
                                  Progress& progress) {
    try {
        if (request.grid) {
            request.grid->requireRoomFor(request.constraints.count);
        }
        if (request.constraints.count < request.goal.point.thresholdsNeeded() && kind.name != "measured") {
            return request.evenLadder();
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
        if ((measured ? design.assured : design.predicted) <= requirement &&
            (best == nullptr || design.thresholds <= best->thresholds)) {
            best = &design;
        }
    }
    return best;
}

Message Sizing::verdict(double requirement) const {
    const SizedDesign* best = smallestMeeting(requirement);
    const std::string wanted = formatError(requirement, target);
    if (best == nullptr) {
        return Message("None of these designs meets %1.", wanted);
    }
    const std::string step = formatQuantity(best->tdcStep, Unit::Second, 3);
    return measured ? Message("The smallest design that meets %1 has N = %2 and a TDC step of %3: 68% of the held-out "
                              "pulses are within %4.",
                              wanted, best->thresholds, step, formatError(best->measured.error68, target))
                    : Message("The smallest design that meets %1 has N = %2 and a TDC step of %3: its bound is %4. "
                              "Nothing was measured.",
                              wanted, best->thresholds, step, formatError(best->predicted, target));
}

Sizing sweepSizes(const PulseSource& source, const StudySettings& settings, const SizingOptions& options,
                  Progress& progress) {
    if (options.fewest > options.most) {
        throw Error(Message("The sweep from %1 to %2 thresholds is empty.", options.fewest, options.most),
                    Message("Give the smaller number first."));
    }
    const Scan* scan = source.pulses();
    const Target target = settings.target;
    const LadderKind& kind = options.kind != nullptr
                                 ? *options.kind
                                 : rowNamed(ladderKinds(), scan != nullptr ? "measured" : criterionFor(target).name);
    Sizing sizing{target, source.unit(), scan != nullptr, source.simulated(), &kind};
    const std::size_t counts = options.most - options.fewest + 1;
    std::optional<Error> refusal;
    progress.begin(Message("Sweeping designs"), counts * options.tdcSteps.size());
    for (const double step : options.tdcSteps) {
        StudySettings stepped = settings;
        stepped.tdcStep = step;
        stepped.noise.erase("sigma_tdc");
        Calibration calibration = source.calibrate(stepped);
        for (std::size_t count = options.fewest; count <= options.most; ++count) {
            progress.throwIfCancelled();
            calibration.constraints.count = count;
            DesignRequest request = designRequest(scan, calibration, stepped);
            request.solver = options.solver;
            // A search on recorded pulses is slow, so its ladder for the finest step serves the others too.
            const bool again = kind.needsPulses && sizing.designs.size() >= counts;
            SizedDesign design{count, step,
                               again ? sizing.designs[count - options.fewest].ladder
                                     : sizedLadder(kind, request, refusal, progress)};
            if (design.ladder) {
                design.predicted = pooledError(request.goal, *design.ladder, target);
            }
            if (design.ladder && scan != nullptr) {
                Progress unreported;
                const Score measured =
                    runTrial(*scan, calibration, *design.ladder, *settings.estimator, unreported).measured;
                design.measured = measured.statistics[target];
                design.assured = assuredError(measured.errors[target], target);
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

double parseRequirement(std::string_view text, Target target) {
    const Amount amount = parseAmount(text, hasRelativeError(target) ? Unit::None : Unit::Second);
    // A bare 2 is meant as 2%, not as 200%; nor is a timing requirement two seconds.
    if (amount.value == 0 || (amount.relative ? !hasRelativeError(target) : amount.value >= 1)) {
        throw Error(Message("\"%1\" is no requirement for the %2.", text, kindOf(target).noun),
                    Message("Write a share such as 2%, and for the time a duration such as 100ps."));
    }
    return amount.value;
}

std::vector<double> parseTdcSteps(std::string_view text) {
    std::vector<double> steps;
    for (const std::string_view piece : splitAt(text, ',')) {
        steps.push_back(parseQuantity(piece, Unit::Second));
        if (steps.back() <= 0 || steps.back() >= 1) {
            throw Error(Message("\"%1\" is no step of a TDC.", piece), Message("Give each its unit: 20ps,100ps."));
        }
    }
    std::ranges::sort(steps);
    steps.erase(std::ranges::unique(steps).begin(), steps.end());
    return steps;
}

} // namespace mvt
