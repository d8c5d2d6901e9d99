#include "mvt/pulse/standard_targets.hpp"

namespace mvt {
namespace {

template <std::size_t Index> ValueAndGradient parameterItself(const Pulse& pulse) {
    ValueAndGradient result{.value = pulse[Index]};
    result.gradient[Index] = 1;
    return result;
}

} // namespace

TargetKind chargeTarget() {
    return {.name = "charge",
            .title = Message("Charge"),
            .noun = Message("charge"),
            .optimumTitle = Message("Charge-optimal"),
            .ofModel = [](const Pulse& pulse) { return pulse.charge(); },
            .reference =
                [](const WaveformMeasures& measures) {
                    return measures.area ? *measures.area : measures.fit.charge().value;
                },
            .modelFreeReference = Message("the gated area"),
            .formatValue = formatCharge};
}

TargetKind amplitudeTarget() {
    return {.name = "amplitude",
            .title = Message("Amplitude A"),
            .noun = Message("amplitude"),
            .optimumTitle = Message("Amplitude-optimal"),
            .ofModel = parameterItself<parameter::amplitude>,
            .reference = [](const WaveformMeasures& measures) { return measures.fit[parameter::amplitude]; },
            .formatValue = formatQuantity};
}

TargetKind timeTarget() {
    return {.name = "time",
            .title = Message("Arrival time"),
            .noun = Message("time"),
            .optimumTitle = Message("Time-optimal"),
            .scale = TargetScale::Instant,
            .ownParameter = parameter::onset,
            .ofModel = parameterItself<parameter::onset>,
            .reference =
                [](const WaveformMeasures& measures) { return measures.arrivalTime.value_or(measures.fit.onset()); },
            .formatValue = [](double value, Unit /*signal*/,
                              int digits) { return formatQuantity(value, Unit::Second, digits); }};
}

TargetKind peakTarget() {
    return {.name = "peak",
            .title = Message("Peak height"),
            .noun = Message("peak"),
            .optimumTitle = Message("Peak-optimal"),
            .ofModel = [](const Pulse& pulse) { return pulse.height(); },
            .reference =
                [](const WaveformMeasures& measures) {
                    return measures.smoothedHeight ? *measures.smoothedHeight : measures.fit.height().value;
                },
            .modelFreeReference = Message("the smoothed maximum"),
            .formatValue = formatQuantity};
}

} // namespace mvt
