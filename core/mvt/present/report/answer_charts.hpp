#pragma once

#include "mvt/present/report/chart.hpp"
#include "mvt/study/answer.hpp"

namespace mvt {

/// Draws the two spectra, the ranking and, with a partner, the time differences.
[[nodiscard]] std::vector<Chart> answerCharts(const Answer& answer);

} // namespace mvt
