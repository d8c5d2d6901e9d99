#include "mvt/present/next_steps.hpp"

#include "mvt/io/option_hint.hpp"

namespace mvt {
namespace {

std::optional<Advice> recommendationAdvice(const Answer& answer, const Situation& situation) {
    if (const EstimatorKind* better = situation.recommendedEstimator; better != nullptr && better != answer.estimator) {
        return Advice{NextStep::UseRecommendation, Message("The study recommends the estimator \"%1\".", better->title),
                      Message("Use the recommended pair")};
    }
    const auto recommended = std::ranges::find(answer.ranking, recommendedName, &RankedLadder::name);
    if (recommended == answer.ranking.end() || !(recommended->error68 < answer.design.error68)) {
        return std::nullopt;
    }
    return Advice{NextStep::UseRecommendation,
                  Message("The recommended ladder gives %1.", formatError(recommended->error68, answer.target)),
                  Message("Use the recommended ladder")};
}

std::optional<Advice> windowAdvice(const Answer& answer) {
    // A few pulses are always too small for any ladder.
    constexpr double nearlyAll = 0.95;
    constexpr std::size_t fewTrainingPulses = 100;
    const auto constant = std::ranges::find(answer.ranking, std::optional<Ladder>(), &RankedLadder::ladder);
    Message reason;
    if (answer.estimator->exports && constant != answer.ranking.end() && constant->error68 <= answer.design.error68) {
        reason = Message("The window is so narrow that a constant answer does as well.");
    } else if (answer.answered < nearlyAll) {
        reason = Message("The ladder is made for the window, and misses the smallest pulses.");
    } else if (answer.trainedOn < fewTrainingPulses) {
        reason = Message("The window holds only %1 pulses to train on.", answer.trainedOn);
    }
    return reason.empty() || answer.windowHoldsAll
               ? std::nullopt
               : std::optional(
                     Advice{NextStep::DesignForAllPulses, reason, Message("Design for all pulses"), "--window all"});
}

std::optional<Advice> boardAdvice(const Answer& answer, const Situation& situation) {
    if (situation.boardIsCalibrated) {
        return std::nullopt;
    }
    return answer.board
               ? Advice{NextStep::CalibrateBoard, Message("A board learns its own errors from a few hundred events."),
                        Message("Calibrate a board"), "mvt calibrate"}
               : Advice{NextStep::TryRealComparators, Message("Real comparators have offsets and delays."),
                        Message("Try typical comparators"), "--front-end " + typicalFrontEnd()};
}

} // namespace

Message Advice::sentence() const { return withOptionHint(Message("%1 %2.", reason, action), options); }

Situation Situation::of(const StudySetup& setup, bool hasPartner, bool boardIsCalibrated) {
    const DataSet& data = setup.source.recording()->scan.data;
    const std::vector<std::string> channels = data.channelNames();
    return {setup.problem.grid().has_value(), boardIsCalibrated,
            channels.size() == 2 && !hasPartner ? channels[channels[0] == data.channel().name ? 1 : 0] : ""};
}

std::vector<Advice> nextSteps(const Answer& answer, const Situation& situation) {
    constexpr std::size_t most = 3;
    std::vector<Advice> steps;
    const auto add = [&](std::optional<Advice> advice) {
        if (advice && steps.size() < most) {
            steps.push_back(std::move(*advice));
        }
    };
    add(recommendationAdvice(answer, situation));
    if (!situation.otherChannel.empty()) {
        add(Advice{NextStep::StudyOtherChannel, Message("The data holds a second channel."),
                   Message("Study \"%1\"", situation.otherChannel), "--channel '" + situation.otherChannel + "'"});
    }
    add(windowAdvice(answer));
    add(boardAdvice(answer, situation));
    if (!situation.onDacGrid && answer.unit == Unit::Volt) {
        add(Advice{NextStep::ChooseDac, Message("The levels are not yet on the steps of a DAC."),
                   Message("Choose the DAC"), "--dac NAME"});
    }
    return steps;
}

std::string typicalFrontEnd() { return "offset=3%,skew=1ns,fall_skew=2ns,gain=5%"; }

} // namespace mvt
