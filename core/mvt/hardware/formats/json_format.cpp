#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/profile_files.hpp"

#include <nlohmann/json.hpp>

namespace mvt {
namespace {

nlohmann::ordered_json inputSettingJson(const Board& board, const InputSetting& input) {
    nlohmann::ordered_json json;
    for (const ThresholdSetting& threshold : input.thresholds) {
        json["thresholds_v"].push_back(threshold.wanted);
        if (board.design.profile) {
            json["real_thresholds_v"].push_back(threshold.real);
            json["codes"].push_back(threshold.code);
            json["dac_v"].push_back(threshold.dacVolts);
            json["dac_channels"].push_back(threshold.dacChannel);
            json["dac"] = input.chip;
        }
    }
    json["polarity"] = nameOf(input.source.polarity);
    if (!input.source.channel.empty()) {
        json["channel"] = input.source.channel;
    }
    return json;
}

} // namespace

Rendering renderJson(const Board& board) {
    using Document = nlohmann::ordered_json;
    const LadderExport& design = board.design;
    Document document{{"format_version", 1}};
    if (board.inputs.size() == 1) {
        document.update(inputSettingJson(board, board.inputs.front()));
    } else {
        for (const InputSetting& input : board.inputs) {
            document["channels"].emplace_back(inputSettingJson(board, input))["stand_in"] = input.source.standIn;
        }
    }
    document.update({{"unit", symbol(design.unit)},
                     {"simulated", design.simulated},
                     {"name", design.name},
                     {"origin", design.origin.empty() ? Document() : Document(design.origin)}});
    if (design.profile) {
        for (const MemoryWord& word : board.memory) {
            document["words"].push_back(formatHex(word.value, board.wordBits));
        }
        document["word_bits"] = board.wordBits;
        document["hardware"] = savedProfile(*design.profile);
    }
    return {document.dump(2, ' ', false, Document::error_handler_t::replace) + "\n"};
}

} // namespace mvt
