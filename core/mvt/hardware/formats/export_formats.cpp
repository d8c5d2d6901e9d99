#include "mvt/hardware/formats/export_formats.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/named_table.hpp"
#include "mvt/hardware/formats/safe_text.hpp"
#include "mvt/hardware/formats/trb_wiring.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <ostream>

namespace mvt {
namespace {

std::string inputComment(const InputSetting& input) {
    std::vector<std::size_t> channels;
    std::vector<std::string> levels;
    for (const ThresholdSetting& threshold : input.thresholds) {
        channels.push_back(threshold.dacChannel);
        levels.push_back(fmt::format("{:.3f}", threshold.real / 1_mV));
    }
    return commentText(fmt::format("Input{}{}: DAC {}, channels {}, levels {} mV",
                                   input.source.channel.empty() ? "" : " " + input.source.channel,
                                   input.source.standIn ? " (STAND-IN, not designed)" : "", input.chip,
                                   fmt::join(channels, " "), fmt::join(levels, " ")));
}

} // namespace

bool ExportFormat::endsLike(const std::filesystem::path& path) const {
    const std::string found = lowerCase(path.extension().string());
    return found.size() > 1 && std::ranges::count(splitAt(endings, ' '), found.substr(1)) > 0;
}

std::span<const ExportFormat> exportFormats() {
    using enum ExportContent;
    static const std::array table{
        ExportFormat{"csv", Message("CSV table"), "csv", Levels, renderCsv},
        ExportFormat{"json", Message("JSON"), "json", Levels, renderJson},
        ExportFormat{"c", Message("C header"), "h", Memory, renderCHeader},
        ExportFormat{"verilog", Message("Verilog package"), "sv v svh vh", Memory, renderVerilog},
        ExportFormat{"vhdl", Message("VHDL package"), "vhd vhdl", Memory, renderVhdl},
        ExportFormat{"coe", Message("Xilinx .coe"), "coe", Memory, renderCoe},
        ExportFormat{"mem", Message("$readmemh .mem"), "mem", Memory, renderMem},
        ExportFormat{"mif", Message("Intel .mif"), "mif", Memory, renderMif},
        ExportFormat{"hex", Message("Intel HEX"), "hex ihex", Memory, renderHexByBytes},
        ExportFormat{"hex-words", Message("Intel HEX, addressed by word"), "hex", Memory, renderHexByWords},
        ExportFormat{"db", Message("TRB LTC2600 .db"), "db", SpiWords, renderTrbCodes},
        ExportFormat{"db-mv", Message("TRB LTC2600 .db, in whole mV"), "db", SpiWords, renderTrbMillivolts},
        ExportFormat{"template", Message("Your own template"), "", Levels, renderUserTemplate},
        ExportFormat{"estimator-json", Message("Estimator: JSON"), "json", Estimator, renderEstimatorJson},
        ExportFormat{"estimator-c", Message("Estimator: C, floating point"), "h", Estimator, renderFloatEstimator},
        ExportFormat{"estimator-c-fixed", Message("Estimator: C, fixed point"), "h", Estimator, renderFixedEstimator},
        ExportFormat{"estimator-vectors", Message("Estimator: test vectors"), "csv", Estimator, renderEstimatorVectors},
    };
    return table;
}

const ExportFormat& exportFormatFor(const std::filesystem::path& path) {
    for (const ExportFormat& format : exportFormats()) {
        if (format.endsLike(path)) {
            return format;
        }
    }
    throw Error(Message("The ending of \"%1\" names no format.", path.filename().string()),
                Message("Choose from: %1.", commaSeparated(namesIn(exportFormats()))));
}

void requireSuits(const ExportFormat& format, const LadderExport& design) {
    const bool needsCodes = format.content == ExportContent::Memory || format.content == ExportContent::SpiWords;
    if (needsCodes && !design.profile) {
        throw Error(Message("The format \"%1\" holds DAC codes, and no DAC is chosen.", format.name),
                    Message("Choose a hardware profile for the DAC, such as ad5668."));
    }
    if (format.content == ExportContent::SpiWords && design.bareCodes) {
        throw Error(Message("The format \"%1\" cannot hold bare codes.", format.name), Message("Ask for SPI words."));
    }
    if (format.ending() == "db") {
        requireTrbCanDrive(*design.profile);
    }
}

Rendering render(const Board& board, const ExportFormat& format) {
    requireSuits(format, board.design);
    if (format.content == ExportContent::Estimator && (!board.design.estimator || board.inputs.size() > 1)) {
        throw Error(Message("There is no calibrated estimator for this ladder."),
                    Message("Export from the project of one channel, as a study saves it. Of a calibrated array, name "
                            "a calibrated channel."));
    }
    Rendering rendering = format.render(board);
    std::vector<Message> warnings = board.warnings;
    if (board.design.bareCodes) {
        // Only the text shows whether the choice counts: a user's template may print the memory or not.
        LadderExport withWords = board.design;
        withWords.bareCodes = false;
        if (Board usual = boardOf(std::move(withWords)); format.render(usual).text == rendering.text) {
            warnings = std::move(usual.warnings);
            warnings.push_back(Message(
                "Asking for bare codes changes nothing: this file has no memory of SPI words for them to replace."));
        }
    }
    rendering.warnings.insert(rendering.warnings.begin(), warnings.begin(), warnings.end());
    return rendering;
}

std::vector<Message> exportBoard(const Board& board, const ExportFormat& format, const std::filesystem::path& path) {
    Rendering rendering = render(board, format);
    replaceTextFile(path, [&](std::ostream& stream) { stream << rendering.text; });
    return std::move(rendering.warnings);
}

std::vector<std::string> originLines(const Board& board) {
    const LadderExport& design = board.design;
    // A label leads each line: tools take a comment that starts with "synthesis" or "pragma" for an order.
    std::vector<std::string> lines{"Written by MVT Workbench: " + design.name,
                                   "Origin: " + (design.origin.empty() ? "typed levels" : design.origin)};
    if (design.simulated) {
        lines.emplace_back(simulatedLabel);
    }
    if (design.profile) {
        lines.push_back(std::string(hardwareLabel) + design.profile->summary());
        if (!design.profile->unverified.empty()) {
            lines.push_back("Unverified: " + design.profile->unverified);
        }
    }
    std::ranges::transform(lines, lines.begin(), commentText);
    return lines;
}

std::string memoryComments(const Board& board, std::string_view mark) {
    std::vector<std::string> lines = originLines(board);
    lines.push_back(fmt::format("{}{} {} of {} bits, DAC after DAC, in the order of its channels", contentLabel,
                                board.memory.size(), board.holdsSpiWords() ? "SPI words" : "bare codes",
                                board.wordBits));
    if (const auto count = board.design.profile->setup().words.size(); board.holdsSpiWords() && count > 0) {
        lines.back() += fmt::format(", after {} for its initialisation", count);
    }
    lines.push_back(fmt::format("{}{}", inputsLabel, board.inputs.size()));
    std::ranges::transform(board.inputs, std::back_inserter(lines), inputComment);
    std::string text;
    for (const std::string& line : lines) {
        text += fmt::format("{} {}\n", mark, line);
    }
    return text;
}

} // namespace mvt
