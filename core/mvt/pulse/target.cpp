#include "mvt/pulse/target.hpp"

namespace mvt {

std::span<const TargetKind> targetKinds() {
    static const std::array table{
        TargetKind{"charge", Target::Charge, Message("Charge"), Message("charge")},
        TargetKind{"amplitude", Target::Amplitude, Message("Amplitude A"), Message("amplitude")},
        TargetKind{"time", Target::Time, Message("Arrival time"), Message("time")},
        TargetKind{"peak", Target::Peak, Message("Peak height"), Message("peak")},
    };
    return table;
}

const TargetKind& kindOf(Target target) { return targetKinds()[static_cast<std::size_t>(target)]; }

Differentiated targetOf(const Pulse& pulse, Target target) {
    if (target == Target::Charge) {
        return pulse.charge();
    }
    if (target == Target::Peak) {
        return pulse.height();
    }
    const std::size_t index = ownParameter(target);
    Differentiated result{.value = pulse[index]};
    result.gradient[index] = 1;
    return result;
}

PerTarget<double> targetsOf(const Pulse& pulse) {
    PerTarget<double> values;
    for (const Target target : allTargets) {
        values[target] = targetOf(pulse, target).value;
    }
    return values;
}

std::string formatTarget(double value, Target target, Unit signal, int digits) {
    return target == Target::Charge ? formatCharge(value, signal, digits)
                                    : formatQuantity(value, target == Target::Time ? Unit::Second : signal, digits);
}

} // namespace mvt
