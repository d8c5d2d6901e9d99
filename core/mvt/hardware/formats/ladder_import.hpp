#pragma once

#include "mvt/hardware/formats/memory_text.hpp"
#include "mvt/hardware/ladder_export.hpp"

#include <filesystem>

namespace mvt {

struct ImportOptions {
    /// Needed for codes, unless the file brings its own.
    std::optional<HardwareProfile> profile;
    /// Of the recorded pulses. If absent, it is the file's, or follows from the order of the levels.
    std::optional<Polarity> polarity;
    /// The input that a file with a single unnamed ladder is for.
    std::string channel;
};

/// The ladders that a board loaded with a file really has.
struct LadderImport {
    LadderExport design;
    std::vector<Message> warnings;
    /// The profile would put some code on another DAC channel than the file does.
    bool rewired = false;

    /// Throws if it is rewired.
    [[nodiscard]] const LadderExport& forExport() const;

    /// For the ladders of a file without names. Not a bare number, which the data may have for another channel.
    [[nodiscard]] static std::string placeName(std::size_t place) { return '#' + std::to_string(place); }
    /// The only one, or the one with this name.
    [[nodiscard]] const ChannelLadder& ladderFor(const std::string& channel) const;
};

/// Reads CSV, JSON, .coe, .mem, .mif, Intel HEX or a TRB .db.
[[nodiscard]] LadderImport importLadders(const std::filesystem::path& path, const ImportOptions& options);

/// As they stand in a file, threshold 1 first. Either list may be empty.
struct StatedLadder {
    std::string channel;
    /// With the sign of the recorded pulses.
    std::vector<double> levels;
    std::vector<DacCode> codes;
    std::optional<Polarity> polarity;
    bool standIn = false;
    /// Of each code, if the file is a memory.
    std::vector<std::size_t> dacChannels;
};

struct StatedLadders {
    std::vector<StatedLadder> ladders;
    Unit unit = Unit::Volt;
    bool simulated = false;
    std::optional<HardwareProfile> profile;
};

[[nodiscard]] StatedLadders readLadderTable(const std::filesystem::path& path);
[[nodiscard]] StatedLadders readLadderJson(std::string_view text);
/// Sorts a memory's words into ladders. `position` is that of its first input.
[[nodiscard]] std::vector<StatedLadder> laddersInMemory(const MemoryImage& image, const HardwareProfile& profile,
                                                        std::size_t position);

/// The level that the board has: `real` if the file states one. Throws if `wanted` was edited and `real` was not.
[[nodiscard]] double statedLevel(std::optional<double> wanted, std::optional<double> real, double largestError);

} // namespace mvt
