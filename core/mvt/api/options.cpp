#include "mvt/api/options.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/hardware/profile_files.hpp"
#include "mvt/settings/reading_table.hpp"
#include "mvt/settings/study_table.hpp"
#include "mvt/settings/typed_values.hpp"

namespace mvt::api {
namespace {

constexpr std::string_view dashes = "--";

OptionInfo infoOf(std::string_view flags, std::string help, OptionForm form = OptionForm::Value) {
    OptionInfo info{
        .help = std::move(help), .isSwitch = form == OptionForm::Switch, .repeats = form == OptionForm::Repeated};
    for (std::size_t at = 0; at < flags.size();) {
        const std::size_t end = std::min(flags.find(',', at), flags.size());
        (at == 0 ? info.name : info.aliases.emplace_back()) = flags.substr(at, end - at).substr(dashes.size());
        at = end + 1;
    }
    return info;
}

template <typename Values> std::vector<OptionInfo> infosOf(const SettingTable<Values>& table) {
    std::vector<OptionInfo> infos;
    for (const Setting<Values>& row : table.rows()) {
        if (row.group != SettingGroup::LadderReport && row.group != SettingGroup::Hardware) {
            infos.push_back(infoOf(row.flags, row.help, row.form));
        }
    }
    return infos;
}

bool isSwitchedOn(std::string_view text) {
    static constexpr std::array choices{Choice<bool>{"on", true}, Choice<bool>{"off", false}};
    return rowNamed(std::span(choices), text).value;
}

TypedOptions typedOptionsOf(const Options& options, const std::vector<OptionInfo>& known) {
    TypedOptions typed;
    for (const auto& option : options) {
        const std::string& name = option.first;
        const auto info = std::ranges::find_if(known, [&](const OptionInfo& one) {
            return one.name == name || std::ranges::count(one.aliases, name) > 0;
        });
        if (info == known.end()) {
            throw Error(Message("There is no option \"%1\" here.", name),
                        Message("Choose from: %1.", commaSeparated(namesIn(known))));
        }
        const std::string flag = std::string(dashes) + info->name;
        if (typed.contains(flag) && !info->repeats) {
            throw Error(Message("The option is given twice."), Message("Give one or the other."), flag);
        }
        if (!info->isSwitch || withErrorSource(flag, [&] { return isSwitchedOn(option.second); })) {
            typed[flag].push_back(info->isSwitch ? "" : option.second);
        }
    }
    return typed;
}

/// Removes the option, which leaves those of the table of settings in the end.
std::optional<std::string> takeOption(TypedOptions& typed, const std::string& flag) {
    const auto taken = typed.extract(flag);
    return taken ? std::optional(taken.mapped().front()) : std::nullopt;
}

HardwareChoices takeHardware(TypedOptions& typed) {
    HardwareChoices choices;
    for (const HardwareChoiceRow& row : hardwareChoiceRows()) {
        const std::string flag = row.flags.substr(0, row.flags.find(','));
        const std::optional<std::string> text = takeOption(typed, flag);
        const auto store = [&]<typename Destination>(const Destination& destination) {
            if constexpr (std::is_same_v<Destination, HardwareChoiceRow::Count>) {
                choices.*destination.member = parseCount(*text, 1, destination.highest);
            } else {
                choices.*destination = *text;
            }
        };
        if (text) {
            withErrorSource(flag, [&] { std::visit(store, row.destination); });
        }
    }
    return choices;
}

ScanOptions takeScanOptions(TypedOptions& typed) {
    ScanOptions scan{.polarity = polarityNamed(takeOption(typed, "--polarity").value_or("auto")),
                     .familyRule = FamilyRule::Automatic};
    if (const auto gate = takeOption(typed, "--gate")) {
        scan.gate = withErrorSource("--gate", [&] { return parseGate(*gate); });
    }
    if (const std::string family = takeOption(typed, "--family").value_or("auto"); family != "auto") {
        scan.family = withErrorSource("--family", [&] { return rowNamed(pulseFamilies(), family).family; });
        scan.familyRule = FamilyRule::Given;
    }
    return scan;
}

} // namespace

std::vector<OptionInfo> optionsForReading() { return infosOf(readingTable()); }

std::vector<OptionInfo> optionsForStudy() {
    std::vector<OptionInfo> infos = infosOf(studyTable());
    infos.insert(
        infos.end(),
        {infoOf("--polarity", "auto, positive or negative"),
         infoOf("--family", "The model of a pulse: " + commaSeparated(namesIn(pulseFamilies())) + ", or auto"),
         infoOf("--gate", "Of the integral, from the rise through half height: -10ns:200ns; automatic by default"),
         infoOf("--pair", "A second channel of the same events, for the coincidence time resolution"),
         infoOf("--current", "A file with the ladder that the board runs today, to compare"),
         infoOf("--calibrate", "For keV: " + commaSeparated(namesIn(calibrationSources())) +
                                   ", or one or two lines: 511keV,1275keV or 511keV@900mV"),
         infoOf("--seed", "Draws the simulated boards")});
    for (const HardwareChoiceRow& row : hardwareChoiceRows()) {
        infos.push_back(infoOf(row.flags, row.help));
    }
    return infos;
}

ReadOptions readOptionsOf(const Options& options, ReadOptions earlier) {
    ReadOptions read = readingTable().applied(typedOptionsOf(options, optionsForReading()), std::move(earlier), {});
    // No scintillation pulse lasts ten such samples, so the caller meant nanoseconds or microseconds.
    constexpr double longestInterval = 1e-4;
    if (read.interval > longestInterval) {
        throw Error(Message("Samples cannot be %1 apart.", formatQuantity(*read.interval, Unit::Second)),
                    Message("Give it in seconds, as in 4e-9, or with its unit."), "--dt");
    }
    return read;
}

TypedStudy typedStudyOf(const Options& options) {
    TypedOptions typed = typedOptionsOf(options, optionsForStudy());
    TypedStudy study{.request = {.hardware = takeHardware(typed),
                                 .pair = takeOption(typed, "--pair"),
                                 .current = takeOption(typed, "--current"),
                                 .calibrate = takeOption(typed, "--calibrate")},
                     .scan = takeScanOptions(typed)};
    if (const auto seed = takeOption(typed, "--seed")) {
        study.seed =
            withErrorSource("--seed", [&] { return parseCount(*seed, 0, std::numeric_limits<std::size_t>::max()); });
    }
    study.request.typed = std::move(typed);
    study.request.requireOneCurrentLadder();
    return study;
}

std::optional<Polarity> polarityNamed(std::string_view name) {
    return withErrorSource("--polarity", [&] { return parsePolarity(name); });
}

std::optional<FrontEndSpec> frontEndNamed(const std::string& text, Unit signal) {
    return text.empty() ? std::nullopt
                        : std::optional(withErrorSource("--front-end", [&] { return findFrontEnd(text, signal); }));
}

} // namespace mvt::api
