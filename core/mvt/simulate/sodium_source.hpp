#pragma once

namespace mvt {

class Random;

inline constexpr double annihilationKeV = 510.999;
inline constexpr double sodiumGammaKeV = 1274.537;

/// Draws the energy that a gamma ray leaves in a small crystal: all of it, or one Compton scatter's share.
[[nodiscard]] double depositedKeV(double gammaKeV, Random& random);

/// Draws the energy of a gamma ray from 22Na that interacts in the crystal.
[[nodiscard]] double sodiumLineKeV(Random& random);

} // namespace mvt
