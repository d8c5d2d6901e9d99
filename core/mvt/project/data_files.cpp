#include "mvt/project/data_files.hpp"

#include "mvt/base/checksum.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/io/binary_file.hpp"

#include <fmt/format.h>

namespace mvt {
namespace {

constexpr std::string_view wholeFileMark = "-xxh3-";
constexpr std::string_view bothEndsMark = "-ends-";

std::string bothEndsOf(const BinaryFile& file) {
    // This covers any header, and the last records.
    constexpr std::size_t endBytes = 65536;
    return file.readAtMost(0, endBytes) + file.readAtMost(file.size() - std::min(file.size(), endBytes), endBytes);
}

std::string checksumOfWhole(const BinaryFile& file, const Progress& progress) {
    // A block of this size stays in the processor's cache.
    std::vector<char> block(std::min(file.size(), std::size_t{1} << 18U));
    std::size_t position = 0;
    return checksumOfBlocks([&] {
        progress.throwIfCancelled();
        const std::size_t length = position < file.size() ? file.readInto(position, block) : 0;
        position += length;
        return std::string_view(block.data(), length);
    });
}

/// Without a kind, it is the fingerprint of the ends as earlier releases took it.
std::string fingerprintOf(const std::filesystem::path& path, std::optional<Fingerprint> kind,
                          const Progress& progress) {
    return withErrorSource(path.string(), [&] {
        const BinaryFile file(path);
        if (!kind) {
            return fmt::format("{}-{}", file.size(), released::crc32Of(bothEndsOf(file)));
        }
        return kind == Fingerprint::WholeFile
                   ? fmt::format("{}{}{}", file.size(), wholeFileMark, checksumOfWhole(file, progress))
                   : fmt::format("{}{}{}", file.size(), bothEndsMark, checksumOf(bothEndsOf(file)));
    });
}

std::optional<Fingerprint> kindOfFingerprint(const std::string& fingerprint) {
    if (fingerprint.find(wholeFileMark) != std::string::npos) {
        return Fingerprint::WholeFile;
    }
    return fingerprint.find(bothEndsMark) != std::string::npos ? std::optional(Fingerprint::BothEnds) : std::nullopt;
}

bool isThere(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored);
}

std::filesystem::file_time_type dateOf(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::last_write_time(path, ignored);
}

} // namespace

bool DataFile::wasWrittenSince() const { return dateOf(path) != date; }

std::vector<DataFile> fingerprinted(const DataSet& data, Fingerprint kind, Progress& progress) {
    std::vector<DataFile> files(data.files().size());
    progress.begin(Message("Taking the files' fingerprints"), files.size());
    forEachIndex(files.size(), progress, [&](std::size_t i) {
        const std::filesystem::path& path = data.files()[i];
        const auto date = dateOf(path);
        files[i] = {std::filesystem::absolute(path).lexically_normal(), fingerprintOf(path, kind, progress), date};
    });
    return files;
}

std::vector<std::filesystem::path> missingFiles(std::span<const DataFile> files) {
    std::vector<std::filesystem::path> missing;
    for (const DataFile& file : files) {
        if (!isThere(file.path)) {
            missing.push_back(file.path);
        }
    }
    return missing;
}

std::vector<std::filesystem::path> changedFiles(std::span<const DataFile> files, std::span<const DataFile> known) {
    std::vector<std::filesystem::path> changed;
    const Progress unwatched;
    for (std::size_t i = 0; i < files.size(); ++i) {
        const auto& [path, fingerprint, date] = files[i];

        const bool same = i < known.size() && known[i].fingerprint == fingerprint;
        if (!same && isThere(path) && fingerprintOf(path, kindOfFingerprint(fingerprint), unwatched) != fingerprint) {
            changed.push_back(path);
        }
    }
    return changed;
}

std::vector<DataFile> relocated(std::vector<DataFile> files, const std::filesystem::path& place) {
    namespace fs = std::filesystem;
    const fs::path chosen = fs::absolute(place).lexically_normal();
    if (files.size() == 1 && isThere(chosen)) {
        files.front().path = chosen;
        return files;
    }
    const fs::path folder = isThere(chosen) ? chosen.parent_path() : chosen;
    // Files from several folders keep their places relative to the first, or below the folder that they shared.
    std::optional<fs::path> firstMissing;
    for (fs::path from = files.empty() ? fs::path() : files.front().path.parent_path();; from = from.parent_path()) {
        std::vector<DataFile> moved = files;
        for (DataFile& file : moved) {
            file.path = (folder / file.path.lexically_relative(from)).lexically_normal();
        }
        const std::vector<fs::path> missing = missingFiles(moved);
        if (missing.empty()) {
            return moved;
        }
        firstMissing = firstMissing.value_or(missing.front());
        if (!from.has_relative_path()) {
            throw Error(Message("The project's file %1 is not there.", firstMissing->filename().string()),
                        Message("Choose the folder that holds all of its data."), folder.string());
        }
    }
}

} // namespace mvt
