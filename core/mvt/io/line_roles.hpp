#pragma once

#include "mvt/io/table_glance.hpp"

#include <cstdint>
#include <optional>

/// The role of one row or column, as the user sees and changes it in a preview.
namespace mvt {

/// Only a column can give the channel.
enum class LineRole : std::uint8_t { Samples, Times, Channel, LeftOut };

[[nodiscard]] LineRole roleOf(const TableRoles& roles, PulsesIn lines, std::size_t index);

/// Returns the layout with one role changed. The other rows or columns keep the roles that are shown, if any.
[[nodiscard]] FileLayout withRole(FileLayout layout, const std::optional<TableRoles>& shown, PulsesIn lines,
                                  std::size_t index, LineRole role);

} // namespace mvt
