#include "mvt/simulate/sodium_source.hpp"

#include "mvt/simulate/random.hpp"

#include <cmath>

namespace mvt {

double depositedKeV(double gammaKeV, Random& random) {
    // A rough power law gives the share that is fully absorbed: 42% at 511 keV and 18% at 1275 keV.
    constexpr double absorbedAt511 = 0.42;
    constexpr double absorptionExponent = 0.93;
    if (random.chance(absorbedAt511 * std::pow(annihilationKeV / gammaKeV, absorptionExponent))) {
        return gammaKeV;
    }
    // The angle is drawn from the Klein-Nishina cross-section by rejection. Its maximum is 2, straight ahead.
    while (true) {
        const double cosine = 2 * random.uniform() - 1;
        const double kept = 1 / (1 + gammaKeV / annihilationKeV * (1 - cosine));
        if (2 * random.uniform() < kept * kept * (kept + 1 / kept - (1 - cosine * cosine))) {
            return gammaKeV * (1 - kept);
        }
    }
}

double sodiumLineKeV(Random& random) {
    // A decay gives 1.8 annihilation photons to one 1275 keV gamma ray, which is also less likely to interact.
    constexpr double annihilationShare = 0.75;
    return random.chance(annihilationShare) ? annihilationKeV : sodiumGammaKeV;
}

} // namespace mvt
