#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/io/text/csv_cell.hpp"

#include <fmt/format.h>

namespace mvt {
namespace {

std::string ladderCsvHeadings(const Board& board) {
    const LadderExport& design = board.design;
    const bool several = board.inputs.size() > 1;
    return fmt::format("{}threshold,{}{}{}{}{}\n", several ? "channel," : "",
                       design.unit == Unit::Count ? "level_counts" : "level_v",
                       design.profile ? ",dac,dac_channel,code,dac_v,real_level_v,error_v" : "",
                       design.profile && design.profile->frame ? ",spi_word" : "", several ? ",status" : "",
                       design.simulated ? ",designed_on" : "");
}

std::string ladderCsvRow(const Board& board, const InputSetting& input, std::size_t index) {
    const ThresholdSetting& threshold = input.thresholds[index];
    std::string row = fmt::format("{},{}", index + 1, threshold.wanted);
    if (const auto& profile = board.design.profile) {
        row += fmt::format(",{},{},{},{},{},{}", input.chip, threshold.dacChannel, threshold.code, threshold.dacVolts,
                           threshold.real, threshold.error());
        // Without the prefix, a spreadsheet reads 0321E100 as a number.
        row += profile->frame ? ",0x" + formatHex(threshold.word, profile->frame->bits) : "";
    }
    if (board.inputs.size() > 1) {
        row = csvCell(input.source.channel) + ',' + row + (input.source.standIn ? ",stand-in" : ",ok");
    }
    return row + (board.design.simulated ? ",simulated data\n" : "\n");
}

} // namespace

Rendering renderCsv(const Board& board) {
    std::string text = ladderCsvHeadings(board);
    for (const InputSetting& input : board.inputs) {
        for (std::size_t i = 0; i < input.thresholds.size(); ++i) {
            text += ladderCsvRow(board, input, i);
        }
    }
    return {text};
}

} // namespace mvt
