#include "mvt/study/findings.hpp"

#include <cmath>

namespace mvt {
namespace {

bool isBiased(const ErrorStatistics& statistics) {
    // The standard error of a median is 1.25 sigma / sqrt(n).
    const double chance = 3 * 1.25 * statistics.sigma / std::sqrt(static_cast<double>(statistics.reconstructed));
    return std::abs(statistics.median) > std::max(0.02, chance);
}

} // namespace

std::optional<Message> windowFinding(const Recording& recording, const StudySettings& settings) {
    if (settings.window != WindowChoice(NamedWindow::Photopeak) || recording.spectrum.photopeak) {
        return std::nullopt;
    }
    return Message("No photopeak stands clear of the rest of the spectrum, so all usable pulses are taken.");
}

std::optional<Message> biasFinding(std::string_view ladderName, const Trial& trial) {
    const ErrorStatistics& amplitude = trial.measured.statistics[Target::Amplitude];
    const ErrorStatistics& charge = trial.measured.statistics[Target::Charge];
    if (!isBiased(amplitude) && !isBiased(charge)) {
        return std::nullopt;
    }
    return Message("With the ladder \"%1\" the estimator is biased: by %2 in A and by %3 in charge.", ladderName,
                   formatError(amplitude.median, Target::Amplitude, true),
                   formatError(charge.median, Target::Charge, true));
}

std::optional<Message> constantFinding(std::string_view ladderName, const Trial& trial, const Trial& constant,
                                       Target target) {
    if (trial.measured.statistics[target].error68 < constant.measured.statistics[target].error68) {
        return std::nullopt;
    }
    return Message("In this window the ladder \"%1\" does no better than a constant answer.", ladderName);
}

Message mismatchFinding(const Mismatch& mismatch) {
    const double rho = mismatch.rhoSystematic;
    if (std::isnan(rho)) {
        return Message("Mismatch cannot be judged: the pulses cross too few thresholds.");
    }
    if (rho < 0.1) {
        return Message("The model fits these pulses (systematic rho %1), so its shape does not spoil the bound; "
                       "noise that triggers a comparator early or late still can.",
                       formatNumber(rho, 2));
    }
    return Message("The bound cannot be trusted for this detector: the pulses depart from the model enough to shift A "
                   "by %1 times the bound (systematic rho %2).",
                   formatNumber(std::sqrt(rho), 2), formatNumber(rho, 2));
}

std::vector<Message> findingsOf(const Recording& recording, const StudySettings& settings, const Study& study) {
    std::vector<Message> findings;
    const auto add = [&](std::optional<Message> finding) {
        if (finding) {
            findings.push_back(std::move(*finding));
        }
    };
    add(windowFinding(recording, settings));
    const StudyResult& recommended = study.results[study.recommended];
    for (const StudyResult& result : study.results) {
        add(result.trial.estimator->usesLadder
                ? biasFinding(result.ladderName, result.trial)
                : constantFinding(recommended.ladderName, recommended.trial, result.trial, study.target));
    }
    add(mismatchFinding(study.mismatch));
    return findings;
}

} // namespace mvt
