#pragma once

#include "mvt/characterise/energy_spectrum.hpp"
#include "mvt/characterise/family_comparison.hpp"
#include "mvt/study/ladder_report.hpp"
#include "mvt/study/sizing.hpp"
#include "mvt/study/study.hpp"
#include "mvt/study/table_reconstruction.hpp"

#include <string>

/// Results as tables for a terminal.
namespace mvt::text {

[[nodiscard]] std::string report(const DataSet& data);
[[nodiscard]] std::string report(const Scan& scan);
[[nodiscard]] std::string report(const Scan& scan, const FamilyComparison& comparison);
[[nodiscard]] std::string report(const EnergySpectrum& spectrum, const EnergyCalibration& lines);
[[nodiscard]] std::string report(const LadderReport& ladder);
[[nodiscard]] std::string report(const Sizing& sizing, std::optional<double> requirement);
[[nodiscard]] std::string report(const TableSummary& summary);
/// The answer takes at most nine lines, and the report has all the rest.
[[nodiscard]] std::string answer(const Study& study);
[[nodiscard]] std::string report(const Study& study);
[[nodiscard]] std::string writtenFile(const std::filesystem::path& path, const DataSet* data);
[[nodiscard]] std::string writtenCrossings(const std::filesystem::path& path, const DataSet& data,
                                           std::size_t trimmedRecords);

} // namespace mvt::text
