#pragma once

#include "mvt/characterise/scan.hpp"
#include "mvt/validate/population.hpp"

namespace mvt {

/// These usable pulses as `bins` bands of equal weight, each with its median pulse and its measured crossing bias.
[[nodiscard]] std::vector<PopulationBin> measurePopulation(const Scan& scan, std::span<const std::size_t> pulses,
                                                           std::size_t bins);

/// One band for about every 6% that the pulses' heights span, as far as there are pulses to fill them.
[[nodiscard]] std::size_t suitableBinCount(const Scan& scan, std::span<const std::size_t> pulses);

/// Observed minus fitted crossing times at one ladder. Unlike voltage residuals, they show that the earliest rise
/// is early and the latest fall late.
struct CrossingResiduals {
    /// By edge: the rises from the lowest threshold up, then the falls likewise. NaN where too few pulses cross.
    std::vector<double> bias;
    std::vector<double> spread;
    /// Edge by edge, row after row.
    std::vector<double> correlation;
    /// The bias projected onto A, squared, over the bound.
    double rho = noValue;
    /// The scatter of A that these residuals give, over the bound's sigma.
    double scatterOverBound = noValue;
};

[[nodiscard]] CrossingResiduals measureCrossingResiduals(const Scan& scan, std::span<const std::size_t> pulses,
                                                         const Ladder& ladder, const NoiseModel& noise);

} // namespace mvt
