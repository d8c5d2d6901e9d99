#include "mvt/characterise/energy_spectrum.hpp"

#include "mvt/base/error.hpp"

#include <algorithm>
#include <numeric>

namespace mvt {
namespace {

void requireLineEnergies(const std::vector<double>& energies) {
    if (energies.size() > 2 || (energies.size() == 2 && energies[0] >= energies[1])) {
        throw Error(Message("A calibration takes one line, or two of different energies."),
                    Message("Give the lower one first."));
    }
    for (const double energy : energies) {
        if (!(energy >= 1.0_keV && energy <= 1e9)) {
            throw Error(Message("%1 is not the energy of a gamma line.", formatQuantity(energy, Unit::ElectronVolt)),
                        Message("Write an energy such as 511keV or 1.275MeV."));
        }
    }
}

} // namespace

void requireValid(const EnergyCalibration& lines) {
    std::vector<double> energies(lines.size());
    std::ranges::transform(lines, energies.begin(), &EnergyLine::energy);
    requireLineEnergies(energies);
    if (lines.size() == 2 && lines[0].level >= lines[1].level) {
        throw Error(Message("The line of higher energy is not at the higher level."),
                    Message("Check which peak belongs to which line."));
    }
}

EnergySpectrum::EnergySpectrum(std::shared_ptr<const Recording> recording, SpectrumAxis axis)
    : recording_(std::move(recording)), axis_(axis), zero_(recording_->spectrumBy(axis).baseline) {
    recording_->requireUsablePulses();
    const Spectrum& spectrum = recording_->spectrumBy(axis);
    std::vector<double> positions = spectrum.peaks;
    for (double& position : positions) {
        position -= zero_;
    }
    peaks_ = findPeaks(std::move(positions), spectrum.step, spectrum.cut);
    for (FittedPeak& peak : peaks_) {
        peak = peak.shifted(zero_);
    }
}

Histogram EnergySpectrum::histogramWithin(const PulseWindow& window) const {
    Histogram within{histogram().low, histogram().binWidth, std::vector<double>(histogram().counts.size())};
    for (const PulseSummary& pulse : recording_->scan.pulses) {
        if (pulse.status == PulseStatus::Ok && window.holds(pulse)) {
            within.add(positionOn(axis_, pulse));
        }
    }
    return within;
}

std::pair<std::vector<double>, std::vector<double>> EnergySpectrum::fittedCurve() const {
    std::vector<double> positions;
    std::vector<double> counts;
    for (std::size_t i = 0; i < peaks_.size(); ++i) {
        // Where two ranges overlap, each fit is drawn on its own side.
        const FittedPeak& peak = peaks_[i];
        const double low = std::max(peak.low, i > 0 ? std::midpoint(peaks_[i - 1].centre, peak.centre) : -infinity);
        const double high =
            std::min(peak.high, i + 1 < peaks_.size() ? std::midpoint(peak.centre, peaks_[i + 1].centre) : infinity);
        constexpr int points = 60;
        for (int point = 0; point <= points; ++point) {
            const double position = positions.emplace_back(std::lerp(low, high, static_cast<double>(point) / points));
            double density = peak.background(position);
            for (const FittedPeak& any : peaks_) {
                density += any.gaussian(position);
            }
            counts.push_back(histogram().binWidth * density);
        }
        positions.push_back(high);
        counts.push_back(noValue);
    }
    return {positions, counts};
}

double EnergySpectrum::positionOfLevel(double level) const {
    if (axis_ == SpectrumAxis::Height) {
        return level;
    }
    // The pulses of about that height say where the line lies in charge, and its fitted peak says so better.
    const Scan& scan = recording_->scan;
    const double baseline = recording_->spectrum.baseline;
    constexpr std::size_t nearestPulses = 50;
    PulseList sorted = scan.usable();
    std::ranges::sort(sorted, {}, [&](const RecordedPulse& pulse) { return std::abs(pulse.shape().peak - level); });
    const Pulses near = Pulses(sorted).first(std::min(sorted.size(), nearestPulses));
    const double charge =
        (level - baseline) *
        median(collect(near, [&](const PulseSummary& pulse) { return pulse.area / (pulse.shape.peak - baseline); }));
    const auto fitted = std::ranges::find_if(
        peaks_, [&](const FittedPeak& peak) { return std::abs(peak.centre - charge) < peak.sigma; });
    return fitted != peaks_.end() ? fitted->centre : charge;
}

std::optional<EnergyScale> EnergySpectrum::scale(const EnergyCalibration& lines) const {
    if (lines.empty()) {
        return std::nullopt;
    }
    requireValid(lines);
    const EnergyLine lower =
        lines.size() == 2 ? EnergyLine{lines[0].energy, positionOfLevel(lines[0].level)} : EnergyLine{0, zero_};
    const double span = positionOfLevel(lines.back().level) - lower.level;
    if (!(span > 0) || lines.front().level <= recording_->spectrum.baseline) {
        throw Error(Message("These lines give no rising scale of energy."),
                    Message("Put each at a peak of its own, above the baseline."));
    }
    const double slope = (lines.back().energy - lower.energy) / span;
    return EnergyScale{lower.level - lower.energy / slope, slope};
}

double EnergySpectrum::resolution(const FittedPeak& peak, const std::optional<EnergyScale>& scale) const {
    const double distance = peak.centre - (scale ? scale->positionOfZero : zero_);
    return distance > 0 ? peak.fwhm() / distance : noValue;
}

IdentifiedLines EnergySpectrum::identify(std::vector<double> energies) const {
    std::ranges::sort(energies);
    requireLineEnergies(energies);
    const Message remedy("Type the level of each line, or record more pulses.");
    if (peaks_.empty()) {
        throw Error(Message("No peak stands clear of the rest of the spectrum."), remedy);
    }
    const auto carried = [&](const FittedPeak& peak) { return peak.pulses * (peak.centre - zero_); };
    const FittedPeak& strongest = *std::ranges::max_element(peaks_, {}, carried);
    EnergyCalibration best;
    double mostCarried = 0;
    for (const FittedPeak& other : peaks_) {
        const auto [lower, upper] = std::minmax(other, strongest, [](const FittedPeak& left, const FittedPeak& right) {
            return left.centre < right.centre;
        });
        // A SiPM saturates, which draws lines together. A much weaker lower peak is backscatter, and no line.
        constexpr double leastStretch = 0.7;
        constexpr double mostStretch = 1.15;
        const double stretch =
            std::log((upper.centre - zero_) / (lower.centre - zero_)) / std::log(energies.back() / energies.front());
        if (stretch > leastStretch && stretch < mostStretch && lower.pulses > upper.pulses / 2 &&
            carried(other) > mostCarried) {
            mostCarried = carried(other);
            best = {{energies.front(), lower.centre}, {energies.back(), upper.centre}};
        }
    }
    // Of two lines this close, the strongest peak could be either.
    constexpr double closeRatio = 1.5;
    if (best.empty() && energies.size() == 2 && energies.back() < closeRatio * energies.front()) {
        throw Error(Message("No two peaks lie as these lines would."), remedy);
    }
    if (!best.empty()) {
        return {best};
    }
    return {{{energies.front(), strongest.centre}},
            energies.size() == 1
                ? Message()
                : Message("No peak fits the line at %1 keV, so the strongest peak is taken as %2 keV.",
                          formatNumber(energies.back() / 1.0_keV), formatNumber(energies.front() / 1.0_keV))};
}

IdentifiedLines EnergySpectrum::withLine(EnergyCalibration lines, double energy) const {
    requireLineEnergies({energy});
    if (lines.empty() && !peaks_.empty()) {
        return identify({energy});
    }
    const double guess = lines.empty() ? median(recording_->spectrum.peaks) : scale(lines)->positionOf(energy);
    const auto nearest =
        std::ranges::min_element(peaks_, {}, [&](const FittedPeak& peak) { return std::abs(peak.centre - guess); });
    // A peak further off than this share of the way to the known line is another line's.
    constexpr double furthestShare = 0.4;
    const bool found = nearest != peaks_.end() &&
                       std::abs(nearest->centre - guess) < furthestShare * std::abs(guess - lines.front().level);
    lines.push_back({energy, found ? nearest->centre : guess});
    std::ranges::sort(lines, {}, &EnergyLine::energy);
    return {lines, found ? Message()
                         : Message("No peak fits the line at %1 keV, so its level is a guess. Type the right one.",
                                   formatNumber(energy / 1.0_keV))};
}

std::span<const CalibrationSource> calibrationSources() {
    static const std::array table{CalibrationSource{"22Na", {511.0_keV, 1274.5_keV}},
                                  CalibrationSource{"137Cs", {661.7_keV}},
                                  CalibrationSource{"60Co", {1173.2_keV, 1332.5_keV}}};
    return table;
}

} // namespace mvt
