#include "mvt/validate/crossing_bias.hpp"

#include "mvt/characterise/typical_pulse.hpp"
#include "mvt/information/bias_projection.hpp"

namespace mvt {
namespace {

constexpr std::size_t fewestForAMedian = 5;

std::optional<CrossingPair> timeResidual(const RecordedPulse& pulse, const FrontEnd& frontEnd, double level,
                                         double highestModelLevel = infinity) {
    const auto observed = frontEnd.switchingTimes(pulse, level);
    const auto fitted = observed ? pulse.fit().crossings(std::min(level, highestModelLevel)) : std::nullopt;
    return fitted ? std::optional(CrossingPair{observed->rise - fitted->rise, observed->fall - fitted->fall})
                  : std::nullopt;
}

CrossingBiasCurve measureBiasCurve(Pulses pulses, const FrontEnd& frontEnd) {
    // The points crowd towards the baseline, where the bias changes fastest, and go past the fit's peak, as records do.
    constexpr int points = 60;
    constexpr double crowding = 1.4;
    constexpr double highestShare = 1.25;
    const std::vector<double> heights =
        collect(pulses, [](const PulseSummary& pulse) { return pulse.fit->height().value; });
    CrossingBiasCurve curve;
    for (int point = 1; point <= points; ++point) {
        const double share = highestShare * std::pow(static_cast<double>(point) / points, crowding);
        std::vector<double> rises;
        std::vector<double> falls;
        for (std::size_t i = 0; i < pulses.size(); ++i) {
            const double baseline = pulses[i].fit().baseline();
            if (const auto residual = timeResidual(pulses[i], frontEnd, baseline + share * heights[i],
                                                   baseline + highestModelShare * heights[i])) {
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

/// Only the pulses that have both count. The lists are already centred and clipped.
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

/// Returns the shift of A that the pulse's time residuals cause, over its bound.
std::optional<double> amplitudePull(const RecordedPulse& pulse, const FrontEnd& frontEnd, const Ladder& ladder,
                                    const NoiseModel& noise) {
    std::vector<double> levels = ladder.levels();
    std::erase_if(levels, [&](double level) { return !timeResidual(pulse, frontEnd, level); });
    const auto projection = levels.empty() ? std::nullopt
                                           : biasProjection({pulse.fit(), noise}, Ladder(levels),
                                                            targetOf(pulse.fit(), Target::Amplitude).gradient);
    if (!projection) {
        return std::nullopt;
    }
    std::vector<double> asVoltages;
    for (const BiasProjection::Crossing& crossing : projection->crossings) {
        const CrossingPair observed = frontEnd.switchingTimes(pulse, levels[crossing.threshold]).value();
        asVoltages.push_back(-crossing.slope * ((crossing.falling ? observed.fall : observed.rise) - crossing.time));
    }
    return projection->bias(asVoltages) / std::sqrt(projection->variance);
}

} // namespace

std::size_t suitableBinCount(Pulses pulses) {
    // A band is about as wide as a photopeak, and needs enough pulses for its medians. Each one slows the search.
    constexpr double logWidth = 0.06;
    constexpr std::size_t fewestPerBand = 20;
    constexpr std::size_t mostBands = 12;
    const std::vector<double> heights = heightsOf(pulses);
    const auto bySpan =
        static_cast<std::size_t>(std::log(quantile(heights, 0.95) / quantile(heights, 0.05)) / logWidth) + 1;
    return std::clamp<std::size_t>(std::min(bySpan, pulses.size() / fewestPerBand), 1, mostBands);
}

std::vector<PopulationBin> measurePopulation(Pulses pulses, const FrontEnd& frontEnd, std::size_t bins) {
    // The median of this many is good to a sixteenth of their spread.
    constexpr std::size_t enoughForABias = 400;
    std::vector<PopulationBin> population;
    for (const PulseList& band : splitByPeak(pulses, bins)) {
        population.push_back({medianPulse(band), static_cast<double>(band.size()) / static_cast<double>(pulses.size()),
                              measureBiasCurve(spreadSample(band, enoughForABias), frontEnd)});
    }
    return population;
}

CrossingResiduals measureCrossingResiduals(Pulses pulses, const FrontEnd& frontEnd, const Ladder& ladder,
                                           const NoiseModel& noise) {
    CrossingResiduals result;
    std::vector<std::vector<double>> centred;
    for (const auto edge : {&CrossingPair::rise, &CrossingPair::fall}) {
        for (const double level : ladder.levels()) {
            std::vector<double>& residuals = centred.emplace_back(pulses.size());
            std::ranges::transform(pulses, residuals.begin(), [&](const RecordedPulse& pulse) {
                return timeResidual(pulse, frontEnd, level).value_or(CrossingPair{noValue, noValue}).*edge;
            });
            const std::vector<double> present = finiteValues(residuals);
            const double bias =
                result.bias.emplace_back(present.size() >= fewestForAMedian ? median(present) : noValue);
            const double spread =
                result.spread.emplace_back(present.size() >= fewestForAMedian ? robustSigma(present) : noValue);
            // One stray edge would otherwise decide a correlation.
            constexpr double clipSigmas = 4;
            for (double& residual : residuals) {
                residual = std::isnan(residual - bias)
                               ? noValue
                               : std::clamp(residual - bias, -clipSigmas * spread, clipSigmas * spread);
            }
        }
    }
    for (const std::vector<double>& first : centred) {
        for (const std::vector<double>& second : centred) {
            result.correlation.push_back(correlationOf(first, second));
        }
    }
    std::vector<double> pulls;
    for (const RecordedPulse& pulse : pulses) {
        pulls.push_back(amplitudePull(pulse, frontEnd, ladder, noise).value_or(noValue));
    }
    pulls = finiteValues(pulls);
    result.rho = square(median(pulls));
    result.scatterOverBound = robustSigma(pulls);
    return result;
}

} // namespace mvt
