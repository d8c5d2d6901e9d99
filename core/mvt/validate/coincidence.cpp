#include "mvt/validate/coincidence.hpp"

#include "mvt/base/parallel.hpp"

namespace mvt {
namespace {

constexpr std::array constantFractions{0.01, 0.02, 0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6};
using FractionTimes = std::array<double, constantFractions.size()>;

/// Walks back from the peak, so that noise ahead of the pulse cannot trigger it.
FractionTimes fractionTimes(const Scan& scan, std::size_t record) {
    const Waveform waveform = scan.waveform(record);
    const RecordShape& shape = scan.pulses[record].shape;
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
                                  : scan.pulses[record].clockShift +
                                        std::lerp(waveform.time(sample - 1), waveform.time(sample),
                                                  (level - waveform.values[sample - 1]) /
                                                      (waveform.values[sample] - waveform.values[sample - 1]));
    }
    return times;
}

FractionTimes resolutionByFraction(const Scan& first, const Scan& second, std::span<const std::size_t> events,
                                   Progress& progress) {
    std::vector<std::vector<double>> differences(constantFractions.size(), std::vector<double>(events.size()));
    progress.begin(Message("Timing by constant fraction"), events.size());
    forEachIndex(events.size(), progress, [&](std::size_t event) {
        const FractionTimes one = fractionTimes(first, events[event]);
        const FractionTimes other = fractionTimes(second, events[event]);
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

CoincidenceResolution coincidenceResolution(const Scan& first, const Score& firstReplay, const Scan& second,
                                            const Score& secondReplay) {
    std::vector<double> differences(firstReplay.pulses.size());
    for (std::size_t i = 0; i < differences.size(); ++i) {
        const std::size_t record = firstReplay.pulses[i];
        differences[i] = firstReplay.estimates[i].values[Target::Time] + first.pulses[record].clockShift -
                         secondReplay.estimates[i].values[Target::Time] - second.pulses[record].clockShift;
    }
    const std::vector<double> answered = finiteValues(differences);
    if (20 * answered.size() < 19 * differences.size()) {
        return {};
    }
    std::vector<double> widths;
    forEachResample(answered,
                    [&](std::span<const double> drawn) { widths.push_back(fwhmPerSigma * standardDeviation(drawn)); });
    return {fwhmPerSigma * standardDeviation(answered), centralInterval(widths)};
}

ArrivalTimes arrivalTimesFrom(const Scan& other, const Scan& own, std::span<const std::size_t> events,
                              double fraction) {
    const auto index =
        static_cast<std::size_t>(std::ranges::find(constantFractions, fraction) - constantFractions.begin());
    std::vector<double> fromFit(events.size());
    std::ranges::transform(events, fromFit.begin(), [&](std::size_t event) {
        return fractionTimes(other, event).at(index) - own.pulses[event].clockShift - own.pulses[event].fit->onset();
    });
    const double delay = median(finiteValues(fromFit));
    ArrivalTimes times;
    for (std::size_t i = 0; i < events.size(); ++i) {
        times[events[i]] = own.pulses[events[i]].fit->onset() + (std::isnan(fromFit[i]) ? 0 : fromFit[i] - delay);
    }
    return times;
}

ConstantFractionTiming bestConstantFraction(const Scan& first, const Scan& second,
                                            std::span<const std::size_t> training, std::span<const std::size_t> heldOut,
                                            Progress& progress) {
    const FractionTimes trained = resolutionByFraction(first, second, spreadSample(training, 2000), progress);
    const auto* const best =
        std::ranges::min_element(trained, {}, [](double resolution) { return std::fmin(resolution, infinity); });
    const auto index = static_cast<std::size_t>(best - trained.begin());
    return {constantFractions.at(index), resolutionByFraction(first, second, heldOut, progress).at(index)};
}

} // namespace mvt
