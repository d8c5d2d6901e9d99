#pragma once

#include "mvt/io/digitisers/compass_settings.hpp"
#include "mvt/io/record_index.hpp"

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace mvt {

/// Boards, channels and probes have small numbers, so one from here up shows that the data is no event.
inline constexpr unsigned compassAddressLimit = 256;

struct CompassEvent {
    std::uint16_t board = 0;
    std::uint16_t channel = 0;
    std::uint32_t flags = 0;
    /// Which signal of the firmware was recorded; 1 is the input.
    std::uint8_t probe = 1;
    std::size_t position = 0;
    std::size_t samples = 0;
    /// The tag is in picoseconds, and is absent if it cannot be read.
    std::optional<std::uint64_t> timeTag;
};

/// What the binary and the CSV files of CAEN CoMPASS have in common.
class CompassRun {
public:
    /// Takes the sample interval from the run's settings.xml, beside the file or in the folder above.
    explicit CompassRun(const std::filesystem::path& path) : settings_(path) {}

    void add(const CompassEvent& event, RecordIndex& index);
    /// Throws if no event had a waveform.
    void finish(RecordIndex& index, std::vector<Message>& warnings) const;

    [[nodiscard]] std::span<const std::uint64_t> timeTags(const std::string& channel) const;

private:
    struct ChannelTags {
        std::string name;
        std::vector<std::uint64_t> picoseconds;
    };

    CompassSettings settings_;
    /// The keys are those under which the index knows the channels.
    std::map<std::uint64_t, ChannelTags> tags_;
    std::size_t withoutPulse_ = 0;
};

[[nodiscard]] Error listWithoutWaveforms();

} // namespace mvt
