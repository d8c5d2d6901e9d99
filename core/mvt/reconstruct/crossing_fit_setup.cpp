#include "mvt/reconstruct/crossing_fit_setup.hpp"

#include <algorithm>

namespace mvt {
namespace {

/// Noise can carry a record through a threshold that its fit does not reach, but the model must cross them all.
Pulse crossingEveryLevel(Pulse pulse, double height, double lowest, double highest) {
    pulse = pulse.withBaseline(std::min(pulse.baseline(), lowest - 2 * crossingLevelMargin * height));
    // The peak starts a little above the highest threshold, where the crossings have a usable slope.
    constexpr double headroom = 1.01;
    const double stretch = std::max(1.0, headroom * (highest - pulse.baseline()) / height);
    return pulse.with(parameter::amplitude, stretch * pulse[parameter::amplitude]);
}

} // namespace

CrossingFitSetup::CrossingFitSetup(const Pulse& start, double lowestLevel, double highestLevel) {
    // A fit stays within this factor of its start. A wider domain forgives a worse start, but lets a poorly determined
    // fit run further away.
    constexpr double priorDomainFactor = 10;
    // This fit runs for every event, so it saves steps with a looser tolerance and less damping than the defaults.
    constexpr double fitTolerance = 1e-9;
    constexpr double firstDamping = 1e-6;
    const PulseFamily& family = start.family();
    const double height = start.height().value;
    const Pulse feasible = crossingEveryLevel(start.with(parameter::onset, 0), height, lowestLevel, highestLevel);
    first = family.toSearch(feasible.parameters());
    SearchBox box = family.searchBox(feasible.parameters(), priorDomainFactor);
    box.upper[family.baselineIndex()] = std::max(feasible.baseline(), lowestLevel - crossingLevelMargin * height);
    options = {.count = start.parameterCount(),
               .lower = box.lower,
               .upper = box.upper,
               .tolerance = fitTolerance,
               .initialDamping = firstDamping};
}

Estimate estimateAtFitsEnd(const Parameters& point, const Pulse& start) {
    Parameters found = start.family().fromSearch(point).parameters;
    found[parameter::onset] += start.onset();
    return Estimate::of(Pulse(start.family(), found));
}

} // namespace mvt
