#pragma once

#include "mvt/characterise/peak_search.hpp"
#include "mvt/characterise/recording.hpp"

namespace mvt {

/// A line of known energy, in electron volts, and the level of its peak in the spectrum by height.
struct EnergyLine {
    double energy = 0;
    double level = 0;

    bool operator==(const EnergyLine&) const = default;
};

/// No line, one or two, in rising order.
using EnergyCalibration = std::vector<EnergyLine>;

struct IdentifiedLines {
    EnergyCalibration lines;
    /// The warning says so if one of the lines that were sought is left out.
    Message warning;
};

/// A straight scale, through the spectrum's zero and one line, or through two lines.
struct EnergyScale {
    double positionOfZero = 0;
    double energyPerUnit = 1;

    [[nodiscard]] double energyAt(double position) const { return (position - positionOfZero) * energyPerUnit; }
    [[nodiscard]] double positionOf(double energy) const { return positionOfZero + energy / energyPerUnit; }

    bool operator==(const EnergyScale&) const = default;
};

/// All usable pulses by their highest sample or by their area in the gate, and the peaks among them.
class EnergySpectrum {
public:
    /// Throws if no pulse is usable.
    EnergySpectrum(std::shared_ptr<const Recording> recording, SpectrumAxis axis);

    [[nodiscard]] const Recording& recording() const { return *recording_; }
    [[nodiscard]] SpectrumAxis axis() const { return axis_; }
    [[nodiscard]] const Histogram& histogram() const { return recording_->spectrumBy(axis_).histogram; }
    [[nodiscard]] const std::vector<FittedPeak>& peaks() const { return peaks_; }

    /// Counts on the same bins. The window may lie on either axis.
    [[nodiscard]] Histogram histogramWithin(const PulseWindow& window) const;
    /// Returns positions, and the fits there in pulses per bin. NaN parts one stretch of lines from the next.
    [[nodiscard]] std::pair<std::vector<double>, std::vector<double>> fittedCurve() const;

    /// There is no scale without a line. Throws if the lines give no rising scale.
    [[nodiscard]] std::optional<EnergyScale> scale(const EnergyCalibration& lines) const;
    /// Returns the FWHM over the distance from zero energy.
    [[nodiscard]] double resolution(const FittedPeak& peak, const std::optional<EnergyScale>& scale) const;

    /// In the spectrum by height, finds the peaks of one or two energies. Of two that lie far apart, it gives the
    /// lower alone if the upper is not there. Throws if it finds neither.
    [[nodiscard]] IdentifiedLines identify(std::vector<double> energies) const;
    /// Adds a line to none or one, at the likeliest peak. Without such a peak its level is a guess, to be corrected.
    [[nodiscard]] IdentifiedLines withLine(EnergyCalibration lines, double energy) const;

private:
    [[nodiscard]] double positionOfLevel(double level) const;

    std::shared_ptr<const Recording> recording_;
    SpectrumAxis axis_;
    double zero_;
    std::vector<FittedPeak> peaks_;
};

struct CalibrationSource {
    std::string_view name;
    std::vector<double> energies;
};

[[nodiscard]] std::span<const CalibrationSource> calibrationSources();

/// Throws unless these are one or two energies of gamma lines, whose levels rise with them.
void requireValid(const EnergyCalibration& lines);

} // namespace mvt
