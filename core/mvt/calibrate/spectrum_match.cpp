#include "mvt/calibrate/spectrum_match.hpp"

#include "mvt/characterise/peak_search.hpp"

#include <numeric>

namespace mvt {
namespace {

/// The bins are this wide in the logarithm of the charge, which is well under any detector's resolution.
constexpr double logBin = 0.004;
/// The search covers gains from a third to three.
constexpr int widestShift = 275;

/// A spectrum on a logarithmic axis.
struct LogSpectrum {
    std::vector<double> counts;
    /// A trigger may have cut into the spectrum under this bin.
    int cut = 0;
};

LogSpectrum logSpectrumOf(std::span<const double> charges, double centre) {
    // The axis spans a factor of 50 to either side of the reference's median, and the search's reach.
    constexpr int halfLength = 1000 + widestShift;
    constexpr double shareNearTrigger = 0.1;
    LogSpectrum spectrum{std::vector<double>(2 * halfLength + 1)};
    std::vector<double> places;
    for (const double charge : charges) {
        const double place = std::round(std::log(charge / centre) / logBin);
        if (std::abs(place) <= halfLength - widestShift) {
            spectrum.counts[static_cast<std::size_t>(places.emplace_back(place + halfLength))] += 1;
        }
    }
    spectrum.cut = places.empty() ? 0 : static_cast<int>(quantile(places, shareNearTrigger));
    return spectrum;
}

double kernelAt(double bins, double sigma) { return std::exp(-square(bins / sigma) / 2) / sigma; }

std::vector<double> smoothedBy(const std::vector<double>& counts, double sigma) {
    const auto reach = static_cast<std::ptrdiff_t>(4 * sigma);
    std::vector<double> kernel;
    for (std::ptrdiff_t distance = 0; distance <= reach; ++distance) {
        kernel.push_back(kernelAt(static_cast<double>(distance), sigma));
    }
    std::vector<double> smooth(counts.size());
    for (std::ptrdiff_t bin = 0; bin < std::ssize(counts); ++bin) {
        const std::ptrdiff_t end = counts[bin] > 0 ? std::min(std::ssize(counts), bin + reach + 1) : 0;
        for (std::ptrdiff_t other = std::max<std::ptrdiff_t>(0, bin - reach); other < end; ++other) {
            smooth[other] += counts[bin] * kernel[std::abs(other - bin)];
        }
    }
    return smooth;
}

/// Finds the smoothing, in bins, by which each pulse is best predicted from the others. Less would take chance lumps
/// for peaks.
double bestSmoothing(const LogSpectrum& spectrum) {
    double best = 0;
    double highest = -infinity;
    for (const double sigma : {3.0, 4.5, 7.0, 10.0, 15.0, 22.0, 33.0}) {
        const std::vector<double> smooth = smoothedBy(spectrum.counts, sigma);
        // A lone pulse in the tail must not decide, so every bin has a little.
        constexpr double floor = 0.01;
        double likelihood = 0;
        for (auto bin = static_cast<std::size_t>(spectrum.cut); bin < smooth.size(); ++bin) {
            if (spectrum.counts[bin] > 0) {
                likelihood += spectrum.counts[bin] * std::log(smooth[bin] - kernelAt(0, sigma) + floor);
            }
        }
        best = likelihood > highest ? sigma : best;
        highest = std::max(highest, likelihood);
    }
    return best;
}

/// Compares two smoothed spectra above the higher of their cuts.
class SpectrumOverlay {
public:
    SpectrumOverlay(const LogSpectrum& table, const LogSpectrum& reference)
        : tableCut_(table.cut), referenceCut_(reference.cut) {
        const double sigma = std::min(bestSmoothing(table), bestSmoothing(reference));
        for (const auto& [spectrum, smooth] : {std::pair(&table, &table_), std::pair(&reference, &reference_)}) {
            smooth->roots = smoothedBy(spectrum->counts, sigma);
            const double pulses = std::reduce(spectrum->counts.begin(), spectrum->counts.end());
            const double scale = pulses / std::max(1e-300, std::reduce(smooth->roots.begin(), smooth->roots.end()));
            smooth->above.resize(smooth->roots.size() + 1);
            for (std::size_t bin = smooth->roots.size(); bin-- > 0;) {
                smooth->above[bin] = smooth->above[bin + 1] + scale * smooth->roots[bin];
                smooth->roots[bin] = std::sqrt(scale * smooth->roots[bin]);
            }
        }
    }

    /// Returns Bhattacharyya's affinity, which is one for equal shapes, and zero if too little of either is compared.
    [[nodiscard]] double affinity(int shift) const {
        constexpr double leastShare = 0.25;
        const int first = firstBin(shift);
        const double ofTable = table_.above[first + shift];
        const double ofReference = reference_.above[first];
        if (!(ofTable > leastShare * table_.above[0] && ofReference > leastShare * reference_.above[0])) {
            return 0;
        }
        return std::inner_product(reference_.roots.begin() + first, reference_.roots.end() - widestShift,
                                  table_.roots.begin() + first + shift, 0.0) /
               std::sqrt(ofTable * ofReference);
    }

    /// The two samples together are worth one of this size against a known shape.
    [[nodiscard]] double pulses(int shift) const {
        return 1 / (1 / table_.above[firstBin(shift) + shift] + 1 / reference_.above[firstBin(shift)]);
    }

    /// Returns the largest difference between the shares of the two spectra that lie above any charge.
    [[nodiscard]] double largestGap(int shift) const {
        const int first = firstBin(shift);
        double largest = 0;
        for (int bin = first; bin < std::ssize(reference_.roots) - widestShift; ++bin) {
            largest = std::max(largest, std::abs(table_.above[bin + shift] / table_.above[first + shift] -
                                                 reference_.above[bin] / reference_.above[first]));
        }
        return largest;
    }

private:
    struct Smoothed {
        std::vector<double> roots;
        std::vector<double> above;
    };

    [[nodiscard]] int firstBin(int shift) const {
        return std::clamp(std::max(referenceCut_, tableCut_ - shift), widestShift,
                          static_cast<int>(reference_.roots.size()) - widestShift);
    }

    Smoothed table_;
    Smoothed reference_;
    int tableCut_;
    int referenceCut_;
};

} // namespace

std::optional<SpectrumShift> matchSpectra(std::span<const double> charges, std::span<const double> reference) {
    const double centre = median({reference.begin(), reference.end()});
    const SpectrumOverlay overlay(logSpectrumOf(charges, centre), logSpectrumOf(reference, centre));
    // Of two gains that fit alike, the one nearer to one is likelier.
    constexpr double likelyShift = 0.35 / logBin;
    std::vector<double> affinities;
    for (int shift = -widestShift; shift <= widestShift; ++shift) {
        affinities.push_back(overlay.affinity(shift));
    }
    const auto shiftAt = [](std::size_t place) { return static_cast<int>(place) - widestShift; };
    const auto highest = std::ranges::max_element(affinities);
    if (!(*highest > 0)) {
        return std::nullopt;
    }
    const double pulses = overlay.pulses(shiftAt(static_cast<std::size_t>(highest - affinities.begin())));
    double total = 0;
    double sum = 0;
    double squares = 0;
    for (std::size_t place = 0; place < affinities.size(); ++place) {
        // The affinity falls by an eighth of Fisher's information times the square of a shift, so this is a likelihood.
        const double shift = shiftAt(place);
        const double weight = std::exp(4 * pulses * (affinities[place] - *highest) - square(shift / likelyShift) / 2);
        total += weight;
        sum += weight * shift;
        squares += weight * square(shift);
    }
    const double shift = sum / total;
    // Two samples of one source differ by more than two over the root of their size once in a thousand. The rest is
    // for another geometry, which changes the share of scattered photons.
    constexpr double allowedGap = 0.12;
    const auto nearest = static_cast<int>(std::lround(shift));
    if (!(overlay.affinity(nearest) > 0) || overlay.largestGap(nearest) > allowedGap + 2 / std::sqrt(pulses)) {
        return std::nullopt;
    }
    constexpr double binVariance = 0.25;
    return SpectrumShift{logBin * shift, logBin * std::sqrt(std::max(squares / total - square(shift), binVariance))};
}

std::optional<SpectrumShift> matchLine(std::span<const double> charges, double expected) {
    // Further off, a peak is more likely another line.
    double nearest = std::log(1.5);
    // The line's place in the recording is uncertain by about this much, and a background doubles the fit's variance.
    constexpr double lineSigma = 0.005;
    std::optional<SpectrumShift> found;
    for (const FittedPeak& peak : findPeaks({charges.begin(), charges.end()}, 0)) {
        if (const double shift = std::log(peak.centre / expected); std::abs(shift) < nearest) {
            nearest = std::abs(shift);
            found = {shift, std::hypot(lineSigma, peak.sigma / peak.centre * std::sqrt(2 / peak.pulses))};
        }
    }
    return found;
}

} // namespace mvt
