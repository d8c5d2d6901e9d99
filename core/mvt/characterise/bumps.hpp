#pragma once

#include <span>
#include <vector>

namespace mvt {

/// A band of a spectrum that holds clearly more pulses than a band on either side of it.
struct Bump {
    double centre = 0;
    /// The reach is half the band's width.
    double reach = 0;
    /// The band that it beats on its lower side begins here.
    double foot = 0;
    double excess = 0;
    double significance = 0;
    /// A broad bump stands out only against bands that lie further off than its neighbours.
    bool broad = false;
};

/// Spreads the positions over their ADC step, since a comb of steps would look like a row of narrow lines. Keeps those
/// above zero, in rising order, as every function that takes `sorted` needs them.
[[nodiscard]] std::vector<double> ditheredAndSorted(std::vector<double> positions, double step);

/// One peak gives many bumps, and a Compton edge or a trigger's cut gives some too. They are in rising order.
[[nodiscard]] std::vector<Bump> findBumps(std::span<const double> sorted);

/// Climbs to the nearest maximum of the smoothed density.
[[nodiscard]] double modeNear(std::span<const double> sorted, double position, double smoothing);

} // namespace mvt
