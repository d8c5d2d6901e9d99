#pragma once

#include "mvt/hardware/profile.hpp"
#include "mvt/io/data_set.hpp"

#include <functional>

namespace mvt {

/// One channel of an array. One that cannot be read is listed too, or those after it would move up on the board.
struct ArrayChannel {
    std::string name;
    /// Its files' names, sizes and dates, and how they are read: by these an old result is known to be outdated.
    std::string stamp;
    /// Throws if it cannot be read.
    std::function<DataSet()> open;
};

struct DetectorArray {
    std::string title;
    /// In natural order of name.
    std::vector<ArrayChannel> channels;
    std::vector<std::filesystem::path> files;
    std::vector<FileWarning> warnings;

    /// Of the first channel that can be read.
    [[nodiscard]] Unit unit() const;
    /// Puts the channels in the order of the profile's inputs, if it lists them; an input without data fails.
    void wire(const HardwareProfile& profile);
    /// The channel keeps its place, and fails unread.
    void skip(std::string_view name);
};

/// Every channel of the data set's files.
[[nodiscard]] DetectorArray arrayOf(const DataSet& data);
/// A channel for each file, named after it. No file is opened, so there may be any number.
[[nodiscard]] DetectorArray arrayOfFiles(const std::vector<std::filesystem::path>& paths, const ReadOptions& options);

} // namespace mvt
