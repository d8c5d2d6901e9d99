#pragma once

#include "mvt/characterise/energy_spectrum.hpp"
#include "mvt/present/report/chart.hpp"
#include "mvt/validate/aligned_traces.hpp"

namespace mvt {

[[nodiscard]] Chart spectrumChart(const EnergySpectrum& heights, const Window& window);
[[nodiscard]] Chart ladderChart(const Trial& trial, Unit signal);
[[nodiscard]] Chart errorChart(const Study& study);
/// A held-out pulse with a typical error, one with a large error, and the worst. They are read from the files again.
[[nodiscard]] std::vector<Chart> exampleCharts(const Scan& scan, const Trial& trial, Target target);
[[nodiscard]] Chart residualChart(const AlignedTraces& traces, Unit signal);

} // namespace mvt
