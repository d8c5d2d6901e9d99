#pragma once

#include "mvt/characterise/spectrum.hpp"
#include "mvt/validate/aligned_traces.hpp"

namespace mvt {

/// What can be shown of a data set while the rest of it is still being read.
struct LoadPreview {
    Spectrum spectrum;
    AlignedTraces firstPulses;
    std::size_t done;
    Unit unit;
    DataSet data;
};

/// There is no preview until a pulse is usable.
[[nodiscard]] std::optional<LoadPreview> previewOf(const Scan& partial);

} // namespace mvt
