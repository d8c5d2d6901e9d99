#include "mvt/characterise/saturation.hpp"

#include "mvt/base/statistics.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// The median of fewer widths is too easily moved by pile-up.
constexpr std::size_t fewestInBand = 9;

using Band = std::span<const HeightAndWidth>;

std::vector<double> widthsIn(Band band) {
    std::vector<double> widths(band.size());
    std::ranges::transform(band, widths.begin(), &HeightAndWidth::width);
    return widths;
}

Band bandBetween(Band sorted, double low, double high) {
    return {std::ranges::lower_bound(sorted, low, {}, &HeightAndWidth::height),
            std::ranges::upper_bound(sorted, high, {}, &HeightAndWidth::height)};
}

/// Flashes of few photons widen with their height too, but their heights do not bunch at the top.
bool heightStalls(Band top) {
    // Between its quartiles, the top of an exponential spectrum spans over twice this share of its height.
    constexpr double widestSpan = 0.1;
    return top[top.size() * 3 / 4].height - top[top.size() / 4].height < widestSpan * top[top.size() / 2].height;
}

bool clearlyWider(Band top, Band lower) {
    // A SiPM that loses 15% of its charge at the top of its spectrum widens by a third of this between the two bands.
    constexpr double leastWidening = 0.12;
    constexpr double significance = 4;
    // A median's standard error is this many times a mean's.
    constexpr double medianError = 1.25;
    const double width = median(widthsIn(lower));
    const double error = medianError * robustSigma(widthsIn(lower)) *
                         std::sqrt(1 / static_cast<double>(top.size()) + 1 / static_cast<double>(lower.size()));
    return median(widthsIn(top)) - width > std::max(leastWidening * width, significance * error);
}

} // namespace

std::optional<double> softSaturationHeight(std::vector<HeightAndWidth> pulses, double noise) {
    // A smaller share of the pulses makes no false peak.
    constexpr std::size_t bandsInSpectrum = 50;
    const std::size_t band = std::max(fewestInBand, pulses.size() / bandsInSpectrum);
    if (pulses.size() < 2 * band) {
        return std::nullopt;
    }
    std::ranges::sort(pulses, {}, &HeightAndWidth::height);
    const Band top = Band(pulses).last(band);
    const double topHeight = top[band / 2].height;
    // Pulses under half the top's height may be of another kind, such as single photons, so they prove nothing.
    const Band upperHalf = bandBetween(pulses, topHeight / 2, infinity);
    // Noise narrows a low pulse at half height, so nearer to the noise every detector's pulses widen with their height.
    constexpr double leastHeightSigmas = 30;
    if (upperHalf.size() < band + fewestInBand || topHeight < leastHeightSigmas * noise) {
        return std::nullopt;
    }
    // The top is compared with pulses of up to this share of its height or, where nearly all saturate, the lowest.
    constexpr double comparedShare = 0.8;
    const std::size_t compared = bandBetween(upperHalf, 0, comparedShare * topHeight).size();
    const Band lower = upperHalf.first(std::max(fewestInBand, compared));
    if (!heightStalls(top) || !clearlyWider(top, lower)) {
        return std::nullopt;
    }
    // Pulses that are this much wider than those have lost a tenth of their height or more.
    constexpr double toleratedWidening = 0.05;
    const double widest = (1 + toleratedWidening) * median(widthsIn(lower));
    std::size_t first = upperHalf.size() - band;
    while (first > 0 && median(widthsIn(upperHalf.subspan(first - 1, band))) > widest) {
        --first;
    }
    return upperHalf[first + band / 2].height;
}

} // namespace mvt
