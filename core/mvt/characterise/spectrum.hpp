#pragma once

#include "mvt/characterise/scan.hpp"

#include <variant>

namespace mvt {

/// Pulses are sorted by their highest sample, which is a level, or by their area in the gate.
enum class SpectrumAxis : std::uint8_t { Height, Charge };

[[nodiscard]] inline double positionOn(SpectrumAxis axis, const PulseSummary& pulse) {
    return axis == SpectrumAxis::Height ? pulse.shape.peak : pulse.area;
}

/// A range of positions in a spectrum, both ends included.
struct Window {
    double low = 0;
    double high = 0;

    [[nodiscard]] bool contains(double position) const { return position >= low && position <= high; }
    bool operator==(const Window&) const = default;
};

/// A window together with the axis that it lies on, which is all that choosing pulses takes.
struct PulseWindow : Window {
    SpectrumAxis axis = SpectrumAxis::Height;

    [[nodiscard]] bool holds(const PulseSummary& pulse) const { return contains(positionOn(axis, pulse)); }
    bool operator==(const PulseWindow&) const = default;
};

enum class NamedWindow : std::uint8_t { Photopeak, All };
using WindowRange = std::variant<NamedWindow, Window>;

/// The window as the user asks for it. Typed ends are positions on the axis.
struct WindowChoice {
    WindowChoice(NamedWindow named = NamedWindow::Photopeak, SpectrumAxis by = SpectrumAxis::Height)
        : range(named), axis(by) {}
    WindowChoice(Window ends, SpectrumAxis by = SpectrumAxis::Height) : range(ends), axis(by) {}

    WindowRange range;
    SpectrumAxis axis;

    /// Ends that were typed for one axis mean nothing on the other, so they give way to its photopeak.
    [[nodiscard]] WindowChoice along(SpectrumAxis other) const;
    bool operator==(const WindowChoice&) const = default;
};

/// What the default window is, given the pulses that there are.
enum class DefaultWindow : std::uint8_t { Photopeak, Widened, AllForTooFewPulses, AllForNoPhotopeak };

/// With fewer pulses in a half, neither a ladder nor its error would mean anything.
inline constexpr std::size_t fewestPulsesPerHalf = 15;

/// The usable pulses along one axis. By height, that is the axis of the thresholds.
struct Spectrum {
    Histogram histogram;
    /// These are the pulses' positions, in rising order.
    std::vector<double> peaks;
    /// This is the position of no energy, which is zero by charge.
    double baseline = 0;
    /// There is no photopeak if no peak stands clear of the continuum.
    std::optional<double> photopeak;
    /// The peaks are rounded to this step of the ADC.
    double step = 0;
    /// Up to this far above the baseline, a trigger has cut the spectrum off. It is zero if none has.
    double cut = 0;
    /// A photopeak that is broad has this window.
    std::optional<Window> broadWindow;
    /// This stands in for a photopeak's window that holds too few pulses.
    std::optional<Window> widenedWindow;
    DefaultWindow defaultWindow = DefaultWindow::AllForNoPhotopeak;

    /// Spans most of a broad photopeak, and a narrow one's height above the baseline plus and minus 10%.
    [[nodiscard]] std::optional<Window> photopeakWindow() const;
    [[nodiscard]] Window window(const WindowRange& range) const;
    [[nodiscard]] std::size_t countIn(const Window& window) const;
};

/// The photopeak, the cut and the windows' ends come from the training pulses alone.
[[nodiscard]] Spectrum spectrumOf(const Scan& scan, SpectrumAxis axis = SpectrumAxis::Height);

/// Writes a level or a charge with its unit.
[[nodiscard]] std::string formatPosition(double position, SpectrumAxis axis, Unit signal);

/// Makes bins from the baseline up, for values in rising order that are rounded to `step`, which may be zero.
[[nodiscard]] Histogram binSpectrum(const std::vector<double>& sorted, double baseline, double step);

} // namespace mvt
