#include "mvt/pulse/bi_exponential_sums.hpp"

#include "mvt/pulse/bi_exponential_kernels.hpp"

#include <span>

namespace mvt {

ExponentialSum exponentialsOf(const BiExponential& pulse) {
    return {.origin = pulse.onset,
            .baseline = pulse.baseline,
            .terms = {{{pulse.amplitude, pulse.decay}, {-pulse.amplitude, pulse.rise}}},
            .count = 2};
}

NormalEquations residualSumsOf(const BiExponential& pulse, const Waveform& waveform) {
    const std::span<const double> samples = waveform.values;
    const std::size_t first = waveform.sampleAfter(pulse.onset);
    NormalEquations sums;
    if (waveform.times.empty()) {
        sums = exponentialsOf(pulse).residualSums(waveform);
        const double slowSlope = pulse.amplitude / pulse.decay;
        const double fastSlope = pulse.amplitude / pulse.rise;
        sums.transform({{{1, slowSlope},
                         {0, 0, slowSlope / pulse.decay},
                         {-1, -fastSlope},
                         {0, 0, 0, -fastSlope / pulse.rise},
                         {0, 0, 0, 0, 1}}},
                       5);
    } else {
        const std::size_t last = waveform.sampleAfter(pulse.onset + ExponentialSum::reach * pulse.decay);
        if (first < last) {
            kernel::addUnevenResiduals(pulse, samples.subspan(first, last - first), &waveform.times[first], sums);
        }
        addFlatSamples(samples.subspan(last), pulse.baseline, parameter::baseline, sums);
    }
    addFlatSamples(samples.first(first), pulse.baseline, parameter::baseline, sums);
    return sums;
}

} // namespace mvt
