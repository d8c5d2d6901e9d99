#pragma once

#include <nlohmann/json_fwd.hpp>

#include <string>

namespace mvt {

/// Fills a Mustache template. Nothing is escaped, and a name that `values` lacks is an Error and not an empty place.
[[nodiscard]] std::string fillTemplate(const std::string& text, const nlohmann::json& values);
/// Fills one of resources/templates in the same way.
[[nodiscard]] std::string fillShippedTemplate(const std::string& name, const nlohmann::json& values);

} // namespace mvt
