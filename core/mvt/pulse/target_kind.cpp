#include "mvt/pulse/target_kind.hpp"

namespace mvt {

double TargetKind::largestLoss(const Pulse& typical) const {
    // An answer that is off by half, or by the whole rising edge, is as useless as none.
    constexpr double uselessShare = 0.5;
    return isSize() ? uselessShare : typical.peakTime() - typical.onset();
}

std::string TargetKind::formatError(double error, bool withSign) const {
    if (isSize() || !std::isfinite(error)) {
        return formatPercent(error, withSign);
    }
    return (withSign && error > 0 ? "+" : "") + formatQuantity(error, Unit::Second, 3);
}

std::string TargetKind::formatTinyError(double error, int digits) const {
    return isSize() ? formatNumber(error * 1e6, digits) + " ppm" : formatNumber(error / 1.0_ps, digits) + " ps";
}

ErrorUnit TargetKind::errorUnit() const {
    return isSize() ? ErrorUnit{Unit::None, 0.01, "%"} : ErrorUnit{Unit::Second, 1_ns, "ns"};
}

Message TargetKind::referenceName(Reference against) const {
    return against == Reference::Integral && !modelFreeReference.empty() ? modelFreeReference
                                                                         : Message("the full-waveform fit");
}

} // namespace mvt
