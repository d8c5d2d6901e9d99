#include "mvt/io/digitisers/compass_settings.hpp"

#include "mvt/io/limits.hpp"
#include "mvt/io/text/table_cells.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <pugixml.hpp>

#include <algorithm>
#include <charconv>
#include <set>

namespace mvt {
namespace {

constexpr double compassPicosecondsPerSecond = 1e12;

std::filesystem::path compassSettingsPath(const std::filesystem::path& dataFile) {
    std::error_code ignored;
    const std::filesystem::path folder = std::filesystem::absolute(dataFile, ignored).lexically_normal().parent_path();
    // Only these folders are part of a run; the settings above any other may be another run's.
    const bool above = !std::filesystem::exists(folder / "settings.xml", ignored) &&
                       std::set<std::filesystem::path>{"RAW", "FILTERED", "UNFILTERED"}.contains(folder.filename());
    return (above ? folder.parent_path() : folder) / "settings.xml";
}

/// Reads the factor in a choice such as "WAVE_DOWNSAMPLING_X2". Returns zero if there is none.
unsigned factorInChoice(std::string_view choice) {
    const std::size_t digits = choice.find_first_of("0123456789");
    if (digits == std::string_view::npos) {
        const auto says = [&](std::string_view word) { return choice.find(word) != std::string_view::npos; };
        return says("DISABLE") || says("NONE") || says("OFF") ? 1 : 0;
    }
    unsigned factor = 0;
    std::from_chars(choice.data() + digits, choice.data() + choice.size(), factor);
    return factor;
}

/// A board's entry wraps its value together with a description, and a channel's holds it directly.
std::string_view valueOfEntry(const pugi::xml_node& entry) {
    const pugi::xml_node outer = entry.child("value");
    return withoutPadding(outer.child("value").empty() ? outer.child_value() : outer.child_value("value"));
}

CompassSettings::Board boardInSettings(const pugi::xml_node& sampleTime) {
    const double picoseconds = parseNumber(withoutPadding(sampleTime.child_value())).value_or(0);
    CompassSettings::Board board{.picoseconds =
                                     picoseconds >= 1 && picoseconds < compassPicosecondsPerSecond ? picoseconds : 0};
    for (const pugi::xpath_node& key : sampleTime.parent().select_nodes(".//key")) {
        const std::string_view name = withoutPadding(key.node().child_value());
        const std::string_view choice = valueOfEntry(key.node().parent());
        if (name.ends_with("DOWNSAMPLING") && !choice.empty()) {
            const pugi::xml_node index = key.node().select_node("ancestor::channel/index").node();
            (index.empty() ? board.downsampling : board.downsamplingOfChannel[index.text().as_uint()]) =
                factorInChoice(choice);
        } else if (name.ends_with("DECIMATION") && factorInChoice(choice) > 1) {
            // Whether decimation also thins the saved waveform depends on the firmware.
            board.picoseconds = 0;
        }
    }
    return board;
}

} // namespace

CompassSettings::CompassSettings(const std::filesystem::path& dataFile) {
    const std::filesystem::path path = compassSettingsPath(dataFile);
    std::error_code failure;
    const std::uintmax_t size = std::filesystem::file_size(path, failure);
    found_ = !failure;
    if (pugi::xml_document settings; found_ && size <= maxLineBytes && settings.load_file(path.c_str())) {
        for (const pugi::xpath_node& sampleTime : settings.select_nodes("//sampleTime")) {
            boards_.push_back(boardInSettings(sampleTime.node()));
        }
    }
}

std::optional<double> CompassSettings::interval(unsigned channel) const {
    std::set<double> picoseconds;
    for (const Board& board : boards_) {
        const auto own = board.downsamplingOfChannel.find(channel);
        picoseconds.insert(board.picoseconds *
                           (own != board.downsamplingOfChannel.end() ? own->second : board.downsampling));
    }
    return picoseconds.size() == 1 && *picoseconds.begin() > 0
               ? std::optional(*picoseconds.begin() / compassPicosecondsPerSecond)
               : std::nullopt;
}

} // namespace mvt
