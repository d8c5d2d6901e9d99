#pragma once

#include "mvt/design/solver.hpp"
#include "mvt/study/study.hpp"

#include <string>

/// Results as tables for a terminal.
namespace mvt::text {

[[nodiscard]] std::string report(const DataSet& data);
[[nodiscard]] std::string report(const Scan& scan);
[[nodiscard]] std::string report(const Evaluation& evaluation, Unit signal);
[[nodiscard]] std::string report(const DesignResult& design, const Evaluation& evaluation, const DataSet* data);
[[nodiscard]] std::string report(const Recording& recording, const Study& study);
[[nodiscard]] std::string writtenFile(const std::filesystem::path& path, const DataSet* data);

} // namespace mvt::text
