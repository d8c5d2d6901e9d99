#include "mvt/study/error_breakdown.hpp"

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

ErrorBreakdown breakDownError(const Recording& recording, const Calibration& calibration, const Ladder& ladder,
                              const EstimatorKind& kind, Target target, Progress& progress) {
    const Scan& scan = recording.scan;
    ErrorBreakdown breakdown{.energy = target == Target::Time ? Target::Charge : target};
    const auto estimator = train(calibration.trainingData(scan), ladder, kind, Emphasis::Spectrum);
    const Score whole =
        replay(scan, calibration.spectrumHeldOut, ladder, calibration.digitiser, kind, *estimator, progress);
    breakdown.answered = static_cast<double>(whole.statistics[breakdown.energy].reconstructed) /
                         static_cast<double>(whole.pulses.size());
    breakdown.linearity = errorByEnergy(scan, whole, breakdown.energy, 12);
    if (const auto photopeak = recording.spectrum.photopeakWindow()) {
        breakdown.resolution = energyResolution(scan, whole, *photopeak, breakdown.energy);
    }
    breakdown.rules = compareRules(scan, calibration, ladder, kind, target, progress);
    return breakdown;
}

} // namespace mvt
