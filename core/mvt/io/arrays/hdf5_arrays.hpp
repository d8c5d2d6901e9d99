#pragma once

#include "mvt/io/layout/array_set.hpp"

#include <filesystem>

namespace mvt {

[[nodiscard]] ArraySet arraysInHdf5(const std::filesystem::path& path);
/// MATLAB 7.3 files are HDF5, with the axes reversed and text as numbers. The contents of a cell array "c" are listed
/// as "c/1", "c/2" and so on.
[[nodiscard]] ArraySet arraysInMatlabHdf5(const std::filesystem::path& path);

} // namespace mvt
