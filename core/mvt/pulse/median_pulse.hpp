#pragma once

#include "mvt/pulse/pulse.hpp"

#include <span>

namespace mvt {

/// Parameters trade off against each other, so their separate medians can make a pulse unlike any of the fits. This
/// returns `medians` if it has the fits' median height and proportions. Otherwise it scales it to that height, after
/// replacing it with the most typical fit if its proportions are off too. The onset and the baseline are kept.
[[nodiscard]] Pulse madeTypical(const Pulse& medians, std::span<const Pulse> fits);

[[nodiscard]] Pulse scaledToHeight(const Pulse& pulse, double height);

} // namespace mvt
