#include "mvt/study/study_setup.hpp"

#include "mvt/base/error.hpp"
#include "mvt/study/plausibility.hpp"

namespace mvt {
namespace {

KnownPulse fittedTrace(const Recording& recording, const StudySettings& settings) {
    const Scan& scan = recording.scan;
    recording.requireUsablePulses();
    if (!settings.noise.contains("sigma_th") && !settings.noise.contains("kappa")) {
        throw Error(Message("One trace shows the pulse's shape, but not its noise."),
                    Message("Type the noise of a single pulse: sigma_th, and kappa and sigma_tdc if you know them."),
                    scan.data.title());
    }
    return {.pulse = scan.pulses.front().fit->with(parameter::onset, 0), .unit = scan.unit()};
}

} // namespace

StudySetup setUpStudy(const std::shared_ptr<const Recording>& recording, const StudySettings& settings) {
    const PulseSource source(recording);
    const PulseSplit split = splitPulses(recording, settings.window);
    const DesignProblem problem = DesignProblem::of(split.training, source.unit(), source.origin(), settings);
    const double stepOfTypedJitter =
        settings.noise.contains("sigma_tdc") ? problem.point().noise.tdcJitter * std::sqrt(12.0) : 0;
    const FrontEnd frontEnd{.tdcStep = settings.statedTdcStep().value_or(stepOfTypedJitter)};
    StudySetup setup{
        source, split, problem, frontEnd, BoardSeries::of(problem.frontEndModel(), frontEnd), settings.reference};
    requirePhysical(setup, settings);
    return setup;
}

StudySetup setUpStudy(const PulseSource& source, const StudySettings& settings) {
    if (source.hasPulses()) {
        return setUpStudy(source.recording(), settings);
    }
    const KnownPulse known = source.known() ? *source.known() : fittedTrace(*source.recording(), settings);
    const DesignProblem problem = DesignProblem::of(known, source.origin(), settings);
    const FrontEnd frontEnd{.tdcStep = settings.statedTdcStep().value_or(0)};
    return {source, std::nullopt, problem, frontEnd, BoardSeries::of(problem.frontEndModel(), frontEnd)};
}

} // namespace mvt
