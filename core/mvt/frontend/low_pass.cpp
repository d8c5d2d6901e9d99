#include "mvt/frontend/low_pass.hpp"

#include <numbers>

namespace mvt {

LowPass::LowPass(double bandwidth) : timeConstant_(1 / (2 * std::numbers::pi * bandwidth)) {}

Waveform LowPass::applied(Waveform waveform) const {
    std::vector<double>& values = waveform.values;
    // The spikes at a record's start would otherwise ring into it.
    const std::size_t first = waveform.edgeSamples();
    double input = values.at(first);
    double decay = std::exp(-waveform.interval / timeConstant_);
    for (std::size_t i = first + 1; i < values.size(); ++i) {
        const double step = waveform.time(i) - waveform.time(i - 1);
        decay = waveform.times.empty() ? decay : std::exp(-step / timeConstant_);
        // This is exact for an input that runs straight from sample to sample, however short the time constant.
        const double lag = timeConstant_ * (values[i] - input) / step;
        const double settling = (values[i - 1] - input + lag) * decay;
        input = values[i];
        values[i] = input - lag + settling;
    }
    return waveform;
}

const LowPass::Filtered& LowPass::of(const RecordedPulse& pulse) const {
    std::unique_lock lock(mutex_);
    if (const auto known = filtered_.find(&pulse.summary()); known != filtered_.end()) {
        return known->second;
    }
    lock.unlock();
    const Waveform waveform = applied(pulse.waveform());
    const std::span<const double> interior = waveform.interior();
    const auto peak = std::ranges::max_element(interior);
    Filtered result{CrossingEnvelope(waveform, static_cast<std::size_t>(peak - interior.begin())), *peak};
    lock.lock();
    return filtered_.try_emplace(&pulse.summary(), std::move(result)).first->second;
}

} // namespace mvt
