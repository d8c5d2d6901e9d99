#pragma once

#include "mvt/study/study.hpp"

namespace mvt {

/// Says so if the window asked for does not exist.
[[nodiscard]] std::optional<Message> windowFinding(const Recording& recording, const StudySettings& settings);

/// Says so if the time constants are so close that A means nothing.
[[nodiscard]] std::optional<Message> amplitudeFinding(const Pulse& typical);

/// Says so if the median error of the paper's estimator is large, and beyond what chance would give.
[[nodiscard]] std::optional<Message> biasFinding(const Message& ladderName, const Trial& trial);

/// Says so if a ladder does no better than always answering the same.
[[nodiscard]] std::optional<Message> constantFinding(const Message& ladderName, const Trial& trial,
                                                     const Trial& constant, Target target);

/// Says why, if the measured error is less than the bound.
[[nodiscard]] std::optional<Message> belowBoundFinding(const Trial& trial, Target target);

/// Whether the Cramér-Rao bound can be trusted for a detector.
struct ModelVerdict {
    /// This fits beside a bound.
    Message brief;
    Message sentence;
};

/// The mismatch must be the uniform ladder's. That ladder is made from no bound, so the verdict is of the model, and
/// stays the same whichever ladder is looked at.
[[nodiscard]] ModelVerdict modelVerdict(const Mismatch& ofUniformLadder);
/// States how far mismatch shifts A with any ladder, and passes no verdict.
[[nodiscard]] Message shiftFinding(const Mismatch& mismatch, const Message& ladderName);

[[nodiscard]] Message coincidenceFinding(const CoincidenceSummary& pair, double resolution);

/// States the linearity, and the photopeak's resolution if there is one.
[[nodiscard]] std::vector<Message> breakdownFindings(const ErrorBreakdown& breakdown);

/// Lists what may make the answer for a ladder other than the user expects. The setup must have a recording.
[[nodiscard]] std::vector<Message> cautionsOf(const StudySetup& setup, const StudySettings& settings,
                                              const Ladder& ladder);

/// Says in plain sentences what a study's numbers mean. The first says what is recommended, and the second how that
/// compares with the uniform ladder.
[[nodiscard]] std::vector<Message> findingsOf(const Study& study);

} // namespace mvt
