#pragma once

#include "mvt/base/error.hpp"
#include "mvt/calibrate/library_trainer.hpp"

namespace mvt {

/// Throws if there are too few events, a comparator is dead, or wires are plainly swapped. Otherwise it ranks the
/// comparators by their real levels, with equal ranks where the events do not tell.
[[nodiscard]] std::vector<std::size_t> checkWiring(std::span<const EdgeTimes> events, const Ladder& ladder,
                                                   const LibraryTrainer& trainer, const FrontEndModel& spreads);

/// Thresholds count from zero.
[[nodiscard]] Error swappedWires(std::size_t lower, std::size_t upper);

} // namespace mvt
