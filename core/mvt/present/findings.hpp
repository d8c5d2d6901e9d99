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

/// Says whether the Cramér-Rao bound can be trusted for this detector.
[[nodiscard]] Message mismatchFinding(const Mismatch& mismatch, const Message& ladderName);

[[nodiscard]] Message coincidenceFinding(const CoincidenceSummary& pair, double resolution);

/// States the linearity, and the photopeak's resolution if there is one.
[[nodiscard]] std::vector<Message> breakdownFindings(const ErrorBreakdown& breakdown);

/// Says in plain sentences what a study's numbers mean. The first says what is recommended, and the second how that
/// compares with the uniform ladder.
[[nodiscard]] std::vector<Message> findingsOf(const Study& study);

} // namespace mvt
