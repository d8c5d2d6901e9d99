#include "mvt/characterise/noise_spectrum.hpp"

#include <unsupported/Eigen/FFT>

#include <bit>
#include <numbers>

namespace mvt {
namespace {

/// The result has one row per record, sample by sample from the first after its onset.
Eigen::MatrixXd scatterOverPulse(Pulses pulses, Eigen::Index samples) {
    Eigen::MatrixXd residuals = Eigen::MatrixXd::Zero(std::ssize(pulses), samples);
    Eigen::VectorXd heights(pulses.size());
    for (Eigen::Index row = 0; row < residuals.rows(); ++row) {
        const Waveform waveform = pulses[row].waveform();
        const Pulse& fit = pulses[row].fit();
        const std::size_t first = waveform.sampleAfter(fit.onset());
        const std::size_t end = std::min(first + samples, waveform.size() - waveform.edgeSamples());
        heights[row] = fit.height().value;
        for (std::size_t i = first; i < end; ++i) {
            residuals(row, static_cast<Eigen::Index>(i - first)) = waveform.values[i] - fit.value(waveform.time(i));
        }
    }
    const Eigen::RowVectorXd shared = heights.transpose() * residuals / heights.squaredNorm();
    return residuals - heights * shared;
}

} // namespace

double estimateBandwidth(Pulses pulses) {
    const double neighbours =
        median(finiteValues(collect(pulses, [](const PulseSummary& pulse) { return pulse.shape.noiseCorrelation; })));
    const double perSample = neighbours > 0 ? -std::log(std::min(neighbours, 0.9999)) : infinity;
    return std::min(perSample, std::numbers::pi) / (2 * std::numbers::pi * pulses.front().sampleInterval());
}

NoiseCorrelation measureCorrelation(Pulses pulses, const Pulse& typical) {
    const double interval = pulses.front().sampleInterval();
    const auto samples = static_cast<std::size_t>(std::clamp((typical.extent().fall - typical.onset()) / interval, 2.0,
                                                             static_cast<double>(pulses.front().samplesPerRecord())));
    // Each record is read again, and holds many samples at every lag.
    constexpr std::size_t mostRead = 120;
    const Eigen::MatrixXd scatter =
        scatterOverPulse(spreadSample(pulses, mostRead), static_cast<Eigen::Index>(samples));

    Eigen::FFT<double> transform;
    std::vector<double> padded(std::bit_ceil(2 * samples));
    std::vector<std::complex<double>> spectrum;
    std::vector<std::complex<double>> power(padded.size());
    for (const auto& row : scatter.rowwise()) {
        Eigen::RowVectorXd::Map(padded.data(), row.size()) = row;
        transform.fwd(spectrum, padded);
        std::ranges::transform(power, spectrum, power.begin(), [](auto sum, auto bin) { return sum + std::norm(bin); });
    }
    std::vector<double> lags;
    transform.inv(lags, power);
    if (!(lags[0] > 0)) {
        return {};
    }
    // Far lags hold only the estimate's own noise. A Bohman window removes them and keeps the rest an autocorrelation.
    // The window is several times as long as the noise's memory, so that it hardly changes the lags that matter.
    constexpr double forgotten = 0.05;
    constexpr std::size_t windowMemories = 6;
    std::size_t memory = samples;
    while (std::abs(lags[memory - 1]) < forgotten * lags[0]) {
        --memory;
    }
    std::vector<double> values(std::min(samples, windowMemories * memory));
    for (std::size_t lag = 0; lag < values.size(); ++lag) {
        const double angle = std::numbers::pi * static_cast<double>(lag) / static_cast<double>(windowMemories * memory);
        values[lag] =
            lags[lag] / lags[0] * ((std::numbers::pi - angle) * std::cos(angle) + std::sin(angle)) / std::numbers::pi;
    }
    return NoiseCorrelation::ofTable(std::move(values), interval);
}

} // namespace mvt
