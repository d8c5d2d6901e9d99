#include "mvt/io/table_glance.hpp"

#include "mvt/io/containers/unpacked_files.hpp"
#include "mvt/io/file_format.hpp"

#include <algorithm>

namespace mvt {

std::vector<std::size_t> indicesAtEdges(std::size_t count) {
    constexpr std::size_t atStart = 40;
    constexpr std::size_t atEnd = 8;
    std::vector<std::size_t> indices;
    for (std::size_t shown = 0; shown < std::min(count, atStart + atEnd); ++shown) {
        indices.push_back(shown < atStart || count < atStart + atEnd ? shown : count - (atStart + atEnd - shown));
    }
    return indices;
}

std::optional<TableGlance> glanceAtTable(const std::vector<std::filesystem::path>& paths, const ReadOptions& options) {
    // Notes and settings may come before the first table, but a folder of other formats is not searched to its end.
    constexpr std::size_t mostFilesTried = 16;
    if (options.layout.rawType) {
        return std::nullopt;
    }
    std::vector<ListedFile> listed;
    try {
        listed = listFiles(paths);
    } catch (const Error&) {
        return std::nullopt;
    }
    listed.resize(std::min(listed.size(), mostFilesTried));
    UnpackedFiles unpacked;
    Progress unwatched;
    for (const ListedFile& given : listed) {
        try {
            for (const FoundFile& file : unpacked.filesIn(given.path, unwatched)) {
                const FileFormat* format = findFormat(file.path);
                if (format == nullptr || format->glance == nullptr) {
                    continue;
                }
                if (auto glance = format->glance(file.path, options)) {
                    return glance;
                }
            }
        } catch (const Error&) {
            // Opening the files reports what is wrong with this one.
            continue;
        }
    }
    return std::nullopt;
}

} // namespace mvt
