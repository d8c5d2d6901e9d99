#include "shared_options.hpp"

#include "mvt/present/json_report.hpp"
#include "mvt/present/text_report.hpp"
#include "mvt/project/project_file.hpp"
#include "mvt/pulse/template_pulse.hpp"
#include "mvt/settings/reading_table.hpp"
#include "mvt/simulate/simulator.hpp"

#include <iostream>

namespace mvt::cli {
namespace {

std::span<const PulseFamilyKind> familiesAndAuto() {
    static const std::vector<PulseFamilyKind> choices = [] {
        std::vector<PulseFamilyKind> all(pulseFamilies().begin(), pulseFamilies().end());
        all.push_back({"auto", {}, nullptr});
        return all;
    }();
    return choices;
}

} // namespace

std::optional<double> quantityOption(const char* flag, const std::optional<std::string>& text, Unit unit) {
    return text ? std::optional(withErrorSource(flag, [&] { return parseQuantity(*text, unit); })) : std::nullopt;
}

std::optional<double> positiveOption(const char* flag, const std::optional<std::string>& text, Unit unit) {
    return text ? std::optional(withErrorSource(flag, [&] { return parsePositive(*text, unit); })) : std::nullopt;
}

void warn(const Message& warning) { std::cerr << "mvt: warning: " << warning.text() << '\n'; }

Ladder ladderOption(const std::string& text, Unit unit) {
    return withErrorSource("--ladder", [&] { return Ladder::parse(text, unit); });
}

Option calibrateOption(std::optional<std::string>* destination) {
    return {"--calibrate", destination,
            "For keV: " + choicesOf(calibrationSources()) + ", or one or two lines: 511keV,1275keV or 511keV@900mV"};
}

std::optional<Polarity> polarityOption(const std::string& text) {
    return withErrorSource("--polarity", [&] { return parsePolarity(text); });
}

std::string familyChoices() { return choicesOf(familiesAndAuto()); }

const PulseFamily* namedFamily(const std::string& text) {
    return choiceOption("--family", familiesAndAuto(), text).family;
}

const PulseFamily& typedFamily(const std::optional<std::string>& name, std::string_view pulse) {
    const PulseFamily* named = name ? namedFamily(*name) : nullptr;
    const PulseFamily& family = named != nullptr ? *named : familyNamedIn(pulse);
    withErrorSource(named != nullptr ? "--family" : "--pulse", [&] { requireMeasured(family); });
    return family;
}

void printFamilyNotes(const Recording& recording) {
    for (const Message& note : recording.familyNotes()) {
        std::cerr << "mvt: note: " << note.text() << '\n';
    }
}

std::vector<Option> joined(std::initializer_list<std::vector<Option>> lists) {
    std::vector<Option> all;
    for (const std::vector<Option>& list : lists) {
        all.insert(all.end(), list.begin(), list.end());
    }
    return all;
}

std::string reportWritten(const Context& context, const std::string& path, const DataSet* data) {
    return context.json ? json::writtenFile(path, data) : text::writtenFile(path, data);
}

std::vector<Option> InputOptions::options() {
    return joined({{{"FILE", &files, "Waveform files, or folders of them"},
                    {"--demo", &demo, "Use the simulated demo in place of files"}},
                   optionsOf(readingTable(), reading, {SettingGroup::General}),
                   {{"--polarity", &polarity, "auto, positive or negative"}}});
}

std::optional<std::string> InputOptions::projectPath() const {
    return files.size() == 1 && isProjectName(files.front()) ? std::optional(files.front()) : std::nullopt;
}

ReadOptions InputOptions::readOptions() const { return readingTable().applied(reading, {}, {}); }

ScanOptions InputOptions::scanOptions(FamilyRule byDefault) const {
    ScanOptions options{.polarity = polarityOption(polarity), .familyRule = family ? FamilyRule::Automatic : byDefault};
    if (gate) {
        options.gate = withErrorSource("--gate", [&] { return parseGate(*gate); });
    }
    if (const PulseFamily* named = family ? namedFamily(*family) : nullptr) {
        options.family = named;
        options.familyRule = FamilyRule::Given;
    }
    return options;
}

DataSet InputOptions::open(const std::string& output) const {
    const ReadOptions options = readOptions();
    static_cast<void>(polarityOption(polarity));
    if (demo) {
        if (!files.empty() || options != ReadOptions()) {
            throw Error(Message("The demo takes no files, channel or scale."), Message("Give one or the other."),
                        "--demo");
        }
        return demoData();
    }
    if (const auto project = std::ranges::find_if(files, isProjectName); project != files.end()) {
        throw Error(Message("This is a project, and no waveform file."),
                    Message("Give it with --project, or alone to study or info."), *project);
    }
    DataSet data({files.begin(), files.end()}, options);
    for (const FileWarning& warning : data.warnings()) {
        std::cerr << "mvt: warning: " << warning.source << ": " << warning.message.text() << '\n';
    }
    data.requireNotAmongFiles(output);
    return data;
}

} // namespace mvt::cli
