#pragma once

#include "mvt/io/layout/matrix_sample.hpp"

#include <optional>

namespace mvt {

/// Returns the direction that follows from what the user said. Throws if two statements disagree.
[[nodiscard]] std::optional<PulsesIn> statedDirection(const FileLayout& stated);
/// Returns the direction that the values show beyond doubt, if any.
[[nodiscard]] std::optional<PulsesIn> evidentDirection(const MatrixSample& sample);
/// Finds whether each row or each column is a trace. Throws LayoutNeeded if neither the values nor the hints tell.
[[nodiscard]] PulsesIn guessDirection(const MatrixSample& sample, const LayoutHints& hints);

} // namespace mvt
