#include "mvt/characterise/reference_noise.hpp"

#include "mvt/base/parallel.hpp"

namespace mvt {
namespace {

/// This many give a sigma to a tenth of itself.
constexpr std::size_t pulsesToJudgeAGateBy = 200;

} // namespace

double referenceNoise(Pulses pulses, const Gate& gate, Progress& progress) {
    const PulseList sample = spreadSample(pulses, pulsesToJudgeAGateBy);
    std::vector<double> draws(sample.size());
    progress.begin(Message("Reading pulses"), sample.size());
    forEachIndex(sample.size(), progress, [&](std::size_t i) {
        draws[i] = std::abs(gatedAreaNoise(sample[i].waveform(), sample[i].shape(), gate) / sample[i].summary().area);
    });
    // Like a measured error, it is the size that 68% of the pulses stay under.
    return quantile(finiteValues(draws), 0.68);
}

double shareWithGateCut(Pulses pulses, const Gate& gate, Progress& progress) {
    // The last tenth of a gate holds little of the area.
    constexpr double nearlyWhole = 0.9;
    const PulseList sample = spreadSample(pulses, pulsesToJudgeAGateBy);
    std::vector<double> cut(sample.size());
    progress.begin(Message("Reading pulses"), sample.size());
    forEachIndex(sample.size(), progress, [&](std::size_t i) {
        const Gate recorded = recordedPartOf(gate, sample[i].waveform(), sample[i].shape());
        cut[i] = recorded.length() < nearlyWhole * gate.length() ? 1 : 0;
    });
    return mean(cut);
}

} // namespace mvt
