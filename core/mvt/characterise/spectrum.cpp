#include "mvt/characterise/spectrum.hpp"

#include "mvt/characterise/peak_search.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

std::size_t countWithin(Pulses pulses, const PulseWindow& window) {
    return static_cast<std::size_t>(
        std::ranges::count_if(pulses, [&](const RecordedPulse& pulse) { return window.holds(pulse.summary()); }));
}

/// A trigger cuts by height, so its cut in charge is where the pulses of that height lie.
double cutOn(SpectrumAxis axis, Pulses pulses) {
    const double baseline = median(collect(pulses, [](const PulseSummary& pulse) { return pulse.shape.baseline; }));
    const double noise =
        median(finiteValues(collect(pulses, [](const PulseSummary& pulse) { return pulse.shape.noise; })));
    const double cut =
        triggerCut(collect(pulses, [&](const PulseSummary& pulse) { return pulse.shape.peak - baseline; }),
                   median(collect(pulses, [](const PulseSummary& pulse) { return pulse.shape.step; })), noise);
    if (axis == SpectrumAxis::Height || cut == 0) {
        return cut;
    }
    return cut * median(collect(pulses, [](const PulseSummary& pulse) { return pulse.area / pulse.shape.height(); }));
}

/// Spans three quarters of the FWHM on either side, which is 92% of a Gaussian, but stops at a valley under the peak.
Window windowOfBroad(const FittedPeak& peak) {
    constexpr double reach = 0.75 * fwhmPerSigma;
    return {std::max(peak.at(-reach), peak.low), peak.at(reach)};
}

/// Keeps a study going whose photopeak holds too few pulses. Of the held-out ones, only whether there are enough
/// counts.
void widenIfNeeded(Spectrum& spectrum, const Halves& halves, SpectrumAxis axis) {
    const auto suffices = [&](const Window& window) {
        return std::min(countWithin(halves.training, {window, axis}), countWithin(halves.heldOut, {window, axis})) >=
               fewestPulsesPerHalf;
    };
    Window window = spectrum.photopeakWindow().value();
    spectrum.defaultWindow = suffices(window) ? DefaultWindow::Photopeak : DefaultWindow::AllForTooFewPulses;
    // With twice the least number to train on, chance hardly ever leaves too few to test on.
    constexpr std::size_t wanted = 2 * fewestPulsesPerHalf;
    // Each step adds a quarter to the window. One that comes down to the baseline is no photopeak's any more.
    constexpr double growth = 1.25;
    const double centre = spectrum.photopeak.value();
    while (spectrum.defaultWindow == DefaultWindow::AllForTooFewPulses) {
        window = {std::lerp(centre, window.low, growth), std::lerp(centre, window.high, growth)};
        if (!(window.low > spectrum.baseline && window.low < centre)) {
            return;
        }
        if (countWithin(halves.training, {window, axis}) >= wanted) {
            if (suffices(window)) {
                spectrum.widenedWindow = window;
                spectrum.defaultWindow = DefaultWindow::Widened;
            }
            return;
        }
    }
}

} // namespace

WindowChoice WindowChoice::along(SpectrumAxis other) const {
    if (other == axis) {
        return *this;
    }
    const auto* named = std::get_if<NamedWindow>(&range);
    return {named != nullptr ? *named : NamedWindow::Photopeak, other};
}

Histogram binSpectrum(const std::vector<double>& sorted, double baseline, double step) {
    // A line covers a small part of the range, so it needs finer bins than the usual root of the count.
    constexpr double binsPerRoot = 4;
    constexpr double fewestBins = 20;
    constexpr double mostBins = 300;
    const double wantedBins =
        std::clamp(binsPerRoot * std::sqrt(static_cast<double>(sorted.size())), fewestBins, mostBins);
    const double bottom = std::min(baseline, sorted.front());
    double width = std::max(sorted.back() - bottom, std::numeric_limits<double>::min()) / wantedBins;
    double low = bottom;
    if (step > 0) {
        // Whole ADC steps, with edges between codes; otherwise some bins hold one code more than others.
        width = step * std::ceil(width / step);
        low = sorted.front() - step * (std::ceil((sorted.front() - bottom) / step) + 0.5);
    }
    return histogram(sorted, low, width, static_cast<std::size_t>((sorted.back() - low) / width) + 1);
}

std::optional<Window> Spectrum::photopeakWindow() const {
    if (!photopeak || broadWindow) {
        return broadWindow;
    }
    // The paper takes the same window.
    constexpr double lowShare = 0.9;
    constexpr double highShare = 1.1;
    return Window{std::lerp(baseline, *photopeak, lowShare), std::lerp(baseline, *photopeak, highShare)};
}

Window Spectrum::window(const WindowRange& range) const {
    if (const auto* typed = std::get_if<Window>(&range)) {
        return *typed;
    }
    if (std::get<NamedWindow>(range) == NamedWindow::Photopeak &&
        (defaultWindow == DefaultWindow::Photopeak || defaultWindow == DefaultWindow::Widened)) {
        return widenedWindow ? *widenedWindow : photopeakWindow().value();
    }
    return peaks.empty() ? Window() : Window{peaks.front(), peaks.back()};
}

std::size_t Spectrum::countIn(const Window& window) const {
    return static_cast<std::size_t>(std::max(0.0, countBetween(peaks, window.low, window.high)));
}

Spectrum spectrumOf(const Scan& scan, SpectrumAxis axis) {
    const PulseList usable = scan.usable();
    Spectrum spectrum{
        .peaks = finiteValues(collect(usable, [&](const PulseSummary& pulse) { return positionOn(axis, pulse); }))};
    if (spectrum.peaks.empty()) {
        return {};
    }
    std::ranges::sort(spectrum.peaks);
    // The window follows from the photopeak, so the held-out pulses must have no say in it.
    const Halves halves = scan.halves();
    const PulseList& deciding = halves.training.empty() ? usable : halves.training;
    if (axis == SpectrumAxis::Height) {
        spectrum.baseline = median(collect(deciding, [](const PulseSummary& pulse) { return pulse.shape.baseline; }));
        spectrum.step = median(collect(deciding, [](const PulseSummary& pulse) { return pulse.shape.step; }));
    }
    spectrum.histogram = binSpectrum(spectrum.peaks, spectrum.baseline, spectrum.step);
    spectrum.cut = cutOn(axis, deciding);
    const auto fromZero = [&](const PulseSummary& pulse) { return positionOn(axis, pulse) - spectrum.baseline; };
    if (const auto found = findPhotopeak(collect(deciding, fromZero), spectrum.step, spectrum.cut)) {
        spectrum.photopeak = spectrum.baseline + found->mode;
        if (found->isBroad()) {
            spectrum.broadWindow = windowOfBroad(found->fit.shifted(spectrum.baseline));
        }
        widenIfNeeded(spectrum, halves, axis);
    }
    return spectrum;
}

std::string formatPosition(double position, SpectrumAxis axis, Unit signal) {
    return axis == SpectrumAxis::Height ? formatQuantity(position, signal) : formatCharge(position, signal);
}

} // namespace mvt
