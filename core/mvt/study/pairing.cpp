#include "mvt/study/pairing.hpp"

#include "mvt/base/error.hpp"

namespace mvt {
namespace {

Calibration calibratePartner(const Recording& recording, const Recording& partner, const StudySettings& settings) {
    const ChannelInfo& own = recording.scan.data.channel();
    const ChannelInfo& other = partner.scan.data.channel();
    if (other.name == own.name) {
        throw Error(Message("The channel \"%1\" cannot be paired with itself.", own.name),
                    Message("Choose another channel."));
    }
    recording.scan.data.requirePairedWith(partner.scan.data);
    // Typed levels belong to the first channel; a typed window is carried over by the two photopeaks.
    StudySettings forPartner{.window = settings.window,
                             .thresholds = settings.thresholds,
                             .noise = settings.noise,
                             .tdcStep = settings.statedTdcStep()};
    const Spectrum& from = recording.spectrum;
    const Spectrum& to = partner.spectrum;
    if (auto* window = std::get_if<Window>(&forPartner.window)) {
        const double gain =
            from.photopeak && to.photopeak ? (*to.photopeak - to.baseline) / (*from.photopeak - from.baseline) : 1;
        *window = {to.baseline + gain * (window->low - from.baseline),
                   to.baseline + gain * (window->high - from.baseline)};
    }
    return calibrate(partner, forPartner);
}

} // namespace

Pairing::Pairing(const Recording& recording, const Calibration& calibration, const Recording& partner,
                 const StudySettings& settings, Progress& progress)
    : scan_(&recording.scan), partner_(&partner.scan), calibration_(calibration),
      partnerCalibration_(calibratePartner(recording, partner, settings)) {
    std::ranges::set_intersection(calibration.training, partnerCalibration_.training, std::back_inserter(training_));
    std::ranges::set_intersection(calibration.heldOut, partnerCalibration_.heldOut, std::back_inserter(heldOut_));
    constexpr std::size_t fewest = 15;
    if (std::min(training_.size(), heldOut_.size()) < fewest) {
        throw Error(Message("Only %1 events lie in the windows of both channels; %2 are needed.",
                            training_.size() + heldOut_.size(), 2 * fewest),
                    Message("Widen the window, or record more events."));
    }
    summary_ = {partner_->data.channel().name, heldOut_.size(),
                bestConstantFraction(*scan_, *partner_, training_, heldOut_, progress)};
    if (settings.target == Target::Time) {
        const auto learnFrom = [&](Calibration& learner, const Scan& own, const Scan& other) {
            learner.training = learner.spectrumTraining = training_;
            learner.arrivalTimes = std::make_shared<const ArrivalTimes>(
                arrivalTimesFrom(other, own, training_, summary_.constantFraction.fraction));
        };
        learnFrom(calibration_, *scan_, *partner_);
        learnFrom(partnerCalibration_, *partner_, *scan_);
    }
}

CoincidenceResolution Pairing::resolution(const Trial& trial, std::span<const std::size_t> events,
                                          Progress& progress) const {
    if (!trial.estimator->usesLadder()) {
        return {};
    }
    const Pulse& own = trial.predicted.point.pulse;
    const Pulse& other = partnerCalibration_.point.pulse;
    std::vector<double> levels = trial.ladder().levels();
    for (double& level : levels) {
        level = other.baseline() + (level - own.baseline()) * other.height().value / own.height().value;
    }
    const Ladder ladder(std::move(levels));
    const EstimatorKind& kind = *trial.estimator;
    const auto estimator = train(partnerCalibration_.trainingData(*partner_), ladder, kind);
    return coincidenceResolution(
        *scan_, replay(*scan_, events, trial.ladder(), calibration_.digitiser, kind, *trial.trained, progress),
        *partner_, replay(*partner_, events, ladder, calibration_.digitiser, kind, *estimator, progress));
}

} // namespace mvt
