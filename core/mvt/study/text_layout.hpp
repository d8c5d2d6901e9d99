#pragma once

#include "mvt/pulse/ladder.hpp"

/// What the reports for a terminal are laid out with.
namespace mvt::layout {

using Row = std::vector<std::string>;

/// The first `leftColumns` are aligned left, the rest right.
[[nodiscard]] std::string table(const std::vector<Row>& rows, std::size_t leftColumns);
[[nodiscard]] std::string line(std::string_view label, std::string_view value);
[[nodiscard]] std::string levelsOf(const Ladder& ladder, Unit signal);

} // namespace mvt::layout
