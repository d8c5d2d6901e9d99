#pragma once

#include "mvt/design/solver.hpp"
#include "mvt/study/study.hpp"

#include <string>

/// Results as the JSON that users script against: SI units, and null for what does not exist.
namespace mvt::json {

[[nodiscard]] std::string report(const DataSet& data);
[[nodiscard]] std::string report(const Scan& scan);
[[nodiscard]] std::string report(const Evaluation& evaluation);
[[nodiscard]] std::string report(const DesignResult& design, const Evaluation& evaluation, const DataSet* data);
[[nodiscard]] std::string report(const Recording& recording, const Study& study);
/// For a command whose result is a file.
[[nodiscard]] std::string writtenFile(const std::filesystem::path& path, const DataSet* data);

} // namespace mvt::json
