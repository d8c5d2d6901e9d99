#pragma once

#include "mvt/io/digitisers/time_tags.hpp"
#include "mvt/io/file_format.hpp"

#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <vector>

namespace mvt {
namespace root {
class TraceChannels;
} // namespace root

/// The waveforms of a ROOT file. Only the baskets that are being read are in memory.
class RootSource final : public WaveformSource, public TimeTagged {
public:
    RootSource(const std::filesystem::path& path, const FileLayout& layout);

    [[nodiscard]] std::vector<ChannelInfo> channels() const override;
    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override;
    [[nodiscard]] std::vector<Message> warnings() const override { return warnings_; }
    /// Returns each record's time tag in picoseconds. Only the channels of CoMPASS have any.
    [[nodiscard]] std::span<const std::uint64_t> timeTags(const std::string& channel) const override;

private:
    struct Channel {
        ChannelInfo info;
        std::shared_ptr<const root::TraceChannels> set;
        std::size_t numberInSet = 0;
    };

    void warn(const Message& warning);

    std::vector<Channel> channels_;
    std::vector<Message> warnings_;
    /// Tags take memory for each record, so they are read only when they are asked for.
    mutable std::mutex tagsMutex_;
    mutable std::map<std::string, std::vector<std::uint64_t>> tags_;
};

[[nodiscard]] FileFormat rootFormat();

} // namespace mvt
