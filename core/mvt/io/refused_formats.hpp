#pragma once

#include "mvt/io/file_format.hpp"

#include <optional>

namespace mvt {

/// Names a format that users may expect to be readable but is not, with a way to convert it.
[[nodiscard]] std::optional<Error> refusalOfFormat(const FileProbe& probe);

} // namespace mvt
