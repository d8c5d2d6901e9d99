#include "hardware_options.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/hardware/profile_files.hpp"
#include "mvt/io/text/text_file.hpp"

#include <iostream>

namespace mvt::cli {

std::vector<Option> HardwareOptions::options() {
    return {{"--dac,--profile", &dac, "A hardware profile's file, none, or " + commaSeparated(shippedProfileNames())},
            {"--full-scale", &fullScale, "The DAC's span; 2.5V in the shipped profiles"},
            {"--reference", &reference, "internal or external; by default the first that gives the full scale"},
            {"--bits", Count{&bits, 1, 24}, "For the generic DAC"},
            {"--gain", &gain, "From where the pulses were recorded to the comparators"},
            {"--dac-offset", &offset, "The DAC voltage that matches a recorded level of zero"},
            {"--comparator-polarity", &comparatorPolarity, "positive or negative, if the front end inverts the pulses"},
            {"--channel-map", &channelMap, "The DAC channel of each threshold, from 0: 7,6,5,4"},
            {"--comparator-offsets", &comparatorOffsets, "Added to each threshold's DAC voltage: 1.5mV,-2mV,..."},
            {"--inputs-per-dac", Count{&inputsPerDac, 1, 256}, "Detector channels that share one DAC chip"},
            {"--input", &input, "Which of a profile's inputs the ladder is for; by default the data's channel"},
            {"--trb", &trb, "Chains of DACs for a .db file, as BOARD:CHAIN:LENGTH: f300:1:4,f301:1:4"}};
}

std::optional<HardwareProfile> HardwareOptions::profile(std::optional<HardwareProfile> saved) const {
    if (dac) {
        saved =
            *dac == "none" ? std::nullopt : std::optional(withErrorSource("--dac", [&] { return findProfile(*dac); }));
    }
    if (!saved) {
        if (*this != HardwareOptions{.dac = dac, .input = input}) {
            throw Error(Message("The DAC's values are given, but no DAC."),
                        Message("Choose from: %1.", commaSeparated(profileNames())), "--dac");
        }
        return saved;
    }
    HardwareProfile& profile = *saved;
    Wiring& wiring = profile.wiring;
    const auto apply = [](const char* flag, const std::optional<std::string>& text, auto& value, auto parse) {
        if (text) {
            value = withErrorSource(flag, [&] { return parse(*text); });
        }
    };
    const auto volts = [](const std::string& text) { return parseQuantity(text, Unit::Volt); };
    apply("--full-scale", fullScale, profile.fullScale, volts);
    apply("--gain", gain, wiring.gain, [](const std::string& text) { return parseQuantity(text, Unit::None); });
    apply("--dac-offset", offset, wiring.offset, volts);
    apply("--comparator-polarity", comparatorPolarity, profile.polarity, parsePolarity);
    apply("--channel-map", channelMap, wiring.channelMap, parseChannelMap);
    apply("--comparator-offsets", comparatorOffsets, wiring.comparatorOffsets, parseComparatorOffsets);
    apply("--trb", trb, profile.trbChains, parseTrbChains);
    profile.reference = reference.value_or(profile.reference);
    profile.inputsPerDac = inputsPerDac > 0 ? inputsPerDac : profile.inputsPerDac;
    withErrorSource("--bits", [&] { profile.setBits(bits > 0 ? bits : profile.bits); });
    profile.requireValid();
    return saved;
}

StudySettings HardwareOptions::applied(StudySettings settings) const {
    settings.hardware = profile(settings.hardware);
    settings.input = input.empty() ? settings.input : input;
    return settings;
}

std::vector<Option> ExportOptions::options(bool required) {
    return {{"-o,--output", &output, "The file to write for the hardware", required},
            {"--format", &format, choicesOf(exportFormats()) + "; by default the output's ending"},
            {"--bare-codes", &bareCodes, "Memory files hold codes in place of SPI words"},
            {"--template", &templateFile, "Fill this Mustache template"},
            {"--name", &name, "For comments and identifiers in the file"}};
}

const ExportFormat& ExportOptions::chosenFormat() const {
    if (templateFile && format.value_or("template") != "template") {
        throw Error(Message("A template is a format of its own."), Message("Leave out --format."), "--template");
    }
    if (format || templateFile) {
        return choiceOption("--format", exportFormats(), format.value_or("template"));
    }
    return *withErrorSource("--format", [&] { return &exportFormatFor(output); });
}

void ExportOptions::check(const HardwareOptions& hardware, const std::optional<HardwareProfile>& profile) const {
    if (output.empty()) {
        if (format || templateFile || name || bareCodes) {
            throw Error(Message("A file's form is given, but no file."), Message("Name it with -o."), "--output");
        }
        return;
    }
    requireSuits(chosenFormat(), {.profile = profile, .bareCodes = bareCodes});
    for (const std::optional<std::string>& input : {hardware.dac, templateFile}) {
        requireDifferentFiles(input.value_or(""), output);
    }
    if (templateFile) {
        static_cast<void>(withErrorSource(*templateFile, [&] { return readTextFile(*templateFile); }));
    }
    requireWritable(output);
}

WrittenBoard ExportOptions::write(LadderExport design) const {
    design.name = name.value_or(design.name);
    design.bareCodes = bareCodes;
    if (templateFile) {
        design.templateText = withErrorSource(*templateFile, [&] { return readTextFile(*templateFile); });
    }
    const ExportFormat& chosen = chosenFormat();
    WrittenBoard written{.board = boardOf(std::move(design)),
                         .path = output,
                         .format = chosen.name,
                         .withEstimator = chosen.content == ExportContent::Estimator};
    written.warnings =
        withErrorSource(templateFile.value_or(""), [&] { return exportBoard(written.board, chosen, output); });
    printWarnings(output, written.warnings);
    return written;
}

LadderSharing sharingOption(const std::string& text) {
    struct Choice {
        std::string_view name;
        LadderSharing sharing;
    };
    static constexpr std::array<Choice, 2> choices{{{"each", LadderSharing::Each}, {"shared", LadderSharing::Shared}}};
    return choiceOption<Choice>("--ladders", choices, text).sharing;
}

void warnIfMoved(const WrittenBoard& written) {
    if (const double shift = written.board.largestShift(); shift > 1e-9 && !written.withEstimator) {
        warn(Message(
            "The errors and estimators are for levels up to %1 from those that this DAC gives. Run the study with "
            "this profile.",
            formatQuantity(shift, Unit::Volt, 3)));
    }
}

void printWarnings(const std::string& source, const std::vector<Message>& warnings) {
    for (const Message& warning : warnings) {
        std::cerr << "mvt: warning: " << source << ": " << warning.text() << '\n';
    }
}

} // namespace mvt::cli
