#include "mvt/hardware/counts_to_volts.hpp"

namespace mvt {

LadderExport inVolts(LadderExport design, double voltsPerCount) {
    for (ChannelLadder& channel : design.channels) {
        std::vector<double> levels = channel.ladder.levels();
        for (double& level : levels) {
            level *= voltsPerCount;
        }
        channel.ladder = Ladder(std::move(levels));
    }
    design.unit = Unit::Volt;
    design.estimator.reset();
    return design;
}

} // namespace mvt
