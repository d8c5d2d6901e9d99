#include "mvt/study/plausibility.hpp"

#include "mvt/base/error.hpp"

namespace mvt {
namespace {

double medianHeight(Pulses pulses) {
    return median(collect(pulses, [](const PulseSummary& pulse) { return pulse.shape.landmarks->height; }));
}

double medianWidth(Pulses pulses) {
    return median(collect(
        pulses, [](const PulseSummary& pulse) { return pulse.shape.landmarks->fall50 - pulse.shape.halfRise; }));
}

void requireAboveNoise(const DesignProblem& problem, Unit unit) {
    if (problem.defaultFloor() >= problem.constraints().top) {
        throw Error(Message("The noise reaches %1, but the range of thresholds ends at %2. The pulses in the window "
                            "are probably noise or pick-up.",
                            formatQuantity(problem.defaultFloor(), unit),
                            formatQuantity(problem.constraints().top, unit)),
                    Message("Check the channel and the polarity, choose a window of larger pulses, or type the lowest "
                            "level that you accept."));
    }
}

void requireResolvedInTime(Pulses pulses) {
    // With fewer samples, a crossing time says more about the sampling than about the pulse.
    constexpr double fewestSamplesWide = 1.5;
    if (const double samples = medianWidth(pulses) / pulses.front().sampleInterval(); samples < fewestSamplesWide) {
        throw Error(Message("The typical pulse is only %1 samples wide at half height, so its crossings cannot be "
                            "replayed. The records are probably sampled too slowly, or are no waveforms.",
                            formatNumber(samples, 2)),
                    Message("Check how the file is read, or record the pulses with a faster digitiser."));
    }
}

void requireLikeTheRecords(const Pulse& typical, Pulses pulses, Unit unit) {
    // A model that merely fits badly is off by a fifth at most.
    constexpr double furthestRatio = 1.6;
    const double recorded = medianHeight(pulses);
    if (const double ratio = typical.height().value / recorded; !(ratio < furthestRatio && ratio > 1 / furthestRatio)) {
        throw Error(Message("The fitted pulse is %1 high, but the recorded ones are %2. The model probably does not "
                            "describe them, or the records hold several pulses.",
                            formatQuantity(typical.height().value, unit), formatQuantity(recorded, unit)),
                    Message("Look at the waveforms, and choose the measured shape as the pulse family."));
    }
}

void requireCharge(Pulses pulses, Reference reference, Unit unit) {
    const double charge = median(collect(pulses, [&](const PulseSummary& pulse) {
        return reference == Reference::Fit ? pulse.fit->charge().value : pulse.area;
    }));
    // Any pulse's area is about its height times its width. A short gate takes less, and a slow tail adds more.
    constexpr double leastShare = 0.03;
    constexpr double mostTimes = 30;
    const double rough = medianHeight(pulses) * medianWidth(pulses);
    if (charge > leastShare * rough && charge < mostTimes * rough) {
        return;
    }
    if (reference == Reference::Fit) {
        throw Error(
            Message("The fitted charge is %1, but height times width is %2. The model probably does not describe these "
                    "pulses.",
                    formatCharge(charge, unit), formatCharge(rough, unit)),
            Message("Measure errors against the gated integral, or choose the measured shape as the pulse family."));
    }
    throw Error(Message("The gated area is %1, but height times width is %2. The gate probably misses the pulse, or "
                        "the baseline steps.",
                        formatCharge(charge, unit), formatCharge(rough, unit)),
                Message("Look at the gate on the mean pulse, and move it or leave it automatic."));
}

} // namespace

void requirePhysical(const StudySetup& setup, const StudySettings& settings) {
    const Pulses pulses = setup.split.value().training.window();
    const Unit unit = setup.source.unit();
    withErrorSource(setup.source.recording()->scan.data.title(), [&] {
        requireAboveNoise(setup.problem, unit);
        requireResolvedInTime(pulses);
        if (settings.pulse.empty() && settings.design.population != PopulationSource::Typed) {
            requireLikeTheRecords(setup.problem.pulse(), pulses, unit);
        }
        requireCharge(pulses, settings.reference, unit);
    });
}

} // namespace mvt
