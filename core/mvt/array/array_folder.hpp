#pragma once

#include "mvt/array/array_results.hpp"

#include <filesystem>

namespace mvt {

/// Where an array's study keeps its results: a list of the channels, the shared ladder, and a small file for each
/// channel. Every file is replaced whole, and each channel's only by the job that studies it, so jobs need no lock.
/// A result counts only while its stamp, of the data and the settings, is the one in the list.
class ArrayFolder {
public:
    /// Makes the folder and writes the list. `plan` has the channels' names. A result depends on the `recipe` that all
    /// share, and on its channel's entry in `sources`.
    ArrayFolder(std::filesystem::path path, ArrayResults plan, std::string_view recipe,
                const std::vector<std::string>& sources);
    /// Opens the folder of a study that has begun.
    explicit ArrayFolder(std::filesystem::path path);

    /// Loads all that is there and up to date.
    [[nodiscard]] ArrayResults load() const;
    /// Leaves out the channel's shared trial, unless that is for `shared`.
    [[nodiscard]] ChannelResult load(std::size_t position, const std::optional<Ladder>& shared) const;
    void save(std::size_t position, const ChannelResult& result, const std::optional<Ladder>& shared) const;
    void saveShared(const ArrayResults& results) const;

    [[nodiscard]] std::filesystem::path projectPath(std::size_t position, LadderSharing sharing) const;

private:
    [[nodiscard]] std::filesystem::path channelPath(std::size_t position, std::string_view ending) const;
    [[nodiscard]] std::string stampOf(std::string_view text) const;
    /// The shared ladder depends on every channel.
    [[nodiscard]] std::string sharedStamp(const ArrayResults& results) const;

    std::filesystem::path path_;
    /// The version decides which checksum the stamps are.
    int version_ = 0;
    ArrayResults plan_;
    std::vector<std::string> stamps_;
};

} // namespace mvt
