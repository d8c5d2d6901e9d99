#pragma once

#include "mvt/mvt.hpp"
#include "mvt/study/study.hpp"

/// Between core's types, which may change, and the interface's, which may not.
namespace mvt::api {

[[nodiscard]] PulseValues pulseValuesOf(const PerTarget<double>& values);
/// Throws unless a ladder can have so many thresholds.
[[nodiscard]] std::size_t validThresholdCount(std::size_t count);

[[nodiscard]] LadderScore scoreOf(const StudyResult& result, Target target);
/// The warnings are about the options, which a study does not keep, so the caller fills them in.
[[nodiscard]] StudyResults resultsOf(const mvt::Study& study);

} // namespace mvt::api
