#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/io/containers/archive_reader.hpp"
#include "mvt/io/file_list.hpp"

#include <filesystem>
#include <map>
#include <mutex>
#include <string>
#include <vector>

namespace mvt {

/// A file that readers can open.
struct FoundFile {
    std::filesystem::path path;
    /// This is the name for messages, such as "run.zip/wave0.dat".
    std::string name;
    bool inArchive = false;
};

/// Says how a file must be unpacked before a reader sees it. A spreadsheet or a .npz is a zip too, but no container.
/// A compressed tar counts as an archive by its name.
[[nodiscard]] Packing containerKindOf(const std::filesystem::path& path);

/// Compressed files and archives, unpacked into a temporary folder that lasts as long as this object.
/// Readers find them there under their own names, and beside the files that belong to them.
class UnpackedFiles {
public:
    UnpackedFiles() = default;
    UnpackedFiles(const UnpackedFiles&) = delete;
    UnpackedFiles& operator=(const UnpackedFiles&) = delete;
    ~UnpackedFiles();

    /// Returns the file itself if it is not packed, and else what it holds, in natural order. Throws on damage, and
    /// past the limits. Several threads may call it at once.
    [[nodiscard]] std::vector<FoundFile> filesIn(const std::filesystem::path& path, const Progress& progress);

private:
    /// Returns the folder that stands in for a folder of compressed files, or for one archive.
    [[nodiscard]] std::filesystem::path standInFor(const std::filesystem::path& original, bool isFolder);
    void createRoot();

    std::mutex mutex_;
    std::filesystem::path root_;
    int lock_ = -1;
    std::map<std::filesystem::path, std::filesystem::path> standIns_;
};

} // namespace mvt
