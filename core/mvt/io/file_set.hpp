#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/io/containers/unpacked_files.hpp"
#include "mvt/io/file_format.hpp"
#include "mvt/io/file_list.hpp"
#include "mvt/io/recently_used.hpp"

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace mvt {

struct FileCandidate;

/// The readable files among those given, and the channels of each. Every channel's DataSet shares one.
class FileSet {
public:
    struct Member {
        /// The path, or the title of records that are in no file.
        std::string name;
        const FileFormat* format = nullptr;
        std::vector<ChannelInfo> channels;
        std::optional<ChannelInName> nameParts;
        /// Readers open this path, which for a packed file is in a temporary folder.
        std::filesystem::path path;
        /// This is the place in files() of the file itself, or of its archive.
        std::size_t file = 0;
    };

    /// A bad file among several is left out with a warning; if all are bad, the first one's Error is thrown.
    FileSet(const std::vector<std::filesystem::path>& paths, FileLayout layout, Progress& progress);
    FileSet(std::shared_ptr<const WaveformSource> source, std::string title);

    [[nodiscard]] const std::string& title() const { return title_; }
    [[nodiscard]] const std::vector<Member>& members() const { return members_; }
    [[nodiscard]] const std::vector<std::filesystem::path>& files() const { return files_; }
    /// Lists the waveform files that were given but could not be used.
    [[nodiscard]] const std::vector<std::filesystem::path>& skipped() const { return skipped_; }
    [[nodiscard]] const std::vector<std::string>& channelNames() const { return channelNames_; }
    [[nodiscard]] const std::vector<LostChannel>& lostChannels() const { return lost_; }
    [[nodiscard]] const std::vector<FileWarning>& warnings() const { return warnings_; }

    [[nodiscard]] Record read(std::size_t member, std::size_t channel, std::size_t index) const;

private:
    [[nodiscard]] std::vector<FileCandidate> unpack(std::vector<FileCandidate> given, bool archives,
                                                    Progress& progress);
    void examineAll(std::vector<FileCandidate>& candidates, Progress& progress);
    void examine(FileCandidate& candidate) const;
    void leaveOut(const FileCandidate& candidate, bool endsLikeTheRest);
    void admit(std::vector<FileCandidate>& candidates);
    void nameChannelsAfterFiles();
    void listChannels();

    FileLayout layout_;
    UnpackedFiles unpacked_;
    std::shared_ptr<const WaveformSource> generated_;
    std::string title_;
    std::vector<Member> members_;
    /// Each member has its key in `open_` here. A file that is examined again gets a new one.
    std::vector<std::size_t> numbers_;
    std::size_t nextNumber_ = 0;
    std::vector<std::filesystem::path> files_;
    std::vector<std::filesystem::path> skipped_;
    std::vector<std::string> channelNames_;
    std::vector<LostChannel> lost_;
    std::vector<FileWarning> warnings_;
    /// A data set can have more files than a process has descriptors.
    static constexpr std::size_t mostOpenFiles = 8;
    RecentlyUsed<WaveformSource> open_{mostOpenFiles};
};

} // namespace mvt
