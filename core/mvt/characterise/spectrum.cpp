#include "mvt/characterise/spectrum.hpp"

#include "mvt/characterise/peak_search.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {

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
    if (!photopeak) {
        return std::nullopt;
    }
    // The paper takes the same window.
    constexpr double lowShare = 0.9;
    constexpr double highShare = 1.1;
    return Window{std::lerp(baseline, *photopeak, lowShare), std::lerp(baseline, *photopeak, highShare)};
}

std::size_t Spectrum::countIn(const Window& window) const {
    return static_cast<std::size_t>(std::max(0.0, countBetween(peaks, window.low, window.high)));
}

Spectrum spectrumOf(const Scan& scan) {
    const PulseList usable = scan.usable();
    if (usable.empty()) {
        return {};
    }
    // The window follows from the photopeak, so the held-out pulses must have no say in it.
    const PulseList training = scan.halves().training;
    const PulseList& deciding = training.empty() ? usable : training;
    Spectrum spectrum{.peaks = peaksOf(usable),
                      .baseline =
                          median(collect(deciding, [](const PulseSummary& pulse) { return pulse.shape.baseline; }))};
    std::ranges::sort(spectrum.peaks);
    const double step = median(collect(deciding, [](const PulseSummary& pulse) { return pulse.shape.step; }));
    spectrum.step = step;
    spectrum.histogram = binSpectrum(spectrum.peaks, spectrum.baseline, step);
    const auto heightOf = [&](const PulseSummary& pulse) { return pulse.shape.peak - spectrum.baseline; };
    if (const auto height = findPhotopeak(collect(deciding, heightOf), step)) {
        spectrum.photopeak = spectrum.baseline + *height;
    }
    return spectrum;
}

} // namespace mvt
