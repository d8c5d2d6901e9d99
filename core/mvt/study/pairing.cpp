#include "mvt/study/pairing.hpp"

#include "mvt/base/error.hpp"

namespace mvt {
namespace {

StudySetup setUpPartner(const Recording& recording, const std::shared_ptr<const Recording>& partner,
                        const StudySettings& settings) {
    const ChannelInfo& own = recording.scan.data.channel();
    const ChannelInfo& other = partner->scan.data.channel();
    if (other.name == own.name) {
        throw Error(Message("The channel \"%1\" cannot be paired with itself.", own.name),
                    Message("Choose another channel."));
    }
    recording.scan.data.requirePairedWith(partner->scan.data);
    // Typed levels belong to the first channel; a typed window is carried over by the two photopeaks.
    StudySettings forPartner{.window = settings.window,
                             .thresholds = settings.thresholds,
                             .reference = settings.reference,
                             .noise = settings.noise,
                             .tdcStep = settings.statedTdcStep()};
    const Spectrum& from = recording.spectrumBy(settings.window.axis);
    const Spectrum& to = partner->spectrumBy(settings.window.axis);
    if (auto* window = std::get_if<Window>(&forPartner.window.range)) {
        const double gain =
            from.photopeak && to.photopeak ? (*to.photopeak - to.baseline) / (*from.photopeak - from.baseline) : 1;
        *window = {to.baseline + gain * (window->low - from.baseline),
                   to.baseline + gain * (window->high - from.baseline)};
    }
    return setUpStudy(partner, forPartner);
}

} // namespace

Pairing::Pairing(StudySetup setup, const std::shared_ptr<const Recording>& partner, const StudySettings& settings,
                 Progress& progress)
    : own_(std::move(setup)), partner_(setUpPartner(*own_.source.recording(), partner, settings)) {
    const PulseList ours = sharedTraining(own_, partner_);
    const PulseList theirs = sharedTraining(partner_, own_);
    const std::size_t heldOut = own_.split->test.sharedWith(partner_.split->test).size();
    if (std::min(ours.size(), heldOut) < fewestPulsesPerHalf) {
        throw Error(Message("Only %1 events lie in the windows of both channels; %2 are needed.", ours.size() + heldOut,
                            2 * fewestPulsesPerHalf),
                    Message("Widen the window, or record more events."));
    }
    const double fraction = bestConstantFraction(ours, theirs, progress);
    summary_ = {
        partner->scan.data.channel().name, heldOut, fraction,
        sharedScorer(own_, partner_).constantFractionResolution(sharedScorer(partner_, own_), fraction, progress)};
    if (kindOf(settings.target).learnsFromPartner()) {
        own_.split->training = own_.split->training.timedBy(arrivalTimesFrom(theirs, ours, fraction));
        partner_.split->training = partner_.split->training.timedBy(arrivalTimesFrom(ours, theirs, fraction));
    }
}

std::size_t Pairing::trainingEvents() const { return sharedTraining(own_, partner_).size(); }

PulseList Pairing::sharedTraining(const StudySetup& one, const StudySetup& other) {
    return sharedEvents(one.split->training.window(), other.split->training.window());
}

Scorer Pairing::sharedScorer(const StudySetup& one, const StudySetup& other) const {
    return {one.split->test.sharedWith(other.split->test), own_.frontEnd, own_.reference};
}

Ladder Pairing::partnerLadder(const Ladder& own) const {
    const Pulse& from = own_.problem.pulse();
    const Pulse& to = partner_.problem.pulse();
    std::vector<double> levels = own.levels();
    for (double& level : levels) {
        level = to.baseline() + (level - from.baseline()) * to.height().value / from.height().value;
    }
    return Ladder(std::move(levels));
}

CoincidenceResolution Pairing::heldOutResolution(const Trial& trial, Progress& progress) const {
    if (!trial.estimator->usesLadder()) {
        return {};
    }
    const Ladder ladder = partnerLadder(trial.ladder());
    const auto estimator = partner_.trainer().train(ladder, *trial.estimator);
    return coincidenceResolution(sharedScorer(own_, partner_).score(trial.readout(), progress),
                                 sharedScorer(partner_, own_).score({ladder, *trial.estimator, *estimator}, progress));
}

CoincidenceResolution Pairing::trainingResolution(const Readout& readout, Progress& progress) const {
    const Ladder ladder = partnerLadder(readout.ladder);
    const auto estimator = partner_.trainer().train(ladder, readout.kind);
    return coincidenceResolution(
        replay(sharedTraining(own_, partner_), own_.frontEnd, own_.reference, readout, progress),
        replay(sharedTraining(partner_, own_), own_.frontEnd, own_.reference, {ladder, readout.kind, *estimator},
               progress));
}

} // namespace mvt
