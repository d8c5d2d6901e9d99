#pragma once

#include "mvt/characterise/scan.hpp"

#include <variant>

namespace mvt {

/// A range of peak levels, both ends included.
struct Window {
    double low = 0;
    double high = 0;

    [[nodiscard]] bool contains(double peak) const { return peak >= low && peak <= high; }
    bool operator==(const Window&) const = default;
};

enum class NamedWindow : std::uint8_t { Photopeak, All };
using WindowChoice = std::variant<NamedWindow, Window>;

/// The usable pulses by their highest sample, on the same axis as thresholds.
struct Spectrum {
    Histogram histogram;
    /// The peaks are in rising order.
    std::vector<double> peaks;
    double baseline = 0;
    /// There is no photopeak if no line stands clear of the continuum.
    std::optional<double> photopeak;
    /// The peaks are rounded to this step of the ADC.
    double step = 0;

    /// Spans the photopeak's height above the baseline, plus and minus 10%.
    [[nodiscard]] std::optional<Window> photopeakWindow() const;
    [[nodiscard]] std::size_t countIn(const Window& window) const;
};

[[nodiscard]] Spectrum spectrumOf(const Scan& scan);

/// Makes bins from the baseline up, for values in rising order that are rounded to `step`, which may be zero.
[[nodiscard]] Histogram binSpectrum(const std::vector<double>& sorted, double baseline, double step);

} // namespace mvt
