#include "mvt/characterise/typical_pulse.hpp"

#include "mvt/pulse/median_pulse.hpp"

#include <boost/math/tools/roots.hpp>

#include <cmath>

namespace mvt {
namespace {

struct Scatter {
    double residual;
    double aboveBaseline;
    double slope;
};

/// What all pulses share at a probe is model mismatch, not noise. It scales with the height, and is taken out.
std::vector<Scatter> scatterOn(Pulses pulses, EdgeResiduals PulseSummary::*residuals, double CrossingPair::*edge) {
    std::vector<Scatter> all;
    for (std::size_t probe = 0; probe < edgeProbes; ++probe) {
        std::vector<Scatter> points;
        std::vector<double> relative;
        for (const RecordedPulse& pulse : pulses) {
            const Pulse& fit = pulse.fit();
            const double residual = (pulse.summary().*residuals).at(probe);
            const double level = probeFraction(probe) * fit.height().value;
            if (const auto pair = fit.crossings(fit.baseline() + level); pair && std::isfinite(residual)) {
                points.push_back({residual, level, slopeOf(fit.at((*pair).*edge))});
                relative.push_back(residual / level);
            }
        }
        const double shared = median(std::move(relative));
        for (const Scatter& point : points) {
            all.push_back({point.residual - shared * point.aboveBaseline, point.aboveBaseline, point.slope});
        }
    }
    return all;
}

/// Returns the robust spread of the residuals, each over its sigma in the noise model. A right model gives one.
double pullSpread(const std::vector<Scatter>& scatter, const NoiseModel& noise) {
    std::vector<double> pulls(scatter.size());
    std::ranges::transform(scatter, pulls.begin(), [&](const Scatter& point) {
        return point.residual == 0
                   ? 0
                   : point.residual / std::sqrt(noise.crossingVariance(point.aboveBaseline, point.slope));
    });
    return robustSigma(std::move(pulls));
}

/// Finds the value of one term, from zero to `largest`, that brings the pulls' spread down to `wanted`.
double solveForTerm(const std::vector<Scatter>& scatter, NoiseModel noise, double NoiseModel::*term, double largest,
                    double wanted) {
    const auto excess = [&](double value) {
        noise.*term = value;
        return pullSpread(scatter, noise) - wanted;
    };
    const double smallest = 1e-12 * largest;
    if (!(excess(smallest) > 0)) {
        return 0;
    }
    if (excess(largest) >= 0) {
        return largest;
    }
    // Four digits are more than the scatter determines.
    constexpr unsigned bitsWanted = 14;
    const auto [low, high] =
        boost::math::tools::bisect(excess, smallest, largest, boost::math::tools::eps_tolerance<double>(bitsWanted));
    return (low + high) / 2;
}

/// The paper takes the jitter of a TDC with the sample interval as its step. Interpolation does better than that,
/// and a poor clock worse, so the figure is kept within what the rising edges show.
double estimateJitter(const std::vector<Scatter>& rising, const NoiseModel& noise, double interval, double riseTime) {
    // This is the relative standard error of a median absolute deviation.
    const double uncertainty = 1.17 / std::sqrt(static_cast<double>(rising.size()));
    const auto jitterAt = [&](double spread) {
        return solveForTerm(rising, noise, &NoiseModel::tdcJitter, riseTime, spread);
    };
    const double atLeast = jitterAt(1 + 3 * uncertainty);
    const double atMost = jitterAt(std::min(1.0, pullSpread(rising, noise)) / (1 + uncertainty));
    return std::max(atLeast, std::min(interval / std::sqrt(12.0), atMost));
}

} // namespace

Pulse medianPulse(Pulses pulses) {
    const Pulse& first = pulses.front().fit();
    Parameters medians{};
    for (std::size_t i = 0; i < first.parameterCount(); ++i) {
        medians.at(i) = median(collect(pulses, [&](const PulseSummary& pulse) { return (*pulse.fit)[i]; }));
    }
    medians[parameter::onset] = 0;
    std::vector<Pulse> fits;
    std::ranges::transform(pulses, std::back_inserter(fits), &RecordedPulse::fit);
    const Pulse typical = madeTypical({first.family(), medians}, fits);
    // A family that misses the shape can miss the height too. Noise lifts the recorded heights, so that a smaller
    // difference says nothing against the fits.
    constexpr double heightTolerance = 0.08;
    const double recorded =
        median(collect(pulses, [](const PulseSummary& pulse) { return pulse.shape.landmarks->height; }));
    const double height = typical.height().value;
    const double allowed = std::clamp(height, (1 - heightTolerance) * recorded, (1 + heightTolerance) * recorded);
    return allowed == height ? typical : scaledToHeight(typical, allowed);
}

std::vector<PulseList> splitByPeak(Pulses pulses, std::size_t bands) {
    PulseList sorted(pulses.begin(), pulses.end());
    std::ranges::stable_sort(sorted, {}, [](const RecordedPulse& pulse) { return pulse.shape().peak; });
    std::vector<PulseList> result(std::min(bands, sorted.size()));
    for (std::size_t rank = 0; rank < sorted.size(); ++rank) {
        result[rank * result.size() / sorted.size()].push_back(sorted[rank]);
    }
    return result;
}

NoiseModel estimateNoise(Pulses pulses) {
    // Wide fences drop baselines that hold a stray pulse, yet leave the skew of a variance alone.
    constexpr double wideFences = 4;
    const double thermal = std::sqrt(mean(
        withinFences(collect(pulses, [](const PulseSummary& pulse) { return square(pulse.shape.noiseWithRounding()); }),
                     wideFences)));
    // More pulses would only slow the root search.
    constexpr std::size_t enoughPulses = 2000;
    const PulseList sample = spreadSample(pulses, enoughPulses);
    const Pulse typical = medianPulse(sample);

    NoiseModel noise{.thermal = thermal};
    noise.kappa = solveForTerm(scatterOn(sample, &PulseSummary::fallResiduals, &CrossingPair::fall), noise,
                               &NoiseModel::kappa, typical.height().value, 1);
    noise.tdcJitter = estimateJitter(scatterOn(sample, &PulseSummary::riseResiduals, &CrossingPair::rise), noise,
                                     pulses.front().sampleInterval(), typical.peakTime());
    return noise;
}

} // namespace mvt
