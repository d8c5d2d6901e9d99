#pragma once

#include "mvt/frontend/front_end.hpp"
#include "mvt/validate/population.hpp"

namespace mvt {

/// Sorts these pulses into `bins` bands of equal weight, each with its median pulse and its measured crossing bias.
[[nodiscard]] std::vector<PopulationBin> measurePopulation(Pulses pulses, const FrontEnd& frontEnd, std::size_t bins);

/// Allows one band for about every 6% that the pulses' heights span, as far as there are pulses to fill them.
[[nodiscard]] std::size_t suitableBinCount(Pulses pulses);

/// Observed minus fitted crossing times at one ladder. Unlike voltage residuals, they show that the earliest rise
/// is early and the latest fall late.
struct CrossingResiduals {
    /// The rises come first, from the lowest threshold up, and then the falls. An edge that too few pulses cross is
    /// NaN.
    std::vector<double> bias;
    std::vector<double> spread;
    /// The matrix is stored row after row, in that order of edges.
    std::vector<double> correlation;
    /// This is the bias projected onto A, squared, over the bound.
    double rho = noValue;
    /// This is the scatter of A that these residuals give, over the bound's sigma.
    double scatterOverBound = noValue;
};

[[nodiscard]] CrossingResiduals measureCrossingResiduals(Pulses pulses, const FrontEnd& frontEnd, const Ladder& ladder,
                                                         const NoiseModel& noise);

} // namespace mvt
