#include "mvt/hardware/formats/ladder_import.hpp"

#include "mvt/hardware/dac_grid.hpp"
#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/formats/safe_text.hpp"
#include "mvt/io/text/text_encoding.hpp"
#include "mvt/io/text/text_file.hpp"

#include <algorithm>
#include <functional>

namespace mvt {
namespace {

/// Spreadsheets keep only some digits, so two levels in a file may differ by this much and still agree.
constexpr double spreadsheetRounding = 0.1_mV;

/// Returns the rest of the comment line with this label, if the file has one.
std::optional<std::string_view> labelledComment(std::string_view text, std::string_view label) {
    const std::string lower = lowerCase(label);
    for (const std::string_view line : splitAt(text, '\n')) {
        const std::size_t start = line.find_first_not_of("/-;# ");
        if (start != 0 && start != std::string_view::npos && line.substr(start).starts_with(lower)) {
            return line.substr(start + lower.size());
        }
    }
    return std::nullopt;
}

/// Goes by the content, since a ladder is often saved as .txt and $readmemh words as .hex. A table gives no name.
std::string_view memoryFormatOf(std::string_view text, const std::string& ending) {
    std::string_view first;
    for (const std::string_view line : splitAt(text, '\n')) {
        if (first.empty() && line.find_first_of("/-;#") != 0) {
            first = line;
        }
    }
    if (first.starts_with("memory_initialization") || ending == ".coe") {
        return "coe";
    }
    if (first.starts_with("depth") || first.starts_with("width") || ending == ".mif") {
        return "mif";
    }
    if (first.starts_with(':')) {
        return "hex";
    }
    if (first.starts_with("!reference") || ending == ".db" || text.find("chainlen") != std::string_view::npos) {
        return "db";
    }
    return first.starts_with('@') || ending == ".mem" || ending == ".hex" ? "mem" : "";
}

MemoryImage memoryImageOf(std::string_view format, std::string_view text, const HardwareProfile& profile) {
    if (format == "hex" || format == "db") {
        return format == "hex" ? readHex(text, profile) : readTrb(text, profile);
    }
    if (format == "coe") {
        return readCoe(text);
    }
    return format == "mif" ? readMif(text) : readMem(text);
}

/// A file does not say whether it starts with the board's first input, or is for the named one alone.
std::vector<StatedLadder> laddersOfInputOrBoard(const MemoryImage& image, const HardwareProfile& profile,
                                                const std::string& channel) {
    const std::size_t position = channel.empty() ? 0 : profile.positionOf(channel);
    try {
        std::vector<StatedLadder> ladders = laddersInMemory(image, profile, position);
        return ladders.size() == 1 || position == 0 ? ladders : laddersInMemory(image, profile, 0);
    } catch (const Error&) {
        return laddersInMemory(image, profile, 0);
    }
}

StatedLadders readMemoryFile(std::string_view format, std::string_view text, const ImportOptions& options,
                             std::vector<Message>& warnings) {
    if (!options.profile) {
        throw Error(Message("A memory file holds DAC codes, and no DAC is chosen."),
                    Message("Choose a hardware profile for the DAC, such as ad5668."));
    }
    const HardwareProfile& profile = *options.profile;
    MemoryImage image = memoryImageOf(format, text, profile);
    image.inputs = parseWhole(labelledComment(text, inputsLabel).value_or(""))
                       .value_or(static_cast<std::uint32_t>(options.channel.empty() ? profile.inputs.size() : 0));
    if (const auto entries = labelledComment(text, contentLabel);
        entries && (parseWhole(entries->substr(0, entries->find(' '))) > image.words.size())) {
        throw Error(Message("The file has fewer entries than its comment says; it may be cut short."),
                    Message("Restore it from a copy, or delete the comment if you removed some."));
    }
    if (const auto hardware = labelledComment(text, hardwareLabel);
        hardware && *hardware != lowerCase(commentText(profile.summary()))) {
        warnings.push_back(
            Message("The file was written for other hardware (%1) than the profile's (%2). The levels are "
                    "those that its codes give with the profile.",
                    *hardware, profile.summary()));
    }
    return {.ladders = laddersOfInputOrBoard(image, profile, options.channel),
            .simulated = labelledComment(text, simulatedLabel).has_value()};
}

std::size_t importedPosition(const StatedLadders& stated, std::size_t index, const ImportOptions& options) {
    const HardwareProfile& profile = *stated.profile;
    const std::string& channel = stated.ladders[index].channel;
    if (profile.inputs.empty() || (channel.empty() && stated.ladders.size() > 1)) {
        return index;
    }
    if (channel.empty() && options.channel.empty() && profile.inputs.size() > 1) {
        throw Error(Message("The file holds one ladder, and the profile has several inputs."),
                    Message("Name the channel that it is for."));
    }
    return profile.inputs.size() == 1 ? 0 : profile.positionOf(channel.empty() ? options.channel : channel);
}

/// Threshold 1 is nearest the baseline, so the levels of negative pulses fall.
Polarity polarityByOrder(const std::vector<double>& levels) {
    const bool falling = levels.size() > 1 && std::ranges::is_sorted(levels, std::greater());
    const bool rising = levels.size() > 1 && std::ranges::is_sorted(levels);
    return falling || (!rising && std::ranges::max(levels) < 0) ? Polarity::Negative : Polarity::Positive;
}

/// Replaces the stated levels by those that the codes give, for pulses of this polarity.
void levelsFromCodes(StatedLadder& ladder, const HardwareProfile& profile, std::size_t position, Polarity polarity) {
    const DacGrid grid(profile, position, polarity);
    grid.requireRoomFor(ladder.codes.size());
    std::vector<double> levels;
    for (std::size_t i = 0; i < ladder.codes.size(); ++i) {
        if (ladder.codes[i] > profile.highestCode()) {
            throw Error(Message("The code %1 has over %2 bits.", ladder.codes[i], profile.bits),
                        Message("Choose the profile that the file was written for."));
        }
        levels.push_back(sign(polarity) * grid.levelOf(ladder.codes[i], i));
        if (!ladder.levels.empty() &&
            std::abs(ladder.levels[i] - levels[i]) > std::max(grid.step(), spreadsheetRounding)) {
            throw Error(Message("Threshold %1 is stated as %2, but with this profile its code gives %3.", i + 1,
                                formatQuantity(ladder.levels[i], Unit::Volt), formatQuantity(levels[i], Unit::Volt)),
                        Message("Choose the profile that the file was written for, or keep only the codes or only "
                                "the levels in it."));
        }
    }
    ladder.levels = std::move(levels);
}

/// Leaves the stated DAC channels in the order of the thresholds.
ChannelLadder uprightLadder(StatedLadders& stated, std::size_t index, const ImportOptions& options,
                            std::vector<Message>& warnings) {
    StatedLadder ladder = stated.ladders[index];
    if (ladder.polarity && options.polarity && ladder.polarity != options.polarity) {
        throw Error(Message("The ladder is for %1 pulses, and these are %2.", adjectiveOf(*ladder.polarity),
                            adjectiveOf(*options.polarity)),
                    Message("Check the channel and the polarity."));
    }
    std::optional<Polarity> polarity = ladder.polarity ? ladder.polarity : options.polarity;
    if (!polarity && !ladder.levels.empty()) {
        polarity = polarityByOrder(ladder.levels);
    }
    if (!ladder.codes.empty() && stated.profile) {
        const std::size_t position = importedPosition(stated, index, options);
        if (!polarity) {
            StatedLadder trial = ladder;
            levelsFromCodes(trial, *stated.profile, position, stated.profile->polarity.value_or(Polarity::Positive));
            polarity = stated.profile->polarity.value_or(polarityByOrder(trial.levels));
        }
        levelsFromCodes(ladder, *stated.profile, position, *polarity);
        if (ladder.channel.empty() && position < stated.profile->inputs.size()) {
            ladder.channel = stated.profile->inputs[position].name;
        }
    } else if (ladder.levels.empty()) {
        throw Error(Message("The file holds only DAC codes, and no DAC is chosen."),
                    Message("Choose a hardware profile for the DAC, such as ad5668."));
    }
    for (double& level : ladder.levels) {
        level = sign(*polarity) * level + 0.0;
    }
    if (ladder.channel.empty() && stated.ladders.size() > 1) {
        ladder.channel = LadderImport::placeName(index);
    }
    if (!std::ranges::is_sorted(ladder.levels)) {
        std::ranges::sort(stated.ladders[index].dacChannels, {}, [&](std::size_t channel) {
            return ladder.levels.at(std::ranges::find(ladder.dacChannels, channel) - ladder.dacChannels.begin());
        });
        std::ranges::sort(ladder.levels);
        warnings.push_back(
            Message("The thresholds do not move away from the baseline of %1 pulses in turn, so they are "
                    "numbered anew. Check the polarity and the channel map.",
                    adjectiveOf(*polarity)));
    } else if (!stated.ladders[index].polarity && !options.polarity && polarity == Polarity::Negative &&
               ladder.levels.back() < 0) {
        warnings.push_back(Message("The levels fall, so the pulses are taken as negative. If the file only lists the "
                                   "highest first, give the polarity."));
    }
    return {Ladder(std::move(ladder.levels), stated.unit), *polarity, ladder.channel, ladder.standIn};
}

/// Where the profile states no wiring and all ladders agree, the file's becomes its channel map.
void keepWiring(const StatedLadders& stated, const ImportOptions& options, LadderImport& result) {
    const std::vector<std::size_t>& first = stated.ladders.front().dacChannels;
    bool alike = true;
    for (std::size_t index = 0; index < stated.ladders.size() && !first.empty(); ++index) {
        const DacGrid grid(*stated.profile, importedPosition(stated, index, options), Polarity::Positive);
        const std::vector<std::size_t>& channels = stated.ladders[index].dacChannels;
        alike = alike && channels == first;
        for (std::size_t i = 0; i < channels.size(); ++i) {
            result.rewired = result.rewired || channels[i] != grid.dacChannel(i);
        }
    }
    if (!result.rewired) {
        return;
    }
    HardwareProfile& profile = *result.design.profile;
    if (alike && profile.inputsPerDac == 1 && profile.inputs.empty() && profile.wiring.channelMap.empty() &&
        profile.wiring.comparatorOffsets.empty()) {
        std::vector<std::string> numbers(first.size());
        std::ranges::transform(first, numbers.begin(), [](std::size_t channel) { return std::to_string(channel); });
        profile.wiring.channelMap = first;
        result.rewired = false;
        result.warnings.push_back(
            Message("From the lowest threshold up, the file sets DAC channels %1. Give the profile that "
                    "channel map before you export a new ladder for this board.",
                    commaSeparated(numbers)));
    }
}

StatedLadders readAnyLadders(const std::filesystem::path& path, const ImportOptions& options,
                             std::vector<Message>& warnings) {
    const std::string text = readTextFile(path);
    const std::string lower = lowerCase(text);
    const std::string ending = lowerCase(path.extension().string());
    if (withoutPadding(text).find_first_of("{[") == 0 || ending == ".json") {
        return readLadderJson(text);
    }
    const std::string_view format = ending == ".csv" ? "" : memoryFormatOf(lower, ending);
    return format.empty() ? readLadderTable(path) : readMemoryFile(format, lower, options, warnings);
}

} // namespace

const LadderExport& LadderImport::forExport() const {
    if (rewired) {
        throw Error(Message("With this profile, codes would go to other DAC channels than they do in the file."),
                    Message("Give the board's channel map and polarity."));
    }
    return design;
}

const ChannelLadder& LadderImport::ladderFor(const std::string& channel) const {
    const std::vector<ChannelLadder>& all = design.channels;
    const auto found = all.size() == 1 ? all.begin() : std::ranges::find(all, channel, &ChannelLadder::channel);
    if (found == all.end()) {
        throw Error(Message("The file holds %1 ladders, and none for channel \"%2\".", all.size(), channel),
                    Message(R"(They run from "%1" to "%2". A profile that lists its inputs gives them names.)",
                            all.front().channel, all.back().channel));
    }
    return *found;
}

LadderImport importLadders(const std::filesystem::path& path, const ImportOptions& options) {
    return withErrorSource(path.string(), [&] {
        LadderImport result;
        StatedLadders stated = readAnyLadders(path, options, result.warnings);
        if (stated.ladders.empty()) {
            throw Error(Message("The file holds no thresholds."), Message("Choose a file with a ladder."));
        }
        stated.profile = options.profile ? options.profile : stated.profile;
        result.design = {.unit = stated.unit,
                         .simulated = stated.simulated,
                         .profile = stated.profile,
                         .origin = "imported from " + path.filename().string()};
        for (std::size_t i = 0; i < stated.ladders.size(); ++i) {
            result.design.channels.push_back(uprightLadder(stated, i, options, result.warnings));
            if (result.design.channels.back().ladder.size() != result.design.channels.front().ladder.size()) {
                throw Error(Message("The ladders differ in length; the file may be cut short."),
                            Message("Check how many inputs the profile gives a DAC, or restore the file from a copy."));
            }
        }
        keepWiring(stated, options, result);
        result.warnings.erase(std::ranges::unique(result.warnings).begin(), result.warnings.end());
        return result;
    });
}

double statedLevel(std::optional<double> wanted, std::optional<double> real, double largestError) {
    if (wanted && real && std::abs(*real - *wanted) > largestError + spreadsheetRounding) {
        throw Error(Message("The level of %1 does not go with the real level of %2 beside it.",
                            formatQuantity(*wanted, Unit::Volt), formatQuantity(*real, Unit::Volt)),
                    Message("After changing a level, delete the real levels and the codes."));
    }
    return real ? *real : wanted.value();
}

} // namespace mvt
