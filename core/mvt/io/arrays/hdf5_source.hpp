#pragma once

#include "mvt/io/arrays/hdf5.hpp"
#include "mvt/io/file_format.hpp"

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace mvt {

/// One channel of an HDF5 file, with its data sets open.
class Hdf5Channel {
public:
    virtual ~Hdf5Channel() = default;
    [[nodiscard]] virtual Record read(std::size_t index) const = 0;

    ChannelInfo info;
};

/// An HDF5 file of any layout. Every open data set has a cache of its own, so only a few channels stay open.
class Hdf5Source : public WaveformSource {
public:
    [[nodiscard]] std::vector<ChannelInfo> channels() const override { return infos_; }
    [[nodiscard]] std::vector<Message> warnings() const override { return notes; }
    [[nodiscard]] std::vector<LostChannel> lostChannels() const override { return lost_; }
    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        return open_.get(channel, openers_.at(channel))->read(index);
    }

protected:
    using Opener = std::function<std::shared_ptr<const Hdf5Channel>()>;

    explicit Hdf5Source(const std::filesystem::path& path);

    /// A channel that cannot be opened is left out with a warning.
    void addChannel(const std::string& name, Opener opener);
    /// Throws the first channel's failure, or else `otherwise`, if none could be opened.
    void requireChannels(const Error& otherwise) const;

    hdf5::Group root;
    std::vector<Message> notes;

private:
    void leaveOut(const std::string& name, const Error& error);

    std::vector<ChannelInfo> infos_;
    std::vector<Opener> openers_;
    std::vector<LostChannel> lost_;
    std::optional<Error> firstFailure_;
    /// A study reads one channel, or a pair of them, at a time.
    static constexpr std::size_t mostOpenChannels = 3;
    RecentlyUsed<Hdf5Channel> open_{mostOpenChannels};
};

/// Finds the signature even behind a user block, as in MATLAB's files.
[[nodiscard]] bool isHdf5(const FileProbe& probe);
/// Whether the file has "waveforms" where the native layout puts them.
[[nodiscard]] bool hasNativeLayout(const hdf5::Group& root);

} // namespace mvt
