#include "mvt/hardware/dac_grid.hpp"
#include "mvt/hardware/formats/ladder_import.hpp"
#include "mvt/hardware/profile_files.hpp"
#include "mvt/io/text/text_file.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

using LadderJson = nlohmann::json;

std::vector<double> levelsInJson(const LadderJson& object, const char* key, Unit unit) {
    std::vector<double> levels;
    for (const LadderJson& item : object.value(key, std::vector<LadderJson>())) {
        levels.push_back(item.is_number() ? item.get<double>() : parseQuantity(item.get<std::string>(), unit));
        if (unit == Unit::Volt && item.is_number() && std::abs(levels.back()) >= doubtfulBareLevel) {
            throw Error(Message("The level %1 has no unit, and would be read as volts.", item.dump()),
                        Message("Write 0.054 or \"54mV\"."));
        }
    }
    return levels;
}

StatedLadder ladderInJson(const LadderJson& object, const StatedLadders& file) {
    StatedLadder ladder{.channel = object.value("channel", ""),
                        .levels = levelsInJson(object, "thresholds_v", file.unit),
                        .standIn = object.value("stand_in", false)};
    for (const double code : levelsInJson(object, "codes", Unit::None)) {
        if (code < 0 || code > largestStatedWhole || code != std::floor(code)) {
            throw Error(Message("\"%1\" is not a DAC code.", formatExact(code)), Message("Give whole numbers."));
        }
        ladder.codes.push_back(static_cast<DacCode>(code));
    }
    const std::vector<double> real = levelsInJson(object, "real_thresholds_v", file.unit);
    const std::size_t count = std::max({ladder.levels.size(), ladder.codes.size(), real.size()});
    const auto differs = [&](std::size_t size) { return size != 0 && size != count; };
    if (count == 0 || differs(ladder.levels.size()) || differs(ladder.codes.size()) || differs(real.size())) {
        throw Error(Message("The lists of levels and codes are missing, or differ in length."),
                    Message(R"(Write, for example, {"thresholds_v": [0.054, 0.105]}.)"));
    }
    for (std::size_t i = 0; i < real.size() && !ladder.levels.empty(); ++i) {
        const double step =
            file.profile ? DacGrid(*file.profile, file.profile->positionOf(ladder.channel), Polarity::Positive).step()
                         : 0;
        static_cast<void>(statedLevel(ladder.levels[i], real[i], step / 2));
    }
    ladder.levels = real.empty() ? ladder.levels : real;
    ladder.polarity = parsePolarity(object.value("polarity", "auto"));
    return ladder;
}

} // namespace

StatedLadders readLadderJson(std::string_view text) {
    try {
        LadderJson document = parseTypedJson(text);
        if (document.is_array()) {
            document = LadderJson{{"thresholds_v", document}};
        }
        if (const int version = document.value("format_version", 1); version != 1) {
            throw Error(Message("The file has format version %1; this program reads version %2.", version, 1),
                        Message("Open it with a newer MVT Workbench."));
        }
        const std::string unit = document.value("unit", "V");
        StatedLadders file{.unit = Ladder::unitOf(unit), .simulated = document.value("simulated", false)};
        if (unit != symbol(file.unit)) {
            throw Error(Message("The unit \"%1\" is not known.", unit), Message("Choose from: %1.", "V, counts"));
        }
        if (document.contains("hardware") && !document["hardware"].is_null()) {
            file.profile = loadedProfile(document["hardware"]);
        }
        const bool single = document.contains("thresholds_v") || !document.contains("channels");
        for (const LadderJson& object : single ? LadderJson::array({document}) : document["channels"]) {
            file.ladders.push_back(ladderInJson(object, file));
        }
        return file;
    } catch (const LadderJson::exception& failure) {
        throw Error(Message("This is not a ladder (%1).", jsonReason(failure)),
                    Message(R"(Write, for example, {"thresholds_v": [0.054, 0.105]}.)"));
    }
}

} // namespace mvt
