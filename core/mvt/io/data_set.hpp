#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/io/file_list.hpp"
#include "mvt/io/read_options.hpp"

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

/// One channel of one or more files, as a single run of records. It holds no samples; copies are cheap.
class DataSet {
public:
    /// Opens files and folders, and finds their records. The files that hold the chosen channel make up the run.
    explicit DataSet(const std::vector<std::filesystem::path>& paths, ReadOptions options = {});
    DataSet(const std::vector<std::filesystem::path>& paths, ReadOptions options, Progress& progress);
    /// Wraps records that are in no file, such as the simulator's.
    DataSet(std::shared_ptr<const WaveformSource> source, std::string title, ReadOptions options = {});

    /// Returns the same files, seen through another channel.
    [[nodiscard]] DataSet withChannel(const std::string& name) const;
    /// Returns the same files with another channel or scale. The layout must stay.
    [[nodiscard]] DataSet withOptions(const ReadOptions& changed) const;
    [[nodiscard]] std::vector<DataSet> everyChannel() const;
    /// Throws if records of equal index cannot be of one trigger, as when one channel lacks a file.
    void requirePairedWith(const DataSet& other) const;
    /// Throws if writing to `output` would destroy one of the files.
    void requireNotAmongFiles(const std::filesystem::path& output) const;

    [[nodiscard]] const std::string& title() const;
    /// Lists the files of every channel, not only the chosen one.
    [[nodiscard]] const std::vector<std::filesystem::path>& files() const;
    [[nodiscard]] const ReadOptions& options() const;
    /// The first file's format.
    [[nodiscard]] std::string_view format() const;
    [[nodiscard]] const std::vector<std::string>& channelNames() const;
    /// Lists the channels that no file gives, because of damage.
    [[nodiscard]] const std::vector<LostChannel>& lostChannels() const;
    /// Lists the files that hold the chosen channel.
    [[nodiscard]] std::vector<std::filesystem::path> channelFiles() const;
    [[nodiscard]] const std::vector<FileWarning>& warnings() const;

    /// The chosen channel with the options applied. `records` covers all files; `samples` is the first file's.
    [[nodiscard]] const ChannelInfo& channel() const;
    [[nodiscard]] std::size_t size() const { return channel().records; }
    /// These two throw if neither the file nor the options state the sample interval.
    void requireInterval() const;
    [[nodiscard]] double interval() const;

    /// Returns the samples as recorded. Several threads may call it at once.
    [[nodiscard]] Record read(std::size_t index) const;

private:
    class Contents;
    explicit DataSet(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}

    std::shared_ptr<const Contents> contents_;
};

} // namespace mvt
