#pragma once

#include "mvt/hardware/profile.hpp"
#include "mvt/io/data_set.hpp"

#include <functional>

namespace mvt {

/// One channel of an array. One that cannot be read is listed too, or those after it would move up on the board.
struct ArrayChannel {
    std::string name;
    /// The stamp holds its files' names, sizes and dates, and how they are read. Another stamp outdates a result.
    std::string stamp;
    /// Throws if the channel cannot be read.
    std::function<DataSet()> open;
};

struct DetectorArray {
    std::string title;
    /// The channels are in natural order of name.
    std::vector<ArrayChannel> channels;
    std::vector<std::filesystem::path> files;
    std::vector<FileWarning> warnings;

    /// Returns the unit of the first channel that can be read.
    [[nodiscard]] Unit unit() const;
    /// Puts the channels in the order of the profile's inputs, if it lists them; an input without data fails.
    void wire(const HardwareProfile& profile);
    /// The channel keeps its place, and fails unread.
    void skip(std::string_view name);
};

/// Lists every channel of the data set's files.
[[nodiscard]] DetectorArray arrayOf(const DataSet& data);
/// Makes a channel of each file, named after it. No file is opened, so there may be any number.
[[nodiscard]] DetectorArray arrayOfFiles(const std::vector<std::filesystem::path>& paths, const ReadOptions& options);

} // namespace mvt
