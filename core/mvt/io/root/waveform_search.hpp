#pragma once

#include "mvt/io/root/trace_set.hpp"

#include <memory>
#include <vector>

namespace mvt::root {

/// Finds the waveforms of a file: in arrays of its trees, or else in its graphs and histograms, or else in trees with
/// a sample per entry. Returns at least one set. Throws LayoutNeeded if only the user can tell where they are.
[[nodiscard]] std::vector<TraceSet> findWaveforms(const std::shared_ptr<const File>& file, const FileLayout& layout);

} // namespace mvt::root
