#include "mvt/study/appraisal.hpp"

namespace mvt {
namespace {

std::vector<RuleResult> compareRules(const Scan& scan, Calibration calibration, const Ladder& ladder,
                                     const EstimatorKind& kind, Target target, Progress& progress) {
    const double step = calibration.digitiser.tdcStep;
    std::vector<RuleResult> rules{
        {"latest-fall", Message("Latest fall"), {FallRule::Latest, 0, step}},
        {"first-fall", Message("First fall"), {FallRule::First, 0, step}},
        {"hysteresis",
         Message("Hysteresis of %1", formatQuantity(calibration.hysteresis, scan.unit(), 3)),
         {FallRule::First, calibration.hysteresis, step}},
    };
    constexpr std::size_t mostRead = 1000;
    for (std::vector<std::size_t>* records :
         {&calibration.training, &calibration.heldOut, &calibration.spectrumTraining}) {
        *records = spreadSample(*records, mostRead);
    }
    for (RuleResult& rule : rules) {
        calibration.digitiser = rule.digitiser;
        rule.statistics = runTrial(scan, calibration, ladder, kind, progress).measured.statistics[target];
    }
    return rules;
}

} // namespace

Appraisal appraise(const Recording& recording, const Calibration& calibration, const Ladder& ladder,
                   const EstimatorKind& kind, Target target, Progress& progress) {
    const Scan& scan = recording.scan;
    Appraisal appraisal{.energy = target == Target::Time ? Target::Charge : target};
    const auto estimator = train(calibration.trainingData(scan), ladder, kind, Emphasis::Spectrum);
    const Replay whole =
        replay(scan, calibration.spectrumHeldOut, ladder, calibration.digitiser, kind, *estimator, progress);
    appraisal.answered = static_cast<double>(whole.statistics[appraisal.energy].reconstructed) /
                         static_cast<double>(whole.pulses.size());
    appraisal.linearity = errorByEnergy(scan, whole, appraisal.energy, 12);
    if (const auto photopeak = recording.spectrum.photopeakWindow()) {
        appraisal.resolution = energyResolution(scan, whole, *photopeak, appraisal.energy);
    }
    appraisal.rules = compareRules(scan, calibration, ladder, kind, target, progress);
    return appraisal;
}

} // namespace mvt
