#include "mvt/project/data_files.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/io/binary_file.hpp"

#include <boost/crc.hpp>
#include <fmt/format.h>
#define XXH_INLINE_ALL
#include <xxhash.h>

namespace mvt {
namespace {

constexpr std::string_view wholeFileMark = "-xxh3-";

std::string fingerprintOfEnds(const BinaryFile& file) {
    constexpr std::size_t endBytes = 65536;
    boost::crc_32_type checksum;
    for (const std::size_t position : {std::size_t{0}, file.size() - std::min(file.size(), endBytes)}) {
        const std::string bytes = file.readAtMost(position, endBytes);
        checksum.process_bytes(bytes.data(), bytes.size());
    }
    return fmt::format("{}-{:08x}", file.size(), checksum.checksum());
}

std::string fingerprintOfWhole(const BinaryFile& file, const Progress& progress) {
    XXH3_state_t state{};
    XXH3_64bits_reset(&state);
    std::vector<char> block(std::min(file.size(), std::size_t{1} << 18U));
    for (std::size_t position = 0; position < file.size(); position += block.size()) {
        progress.throwIfCancelled();
        XXH3_64bits_update(&state, block.data(), file.readInto(position, block));
    }
    return fmt::format("{}{}{:016x}", file.size(), wholeFileMark, XXH3_64bits_digest(&state));
}

std::string fingerprintOf(const std::filesystem::path& path, Fingerprint kind, const Progress& progress) {
    return withErrorSource(path.string(), [&] {
        const BinaryFile file(path);
        return kind == Fingerprint::WholeFile ? fingerprintOfWhole(file, progress) : fingerprintOfEnds(file);
    });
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
        const auto kind =
            fingerprint.find(wholeFileMark) != std::string::npos ? Fingerprint::WholeFile : Fingerprint::BothEnds;
        const bool same = i < known.size() && known[i].fingerprint == fingerprint;
        if (!same && isThere(path) && fingerprintOf(path, kind, unwatched) != fingerprint) {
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
