#pragma once

#include "mvt/study/ladder_kinds.hpp"
#include "mvt/study/study.hpp"
#include "mvt/study/table_reconstruction.hpp"

#include <string>

/// Results as tables for a terminal.
namespace mvt::text {

[[nodiscard]] std::string report(const DataSet& data);
[[nodiscard]] std::string report(const Scan& scan);
[[nodiscard]] std::string report(const Evaluation& evaluation, Unit signal);
[[nodiscard]] std::string report(const DesignReport& design);
[[nodiscard]] std::string report(const TableSummary& summary);
[[nodiscard]] std::string report(const Recording& recording, const Study& study);
[[nodiscard]] std::string writtenFile(const std::filesystem::path& path, const DataSet* data);

} // namespace mvt::text
