#include "mvt/validate/crossing_bias.hpp"

#include "mvt/characterise/typical_pulse.hpp"
#include "mvt/information/bias_projection.hpp"

namespace mvt {
namespace {

constexpr std::size_t fewestForAMedian = 5;

std::optional<CrossingPair> timeResidual(const PulseSummary& pulse, double level, double highestModelLevel = infinity) {
    const auto observed = pulse.envelope.crossings(level);
    const auto fitted = observed ? pulse.fit->crossings(std::min(level, highestModelLevel)) : std::nullopt;
    return fitted ? std::optional(CrossingPair{observed->rise - fitted->rise, observed->fall - fitted->fall})
                  : std::nullopt;
}

CrossingBiasCurve measureBiasCurve(const Scan& scan, std::span<const std::size_t> pulses) {
    constexpr int points = 60;
    const std::vector<double> heights =
        scan.collect(pulses, [](const PulseSummary& pulse) { return pulse.fit->height().value; });
    CrossingBiasCurve curve;
    for (int point = 1; point <= points; ++point) {
        const double share = 1.25 * std::pow(static_cast<double>(point) / points, 1.4);
        std::vector<double> rises;
        std::vector<double> falls;
        for (std::size_t i = 0; i < pulses.size(); ++i) {
            const PulseSummary& pulse = scan.pulses[pulses[i]];
            if (const auto residual = timeResidual(pulse, pulse.fit->baseline() + share * heights[i],
                                                   pulse.fit->baseline() + highestModelShare * heights[i])) {
                rises.push_back(residual->rise);
                falls.push_back(residual->fall);
            }
        }
        if (2 * rises.size() >= pulses.size()) {
            curve.shares.push_back(share);
            curve.rise.push_back(median(std::move(rises)));
            curve.fall.push_back(median(std::move(falls)));
        }
    }
    return curve;
}

/// Over the pulses that have both; the lists are already centred and clipped.
double correlationOf(const std::vector<double>& first, const std::vector<double>& second) {
    double product = 0;
    double firstSquares = 0;
    double secondSquares = 0;
    for (std::size_t i = 0; i < first.size(); ++i) {
        if (!std::isnan(first[i]) && !std::isnan(second[i])) {
            product += first[i] * second[i];
            firstSquares += square(first[i]);
            secondSquares += square(second[i]);
        }
    }
    return product / std::sqrt(firstSquares * secondSquares);
}

/// The shift of A that the pulse's time residuals cause, over its bound.
std::optional<double> amplitudePull(const PulseSummary& pulse, const Ladder& ladder, const NoiseModel& noise) {
    std::vector<double> levels = ladder.levels();
    std::erase_if(levels, [&](double level) { return !timeResidual(pulse, level); });
    const auto projection = levels.empty() ? std::nullopt
                                           : biasProjection({*pulse.fit, noise}, Ladder(levels),
                                                            targetOf(*pulse.fit, Target::Amplitude).gradient);
    if (!projection) {
        return std::nullopt;
    }
    std::vector<double> asVoltages;
    for (const BiasProjection::Crossing& crossing : projection->crossings) {
        const CrossingPair observed = pulse.envelope.crossings(levels[crossing.threshold]).value();
        asVoltages.push_back(-crossing.slope * ((crossing.falling ? observed.fall : observed.rise) - crossing.time));
    }
    return projection->bias(asVoltages) / std::sqrt(projection->variance);
}

} // namespace

std::size_t suitableBinCount(const Scan& scan, std::span<const std::size_t> pulses) {
    const std::vector<double> heights =
        scan.collect(pulses, [](const PulseSummary& pulse) { return pulse.shape.height(); });
    const auto bySpan =
        static_cast<std::size_t>(std::log(quantile(heights, 0.95) / quantile(heights, 0.05)) / 0.06) + 1;
    return std::clamp<std::size_t>(std::min(bySpan, pulses.size() / 20), 1, 12);
}

std::vector<PopulationBin> measurePopulation(const Scan& scan, std::span<const std::size_t> pulses, std::size_t bins) {
    std::vector<PopulationBin> population;
    for (const std::vector<std::size_t>& band : splitByPeak(scan, pulses, bins)) {
        population.push_back({medianPulse(scan, band),
                              static_cast<double>(band.size()) / static_cast<double>(pulses.size()),
                              measureBiasCurve(scan, spreadSample(band, 400))});
    }
    return population;
}

CrossingResiduals measureCrossingResiduals(const Scan& scan, std::span<const std::size_t> pulses, const Ladder& ladder,
                                           const NoiseModel& noise) {
    CrossingResiduals result;
    std::vector<std::vector<double>> centred;
    for (const auto edge : {&CrossingPair::rise, &CrossingPair::fall}) {
        for (const double level : ladder.levels()) {
            std::vector<double>& residuals = centred.emplace_back(scan.collect(pulses, [&](const PulseSummary& pulse) {
                return timeResidual(pulse, level).value_or(CrossingPair{noValue, noValue}).*edge;
            }));
            const std::vector<double> present = finiteValues(residuals);
            const double bias =
                result.bias.emplace_back(present.size() >= fewestForAMedian ? median(present) : noValue);
            const double spread =
                result.spread.emplace_back(present.size() >= fewestForAMedian ? robustSigma(present) : noValue);
            for (double& residual : residuals) {
                residual = std::isnan(residual - bias) ? noValue : std::clamp(residual - bias, -4 * spread, 4 * spread);
            }
        }
    }
    for (const std::vector<double>& first : centred) {
        for (const std::vector<double>& second : centred) {
            result.correlation.push_back(correlationOf(first, second));
        }
    }
    const std::vector<double> pulls = finiteValues(scan.collect(
        pulses, [&](const PulseSummary& pulse) { return amplitudePull(pulse, ladder, noise).value_or(noValue); }));
    result.rho = square(median(pulls));
    result.scatterOverBound = robustSigma(pulls);
    return result;
}

} // namespace mvt
