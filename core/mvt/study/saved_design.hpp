#pragma once

#include "mvt/study/design_settings.hpp"

#include <nlohmann/json_fwd.hpp>

/// The design and audit settings in a project file. Null stands for the defaults.
namespace mvt {

[[nodiscard]] nlohmann::json savedDesign(const DesignSettings& design);
[[nodiscard]] DesignSettings loadedDesign(const nlohmann::json& json);
[[nodiscard]] nlohmann::json savedAudit(const AuditSettings& audit);
[[nodiscard]] AuditSettings loadedAudit(const nlohmann::json& json);

} // namespace mvt
