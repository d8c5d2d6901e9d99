#include "mvt/reconstruct/block_estimates.hpp"

namespace mvt {

void BlockEstimates::reset(std::size_t events) {
    statuses.resize(events);
    flags.resize(events);
    for (std::vector<double>& column : values) {
        column.resize(events);
    }
    unfamiliar = 0;
}

void BlockEstimates::set(std::size_t event, const Estimate& estimate) {
    const auto put = [&](EventValue value, double number) { values[static_cast<std::size_t>(value)][event] = number; };
    // A template has no time constants, so it leaves their cells empty.
    const auto shape = [&](std::string_view name) {
        const auto index = estimate.pulse ? estimate.pulse->family().indexOf(name) : std::nullopt;
        return index ? (*estimate.pulse)[*index] : noValue;
    };
    statuses[event] = estimate.status;
    flags[event] = estimate.flag;
    unfamiliar += estimate.status == EstimateStatus::Ok && estimate.unfamiliar ? 1 : 0;
    put(EventValue::Amplitude, estimate.values[Target::Amplitude]);
    put(EventValue::Time, estimate.values[Target::Time]);
    put(EventValue::Decay, shape("tau_d"));
    put(EventValue::Rise, shape("tau_r"));
    put(EventValue::Baseline, shape("b"));
    put(EventValue::Charge, estimate.values[Target::Charge]);
    put(EventValue::Peak, estimate.values[Target::Peak]);
    put(EventValue::AmplitudeSigma, estimate.sigmas[Target::Amplitude]);
    put(EventValue::TimeSigma, estimate.sigmas[Target::Time]);
    put(EventValue::ChargeSigma, estimate.sigmas[Target::Charge]);
    put(EventValue::PeakSigma, estimate.sigmas[Target::Peak]);
}

} // namespace mvt
