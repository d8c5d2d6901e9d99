#include "mvt/validate/aligned_traces.hpp"

#include "mvt/base/parallel.hpp"

#include <cmath>

namespace mvt {

AlignedTraces alignTraces(Pulses pulses, const Pulse& typical, Progress& progress) {
    // A point for each pixel of a plot, enough pulses to average the noise down twentyfold, and few enough to tell
    // apart.
    constexpr std::size_t points = 700;
    constexpr std::size_t averaged = 400;
    constexpr std::size_t drawn = 20;

    AlignedTraces traces;
    const CrossingPair extent = typical.with(parameter::onset, 0).extent();
    for (std::size_t point = 0; point < points; ++point) {
        traces.times.push_back(std::lerp(extent.rise, extent.fall, static_cast<double>(point) / (points - 1)));
    }
    const PulseList sample = spreadSample(pulses, averaged);
    traces.examples.resize(sample.size());
    traces.residuals.resize(sample.size());
    progress.begin(Message("Reading pulses"), sample.size());
    forEachIndex(sample.size(), progress, [&](std::size_t i) {
        const Waveform waveform = sample[i].waveform();
        const Pulse& fit = sample[i].fit();
        for (const double time : traces.times) {
            traces.examples[i].push_back(waveform.valueAt(fit.onset() + time));
            traces.residuals[i].push_back(residualAt(waveform, fit, fit.onset() + time));
        }
    });

    for (std::size_t point = 0; point < points; ++point) {
        std::vector<double> residuals;
        for (const std::vector<double>& trace : traces.residuals) {
            if (!std::isnan(trace[point])) {
                residuals.push_back(trace[point]);
            }
        }
        residuals = withinFences(std::move(residuals), strayResidualFences);
        traces.meanResidual.push_back(mean(residuals));
        traces.residualSpread.push_back(standardDeviation(residuals));
    }
    traces.examples.resize(std::min(drawn, sample.size()));
    traces.residuals.resize(traces.examples.size());
    return traces;
}

double residualAt(const Waveform& waveform, const Pulse& model, double time) {
    const std::size_t after = waveform.sampleAfter(time);
    if (after == 0 || after == waveform.size()) {
        return noValue;
    }
    const std::array times{waveform.time(after - 1), waveform.time(after)};
    return interpolate(
        times,
        std::array{waveform.values[after - 1] - model.value(times[0]), waveform.values[after] - model.value(times[1])},
        time);
}

std::vector<double> residualsOf(const Waveform& waveform, const Pulse& model) {
    std::vector<double> residuals = waveform.values;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
        residuals[i] -= model.value(waveform.time(i));
    }
    return residuals;
}

} // namespace mvt
