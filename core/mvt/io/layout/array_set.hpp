#pragma once

#include "mvt/io/table_glance.hpp"

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Files of named arrays, such as NumPy's, MATLAB's and any HDF5. A format only lists its arrays.
namespace mvt {

struct StoredArray {
    /// Slashes part the groups that hold the array. The one array of a file may have no path.
    std::string path;
    /// The shape is the one that the file's author saw.
    std::vector<std::size_t> shape;
    /// The first index varies fastest, as in MATLAB and Fortran.
    bool columnMajor = false;
    SampleType type = SampleType::Float64;
    /// Returns values in the order in which they are stored. Several threads may call it at once.
    std::function<std::vector<double>(std::size_t first, std::size_t count)> read;
    /// The file ends early, and the slowest axis has been shortened to what it holds.
    bool cut = false;
    /// If the format says that some arrays hold the waveforms, these have the name of their channel here.
    std::string channel;
};

struct ArraySet {
    struct Unreadable {
        std::string path;
        Error failure;
    };

    std::vector<StoredArray> arrays;
    /// Single values and attributes for which describesArrays() holds, by their path in lower case.
    std::map<std::string, double> numbers;
    std::map<std::string, std::string> texts;
    std::vector<Unreadable> unreadable;
    /// NumPy and HDF5 files usually hold pulses x samples. MATLAB has no such custom.
    std::optional<PulsesIn> usual = PulsesIn::Rows;
    /// This is why fractions are taken as volts, where the file names no unit.
    UnitBasis basisOfVolts = UnitBasis::Missing;
};

/// Whether a single value with this path, such as "dt" or "Channel_1/XInc", can tell a scale of the arrays near it.
[[nodiscard]] bool describesArrays(std::string_view path);

/// Finds the waveforms among the arrays, with their times and channels. Throws LayoutNeeded where that is in doubt.
[[nodiscard]] std::unique_ptr<WaveformSource> openArrays(ArraySet set, const FileLayout& layout);
[[nodiscard]] std::optional<TableGlance> glanceAtArrays(const ArraySet& set, const ReadOptions& options);

/// These serve as FileFormat::makeSource and FileFormat::glance.
template <ArraySet (*list)(const std::filesystem::path&)>
[[nodiscard]] std::unique_ptr<WaveformSource> openArrayFile(const std::filesystem::path& path,
                                                            const FileLayout& layout) {
    return openArrays(list(path), layout);
}
template <ArraySet (*list)(const std::filesystem::path&)>
[[nodiscard]] std::optional<TableGlance> glanceAtArrayFile(const std::filesystem::path& path,
                                                           const ReadOptions& options) {
    return glanceAtArrays(list(path), options);
}

} // namespace mvt
