#pragma once

#include "mvt/study/answer.hpp"

namespace mvt {

enum class NextStep : std::uint8_t {
    UseRecommendation,
    StudyOtherChannel,
    DesignForAllPulses,
    TryRealComparators,
    CalibrateBoard,
    ChooseDac
};

struct Advice {
    NextStep step;
    Message reason;
    /// This is what a button that takes the step says.
    Message action;
    /// The command line takes the step with these words.
    std::string options;

    /// Gives the reason, and then what to do.
    [[nodiscard]] Message sentence() const;
};

/// What advice depends on, beside the answer.
struct Situation {
    bool onDacGrid = false;
    bool boardIsCalibrated = false;
    /// The name is empty unless the files hold just one other channel, and that is not the partner.
    std::string otherChannel;
    /// This is null if no study has recommended one.
    const EstimatorKind* recommendedEstimator = nullptr;

    [[nodiscard]] static Situation of(const StudySetup& setup, bool hasPartner, bool boardIsCalibrated);
};

/// Lists at most three steps, the most pressing first.
[[nodiscard]] std::vector<Advice> nextSteps(const Answer& answer, const Situation& situation);

/// Returns the comparators that the step TryRealComparators stands for: about what the inputs of an FPGA do to a
/// pulse of 100 mV, with the offsets as a share so that they suit any height and unit.
[[nodiscard]] std::string typicalFrontEnd();

} // namespace mvt
