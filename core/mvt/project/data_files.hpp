#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/io/data_set.hpp"

namespace mvt {

struct DataFile {
    /// The path is absolute here, and relative to the project in the project's file.
    std::filesystem::path path;
    std::string fingerprint;

    /// When the fingerprint was taken, the file had this date. It is not saved, since a copy has another.
    std::filesystem::file_time_type date;

    [[nodiscard]] bool wasWrittenSince() const;
};

/// What a fingerprint covers beside the size. An array's channels, which each list every file, afford only the ends.
enum class Fingerprint : std::uint8_t { BothEnds, WholeFile };

[[nodiscard]] std::vector<DataFile> fingerprinted(const DataSet& data, Fingerprint kind, Progress& progress);

[[nodiscard]] std::vector<std::filesystem::path> missingFiles(std::span<const DataFile> files);

/// Lists the files that are there but differ from their fingerprint. `known` saves reading files that were just
/// fingerprinted.
[[nodiscard]] std::vector<std::filesystem::path> changedFiles(std::span<const DataFile> files,
                                                              std::span<const DataFile> known = {});

/// Finds the same files at a new place: `place` is their folder, one of them, or a single file under a new name.
/// Throws if one is not there.
[[nodiscard]] std::vector<DataFile> relocated(std::vector<DataFile> files, const std::filesystem::path& place);

} // namespace mvt
