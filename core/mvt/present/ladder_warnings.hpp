#pragma once

#include "mvt/study/predicted_performance.hpp"

namespace mvt {

/// Lists the reasons to doubt a ladder's bounds, or the ladder itself.
[[nodiscard]] std::vector<Message> warningsOf(const PredictedPerformance& predicted, const DesignProblem& problem);

/// Says so if the thresholds huddle in groups that leave the information matrix nearly singular.
[[nodiscard]] std::optional<Message> clusterWarning(const DesignPoint& point, const Ladder& ladder);

} // namespace mvt
