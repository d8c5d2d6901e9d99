#include "mvt/present/report/study_command.hpp"

#include "mvt/hardware/profile_files.hpp"
#include "mvt/io/text/text_encoding.hpp"
#include "mvt/validate/board_spread.hpp"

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

std::string amountArgument(const Amount& amount) {
    return amount.relative ? fmt::format("{:.12g}%", 100 * amount.value) : formatExact(amount.value);
}

template <typename Items, typename Show> std::string listArgument(const Items& items, Show show) {
    std::string list;
    for (const auto& item : items) {
        list += (list.empty() ? "" : ",") + show(item);
    }
    return list;
}

std::string namedArguments(const Overrides& values) {
    return listArgument(values, [](const auto& entry) { return entry.first + '=' + formatExact(entry.second); });
}

/// Leaves out whatever is empty, absent or the default.
class CommandWords {
public:
    void addWord(std::string_view word) { text_ += ' ' + shellWord(word); }

    void add(std::string_view flag, std::string_view value) {
        if (!value.empty()) {
            text_ += fmt::format(" {}{}{}", flag, value.starts_with('-') ? '=' : ' ', shellWord(value));
        }
    }

    template <typename Number> void addNumber(std::string_view flag, const std::optional<Number>& value) {
        add(flag, value ? fmt::format("{}", *value) : "");
    }

    template <typename Value> void addChoice(std::string_view flag, std::span<const Choice<Value>> table, Value value) {
        add(flag, value == table.front().value ? "" : table[static_cast<std::size_t>(value)].name);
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

void addReadingWords(CommandWords& words, const DataSet& data) {
    const ReadOptions& reading = data.options();
    const FileLayout& layout = reading.layout;
    words.add("--channel", data.channelNames().size() > 1 ? data.channel().name : "");
    words.addNumber("--dt", reading.interval);
    words.addNumber("--volts-per-count", reading.voltsPerCount);
    words.addNumber("--record-length", layout.recordLength);
    if (layout.pulsesIn) {
        words.add("--pulses-in", layout.pulsesIn == PulsesIn::Rows ? "rows" : "columns");
    }
    if (layout.rawType) {
        words.add("--raw", std::ranges::find(sampleTypeNames(), layout.rawType, &SampleTypeName::type)->name);
        words.add("--file-header", std::to_string(layout.fileHeaderBytes));
        words.add("--record-header", std::to_string(layout.recordHeaderBytes));
    }
    if (layout.byteOrder == std::endian::big) {
        words.addWord("--big-endian");
    }
}

void addPopulationWords(CommandWords& words, const StudySettings& settings) {
    const DesignSettings& design = settings.design;
    const bool typed = design.population == PopulationSource::Typed;
    const bool byHeight = std::ranges::all_of(design.typedBins, [](const TypedBin& bin) { return bin.values.empty(); });
    if (typed && !byHeight) {
        for (const TypedBin& bin : design.typedBins) {
            Overrides values = bin.values;
            values.insert(settings.pulse.begin(), settings.pulse.end());
            values.emplace("weight", bin.weight);
            words.add("--pulse", namedArguments(values));
        }
        return;
    }
    words.add("--pulse", namedArguments(settings.pulse));
    words.addChoice("--population", populationChoices(), design.population);
    words.add("--weights",
              typed ? listArgument(design.typedBins,
                                   [](const TypedBin& bin) {
                                       return amountArgument({bin.scale, true}) + ':' + formatExact(bin.weight);
                                   })
                    : "");
}

void addDesignWords(CommandWords& words, const DesignSettings& design) {
    const auto same = [](const std::string& name) { return name; };
    words.add("--fixed", listArgument(design.fixed, same));
    words.add("--subset", listArgument(design.subset, same));
    words.addChoice("--pooling", poolingChoices(), design.pooling);
    if (design.relative) {
        words.addWord("--relative");
    }
    words.addNumber("--bandwidth", design.bandwidth);
    words.addChoice("--correlation", correlationChoices(), design.correlation);
    words.addChoice("--spacing", spacingChoices(), design.spacing);
    words.addNumber("--lowest", design.lowest);
    words.addNumber("--pair-gap", design.pairGap);
    words.addNumber("--false-rate", design.falseRate);
    words.addNumber("--least-active", design.leastActive);
}

void addSettingWords(CommandWords& words, const StudySettings& settings) {
    const StudySettings defaults;
    if (const auto* window = std::get_if<Window>(&settings.window)) {
        words.add("--window", fmt::format("{}:{}", window->low, window->high));
    } else {
        words.add("--window", settings.window == defaults.window ? "" : "all");
    }
    words.add("--thresholds", std::to_string(settings.thresholds));
    words.add("--target", kindOf(settings.target).name);
    words.add("--estimator", settings.estimator == defaults.estimator ? "" : settings.estimator->name);
    words.add("--noise", namedArguments(settings.noise));
    words.addNumber("--top", settings.top);
    words.addNumber("--min-spacing", settings.minSpacing);
    words.add("--lock", listArgument(settings.locked, formatExact));
    words.addNumber("--bins", settings.bins);
    words.addNumber("--tdc-step", settings.tdcStep);
    words.addNumber("--hysteresis", settings.hysteresis);
    words.add("--ladder", settings.current ? listArgument(settings.current->levels(), formatExact) : "");
    words.add("--input", settings.input);
    addPopulationWords(words, settings);
    addDesignWords(words, settings.design);
    const ToleranceSettings& audit = settings.audit;
    words.add("--tolerance", listArgument(audit.tolerances, [](const auto& entry) {
                  return entry.first + '=' + amountArgument(entry.second);
              }));
    words.add("--offset", audit.offset == defaults.audit.offset ? "" : amountArgument(audit.offset));
    words.add("--gain-drift", audit.gain == defaults.audit.gain ? "" : formatExact(audit.gain));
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

std::string studyCommandFor(const Work& work, const std::filesystem::path& report, std::uint64_t seed) {
    const DataSet& data = work.recording->scan.data;
    std::error_code ignored;
    CommandWords words;
    if (data.files().empty()) {
        words.addWord("--demo");
    } else {
        addFileWords(words, data,
                     std::filesystem::weakly_canonical(std::filesystem::absolute(report).parent_path(), ignored));
        addReadingWords(words, data);
    }
    words.add("--polarity", work.polarity ? nameOf(*work.polarity) : "");
    words.add("--family", &work.family() == pulseFamilies().front().family ? "" : kindOf(work.family()).name);
    words.add("--pair", work.partner ? work.partner->scan.data.channel().name : "");
    words.add("--calibrate", listArgument(work.energy, [](const EnergyLine& line) {
                  return fmt::format("{}keV@{}", line.energy / 1.0_keV, line.level);
              }));
    addSettingWords(words, work.settings);
    const std::string stem = report.stem().string();
    const std::string before = work.settings.hardware ? addHardwareWords(words, *work.settings.hardware, stem) : "";
    words.add("--seed", seed == BoardErrors().seed ? "" : std::to_string(seed));
    words.add("--report", stem + ".html");
    return before + words.text();
}

} // namespace mvt
