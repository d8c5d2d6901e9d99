#include "mvt/present/findings.hpp"

#include "mvt/present/front_end_tables.hpp"
#include "mvt/present/threshold_review.hpp"

#include <cmath>

namespace mvt {
namespace {

bool isBiased(const ErrorStatistics& statistics) {
    // The standard error of a median is 1.25 sigma / sqrt(n).
    const double chance = 3 * 1.25 * statistics.sigma / std::sqrt(static_cast<double>(statistics.reconstructed));
    // A smaller bias is under the resolution of any scintillator.
    constexpr double notableBias = 0.02;
    return std::abs(statistics.median) > std::max(notableBias, chance);
}

std::optional<Message> currentFinding(const Study& study, const EstimatorKind& estimator) {
    const auto error68 = [&](const StudyResult& result) {
        return formatError(result.trial.measured.statistics[study.target()].error68, study.target());
    };
    for (const StudyResult& result : study.results) {
        if (result.label.role == LadderRole::Current && result.trial.estimator == &estimator) {
            return Message("With the current ladder and the estimator \"%1\", 68% of the held-out pulses are "
                           "within %2, against %3 with the recommendation.",
                           estimator.title, error68(result), error68(study.best()));
        }
    }
    return std::nullopt;
}

Message uniformFinding(const Study& study) {
    const StudyResult& uniform = study.results[study.bestUniform];
    const std::string error = formatError(uniform.trial.measured.statistics[study.target()].error68, study.target());
    if (study.clearlyBeatsUniform) {
        return Message("It is clearly better than the uniform ladder, which gives %1.", error);
    }
    if (study.recommended == study.bestUniform) {
        return Message("Nothing is clearly better than the uniform ladder on the training pulses. That does not make "
                       "the others equal to it: more pulses may show a difference.");
    }
    return Message("The uniform ladder gives %1. The held-out pulses do not show the recommendation to be clearly "
                   "better than that, nor the two to be equal.",
                   error);
}

/// Says how far the reference itself can be trusted, if it is the gated area.
std::optional<Message> referenceFinding(const Study& study) {
    if (study.settings.reference != Reference::Integral || study.breakdown.energy != Target::Charge) {
        return std::nullopt;
    }
    const Gate& gate = study.recording().scan.gate.value();
    Message finding("The area is taken from %1 to %2 around the rise through half height.",
                    formatQuantity(gate.from, Unit::Second, 3), formatQuantity(gate.to, Unit::Second, 3));
    // Fewer pulses than this hardly move the 68% error.
    constexpr double notableShare = 0.05;
    if (study.gateCut > notableShare) {
        finding = Message("%1 For %2 of the pulses it is cut short by the record's end or by the next pulse.", finding,
                          formatShare(study.gateCut));
    }
    return std::isnan(study.referenceNoise)
               ? finding
               : Message(
                     "%1 The baseline's noise makes it uncertain by about %2, which adds to the errors of the charge.",
                     finding, formatPercent(study.referenceNoise));
}

Message gridFinding(const DesignProblem& problem) {
    const std::string step = formatQuantity(problem.grid()->step(), Unit::Volt, 3);
    const double highest = problem.grid()->reach(problem.constraints().count).back();
    return problem.populationTop() < highest
               ? Message("Every ladder lies on the DAC's steps of %1, and its error is measured there.", step)
               : Message("Every ladder lies on the DAC's steps of %1. The DAC reaches only %2, which cuts the range.",
                         step, formatQuantity(highest, Unit::Volt));
}

} // namespace

std::optional<Message> windowFinding(const Recording& recording, const StudySettings& settings) {
    if (settings.window.range != WindowRange(NamedWindow::Photopeak)) {
        return std::nullopt;
    }
    const Spectrum& spectrum = recording.spectrumBy(settings.window.axis);
    switch (spectrum.defaultWindow) {
    case DefaultWindow::Photopeak: break;
    case DefaultWindow::Widened:
        return Message("The photopeak holds too few pulses to train and test on, so its window is widened.");
    case DefaultWindow::AllForTooFewPulses:
        return Message("The photopeak holds too few pulses to train and test on, so all usable pulses are taken.");
    case DefaultWindow::AllForNoPhotopeak:
        return spectrum.cut > 0 ? Message("No photopeak stands clear of the rest of the spectrum, so all usable pulses "
                                          "are taken. The hump at its lower end looks like the trigger's cut.")
                                : Message("No photopeak stands clear of the rest of the spectrum, so all usable pulses "
                                          "are taken.");
    }
    return spectrum.broadWindow ? std::optional(Message("The peak is broad, so the window spans 1.5 times its FWHM."))
                                : std::nullopt;
}

std::optional<Message> amplitudeFinding(const Pulse& typical) {
    // A is this many times the height once the time constants are within 15% of each other.
    constexpr double undefinedRatio = 20;
    if (typical[parameter::amplitude] < undefinedRatio * typical.height().value) {
        return std::nullopt;
    }
    return Message("These pulses rise as slowly as they fall, which leaves A undefined in this model. Use the charge "
                   "or the peak.");
}

std::optional<Message> biasFinding(const Message& ladderName, const Trial& trial) {
    const ErrorStatistics& amplitude = trial.measured.statistics[Target::Amplitude];
    const ErrorStatistics& charge = trial.measured.statistics[Target::Charge];
    if (!isBiased(amplitude) && !isBiased(charge)) {
        return std::nullopt;
    }
    return Message("With the ladder \"%1\" the paper's estimator is biased: by %2 in A and by %3 in charge.",
                   ladderName, formatError(amplitude.median, Target::Amplitude, true),
                   formatError(charge.median, Target::Charge, true));
}

std::optional<Message> constantFinding(const Message& ladderName, const Trial& trial, const Trial& constant,
                                       Target target) {
    // The constant answer for the time knows where the trigger put the pulse, which no digitiser does.
    if (!kindOf(target).isSize() ||
        trial.measured.statistics[target].error68 < constant.measured.statistics[target].error68) {
        return std::nullopt;
    }
    return Message("In this window the ladder \"%1\" does no better than a constant answer.", ladderName);
}

Message shiftFinding(const Mismatch& mismatch, const Message& ladderName) {
    if (std::isnan(mismatch.rhoSystematic)) {
        return Message("With the ladder \"%1\", too few thresholds are crossed within the records to measure mismatch.",
                       ladderName);
    }
    return Message(
        "With the ladder \"%1\", the voltage residuals shift A by %2 times the bound, and the crossing times "
        "by %3 times.",
        ladderName, formatNumber(std::sqrt(mismatch.rhoSystematic), 2),
        formatNumber(std::sqrt(mismatch.crossings.rho), 2));
}

ModelVerdict modelVerdict(const Mismatch& ofUniformLadder) {
    const Message ladder = LadderLabel::uniform().title;
    const double rho = ofUniformLadder.rhoSystematic;
    if (std::isnan(rho)) {
        return {Message("The bound cannot be judged for this detector."),
                Message("The bound cannot be judged for this detector. %1", shiftFinding(ofUniformLadder, ladder))};
    }
    // At this rho, the bias is half the bound.
    constexpr double untrustedRho = 0.25;
    if (std::fmax(rho, ofUniformLadder.crossings.rho) >= untrustedRho) {
        return {Message("The bound cannot be trusted for this detector."),
                Message("The bound cannot be trusted for this detector, so go by the measured error. %1",
                        shiftFinding(ofUniformLadder, ladder))};
    }
    if (ofUniformLadder.departureOverNoise > 1) {
        return {Message("The bound is only a guide for this detector."),
                Message("The bound is only a guide for this detector: the pulses depart from the model by up to %1 "
                        "times the noise, though with the ladder \"%2\" that hardly shifts A.",
                        formatNumber(ofUniformLadder.departureOverNoise, 2), ladder)};
    }
    const double scatter = ofUniformLadder.crossings.scatterOverBound;
    // Within these limits, the variance is right to a factor of two.
    constexpr double leastScatter = 0.7;
    constexpr double mostScatter = 1.4;
    if (scatter < leastScatter || scatter > mostScatter) {
        return {Message("The bound is only a guide for this detector."),
                Message("The bound is only a guide for this detector with the ladder \"%1\": mismatch hardly shifts A, "
                        "but the crossings scatter A by %2 times the bound.",
                        ladder, formatNumber(scatter, 2))};
    }
    return {Message("The bound can be trusted for this detector."),
            Message("The bound can be trusted for this detector with the ladder \"%1\": mismatch hardly shifts A, and "
                    "the crossings scatter A by %2 times the bound.",
                    ladder, formatNumber(scatter, 2))};
}

Message coincidenceFinding(const CoincidenceSummary& pair, double resolution) {
    return Message("The coincidence time resolution with \"%1\" is %2 (FWHM, %3 events), against %4 from the full "
                   "waveforms at their best constant fraction, %5.",
                   pair.partner, formatQuantity(resolution, Unit::Second, 3), pair.heldOutEvents,
                   formatQuantity(pair.fractionResolution, Unit::Second, 3), formatShare(pair.fraction));
}

std::optional<Message> belowBoundFinding(const Trial& trial, Target target) {
    if (!(trial.measured.statistics[target].sigma < trial.bound(target))) {
        return std::nullopt;
    }
    return Message("The measured sigma is under the bound. The bound takes the shape of every pulse as unknown and "
                   "the crossings as independent, while a trained estimator knows the usual shape.");
}

std::vector<Message> breakdownFindings(const ErrorBreakdown& breakdown) {
    const Message& quantity = kindOf(breakdown.energy).noun;
    const Message answered("Of all usable held-out pulses, in the window or not, %1 get an answer.",
                           formatShare(breakdown.answered));
    // A few pulses are always too small for any ladder.
    constexpr double nearlyAll = 0.95;
    std::vector findings{
        breakdown.answered < nearlyAll
            ? Message("%1 To reach more, the lowest threshold must come down, as far as the noise allows.", answered)
            : answered};
    // Fewer bands cannot show a curve.
    constexpr std::size_t fewestBands = 3;
    if (breakdown.linearity.size() >= fewestBands) {
        findings.push_back(Message("Over the whole spectrum, the same estimator's %1 is linear within %2: that is the "
                                   "largest median error of %3 bands.",
                                   quantity, formatPercent(nonlinearity(breakdown.linearity)),
                                   breakdown.linearity.size()));
    }
    if (!std::isnan(breakdown.resolution.estimated)) {
        findings.push_back(Message("The photopeak in %1 is %2 wide (FWHM), against %3 from the full waveforms.",
                                   quantity, formatPercent(breakdown.resolution.estimated),
                                   formatPercent(breakdown.resolution.waveform)));
    }
    return findings;
}

std::vector<Message> cautionsOf(const StudySetup& setup, const StudySettings& settings, const Ladder& ladder) {
    const DesignProblem& problem = setup.problem;
    std::vector<Message> cautions;
    for (const auto& caution : {windowFinding(*setup.source.recording(), settings),
                                settings.target == Target::Amplitude ? amplitudeFinding(problem.pulse()) : std::nullopt,
                                noiseWarning(problem.point(), ladder)}) {
        if (caution) {
            cautions.push_back(*caution);
        }
    }
    return cautions;
}

std::vector<Message> findingsOf(const Study& study) {
    const StudySettings& settings = study.settings;
    std::vector<Message> findings;
    const auto add = [&](std::optional<Message> finding) {
        if (finding) {
            findings.push_back(std::move(*finding));
        }
    };
    const StudyResult& recommended = study.best();

    const ErrorStatistics& statistics = recommended.trial.measured.statistics[study.target()];
    const TargetKind& target = kindOf(study.target());
    add(Message("Recommended for %1: the ladder \"%2\" with the estimator \"%3\". 68% of %4 held-out pulses are within "
                "%5 of %6, counting those without an answer as misses. The median error is %7.",
                target.noun, recommended.label.title, recommended.trial.estimator->title, statistics.tested,
                target.formatError(statistics.error68), target.referenceName(settings.reference),
                target.formatError(statistics.median, true)));
    add(uniformFinding(study));
    std::ranges::copy(
        boardFindings(study.board ? &*study.board : nullptr, settings.statedFrontEnd(), study.setup.source.unit()),
        std::back_inserter(findings));
    add(referenceFinding(study));
    add(currentFinding(study, *settings.estimator));
    if (study.setup.problem.grid()) {
        add(gridFinding(study.setup.problem));
    }
    if (study.coincidence) {
        add(coincidenceFinding(*study.coincidence, recommended.coincidence.fwhm));
    }
    std::ranges::copy(breakdownFindings(study.breakdown), std::back_inserter(findings));
    constexpr std::size_t fewTrainingPulses = 100;
    if (const std::size_t trainedOn = study.setup.split->training.window().size(); trainedOn < fewTrainingPulses) {
        add(Message("Only %1 pulses trained it; a few hundred would do better.", trainedOn));
    }
    add(belowBoundFinding(recommended.trial, study.target()));
    std::ranges::copy(study.recording().familyNotes(), std::back_inserter(findings));
    add(windowFinding(study.recording(), settings));
    add(amplitudeFinding(study.setup.problem.pulse()));
    add(noiseWarning(study.setup.problem.point(), recommended.trial.ladder()));
    add(constantFinding(recommended.label.title, recommended.trial, study.results.front().trial, study.target()));
    for (const StudyResult& result : study.results) {
        if (result.trial.estimator->needsWaveformFit() && result.label.isStandard()) {
            add(biasFinding(result.label.title, result.trial));
        }
    }
    add(modelVerdict(study.mismatch).sentence);
    for (const MissingLadder& missing : study.missing) {
        add(Message("There is no \"%1\" ladder. %2", missing.label.title, missing.reason));
    }
    return findings;
}

} // namespace mvt
