// The user's own template, and the source-code formats, which are shipped templates over the same values.

#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/formats/mustache.hpp"
#include "mvt/hardware/formats/safe_text.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace mvt {
namespace {

using TemplateValues = nlohmann::json;

void appendCounted(TemplateValues& list, TemplateValues item, std::size_t total) {
    item.update({{"index", list.size()}, {"number", list.size() + 1}, {"last", list.size() + 1 == total}});
    list.push_back(std::move(item));
}

TemplateValues thresholdValues(const Board& board, const InputSetting& input, const ThresholdSetting& threshold) {
    TemplateValues values{{"channel", harmlessText(input.source.channel)}};
    if (board.design.unit == Unit::Count) {
        values["level_counts"] = formatExact(threshold.wanted);
        return values;
    }
    const auto inMillivolts = [](double volts) { return fmt::format("{:.3f}", volts / 1_mV); };
    values.update({{"level_v", formatExact(threshold.wanted)}, {"level_mv", inMillivolts(threshold.wanted)}});
    if (const auto& profile = board.design.profile) {
        values.update({{"real_level_v", formatExact(threshold.real)},
                       {"real_level_mv", inMillivolts(threshold.real)},
                       {"dac_v", formatExact(threshold.dacVolts)},
                       {"dac_mv", inMillivolts(threshold.dacVolts)},
                       {"dac", input.chip},
                       {"dac_channel", threshold.dacChannel},
                       {"code", threshold.code},
                       {"code_hex", formatHex(threshold.code, profile->bits)},
                       {"word", threshold.word},
                       {"word_hex", formatHex(threshold.word, profile->frame ? profile->frame->bits : profile->bits)}});
    }
    return values;
}

TemplateValues templateValuesOf(const Board& board) {
    const LadderExport& design = board.design;
    TemplateValues values{{"name", harmlessText(design.name)},
                          {"identifier", identifierFor(design.name)},
                          {"IDENTIFIER", upperCase(identifierFor(design.name))},
                          {"origin", harmlessText(design.origin)},
                          {"simulated", design.simulated},
                          {"channel_count", board.inputs.size()},
                          {"threshold_count", board.thresholdCount()},
                          {"channels", TemplateValues::array()},
                          {"thresholds", TemplateValues::array()}};
    for (const InputSetting& input : board.inputs) {
        TemplateValues channel{{"channel", harmlessText(input.source.channel)},
                               {"stand_in", input.source.standIn},
                               {"polarity", nameOf(input.source.polarity)},
                               {"thresholds", TemplateValues::array()}};
        if (design.profile) {
            channel["dac"] = input.chip;
        }
        for (const ThresholdSetting& threshold : input.thresholds) {
            const TemplateValues one = thresholdValues(board, input, threshold);
            appendCounted(channel["thresholds"], one, board.thresholdCount());
            appendCounted(values["thresholds"], one, board.inputs.size() * board.thresholdCount());
        }
        appendCounted(values["channels"], std::move(channel), board.inputs.size());
    }
    if (const auto& profile = design.profile) {
        values.update({{"part", harmlessText(profile->part)},
                       {"bits", profile->bits},
                       {"full_scale_v", formatExact(profile->fullScale)},
                       {"word_bits", board.wordBits},
                       {"word_count", board.memory.size()},
                       {"words", TemplateValues::array()}});
        for (const MemoryWord& word : board.memory) {
            appendCounted(values["words"],
                          {{"word", word.value},
                           {"word_hex", formatHex(word.value, board.wordBits)},
                           {"word_binary", fmt::format("{:0{}b}", word.value, board.wordBits)},
                           {"dac", word.chip},
                           {"initialises", word.initialises}},
                          board.memory.size());
        }
    }
    return values;
}

Rendering renderSourceCode(const Board& board, const char* shipped, std::string_view commentMark) {
    TemplateValues values = templateValuesOf(board);
    values["whole_hex_digits"] = board.wordBits % 4 == 0;
    return {memoryComments(board, commentMark) + fillShippedTemplate(shipped, values)};
}

} // namespace

Rendering renderCHeader(const Board& board) { return renderSourceCode(board, "ladder.h", "//"); }
Rendering renderVerilog(const Board& board) { return renderSourceCode(board, "ladder.sv", "//"); }
Rendering renderVhdl(const Board& board) { return renderSourceCode(board, "ladder.vhd", "--"); }

Rendering renderUserTemplate(const Board& board) {
    const auto& text = board.design.templateText;
    if (!text) {
        throw Error(Message("No template is chosen."), Message("Choose the template's file."));
    }
    if (text->find("{{") == std::string::npos) {
        throw Error(Message("The template has no place for a value."),
                    Message("Write, for example, {{#thresholds}}{{level_v}} {{/thresholds}}."));
    }
    // Mustache would silently print nothing for a list that is used as a value.
    for (const char* list : {"{{thresholds}}", "{{channels}}", "{{words}}"}) {
        if (text->find(list) != std::string::npos) {
            throw Error(Message("%1 is a list.", list),
                        Message("Open it with {{#name}}, and close it with {{/name}}."));
        }
    }
    Rendering rendering{fillTemplate(*text, templateValuesOf(board))};
    if (board.design.simulated && text->find("simulated") == std::string::npos) {
        rendering.warnings.push_back(
            Message("The ladder was designed on simulated data, and the template does not say so. "
                    "Add {{#simulated}}SIMULATED{{/simulated}} to it."));
    }
    return rendering;
}

} // namespace mvt
