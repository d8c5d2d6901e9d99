#pragma once

#include "mvt/characterise/scan.hpp"

namespace mvt {

/// A range of peak levels, both ends included.
struct Window {
    double low = 0;
    double high = 0;

    [[nodiscard]] bool contains(double peak) const { return peak >= low && peak <= high; }
    bool operator==(const Window&) const = default;
};

/// The usable pulses by their highest sample, on the same axis as thresholds.
struct Spectrum {
    Histogram histogram;
    /// In rising order.
    std::vector<double> peaks;
    double baseline = 0;
    /// Absent if no peak stands clear of the continuum.
    std::optional<double> photopeak;
    /// The ADC's, to which the peaks are rounded.
    double step = 0;

    /// The photopeak's height above the baseline, plus and minus 10%.
    [[nodiscard]] std::optional<Window> photopeakWindow() const;
    [[nodiscard]] std::size_t countIn(const Window& window) const;
};

[[nodiscard]] Spectrum spectrumOf(const Scan& scan);

/// Bins from the baseline up, for values in rising order that are rounded to `step`, which may be zero.
[[nodiscard]] Histogram binSpectrum(const std::vector<double>& sorted, double baseline, double step);

} // namespace mvt
