#pragma once

#include "tests/support/instrument_samples.hpp"
#include "tests/support/root_files.hpp"

/// Trees and curves in the layouts that detector groups use. All hold the codes of codeAt().
namespace mvt::test {

/// Returns one record of codeAt(), with `level` added.
[[nodiscard]] std::vector<double> codesOf(std::size_t record, std::size_t samples = 64, double level = 0);
[[nodiscard]] std::vector<double> evenTimes(double start, double step, std::size_t samples = 64);

template <typename Number>
[[nodiscard]] RootBranch scalarBranch(const std::string& leaf, const std::function<double(std::size_t)>& valueAt) {
    return {.name = leaf.substr(0, leaf.find('/')), .leaves = leaf, .entry = [valueAt](std::size_t entry) {
                return rootNumber(static_cast<Number>(valueAt(entry)));
            }};
}
using RootValuesAt = std::function<std::vector<double>(std::size_t entry)>;
template <typename Number> [[nodiscard]] RootBranch arrayBranch(const std::string& leaf, const RootValuesAt& valuesAt) {
    return {.name = leaf.substr(0, leaf.find('[')), .leaves = leaf, .entry = [valuesAt](std::size_t entry) {
                return rootValues<Number>(valuesAt(entry));
            }};
}
template <typename Number>
[[nodiscard]] RootBranch vectorBranch(const std::string& name, const std::string& itemType,
                                      const RootValuesAt& valuesAt) {
    return {.name = name, .typeName = "vector<" + itemType + ">", .entry = [valuesAt](std::size_t entry) {
                return withRootHeader(rootList<Number>(valuesAt(entry)));
            }};
}

/// Each record comes on channel 1, with 1000 added, and then on channel 0. Its time tag is a microsecond after the
/// last record's.
[[nodiscard]] RootTreeSpec compassTree(Extent extent);
/// Each entry is a sample, with the branches "event", "time" in steps of 2 ns, and "amplitude".
[[nodiscard]] RootTreeSpec sampleTree(Extent extent);
/// Each entry is a split collection of two hits: one on channel 7, with 1000 added, and one on channel 5.
[[nodiscard]] RootBranch splitHits(std::size_t samples);

/// Returns a small file of each layout and codec, as seeds for mutation. All of them hold waveforms.
[[nodiscard]] std::vector<std::string> rootSampleFiles();
/// Returns a flat tree of crossing times.
[[nodiscard]] std::string rootCrossingsFile();

} // namespace mvt::test
