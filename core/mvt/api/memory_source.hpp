#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/io/waveform_source.hpp"
#include "mvt/mvt.hpp"

namespace mvt::api {

/// Reads the matrices where they lie. Throws if one cannot hold pulses, or has a sample that is not finite.
[[nodiscard]] std::shared_ptr<const WaveformSource> memorySource(std::vector<SampleMatrix> channels,
                                                                 Progress& progress);

} // namespace mvt::api
