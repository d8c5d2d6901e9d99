#pragma once

#include <string>

namespace mvt {

/// Returns the version and the linker's identifier of this build, as "0.1.0 3f9a…". Methods change between builds of
/// one version too, so the number alone would let their results mix.
[[nodiscard]] std::string programBuild();

} // namespace mvt
