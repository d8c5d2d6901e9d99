#pragma once

#include "mvt/characterise/energy_spectrum.hpp"
#include "mvt/study/study.hpp"

namespace mvt {

/// Figures ready to show, so that the terminal and the window have the same tables.
struct TextTable {
    Message title;
    /// The first row holds the headings.
    std::vector<std::vector<Message>> rows;
    /// So many leading columns hold names and not numbers.
    std::size_t nameColumns = 1;
};

/// Options and JSON know ladders and estimators by name; menus know them by title.
enum class Naming : std::uint8_t { Names, Titles };

/// Where room is short, only the figures by which designs are ranked keep their margins.
enum class Margins : std::uint8_t { All, OfRankingOnly };

/// Has one row per result, in their order.
[[nodiscard]] TextTable comparisonTable(const Study& study, Naming naming, Margins margins = Margins::All);
[[nodiscard]] TextTable energyTable(std::span<const EnergyBand> bands, Target target, Unit signal);
[[nodiscard]] TextTable crossedTable(std::span<const CrossedBand> bands, Target target);
[[nodiscard]] TextTable ruleTable(const ErrorBreakdown& breakdown, Target target);

[[nodiscard]] TextTable peakTable(const EnergySpectrum& spectrum, const EnergyCalibration& lines);

/// Formats a bound as an error. One that exceeds the size itself says only that there is no information to speak of.
[[nodiscard]] std::string formatBound(double bound, Target target);

/// Each figure has its margin, as in "1.61% ±0.17%".
struct ErrorTexts {
    std::string error68;
    std::string median;
    std::string sigma;
    std::string within5;
};

[[nodiscard]] ErrorTexts errorTexts(const ErrorStatistics& statistics, const ErrorIntervals& intervals, Target target);

} // namespace mvt
