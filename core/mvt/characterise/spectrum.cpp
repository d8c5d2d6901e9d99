#include "mvt/characterise/spectrum.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace mvt {
namespace {

double countBetween(const std::vector<double>& sorted, double low, double high) {
    return static_cast<double>(std::ranges::upper_bound(sorted, high) - std::ranges::lower_bound(sorted, low));
}

/// Spreads the heights over their ADC step; a comb of steps would look like a row of narrow lines.
void dither(std::vector<double>& heights, double step) {
    double phase = 0.5;
    for (double& height : heights) {
        height += step * (phase - 0.5);
        phase = std::fmod(phase + std::numbers::phi, 1.0);
    }
}

/// Mean shift: climbs to the nearest maximum of the density smoothed by a Gaussian of this width.
double climbToMode(const std::vector<double>& sorted, double position, double width) {
    for (int iteration = 0; iteration < 100; ++iteration) {
        double weights = 0;
        double shift = 0;
        const auto end = std::ranges::upper_bound(sorted, position + 4 * width);
        for (auto height = std::ranges::lower_bound(sorted, position - 4 * width); height != end; ++height) {
            const double weight = std::exp(-0.5 * square((*height - position) / width));
            weights += weight;
            shift += weight * (*height - position);
        }
        position += shift / weights;
        if (std::abs(shift / weights) < 1e-4 * width) {
            break;
        }
    }
    return position;
}

Histogram binPeaks(const std::vector<double>& sorted, double baseline, double step) {
    const double wantedBins = std::clamp(4 * std::sqrt(static_cast<double>(sorted.size())), 20.0, 300.0);
    const double bottom = std::min(baseline, sorted.front());
    double width = (sorted.back() - bottom) / wantedBins;
    double low = bottom;
    if (step > 0) {
        // Whole ADC steps, with edges between codes; otherwise some bins hold one code more than others.
        width = step * std::ceil(width / step);
        low = sorted.front() - step * (std::ceil((sorted.front() - bottom) / step) + 0.5);
    }
    return histogram(sorted, low, width, static_cast<std::size_t>((sorted.back() - low) / width) + 1);
}

} // namespace

std::optional<double> findPhotopeak(std::vector<double> heights, double step) {
    std::ranges::sort(heights);
    dither(heights, step);
    std::erase_if(heights, [](double height) { return height <= 0; });
    std::ranges::sort(heights);
    if (heights.empty()) {
        return std::nullopt;
    }
    double bestEnergy = 0;
    double bestCentre = 0;
    double bestReach = 0;
    constexpr double gridRatio = 1.005;
    const auto gridPoints = static_cast<int>(std::log(heights.back() / heights.front()) / std::log(gridRatio)) + 1;
    for (int point = 0; point < gridPoints; ++point) {
        const double centre = heights.front() * std::pow(gridRatio, point);
        for (const double relativeReach : {0.03, 0.05, 0.08, 0.12}) {
            // Against the fuller of its two side bands: a trigger edge or a Compton edge falls on one side only.
            const double reach = relativeReach * centre;
            const double inside = countBetween(heights, centre - reach, centre + reach);
            const double beside = std::max(countBetween(heights, centre - 3 * reach, centre - reach),
                                           countBetween(heights, centre + reach, centre + 3 * reach));
            const double excess = inside - beside;
            // Where the trigger has emptied the lower band, a steep continuum alone beats the upper one.
            const double contrast = centre - 3 * reach < heights.front() ? 3 : 1.3;
            if (inside > contrast * beside && excess > 3.5 * std::sqrt(inside + beside) &&
                excess * centre > bestEnergy) {
                bestEnergy = excess * centre;
                bestCentre = centre;
                bestReach = reach;
            }
        }
    }
    return bestEnergy > 0 ? std::optional(climbToMode(heights, bestCentre, bestReach / 3)) : std::nullopt;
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
    spectrum.histogram = binPeaks(spectrum.peaks, spectrum.baseline, step);
    const auto heightOf = [&](const PulseSummary& pulse) { return pulse.shape.peak - spectrum.baseline; };
    if (const auto height = findPhotopeak(scan.collect(deciding, heightOf), step)) {
        spectrum.photopeak = spectrum.baseline + *height;
    }
    return spectrum;
}

} // namespace mvt
