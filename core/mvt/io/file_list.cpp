#include "mvt/io/file_list.hpp"

#include "mvt/base/error.hpp"
#include "mvt/io/file_format.hpp"

#include <algorithm>
#include <cstring>
#include <set>

namespace mvt {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> waveformFilesIn(const fs::path& folder, std::vector<FileWarning>& warnings) {
    std::vector<fs::path> files;
    std::error_code failure;
    for (fs::directory_iterator entry(folder, failure); !failure && entry != fs::directory_iterator();
         entry.increment(failure)) {
        std::error_code ignored;
        if (!entry->is_directory(ignored) && !entry->path().filename().native().starts_with('.')) {
            files.push_back(entry->path());
        }
    }
    if (failure) {
        throw Error(Message("The folder cannot be read: %1.", failure.message()),
                    Message("Check its name and that you may read it."), folder.string());
    }
    std::ranges::sort(
        files, [](const fs::path& left, const fs::path& right) { return naturalLess(left.native(), right.native()); });
    std::erase_if(files, [&](const fs::path& file) {
        const bool foreign = blaming(file.string(), [&] { return findFormat(file); }) == nullptr;
        if (foreign) {
            warnings.push_back({file.string(), Message("Left out: not in a known waveform format.")});
        }
        return foreign;
    });
    if (files.empty()) {
        throw Error(Message("The folder holds no waveform file in a known format."),
                    Message("Choose the folder that holds the files themselves."), folder.string());
    }
    return files;
}

} // namespace

bool naturalLess(std::string_view left, std::string_view right) {
    return ::strverscmp(std::string(left).c_str(), std::string(right).c_str()) < 0;
}

std::vector<fs::path> listWaveformFiles(const std::vector<fs::path>& paths, std::vector<FileWarning>& warnings) {
    std::vector<fs::path> files;
    std::error_code ignored;
    for (const fs::path& path : paths) {
        const auto found = fs::is_directory(path, ignored) ? waveformFilesIn(path, warnings) : std::vector{path};
        files.insert(files.end(), found.begin(), found.end());
    }
    if (files.empty()) {
        throw Error(Message("No file is given."), Message("Name a waveform file or a folder of them."));
    }
    std::set<fs::path> seen;
    for (const fs::path& file : files) {
        const fs::path resolved = fs::canonical(file, ignored);
        if (!resolved.empty() && !seen.insert(resolved).second) {
            throw Error(Message("The file is given twice."), Message("Name each file once."), file.string());
        }
    }
    return files;
}

} // namespace mvt
