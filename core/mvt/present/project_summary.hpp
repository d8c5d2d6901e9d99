#pragma once

#include "mvt/project/project.hpp"

// Both reports say what a project holds, and whether its data is still as it was.
namespace mvt {
namespace text {
[[nodiscard]] std::string report(const Project& project);
} // namespace text

namespace json {
[[nodiscard]] std::string report(const Project& project);
} // namespace json
} // namespace mvt
