#include "mvt/study/error_breakdown.hpp"

namespace mvt {
namespace {

std::vector<RuleResult> compareRules(const StudySetup& setup, const Ladder& ladder, const EstimatorKind& kind,
                                     Target target, double hysteresis, Progress& progress) {
    const double step = setup.frontEnd.tdcStep;
    std::vector<RuleResult> rules{
        {"latest-fall", Message("Latest fall"), {FallRule::Latest, 0, step}},
        {"first-fall", Message("First fall"), {FallRule::First, 0, step}},
        {"hysteresis",
         Message("Hysteresis of %1", formatQuantity(hysteresis, setup.source.unit(), 3)),
         {FallRule::First, hysteresis, step}},
    };
    // The first fall needs each record itself, and this many give a sigma to 2%.
    constexpr std::size_t mostRead = 1000;
    const TrainingSet training = setup.split->training.sample(mostRead);
    const TestSet test = setup.split->test.sample(mostRead);
    for (RuleResult& rule : rules) {
        progress.throwIfCancelled();
        const auto estimator =
            Trainer{training, setup.problem.point().noise, rule.frontEnd, setup.reference}.train(ladder, kind);
        rule.statistics =
            Scorer(test, rule.frontEnd, setup.reference).score({ladder, kind, *estimator}, progress).statistics[target];
    }
    return rules;
}

} // namespace

double comparedHysteresis(const DesignPoint& point, std::optional<double> typed) {
    return typed.value_or(2 * std::sqrt(point.noise.signalVariance(point.pulse.height().value / 2)));
}

ErrorBreakdown breakDownError(const StudySetup& setup, const Trial& trial, Target target,
                              std::optional<double> typedHysteresis, Progress& progress) {
    // The whole spectrum has the pulses for finer bands than the window.
    constexpr std::size_t linearityBands = 12;
    ErrorBreakdown breakdown{.energy = kindOf(target).isSize() ? target : Target::Charge};
    const Score whole = setup.spectrumScorer().score(trial.readout(), progress);
    breakdown.answered = static_cast<double>(whole.statistics[breakdown.energy].reconstructed) /
                         static_cast<double>(whole.records.size());
    breakdown.linearity = errorByEnergy(whole, breakdown.energy, linearityBands);
    if (const auto photopeak = photopeakHeights(*setup.source.recording(), setup.split->selection.axis)) {
        breakdown.resolution = energyResolution(whole, *photopeak, breakdown.energy);
    }
    breakdown.spectra = energySpectra(whole, breakdown.energy, breakdown.resolution);
    breakdown.rules = compareRules(setup, trial.ladder(), *trial.estimator, target,
                                   comparedHysteresis(setup.problem.point(), typedHysteresis), progress);
    return breakdown;
}

} // namespace mvt
