#pragma once

#include "mvt/project/work.hpp"

namespace mvt {

/// Shell lines that repeat the study of this work and write its report again, if run in the report's folder.
[[nodiscard]] std::string studyCommandFor(const Work& work, const std::filesystem::path& report, std::uint64_t seed);

} // namespace mvt
