#include "mvt/validate/breakdown.hpp"

#include "mvt/characterise/typical_pulse.hpp"

#include <map>

namespace mvt {

std::vector<EnergyBand> errorByEnergy(const Scan& scan, const Score& replay, Target target, std::size_t bands) {
    std::vector<EnergyBand> result;
    for (const std::vector<std::size_t>& records :
         splitByPeak(scan, replay.pulses, std::clamp<std::size_t>(replay.pulses.size() / 15, 1, bands))) {
        std::vector<double> errors(records.size());
        std::ranges::transform(records, errors.begin(), [&](std::size_t record) {
            return replay.errors[target][static_cast<std::size_t>(std::ranges::lower_bound(replay.pulses, record) -
                                                                  replay.pulses.begin())];
        });
        const std::vector<double> peaks =
            scan.collect(records, [](const PulseSummary& pulse) { return pulse.shape.peak; });
        result.push_back({{peaks.front(), peaks.back()}, median(peaks), summariseErrors(errors, target)});
    }
    return result;
}

std::vector<CrossedBand> errorByCrossedCount(const Score& replay, Target target) {
    std::map<std::size_t, std::vector<double>> errors;
    for (std::size_t i = 0; i < replay.pulses.size(); ++i) {
        errors[replay.crossed[i]].push_back(replay.errors[target][i]);
    }
    std::vector<CrossedBand> bands;
    bands.reserve(errors.size());
    for (const auto& [crossed, list] : errors) {
        bands.push_back({crossed, summariseErrors(list, target)});
    }
    return bands;
}

EnergyResolution energyResolution(const Scan& scan, const Score& replay, const Window& photopeak, Target target) {
    std::vector<double> estimated;
    std::vector<double> fitted;
    for (std::size_t i = 0; i < replay.pulses.size(); ++i) {
        const PulseSummary& pulse = scan.pulses[replay.pulses[i]];
        if (photopeak.contains(pulse.shape.peak) && replay.estimates[i].status == EstimateStatus::Ok) {
            estimated.push_back(replay.estimates[i].values[target]);
            fitted.push_back(targetOf(*pulse.fit, target).value);
        }
    }
    const auto width = [](const std::vector<double>& values) {
        return fwhmPerSigma * standardDeviation(withinFences(values)) / median(values);
    };
    return estimated.size() < 10 ? EnergyResolution() : EnergyResolution{width(estimated), width(fitted)};
}

double nonlinearity(std::span<const EnergyBand> bands) {
    double largest = noValue;
    for (const EnergyBand& band : bands) {
        largest = std::fmax(largest, std::abs(band.statistics.median));
    }
    return largest;
}

} // namespace mvt
