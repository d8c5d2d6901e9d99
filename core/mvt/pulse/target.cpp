#include "mvt/pulse/target.hpp"

namespace mvt {

std::span<const TargetKind> targetKinds() {
    static const PerTarget<TargetKind> table = [] {
        PerTarget<TargetKind> kinds;
        for (const Target target : allTargets) {
            kinds[target] = targetRows.at(static_cast<std::size_t>(target))();
            kinds[target].target = target;
        }
        return kinds;
    }();
    return table.values;
}

const TargetKind& kindOf(Target target) { return targetKinds()[static_cast<std::size_t>(target)]; }

PerTarget<double> targetsOf(const Pulse& pulse) {
    PerTarget<double> values;
    for (const TargetKind& kind : targetKinds()) {
        values[kind.target] = kind.ofModel(pulse).value;
    }
    return values;
}

PerTarget<double> referencesOf(const WaveformMeasures& measures) {
    PerTarget<double> values;
    for (const TargetKind& kind : targetKinds()) {
        values[kind.target] = kind.reference(measures);
    }
    return values;
}

} // namespace mvt
