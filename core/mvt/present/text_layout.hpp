#pragma once

#include "mvt/present/figure_tables.hpp"

/// What the reports for a terminal share.
namespace mvt::text {

using Row = std::vector<std::string>;

/// The first `leftColumns` are aligned left, the rest right.
[[nodiscard]] std::string table(const std::vector<Row>& rows, std::size_t leftColumns);
[[nodiscard]] std::string line(std::string_view label, std::string_view value);
[[nodiscard]] std::string section(const TextTable& figures);
[[nodiscard]] std::string pointLines(const DesignPoint& point, Unit signal);

} // namespace mvt::text
