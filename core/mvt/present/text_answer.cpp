#include "mvt/present/answer_text.hpp"
#include "mvt/present/next_steps.hpp"
#include "mvt/present/text_layout.hpp"
#include "mvt/present/text_report.hpp"
#include "mvt/present/theory_tables.hpp"

#include <fmt/format.h>

namespace mvt::text {

std::string answer(const Study& study) {
    const Answer found = answerOf(study);
    const Scan& scan = study.recording().scan;
    const PulseWindow& window = study.setup.split->selection;
    const Message resolution = resolutionSentence(found);
    const Message remark = rankingSentence(found);
    std::vector<Message> ranking;
    ranking.reserve(found.ranking.size());
    for (const RankedLadder& entry : found.ranking) {
        ranking.push_back(rankLabel(entry, found));
    }
    std::string lines =
        line("Studied", fmt::format("{}{}, {}: the {} pulses from {} to {}", found.simulated ? "SIMULATED " : "",
                                    scan.data.title(), scan.data.channel().name, study.setup.split->pulsesInWindow,
                                    formatPosition(window.low, window.axis, found.unit),
                                    formatPosition(window.high, window.axis, found.unit))) +
        line("Answer", errorSentence(found).text()) + (resolution.empty() ? "" : line("", resolution.text())) +
        line("", boardSentence(found).text()) +
        line("Thresholds", formatLevels(found.ladder(), found.unit) +
                               (scan.polarity == Polarity::Negative ? ", for pulses turned upright" : "")) +
        line("Compared", Message::listOf(ranking).text() + (remark.empty() ? "" : ". " + remark.text()));
    std::string_view label = "Next";
    for (const Advice& advice : nextSteps(found, Situation::of(study.setup, found.timing.has_value(), false))) {
        lines += line(std::exchange(label, ""),
                      fmt::format("{} {}: {}", advice.reason.text(), advice.action.text(), advice.options));
    }
    return lines;
}

} // namespace mvt::text
