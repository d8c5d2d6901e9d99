#pragma once

#include "mvt/characterise/energy_spectrum.hpp"
#include "mvt/present/report/chart.hpp"
#include "mvt/study/study.hpp"
#include "mvt/validate/aligned_traces.hpp"

namespace mvt {

[[nodiscard]] Chart spectrumChart(const EnergySpectrum& spectrum, const PulseWindow& window);
[[nodiscard]] Chart ladderChart(const Trial& trial, Unit signal);
[[nodiscard]] Chart errorChart(const Study& study);
[[nodiscard]] Chart rateChart(const BoardStudy& study);
/// Draws the recommendation on a held-out pulse with a typical error, on one with a large error, and on the worst.
/// They are read from the files again.
[[nodiscard]] std::vector<Chart> exampleCharts(const Study& study);
[[nodiscard]] Chart residualChart(const AlignedTraces& traces, Unit signal);

} // namespace mvt
