#include "mvt/hardware/ladder_export.hpp"

#include <fmt/format.h>

namespace mvt {

std::string renderLadderCsv(const LadderExport& ladder) {
    std::string text = fmt::format("threshold,{}{}\n", ladder.unit == Unit::Count ? "level_counts" : "level_v",
                                   ladder.simulated ? ",designed_on" : "");
    std::size_t number = 0;
    for (const double level : ladder.signedLevels()) {
        text += fmt::format("{},{}{}\n", ++number, level, ladder.simulated ? ",simulated data" : "");
    }
    return text;
}

} // namespace mvt
