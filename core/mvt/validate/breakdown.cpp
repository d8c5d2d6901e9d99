#include "mvt/validate/breakdown.hpp"

#include "mvt/characterise/peak_search.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace mvt {

std::vector<EnergyBand> errorByEnergy(const Score& score, Target target, std::size_t bands) {
    constexpr std::size_t fewestPerBand = 15;
    std::vector<std::size_t> order(score.records.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t place) { return score.peaks[place]; });
    const std::size_t count = std::clamp<std::size_t>(order.size() / fewestPerBand, 1, bands);
    std::vector<EnergyBand> result;
    for (std::size_t rank = 0; rank < order.size();) {
        std::vector<double> peaks;
        std::vector<double> errors;
        for (; rank < order.size() && rank * count / order.size() == result.size(); ++rank) {
            peaks.push_back(score.peaks[order[rank]]);
            errors.push_back(score.errors[target][order[rank]]);
        }
        result.push_back({{peaks.front(), peaks.back()}, median(peaks), summariseErrors(errors, target)});
    }
    return result;
}

std::vector<CrossedBand> errorByCrossedCount(const Score& score, Target target) {
    std::map<std::size_t, std::vector<double>> errors;
    for (std::size_t i = 0; i < score.records.size(); ++i) {
        errors[score.crossed[i]].push_back(score.errors[target][i]);
    }
    std::vector<CrossedBand> bands;
    bands.reserve(errors.size());
    for (const auto& [crossed, list] : errors) {
        bands.push_back({crossed, summariseErrors(list, target)});
    }
    return bands;
}

EnergyResolution energyResolution(const Score& score, const Window& photopeak, Target target) {
    struct Values {
        std::vector<double> all;
        std::vector<double> inPeak;

        void add(double value, bool isInPeak) {
            all.push_back(value);
            if (isInPeak) {
                inPeak.push_back(value);
            }
        }
    };
    Values references;
    Values estimates;
    for (std::size_t i = 0; i < score.records.size(); ++i) {
        const double reference = score.references[target][i];
        const double estimate = score.estimates[i].values[target];
        if (score.estimates[i].status == EstimateStatus::Ok && std::isfinite(reference) && std::isfinite(estimate)) {
            references.add(reference, photopeak.contains(score.peaks[i]));
            estimates.add(estimate, photopeak.contains(score.peaks[i]));
        }
    }
    const auto known =
        references.inPeak.size() < fewestPulsesPerHalf ? std::nullopt : fitKnownPeak(references.all, references.inPeak);
    if (!known) {
        return {};
    }
    const auto estimated = fitSamePeak(estimates.all, estimates.inPeak, *known);
    return {estimated ? estimated->fwhm() / estimated->centre : noValue, known->fwhm() / known->centre};
}

EnergySpectra energySpectra(const Score& score, Target target, const EnergyResolution& resolution) {
    const std::vector<double> references = finiteValues(score.references[target]);
    std::vector<double> estimates;
    for (const Estimate& estimate : score.estimates) {
        if (estimate.status == EstimateStatus::Ok && std::isfinite(estimate.values[target])) {
            estimates.push_back(estimate.values[target]);
        }
    }
    // The few largest pulses would squeeze the rest into a corner.
    constexpr double shownShare = 0.985;
    constexpr double margin = 1.15;
    const double end = margin * quantile(references, shownShare);
    if (!(end > 0)) {
        return {};
    }
    constexpr double binsPerRoot = 2.5;
    constexpr double binsPerWidth = 3;
    constexpr double fewestBins = 30;
    constexpr double mostBins = 200;
    const double bins =
        std::round(std::clamp(std::fmax(binsPerRoot * std::sqrt(static_cast<double>(references.size())),
                                        binsPerWidth * end / (resolution.waveform * median(references))),
                              fewestBins, mostBins));
    return {histogram(estimates, 0, end / bins, static_cast<std::size_t>(bins)),
            histogram(references, 0, end / bins, static_cast<std::size_t>(bins))};
}

double nonlinearity(std::span<const EnergyBand> bands) {
    double largest = noValue;
    for (const EnergyBand& band : bands) {
        largest = std::fmax(largest, std::abs(band.statistics.median));
    }
    return largest;
}

} // namespace mvt
