#pragma once

#include "mvt/study/answer.hpp"

#include <nlohmann/json_fwd.hpp>

namespace mvt {

[[nodiscard]] nlohmann::json savedAnswer(const Answer& answer);
/// The unit, and whether the pulses are simulated, are those of the project's data. Throws as its other parts do.
[[nodiscard]] Answer loadedAnswer(const nlohmann::json& json, Unit unit, bool simulated);

} // namespace mvt
