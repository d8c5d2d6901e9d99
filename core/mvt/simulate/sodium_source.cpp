#include "mvt/simulate/sodium_source.hpp"

#include "mvt/simulate/random.hpp"

#include <cmath>

namespace mvt {

double depositedKeV(double gammaKeV, Random& random) {
    // A rough fall with energy of the share that is fully absorbed: 42% at 511 keV, 18% at 1275 keV.
    if (random.chance(0.42 * std::pow(annihilationKeV / gammaKeV, 0.93))) {
        return gammaKeV;
    }
    // Klein-Nishina, by rejection: the cross-section is largest, at 2, in the forward direction.
    while (true) {
        const double cosine = 2 * random.uniform() - 1;
        const double kept = 1 / (1 + gammaKeV / annihilationKeV * (1 - cosine));
        if (2 * random.uniform() < kept * kept * (kept + 1 / kept - (1 - cosine * cosine))) {
            return gammaKeV * (1 - kept);
        }
    }
}

double sodiumLineKeV(Random& random) {
    // A decay gives 1.8 annihilation photons to one gamma, which is also less likely to interact.
    return random.chance(0.75) ? annihilationKeV : sodiumGammaKeV;
}

} // namespace mvt
