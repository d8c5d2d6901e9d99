#include "hardware_options.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/io/text/text_file.hpp"

#include <iostream>

namespace mvt::cli {

std::vector<Option> HardwareOptions::options() {
    std::vector<Option> all;
    for (const HardwareChoiceRow& row : hardwareChoiceRows()) {
        const auto add = [&]<typename Destination>(const Destination& destination) {
            if constexpr (std::is_same_v<Destination, HardwareChoiceRow::Count>) {
                all.push_back({row.flags, Count{&(this->*destination.member), 1, destination.highest}, row.help});
            } else {
                all.push_back({row.flags, &(this->*destination), row.help});
            }
        };
        std::visit(add, row.destination);
    }
    return all;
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
