#pragma once

#include "mvt/study/study.hpp"

namespace mvt {

/// Says so if the window asked for does not exist.
[[nodiscard]] std::optional<Message> windowFinding(const Recording& recording, const StudySettings& settings);

/// Says so if the estimator's median error is large, and beyond what chance would give.
[[nodiscard]] std::optional<Message> biasFinding(std::string_view ladderName, const Trial& trial);

/// Says so if a ladder does no better than always answering the same.
[[nodiscard]] std::optional<Message> constantFinding(std::string_view ladderName, const Trial& trial,
                                                     const Trial& constant, Target target);

/// Whether the Cramér-Rao bound can be trusted for this detector.
[[nodiscard]] Message mismatchFinding(const Mismatch& mismatch);

[[nodiscard]] std::vector<Message> findingsOf(const Recording& recording, const StudySettings& settings,
                                              const Study& study);

} // namespace mvt
