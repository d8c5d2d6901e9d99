#pragma once

#include "mvt/study/study.hpp"

namespace mvt {

/// Figures ready to show, so that the terminal and the window have the same tables.
struct TextTable {
    Message title;
    /// The first holds the headings.
    std::vector<std::vector<Message>> rows;
    /// The leading columns that hold names and not numbers.
    std::size_t nameColumns = 1;
};

/// Options and JSON know ladders and estimators by name; menus know them by title.
enum class Naming : std::uint8_t { Names, Titles };

/// One row per result, in their order.
[[nodiscard]] TextTable comparisonTable(const Study& study, Naming naming);
[[nodiscard]] TextTable energyTable(std::span<const EnergyBand> bands, Target target, Unit signal);
[[nodiscard]] TextTable crossedTable(std::span<const CrossedBand> bands, Target target);
[[nodiscard]] TextTable ruleTable(const ErrorBreakdown& breakdown, Target target);

} // namespace mvt
