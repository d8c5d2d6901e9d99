#include "mvt/validate/mismatch.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/information/bias_projection.hpp"
#include "mvt/pulse/target.hpp"

#include <cmath>

namespace mvt {
namespace {

std::optional<BiasProjection> amplitudeProjection(const Pulse& pulse, const NoiseModel& noise, const Ladder& ladder) {
    return biasProjection(pulse, noise, ladder, targetOf(pulse, Target::Amplitude).gradient);
}

std::size_t edgeIndex(const BiasProjection::Crossing& crossing) {
    return 2 * crossing.threshold + (crossing.falling ? 1 : 0);
}

/// The share of a sample's variance that is left after interpolating between two neighbours.
double interpolatedVarianceShare(const Waveform& waveform, double time, double correlation) {
    const std::size_t after = waveform.sampleAfter(time);
    const double weight = (time - waveform.time(after - 1)) / (waveform.time(after) - waveform.time(after - 1));
    return 1 - 2 * weight * (1 - weight) * (1 - correlation);
}

struct Measured {
    PulseMismatch figures;
    /// The mean that rho would have from noise alone.
    double noiseOnlyRho = 0;
    /// By edge index; NaN where the fit does not cross.
    std::vector<double> residuals;
};

std::optional<Measured> measurePulse(const Scan& scan, std::size_t index, const Ladder& ladder,
                                     const NoiseModel& noise) {
    const PulseSummary& summary = scan.pulses[index];
    const auto projection = amplitudeProjection(*summary.fit, noise, ladder);
    if (!projection) {
        return std::nullopt;
    }
    const Waveform waveform = scan.waveform(index);
    Measured measured{.figures = {.pulse = index}, .residuals = std::vector<double>(2 * ladder.size(), noValue)};
    PulseMismatch& figures = measured.figures;
    std::vector<double> residuals;
    for (const BiasProjection::Crossing& crossing : projection->crossings) {
        const double level = ladder[crossing.threshold];
        const double residual = waveform.valueAt(crossing.time) - level;
        if (std::isnan(residual)) {
            return std::nullopt;
        }
        residuals.push_back(residual);
        measured.residuals[edgeIndex(crossing)] = residual;
        figures.meanResidual += std::abs(residual) / static_cast<double>(projection->crossings.size());
        figures.maxResidual = std::max(figures.maxResidual, std::abs(residual));
        measured.noiseOnlyRho += square(crossing.response) / projection->variance *
                                 noise.signalVariance(level - summary.fit->baseline()) *
                                 interpolatedVarianceShare(waveform, crossing.time, summary.shape.noiseCorrelation);
    }
    figures.bias = projection->bias(residuals);
    figures.sigma = std::sqrt(projection->variance);
    figures.rho = projection->rho(residuals);
    return measured;
}

double systematicRho(const std::vector<Measured>& pulses, const Ladder& ladder, const DesignPoint& point) {
    const auto projection = amplitudeProjection(point.pulse, point.noise, ladder);
    if (!projection) {
        return noValue;
    }
    std::vector<double> meanResiduals;
    for (const BiasProjection::Crossing& crossing : projection->crossings) {
        std::vector<double> residuals;
        for (const Measured& pulse : pulses) {
            if (const double residual = pulse.residuals[edgeIndex(crossing)]; !std::isnan(residual)) {
                residuals.push_back(residual);
            }
        }
        meanResiduals.push_back(mean(withinFences(std::move(residuals), 3)));
    }
    return projection->rho(meanResiduals);
}

} // namespace

double Mismatch::quantileOf(double PulseMismatch::*figure, double fraction) const {
    std::vector<double> values(pulses.size());
    std::ranges::transform(pulses, values.begin(), figure);
    return quantile(std::move(values), fraction);
}

Histogram Mismatch::logRhoHistogram() const {
    constexpr double low = -3;
    constexpr double binsPerDecade = 8;
    const double high =
        pulses.empty() ? 2 : std::clamp(std::ceil(std::log10(quantileOf(&PulseMismatch::rho, 0.99))), 2.0, 12.0);
    std::vector<double> logarithms(pulses.size());
    std::ranges::transform(pulses, logarithms.begin(), [&](const PulseMismatch& pulse) {
        return std::clamp(std::log10(pulse.rho), low, high - 0.5 / binsPerDecade);
    });
    return histogram(logarithms, low, 1 / binsPerDecade, static_cast<std::size_t>((high - low) * binsPerDecade));
}

Mismatch measureMismatch(const Scan& scan, std::span<const std::size_t> pulses, const Ladder& ladder,
                         const DesignPoint& point, Progress& progress) {
    const std::vector<std::size_t> sample = spreadSample(pulses, 2000);
    std::vector<std::optional<Measured>> results(sample.size());
    progress.begin(Message("Measuring mismatch"), sample.size());
    forEachIndex(sample.size(), progress,
                 [&](std::size_t i) { results[i] = measurePulse(scan, sample[i], ladder, point.noise); });

    Mismatch mismatch;
    std::vector<Measured> measured;
    std::vector<double> noiseOnly;
    for (auto& result : results) {
        if (result) {
            mismatch.pulses.push_back(result->figures);
            noiseOnly.push_back(result->noiseOnlyRho);
            measured.push_back(std::move(*result));
        }
    }
    // Gaussian noise makes rho its mean times a chi-square with one degree of freedom.
    constexpr double chiSquareMedian = 0.454936423;
    mismatch.rhoNoiseOnlyMedian = chiSquareMedian * median(std::move(noiseOnly));
    mismatch.rhoSystematic = systematicRho(measured, ladder, point);
    return mismatch;
}

} // namespace mvt
