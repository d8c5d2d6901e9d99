#include "mvt/present/report/study_command.hpp"

#include "mvt/hardware/profile_files.hpp"
#include "mvt/io/text/text_encoding.hpp"
#include "mvt/settings/reading_table.hpp"
#include "mvt/settings/study_table.hpp"
#include "mvt/settings/value_forms.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace mvt {
namespace {

std::string shellWord(std::string_view text) {
    const auto plain = [](unsigned char letter) {
        return std::isalnum(letter) != 0 ||
               std::string_view("_-+=.,:/%@").find(static_cast<char>(letter)) != std::string_view::npos;
    };
    if (!text.empty() && std::ranges::all_of(text, plain)) {
        return std::string(text);
    }
    std::string quoted = "'";
    const bool showable = toUtf8(text) == text;
    for (const char letter : text) {
        // A page can show neither control codes nor a name that is not UTF-8.
        if (const auto code = static_cast<unsigned char>(letter);
            (code < ' ' && code != '\n') || (code > 127 && !showable)) {
            quoted += fmt::format(R"sh('"$(printf '\{:o}')"')sh", code);
            continue;
        }
        quoted += letter == '\'' ? std::string("'\\''") : std::string(1, letter);
    }
    return quoted + '\'';
}

/// An option whose value is empty is left out.
class CommandWords {
public:
    void addWord(std::string_view word) { text_ += ' ' + shellWord(word); }

    void add(std::string_view flag, std::string_view value) {
        if (!value.empty()) {
            text_ += fmt::format(" {}{}{}", flag, value.starts_with('-') ? '=' : ' ', shellWord(value));
        }
    }

    void add(const std::vector<OptionWord>& options) {
        for (const auto& [flag, value] : options) {
            value ? add(flag, *value) : addWord(flag);
        }
    }

    [[nodiscard]] const std::string& text() const { return text_; }

private:
    std::string text_ = "mvt study";
};

void addFileWords(CommandWords& words, const DataSet& data, const std::filesystem::path& folder) {
    std::vector<std::filesystem::path> paths = data.files();
    constexpr std::size_t mostListed = 100;
    if (paths.size() > mostListed) {
        const std::filesystem::path shared = std::filesystem::absolute(paths.front()).parent_path();
        const auto isListed = [&](const std::filesystem::path& path, const std::filesystem::path& found) {
            std::error_code ignored;
            return std::filesystem::equivalent(path, found, ignored);
        };
        if (std::ranges::equal(paths, DataSet({shared}, data.options()).files(), isListed)) {
            paths = {shared};
        }
    }
    for (const std::filesystem::path& path : paths) {
        const std::string relative =
            std::filesystem::absolute(path).lexically_normal().lexically_proximate(folder).string();
        words.addWord(relative.starts_with('-') ? "./" + relative : relative);
    }
}

/// Returns the line that must come first, if the profile is not a shipped one.
std::string addHardwareWords(CommandWords& words, const HardwareProfile& profile, const std::string& reportStem) {
    if (std::ranges::count(shippedProfileNames(), profile.name) > 0 && findProfile(profile.name) == profile) {
        words.add("--dac", profile.name);
        return {};
    }
    const std::string file = "./" + reportStem + "-profile.json";
    words.add("--dac", file);
    return fmt::format("printf '%s\\n' {} > {}\n",
                       shellWord(savedProfile(profile).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)),
                       shellWord(file));
}

} // namespace

std::string studyCommandFor(const OpenData& open, const StudySettings& settings, const EnergyCalibration& energy,
                            const std::filesystem::path& report, std::uint64_t seed) {
    const DataSet& data = open.recording->scan.data;
    std::error_code ignored;
    CommandWords words;
    if (data.files().empty()) {
        words.addWord("--demo");
    } else {
        addFileWords(words, data,
                     std::filesystem::weakly_canonical(std::filesystem::absolute(report).parent_path(), ignored));
        ReadOptions reading = data.options();
        reading.channel = data.channelNames().size() > 1 ? data.channel().name : "";
        words.add(readingTable().studyOptions(reading));
    }
    words.add("--polarity", open.polarity ? nameOf(*open.polarity) : "");
    // The command line chooses by itself only if the settings suit either family.
    const bool choosesAgain = open.recording->familyRule == FamilyRule::Automatic && suitsATemplate(settings);
    words.add("--family", choosesAgain ? "" : kindOf(open.family()).name);
    if (const auto gate = open.recording->typedGate()) {
        words.add("--gate", fmt::format("{}:{}", gate->from, gate->to));
    }
    words.add("--pair", open.partner ? open.partner->scan.data.channel().name : "");
    words.add("--calibrate", form::listText(energy, [](const EnergyLine& line) {
                  return fmt::format("{}keV@{}", line.energy / 1.0_keV, line.level);
              }));
    words.add(studyTable().studyOptions(settings));
    const std::string stem = report.stem().string();
    const std::string before = settings.hardware ? addHardwareWords(words, *settings.hardware, stem) : "";
    words.add("--seed", seed == defaultBoardSeed ? "" : std::to_string(seed));
    words.add("--report", stem + ".html");
    return before + words.text();
}

} // namespace mvt
