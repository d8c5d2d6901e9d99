#include "mvt/present/answer_text.hpp"

namespace mvt {
namespace {

Message withResolution(const Message& name, double resolution) {
    return std::isnan(resolution) ? name : Message("%1: %2 FWHM", name, formatPercent(resolution));
}

} // namespace

Message timingWidth(const CoincidenceResolution& resolution) {
    const std::string width = formatQuantity(resolution.fwhm, Unit::Second, 3);
    // Beyond this ratio the figure no longer looks like the width of the histogram.
    constexpr double notableRatio = 1.5;
    return resolution.fwhm > notableRatio * resolution.coreFwhm
               ? Message("%1 FWHM with its outliers (%2 without)", width,
                         formatQuantity(resolution.coreFwhm, Unit::Second, 3))
               : Message("%1 FWHM", width);
}

Message errorSentence(const Answer& answer) {
    const TargetKind& target = kindOf(answer.target);
    const auto& [name, ladder, error, interval] = answer.design;
    if (!std::isfinite(error)) {
        return Message("This ladder leaves over a third of the %1 held-out pulses without an answer.", answer.tested);
    }
    const Message size = std::isfinite(interval.high - interval.low)
                             ? Message("%1 (%2 to %3)", target.formatError(error), target.formatError(interval.low),
                                       target.formatError(interval.high))
                             : Message::verbatim(target.formatError(error));
    const Message gives = answer.ladder().size() == 1
                              ? Message("One threshold gives the %1 to %2", target.noun, size)
                              : Message("%1 thresholds give the %2 to %3", answer.ladder().size(), target.noun, size);
    return Message("%1 for 68% of %2 pulses that trained nothing; %3 of all pulses get an answer.", gives,
                   answer.tested, formatShare(answer.answered));
}

Message resolutionSentence(const Answer& answer) {
    const bool hasPeak = !std::isnan(answer.resolution.estimated);
    if (const auto& timing = answer.timing;
        timing && !std::isnan(timing->resolution.fwhm) && !(hasPeak && kindOf(answer.target).isSize())) {
        return Message("The coincidence time resolution is %1 (FWHM), against %2 from the full waveforms.",
                       formatQuantity(timing->resolution.fwhm, Unit::Second, 3),
                       formatQuantity(timing->pair.fractionResolution, Unit::Second, 3));
    }
    if (!hasPeak) {
        return {};
    }
    // No gamma line is this wide; the hump of cosmic muons is.
    constexpr double widestLine = 0.4;
    return Message("%1 is %3 wide (FWHM of the %2), against %4 from the full waveforms.",
                   answer.resolution.waveform < widestLine ? Message("The photopeak") : Message("The spectrum's peak"),
                   kindOf(answer.energy).noun, formatPercent(answer.resolution.estimated),
                   formatPercent(answer.resolution.waveform));
}

Message boardSentence(const Answer& answer) {
    return answer.board ? Message("That is with ideal comparators. The median board gives %1, and %2 once it is "
                                  "calibrated.",
                                  formatError(answer.board->uncalibrated, answer.target),
                                  formatError(answer.board->calibrated, answer.target))
                        : Message("These figures assume ideal comparators.");
}

Message rankingSentence(const Answer& answer) {
    return answer.design.name == recommendedName && answer.ranking.front().ladder != answer.design.ladder &&
                   answer.ranking.front().ladder
               ? Message(
                     "The recommendation was chosen on the training pulses, and need not lead on the held-out ones.")
               : Message();
}

Message crossingsLegend(const Answer& answer) {
    return withResolution(Message("From the crossings"), answer.resolution.estimated);
}

Message waveformsLegend(const Answer& answer) {
    return withResolution(Message("From the waveforms"), answer.resolution.waveform);
}

Message rankLabel(const RankedLadder& entry, const Answer& answer) {
    const bool otherCount = entry.ladder && entry.ladder->size() != answer.ladder().size();
    return Message("%1: %2", otherCount ? Message("%1, N = %2", entry.title(), entry.ladder->size()) : entry.title(),
                   formatError(entry.error68, answer.target));
}

Message designSentence(const Answer& answer) {
    return answer.design.name == recommendedName ? Message()
                                                 : Message("This is the ladder \"%1\".", answer.design.title());
}

} // namespace mvt
