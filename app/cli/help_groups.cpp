#include "help_groups.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace mvt::cli {

std::span<const HelpGroup> helpGroups() {
    static constexpr std::array groups{
        HelpGroup{"Everyday options", ""},
        HelpGroup{"Reading the files",
                  "--volts-per-count --digitiser --record-length --polarity --relocate --time-unit --raw --file-header "
                  "--record-header --big-endian "},
        HelpGroup{"The layout of tables and arrays",
                  "--pulses-in --channels-in --skip-columns --skip-rows --time-columns --time-rows --channel-columns "
                  "--axes --array --time-array --channel-array "},
        HelpGroup{"What is measured", "--window-by --calibrate --score-against --gate --estimator --pair --current "
                                      "--ladder "},
        HelpGroup{"The model and its bound", "--family --pulse --noise --population --bins --weights --fixed --subset "
                                             "--pooling --relative --bandwidth --correlation "},
        HelpGroup{"Limits on the ladder", "--top --min-spacing --lock --spacing --lowest --pair-gap --false-rate "
                                          "--least-active --answered "},
        HelpGroup{"Real boards",
                  "--tdc-step --hysteresis --require --rates --tolerance --offset --gain-drift --upstream "},
        HelpGroup{"The DAC and its wiring", "--full-scale --reference --bits --gain --dac-offset --comparator-polarity "
                                            "--channel-map --comparator-offsets --inputs-per-dac --input --trb "},
        HelpGroup{"The exported file", "--bare-codes --template --name "},
        HelpGroup{"Arrays of channels", "--all-channels --channel-per-file --ladders --criterion --part --skip "},
        HelpGroup{"Running", "--threads --seed "}};
    return groups;
}

const HelpGroup& helpGroupOf(std::string_view flags) {
    const std::string first = std::string(flags.substr(0, flags.find(','))) + ' ';
    const auto found = std::ranges::find_if(helpGroups(), [&](const HelpGroup& group) {
        return first.starts_with("--") && group.flags.find(first) != std::string_view::npos;
    });
    return found != helpGroups().end() ? *found : helpGroups().front();
}

} // namespace mvt::cli
