#pragma once

#include "mvt/hardware/formats/memory_text.hpp"
#include "mvt/hardware/ladder_export.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

/// A level of this size without a unit is more likely in millivolts than in volts, and is refused.
inline constexpr double doubtfulBareLevel = 10;
/// No code or threshold number is this large, and the bound keeps the conversion to 32 bits defined.
inline constexpr double largestStatedWhole = 1e9;

struct ImportOptions {
    /// A profile is needed for codes, unless the file brings its own.
    std::optional<HardwareProfile> profile;
    /// This is the recorded pulses' polarity. If absent, it is the file's, or follows from the order of the levels.
    std::optional<Polarity> polarity;
    /// The input that a file with a single unnamed ladder is for.
    std::string channel;
};

/// The ladders that a board loaded with a file really has.
struct LadderImport {
    LadderExport design;
    std::vector<Message> warnings;
    /// This is set if the profile would put some code on another DAC channel than the file does.
    bool rewired = false;

    /// Returns the design, or throws if the profile would rewire it.
    [[nodiscard]] const LadderExport& forExport() const;

    /// Names a ladder that its file does not. A bare number could be the data's name for another channel.
    [[nodiscard]] static std::string placeName(std::size_t place) { return '#' + std::to_string(place); }
    /// Returns the file's only ladder, or else the one for this channel.
    [[nodiscard]] const ChannelLadder& ladderFor(const std::string& channel) const;
};

/// Reads CSV, JSON, .coe, .mem, .mif, Intel HEX or a TRB .db.
[[nodiscard]] LadderImport importLadders(const std::filesystem::path& path, const ImportOptions& options);

/// One ladder as a file states it, threshold 1 first. Either the levels or the codes may be missing.
struct StatedLadder {
    std::string channel;
    /// Levels have the sign of the recorded pulses.
    std::vector<double> levels;
    std::vector<DacCode> codes;
    std::optional<Polarity> polarity;
    bool standIn = false;
    /// A memory file also gives the DAC channel of each code.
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

/// Returns the board's level, which is `real` if the file states one. Throws if only `wanted` was edited.
[[nodiscard]] double statedLevel(std::optional<double> wanted, std::optional<double> real, double largestError);

} // namespace mvt
