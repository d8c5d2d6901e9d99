#include "mvt/validate/mismatch.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/characterise/typical_pulse.hpp"
#include "mvt/information/bias_projection.hpp"
#include "mvt/pulse/target.hpp"
#include "mvt/validate/aligned_traces.hpp"

#include <cmath>

namespace mvt {
namespace {

/// Uses only the thresholds from `first` up.
std::optional<BiasProjection> amplitudeProjection(const Pulse& pulse, const NoiseModel& noise, const Ladder& ladder,
                                                  std::size_t first) {
    if (first >= ladder.size()) {
        return std::nullopt;
    }
    const Ladder upper({ladder.levels().begin() + static_cast<std::ptrdiff_t>(first), ladder.levels().end()});
    auto projection = biasProjection({pulse, noise}, upper, targetOf(pulse, Target::Amplitude).gradient);
    for (std::size_t i = 0; projection && i < projection->crossings.size(); ++i) {
        projection->crossings[i].threshold += first;
    }
    return projection;
}

std::size_t edgeIndex(const BiasProjection::Crossing& crossing) {
    return 2 * crossing.threshold + (crossing.falling ? 1 : 0);
}

/// Returns the share of a sample's variance that is left after interpolating between two neighbours.
double interpolatedVarianceShare(const Waveform& waveform, double time, double correlation) {
    const std::size_t after = waveform.sampleAfter(time);
    const double weight = (time - waveform.time(after - 1)) / (waveform.time(after) - waveform.time(after - 1));
    return 1 - 2 * weight * (1 - weight) * (1 - correlation);
}

struct Measured {
    PulseMismatch figures;
    /// Noise alone would give rho this mean.
    double noiseOnlyRho = 0;
    /// There is one residual per edge, which is NaN where the fit does not cross.
    std::vector<double> residuals;
};

std::optional<Measured> measurePulse(const RecordedPulse& pulse, const Ladder& ladder, const NoiseModel& noise) {
    const PulseSummary& summary = pulse.summary();
    const Waveform waveform = pulse.waveform();
    // The record can end before the lowest thresholds fall.
    const auto firstInside = std::ranges::find_if(ladder.levels(), [&](double level) {
        const auto pair = summary.fit->crossings(level);
        return pair && pair->rise > waveform.start && waveform.sampleAfter(pair->fall) < waveform.size();
    });
    const auto projection = amplitudeProjection(*summary.fit, noise, ladder,
                                                static_cast<std::size_t>(firstInside - ladder.levels().begin()));
    if (!projection) {
        return std::nullopt;
    }
    Measured measured{.figures = {.pulse = pulse.record()},
                      .residuals = std::vector<double>(2 * ladder.size(), noValue)};
    PulseMismatch& figures = measured.figures;
    std::vector<double> residuals;
    for (const BiasProjection::Crossing& crossing : projection->crossings) {
        const double level = ladder[crossing.threshold];
        const double residual = residualAt(waveform, *summary.fit, crossing.time);
        residuals.push_back(residual);
        measured.residuals[edgeIndex(crossing)] = residual;
        figures.meanResidual += std::abs(residual) / static_cast<double>(projection->crossings.size());
        figures.maxResidual = std::max(figures.maxResidual, std::abs(residual));
        measured.noiseOnlyRho += square(crossing.response) / projection->variance *
                                 noise.signalVariance(level - summary.fit->baseline()) *
                                 interpolatedVarianceShare(waveform, crossing.time, summary.shape.noiseCorrelation);
    }
    figures.bias = projection->bias(residuals);
    figures.amplitude = (*summary.fit)[parameter::amplitude];
    figures.biasLimit = projection->biasLimit(figures.meanResidual, figures.maxResidual);
    figures.sigma = std::sqrt(projection->variance);
    figures.rho = projection->rho(residuals);
    return measured;
}

struct Systematic {
    double squaredBias = noValue;
    double variance = noValue;
    double departureOverNoise = noValue;
};

/// `measured` is in order of record.
Systematic systematicBias(const std::vector<Measured>& measured, Pulses pulses, const Ladder& ladder,
                          const DesignPoint& point) {
    std::vector<double> means(2 * ladder.size());
    for (std::size_t edge = 0; edge < means.size(); ++edge) {
        std::vector<double> residuals(pulses.size());
        std::ranges::transform(pulses, residuals.begin(), [&](const RecordedPulse& pulse) {
            return std::ranges::lower_bound(measured, pulse.record(), {},
                                            [](const Measured& one) { return one.figures.pulse; })
                ->residuals[edge];
        });
        means[edge] = mean(withinFences(finiteValues(residuals), strayResidualFences));
    }
    const auto firstSeen = std::ranges::find_if(means, [](double value) { return !std::isnan(value); });
    const auto projection =
        amplitudeProjection(point.pulse, point.noise, ladder, static_cast<std::size_t>(firstSeen - means.begin()) / 2);
    if (!projection) {
        return {};
    }
    std::vector<double> meanResiduals(projection->crossings.size());
    std::ranges::transform(projection->crossings, meanResiduals.begin(),
                           [&](const auto& crossing) { return means[edgeIndex(crossing)]; });
    double departure = 0;
    for (const BiasProjection::Crossing& crossing : projection->crossings) {
        const double variance =
            point.noise.crossingVariance(ladder[crossing.threshold] - point.pulse.baseline(), crossing.slope);
        departure = std::max(departure, std::abs(means[edgeIndex(crossing)]) / std::sqrt(variance));
    }
    return {square(projection->bias(meanResiduals)), projection->variance, departure};
}

double multiEventRho(const std::vector<Measured>& measured, Pulses pulses, const Ladder& ladder,
                     const NoiseModel& noise) {
    double squaredBias = 0;
    double variance = 0;
    for (const PulseList& band : splitByPeak(pulses, suitableBinCount(pulses))) {
        if (const Systematic own = systematicBias(measured, band, ladder, {medianPulse(band), noise});
            !std::isnan(own.squaredBias)) {
            squaredBias += own.squaredBias;
            variance += own.variance;
        }
    }
    return squaredBias / variance;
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

RhoMap rhoMapOf(const Mismatch& mismatch) {
    const auto columns =
        static_cast<std::size_t>(std::clamp(std::sqrt(static_cast<double>(mismatch.pulses.size())), 4.0, 30.0));
    const double low = mismatch.pulses.empty() ? 0 : mismatch.quantileOf(&PulseMismatch::amplitude, 0.005);
    const double high =
        mismatch.pulses.empty() ? 1 : std::max(mismatch.quantileOf(&PulseMismatch::amplitude, 0.995), 1.001 * low);
    const Histogram rhos = mismatch.logRhoHistogram();
    RhoMap map{.amplitudes = histogram({}, low, (high - low) / static_cast<double>(columns), columns),
               .logRhos = histogram({}, rhos.low, 2 * rhos.binWidth, rhos.counts.size() / 2)};
    map.cells.assign(columns, std::vector<std::vector<std::size_t>>(map.logRhos.counts.size()));
    for (const PulseMismatch& pulse : mismatch.pulses) {
        map.cells[map.amplitudes.nearestBin(pulse.amplitude)][map.logRhos.nearestBin(std::log10(pulse.rho))].push_back(
            pulse.pulse);
    }
    return map;
}

Mismatch measureMismatch(Pulses pulses, const FrontEnd& frontEnd, const Ladder& ladder, const DesignPoint& point,
                         Progress& progress) {
    constexpr std::size_t mostRead = 2000;
    const PulseList sample = spreadSample(pulses, mostRead);
    std::vector<std::optional<Measured>> results(sample.size());
    progress.begin(Message("Measuring mismatch"), sample.size());
    forEachIndex(sample.size(), progress,
                 [&](std::size_t i) { results[i] = measurePulse(sample[i], ladder, point.noise); });

    Mismatch mismatch;
    std::vector<Measured> measured;
    PulseList identified;
    std::vector<double> noiseOnly;
    for (std::size_t i = 0; i < sample.size(); ++i) {
        if (auto& result = results[i]) {
            mismatch.pulses.push_back(result->figures);
            identified.push_back(sample[i]);
            noiseOnly.push_back(result->noiseOnlyRho);
            measured.push_back(std::move(*result));
        }
    }
    // Gaussian noise makes rho its mean times a chi-square with one degree of freedom.
    constexpr double chiSquareMedian = 0.454936423;
    mismatch.rhoNoiseOnlyMedian = chiSquareMedian * median(std::move(noiseOnly));
    mismatch.crossings = measureCrossingResiduals(sample, frontEnd, ladder, point.noise);
    if (!identified.empty()) {
        const Systematic whole = systematicBias(measured, identified, ladder, point);
        mismatch.rhoSystematic = whole.squaredBias / whole.variance;
        mismatch.departureOverNoise = whole.departureOverNoise;
        mismatch.rhoMultiEvent = multiEventRho(measured, identified, ladder, point.noise);
    }
    return mismatch;
}

} // namespace mvt
