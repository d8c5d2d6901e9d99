#include "mvt/characterise/reference_noise.hpp"

#include "mvt/base/parallel.hpp"

namespace mvt {

double referenceNoise(Pulses pulses, const Gate& gate, Progress& progress) {
    // This many give the sigma to a tenth of itself.
    constexpr std::size_t enoughPulses = 200;
    const PulseList sample = spreadSample(pulses, enoughPulses);
    std::vector<double> draws(sample.size());
    progress.begin(Message("Reading pulses"), sample.size());
    forEachIndex(sample.size(), progress, [&](std::size_t i) {
        draws[i] = std::abs(gatedAreaNoise(sample[i].waveform(), sample[i].shape(), gate) / sample[i].summary().area);
    });
    // Like a measured error, it is the size that 68% of the pulses stay under.
    return quantile(finiteValues(draws), 0.68);
}

} // namespace mvt
