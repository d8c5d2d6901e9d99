#include "mvt/characterise/spectrum.hpp"

#include "mvt/characterise/peak_search.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {

Histogram binSpectrum(const std::vector<double>& sorted, double baseline, double step) {
    const double wantedBins = std::clamp(4 * std::sqrt(static_cast<double>(sorted.size())), 20.0, 300.0);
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
    if (!photopeak) {
        return std::nullopt;
    }
    return Window{std::lerp(baseline, *photopeak, 0.9), std::lerp(baseline, *photopeak, 1.1)};
}

std::size_t Spectrum::countIn(const Window& window) const {
    return static_cast<std::size_t>(std::max(0.0, countBetween(peaks, window.low, window.high)));
}

Spectrum spectrumOf(const Scan& scan) {
    const std::vector<std::size_t> usable = scan.usable();
    if (usable.empty()) {
        return {};
    }
    // The window follows from the photopeak, so the held-out pulses must have no say in it.
    const std::vector<std::size_t> training = scan.halves().training;
    const std::vector<std::size_t>& deciding = training.empty() ? usable : training;
    Spectrum spectrum{
        .peaks = scan.collect(usable, [](const PulseSummary& pulse) { return pulse.shape.peak; }),
        .baseline = median(scan.collect(deciding, [](const PulseSummary& pulse) { return pulse.shape.baseline; }))};
    std::ranges::sort(spectrum.peaks);
    const double step = median(scan.collect(deciding, [](const PulseSummary& pulse) { return pulse.shape.step; }));
    spectrum.step = step;
    spectrum.histogram = binSpectrum(spectrum.peaks, spectrum.baseline, step);
    const auto heightOf = [&](const PulseSummary& pulse) { return pulse.shape.peak - spectrum.baseline; };
    if (const auto height = findPhotopeak(scan.collect(deciding, heightOf), step)) {
        spectrum.photopeak = spectrum.baseline + *height;
    }
    return spectrum;
}

} // namespace mvt
