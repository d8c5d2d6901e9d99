#include "mvt/project/older_layout.hpp"

#include "mvt/base/error.hpp"
#include "mvt/io/file_format.hpp"

namespace mvt {
namespace {

std::string_view formatNameOf(const std::filesystem::path& file) {
    try {
        const FileFormat* format = findFormat(file);
        return format != nullptr ? format->name : "";
    } catch (const Error&) {
        // A project opens without its files, and says so when they are needed.
        return "";
    }
}

} // namespace

FileLayout layoutOfOlderProject(FileLayout layout, const std::filesystem::path& file) {
    const std::string_view format = layout.rawType ? "" : formatNameOf(file);
    if (format != "numpy" && format != "hdf5-matrix" && format != "matlab") {
        return layout;
    }
    layout.channelArray = FileLayout::noArray;
    // MATLAB 7.3 was read as plain HDF5, whose rows are MATLAB's columns.
    const bool inRows = (layout.pulsesIn != PulsesIn::Columns) != (format == "matlab");
    layout.pulsesIn = inRows ? PulsesIn::Rows : PulsesIn::Columns;
    return layout;
}

} // namespace mvt
