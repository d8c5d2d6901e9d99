#include "mvt/validate/coincidence.hpp"

#include "mvt/base/parallel.hpp"

namespace mvt {
namespace {

constexpr std::array constantFractions{0.01, 0.02, 0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6};
using FractionTimes = std::array<double, constantFractions.size()>;

std::size_t placeOfFraction(double fraction) {
    return static_cast<std::size_t>(std::ranges::find(constantFractions, fraction) - constantFractions.begin());
}

/// Walks back from the peak, so that noise ahead of the pulse cannot trigger it.
FractionTimes fractionTimes(const RecordedPulse& pulse) {
    const Waveform waveform = pulse.waveform();
    const RecordShape& shape = pulse.shape();
    const std::span<const double> interior = waveform.interior();
    std::size_t sample =
        waveform.edgeSamples() + static_cast<std::size_t>(std::ranges::max_element(interior) - interior.begin());
    FractionTimes times{};
    for (std::size_t i = times.size(); i-- > 0;) {
        const double level = shape.baseline + constantFractions.at(i) * shape.height();
        while (sample > 0 && waveform.values[sample - 1] >= level) {
            --sample;
        }
        times.at(i) = sample == 0 ? noValue
                                  : pulse.summary().clockShift +
                                        std::lerp(waveform.time(sample - 1), waveform.time(sample),
                                                  (level - waveform.values[sample - 1]) /
                                                      (waveform.values[sample] - waveform.values[sample - 1]));
    }
    return times;
}

FractionTimes resolutionByFraction(Pulses first, Pulses second, Progress& progress) {
    std::vector<std::vector<double>> differences(constantFractions.size(), std::vector<double>(first.size()));
    progress.begin(Message("Timing by constant fraction"), first.size());
    forEachIndex(first.size(), progress, [&](std::size_t event) {
        const FractionTimes one = fractionTimes(first[event]);
        const FractionTimes other = fractionTimes(second[event]);
        for (std::size_t i = 0; i < one.size(); ++i) {
            differences[i][event] = one.at(i) - other.at(i);
        }
    });
    FractionTimes resolutions{};
    std::ranges::transform(differences, resolutions.begin(), [](const std::vector<double>& values) {
        return fwhmPerSigma * standardDeviation(finiteValues(values));
    });
    return resolutions;
}

} // namespace

CoincidenceResolution coincidenceResolution(const Score& first, const Score& second) {
    std::vector<double> differences(first.records.size());
    for (std::size_t i = 0; i < differences.size(); ++i) {
        differences[i] = first.estimates[i].values[Target::Time] + first.clockShifts[i] -
                         second.estimates[i].values[Target::Time] - second.clockShifts[i];
    }
    const std::vector<double> answered = finiteValues(differences);
    if (20 * answered.size() < 19 * differences.size()) {
        return {};
    }
    std::vector<double> widths;
    forEachResample(answered,
                    [&](std::span<const double> drawn) { widths.push_back(fwhmPerSigma * standardDeviation(drawn)); });
    std::ranges::transform(differences, differences.begin(),
                           [middle = median(answered)](double difference) { return difference - middle; });
    return {fwhmPerSigma * standardDeviation(answered), centralInterval(widths), fwhmPerSigma * robustSigma(answered),
            sharedHistograms({differences}).front()};
}

ArrivalTimes arrivalTimesFrom(Pulses other, Pulses own, double fraction) {
    std::vector<double> fromFit(own.size());
    for (std::size_t i = 0; i < own.size(); ++i) {
        fromFit[i] =
            fractionTimes(other[i]).at(placeOfFraction(fraction)) - own[i].summary().clockShift - own[i].fit().onset();
    }
    const double delay = median(finiteValues(fromFit));
    ArrivalTimes times;
    for (std::size_t i = 0; i < own.size(); ++i) {
        times[own[i].record()] = own[i].fit().onset() + (std::isnan(fromFit[i]) ? 0 : fromFit[i] - delay);
    }
    return times;
}

double bestConstantFraction(Pulses first, Pulses second, Progress& progress) {
    // This many events give each resolution to 2%.
    constexpr std::size_t enoughEvents = 2000;
    const FractionTimes resolutions =
        resolutionByFraction(spreadSample(first, enoughEvents), spreadSample(second, enoughEvents), progress);
    const auto* const best =
        std::ranges::min_element(resolutions, {}, [](double resolution) { return std::fmin(resolution, infinity); });
    return constantFractions.at(static_cast<std::size_t>(best - resolutions.begin()));
}

double resolutionAtFraction(Pulses first, Pulses second, double fraction, Progress& progress) {
    return resolutionByFraction(first, second, progress).at(placeOfFraction(fraction));
}

} // namespace mvt
