#include "mvt/hardware/export_formats.hpp"
#include "mvt/hardware/safe_text.hpp"

#include <fmt/format.h>

namespace mvt {

Rendering renderCsv(const Board& board) {
    const LadderExport& design = board.design;
    const bool several = board.inputs.size() > 1;
    const bool framed = design.profile && design.profile->frame;
    std::string text = fmt::format(
        "{}threshold,{}{}{}{}{}\n", several ? "channel," : "", design.unit == Unit::Count ? "level_counts" : "level_v",
        design.profile ? ",dac,dac_channel,code,dac_v,real_level_v,error_v" : "", framed ? ",spi_word" : "",
        several ? ",status" : "", design.simulated ? ",designed_on" : "");
    for (const InputSetting& input : board.inputs) {
        std::size_t number = 0;
        for (const ThresholdSetting& threshold : input.thresholds) {
            text += several ? spreadsheetCell(input.source.channel) + ',' : "";
            text += fmt::format("{},{}", ++number, threshold.wanted);
            if (design.profile) {
                text += fmt::format(",{},{},{},{},{},{}", input.chip, threshold.dacChannel, threshold.code,
                                    threshold.dacVolts, threshold.real, threshold.error());
            }
            // Without the prefix, a spreadsheet reads 0321E100 as a number.
            text += framed ? ",0x" + formatHex(threshold.word, design.profile->frame->bits) : "";
            if (several) {
                text += input.source.standIn ? ",stand-in" : ",ok";
            }
            text += design.simulated ? ",simulated data\n" : "\n";
        }
    }
    return {text};
}

} // namespace mvt
