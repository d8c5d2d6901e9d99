#include "mvt/hardware/ladder_export.hpp"

#include <nlohmann/json.hpp>

namespace mvt {

std::string renderLadderJson(const LadderExport& ladder) {
    const nlohmann::ordered_json document{{"format_version", 1},
                                          {"thresholds_v", ladder.signedLevels()},
                                          {"unit", symbol(ladder.unit)},
                                          {"polarity", nameOf(ladder.polarity)},
                                          {"simulated", ladder.simulated}};
    return document.dump(2) + "\n";
}

} // namespace mvt
