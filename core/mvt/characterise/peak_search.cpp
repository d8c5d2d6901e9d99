#include "mvt/characterise/peak_search.hpp"

#include "mvt/characterise/bumps.hpp"
#include "mvt/characterise/trigger_cut.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <span>
#include <tuple>
#include <utility>

namespace mvt {
namespace {

/// A bump's mode is sought with a Gaussian this many times narrower than its reach. A wider one is steadier, but a
/// sloping background pulls it further.
constexpr double reachPerSmoothing = 3;

/// Each round lets overlapping peaks adjust to each other, and each peak's range to its width.
constexpr int fitRounds = 8;

bool isBroadPeak(const FittedPeak& peak) {
    constexpr double paperWindow = 0.2;
    return peak.fwhm() > paperWindow * peak.centre;
}

/// A fit that has shrunk to a few pulses, or spread over most of the spectrum, was of no peak.
bool hasDissolved(const FittedPeak& peak) {
    constexpr double fewestPulses = 8;
    // Single photons give the broadest peaks, of about 80%, and chance adds to that.
    constexpr double widestShare = 1.05;
    return peak.pulses < fewestPulses || peak.fwhm() > widestShare * peak.centre;
}

/// A Compton edge rises to a maximum too, but the continuum goes on under it at much of that height.
bool isComptonEdge(const FittedPeak& peak, std::span<const FittedPeak> all, std::span<const double> sorted,
                   double cut) {
    struct Density {
        double value;
        double variance;
    };
    const auto between = [&](double fromSigmas, double toSigmas) {
        const double low = peak.at(fromSigmas);
        const double high = peak.at(toSigmas);
        const double count = countBetween(sorted, low, high);
        double others = 0;
        for (const FittedPeak& other : all) {
            const double share =
                shareAbove((low - other.centre) / other.sigma) - shareAbove((high - other.centre) / other.sigma);
            others += &other == &peak ? 0 : other.pulses * share;
        }
        return Density{(count - others) / (high - low), count / square(high - low)};
    };
    // The bands are in sigma from the centre. The valley is the lower of two, as far as the fit reached.
    constexpr double topReach = 0.75;
    constexpr double flank = 1.5;
    constexpr double valleyWidth = 1.5;
    constexpr double furthest = 4.5;
    // Under an edge, the continuum keeps more than this share of the step from the floor to the top, whatever the
    // energy and the resolution. A peak must fall under that by so many sigma, since chance made it stand out.
    constexpr double edgeShare = 0.65;
    constexpr double leastSignificance = 2;
    const Density top = between(-topReach, topReach);
    const Density floor = between(flank + 1, furthest);
    const auto isValley = [&](const Density& band) {
        const double limit = std::lerp(std::max(0.0, floor.value), top.value, edgeShare);
        return limit - band.value > leastSignificance * std::sqrt(band.variance + square(edgeShare) * top.variance);
    };
    // What a trigger has emptied is no valley, so no band goes under its cut.
    const double sigmaBelow = peak.centre - peak.at(-1);
    const double toCut = (peak.centre - cut) / sigmaBelow;
    const auto hasValley = [&](double from, double to) {
        return cut > 0 ? toCut > to + topReach && isValley(between(-std::min(from, toCut), -to))
                       : isValley(between(-from, -to));
    };
    const double reach = (peak.centre - peak.low) / sigmaBelow;
    const double end = std::clamp(reach, flank + topReach, flank + valleyWidth);
    return !hasValley(end, flank) && !(reach > end && hasValley(furthest, flank + 1));
}

void fitTogether(std::vector<FittedPeak>& peaks, std::span<const double> sorted) {
    for (int round = 0; round < fitRounds; ++round) {
        for (FittedPeak& peak : peaks) {
            peak = refitted(sorted, peak, peaks);
        }
        std::erase_if(peaks, hasDissolved);
        std::ranges::sort(peaks, {}, &FittedPeak::centre);
        const auto twins = std::ranges::unique(peaks, [](const FittedPeak& lower, const FittedPeak& upper) {
            return upper.centre - lower.centre < lower.sigma + upper.sigma;
        });
        peaks.erase(twins.begin(), twins.end());
    }
}

/// A bump this near to a peak is that peak again. Wider limits would merge close lines.
bool isPartOf(const Bump& bump, const FittedPeak& peak) {
    constexpr double coveredReaches = 1.5;
    // A line also lifts a broad band that holds only its flank.
    constexpr double coveredBroadReaches = 2.5;
    constexpr double coveredSigmas = 2;
    return std::abs(peak.centre - bump.centre) <
           std::max((bump.broad ? coveredBroadReaches : coveredReaches) * bump.reach, coveredSigmas * peak.sigma);
}

FittedPeak firstGuess(const Bump& bump, std::span<const double> sorted) {
    // A band stands out most against its neighbours when its reach is about 1.4 sigma, and against bands further off
    // when it is about one sigma. That gives the fit its first width.
    constexpr double sigmaPerReach = 0.7;
    return bump.broad ? FittedPeak{bump.centre, bump.reach, bump.excess}
                      : FittedPeak{modeNear(sorted, bump.centre, bump.reach / reachPerSmoothing),
                                   sigmaPerReach * bump.reach, bump.excess};
}

/// Adds a peak for each bump that is not yet part of one, and fits them all.
void addPeaks(std::vector<FittedPeak>& peaks, std::span<const Bump> bumps, std::span<const double> sorted) {
    const std::size_t known = peaks.size();
    for (const Bump& bump : bumps) {
        if (std::ranges::none_of(peaks, [&](const FittedPeak& peak) { return isPartOf(bump, peak); })) {
            peaks.push_back(firstGuess(bump, sorted));
        }
    }
    if (peaks.size() > known) {
        fitTogether(peaks, sorted);
    }
}

/// A fit that began in a narrow band can settle on a chance spike at the tip of a wider peak. It begins again from any
/// band whose excess it leaves unexplained.
void restartSpikes(std::vector<FittedPeak>& peaks, std::vector<Bump> bumps, std::span<const double> sorted) {
    // A peak holds more than any band's excess, but chance inflates the excess of the band that stands out most.
    constexpr double leastExplained = 0.7;
    std::ranges::sort(bumps, std::greater(), &Bump::significance);
    bool restarted = false;
    for (const Bump& bump : bumps) {
        const auto inBand = [&](const FittedPeak& peak) { return isPartOf(bump, peak); };
        double explained = 0;
        for (const FittedPeak& peak : peaks) {
            explained += inBand(peak) ? peak.pulses : 0;
        }
        if (explained < leastExplained * bump.excess) {
            std::erase_if(peaks, inBand);
            peaks.push_back(firstGuess(bump, sorted));
            restarted = true;
        }
    }
    if (restarted) {
        fitTogether(peaks, sorted);
    }
}

struct PeakSearch {
    std::vector<double> sorted;
    /// Only the narrow bumps are kept, in rising order.
    std::vector<Bump> bumps;
    std::vector<FittedPeak> peaks;
};

PeakSearch searchPeaks(std::vector<double> positions, double step, double knownCut) {
    PeakSearch search{.sorted = ditheredAndSorted(std::move(positions), step)};
    std::vector<Bump> bumps = findBumps(search.sorted);
    std::ranges::copy_if(bumps, std::back_inserter(search.bumps), [](const Bump& bump) { return !bump.broad; });
    // A bump whose foot is under the cut stands out only against what the trigger has taken away.
    const double cut = std::max(knownCut, lowestHump(search.sorted, bumps).cut(0));
    std::erase_if(bumps, [&](const Bump& bump) { return cut > 0 && bump.foot < cut; });
    // Narrow bands come first: a wide one would take two close lines for one.
    std::ranges::sort(bumps, {}, [](const Bump& bump) {
        return std::tuple(bump.broad, bump.broad ? 0 : std::lround(100 * bump.reach / bump.centre), -bump.significance);
    });
    std::vector<FittedPeak> fitted;
    const auto firstBroad = std::ranges::find_if(bumps, &Bump::broad);
    addPeaks(fitted, {bumps.begin(), firstBroad}, search.sorted);
    restartSpikes(fitted, {bumps.begin(), firstBroad}, search.sorted);
    addPeaks(fitted, {firstBroad, bumps.end()}, search.sorted);
    std::ranges::remove_copy_if(fitted, std::back_inserter(search.peaks), [&](const FittedPeak& peak) {
        return isComptonEdge(peak, fitted, search.sorted, cut);
    });
    return search;
}

/// Of the narrow lines, takes the one whose band has the largest excess times its position.
std::optional<Photopeak> strongestLine(const PeakSearch& search) {
    const Bump* best = nullptr;
    const FittedPeak* line = nullptr;
    for (const Bump& bump : search.bumps) {
        const auto peak = std::ranges::min_element(
            search.peaks, {}, [&](const FittedPeak& any) { return std::abs(any.centre - bump.centre); });
        if (peak != search.peaks.end() && isPartOf(bump, *peak) && !isBroadPeak(*peak) &&
            (best == nullptr || bump.excess * bump.centre > best->excess * best->centre)) {
            best = &bump;
            line = &*peak;
        }
    }
    if (best == nullptr) {
        return std::nullopt;
    }
    return Photopeak{modeNear(search.sorted, best->centre, best->reach / reachPerSmoothing), *line};
}

} // namespace

bool Photopeak::isBroad() const { return isBroadPeak(fit); }

double triggerCut(std::vector<double> positions, double step, double noise) {
    const std::vector<double> sorted = ditheredAndSorted(std::move(positions), step);
    return lowestHump(sorted, findBumps(sorted)).cut(noise);
}

std::vector<FittedPeak> findPeaks(std::vector<double> positions, double step, double knownCut) {
    return searchPeaks(std::move(positions), step, knownCut).peaks;
}

std::optional<Photopeak> findPhotopeak(std::vector<double> positions, double step, double knownCut) {
    const PeakSearch search = searchPeaks(std::move(positions), step, knownCut);
    if (search.peaks.empty()) {
        return std::nullopt;
    }
    const auto carried = [](const FittedPeak& peak) { return peak.pulses * peak.centre; };
    const FittedPeak& strongest = *std::ranges::max_element(search.peaks, {}, carried);
    // A broad hump beside a line is most often scattered radiation, so it must carry this many times more to win.
    constexpr double leastLead = 3;
    const std::optional<Photopeak> line = strongestLine(search);
    if (line && (!isBroadPeak(strongest) || carried(strongest) < leastLead * carried(line->fit))) {
        return line;
    }
    // A peak of muons or single photons holds much of the spectrum's energy, which a hump of backscatter does not. The
    // wider a peak, the larger a share it must hold: 10% at an FWHM of 20%, and 40% at 80%.
    constexpr double energySharePerWidth = 0.5;
    const double total = mean(search.sorted) * static_cast<double>(search.sorted.size());
    if (isBroadPeak(strongest) &&
        carried(strongest) < energySharePerWidth * strongest.fwhm() / strongest.centre * total) {
        return line;
    }
    // With less smoothing, the mode of a few hundred pulses wanders over the peak's flat top.
    constexpr double smoothingPerSigma = 0.5;
    return Photopeak{modeNear(search.sorted, strongest.centre, smoothingPerSigma * strongest.sigma), strongest};
}

std::optional<FittedPeak> fitKnownPeak(std::vector<double> positions, const std::vector<double>& members) {
    const std::vector<double> sorted = ditheredAndSorted(std::move(positions), 0);
    const double spread = robustSigma(members);
    if (sorted.empty() || !(spread > 0)) {
        return std::nullopt;
    }
    const double centre = median(members);
    const auto count = static_cast<double>(members.size());
    // A fit that has left its pulses, or that holds few of them, has found some other part of the spectrum.
    constexpr double furthestSigmas = 2;
    constexpr double leastShare = 0.3;
    // One that holds less than most of them may have settled on a spike, so it is tried again from a wider start.
    constexpr double mostShare = 0.8;
    constexpr double widerStart = 2;
    std::optional<FittedPeak> best;
    for (const double sigma : {spread, widerStart * spread}) {
        std::vector<FittedPeak> peaks{{centre, sigma, count}};
        fitTogether(peaks, sorted);
        if (!peaks.empty() && std::abs(peaks[0].centre - centre) < furthestSigmas * std::max(spread, peaks[0].sigma) &&
            peaks[0].pulses > (best ? mostShare : leastShare) * count) {
            best = peaks[0];
        }
        if (best && best->pulses > mostShare * count) {
            break;
        }
    }
    return best;
}

std::optional<FittedPeak> fitSamePeak(std::vector<double> positions, const std::vector<double>& members,
                                      const FittedPeak& known) {
    const std::vector<double> sorted = ditheredAndSorted(std::move(positions), 0);
    const double spread = robustSigma(members);
    if (sorted.empty() || !(spread > 0)) {
        return std::nullopt;
    }
    FittedPeak peak{median(members), std::max(spread, known.sigma), known.pulses};
    for (int round = 0; round < fitRounds && !hasDissolved(peak); ++round) {
        peak = refitted(sorted, peak, {}, true);
    }
    return hasDissolved(peak) ? std::nullopt : std::optional(peak);
}

} // namespace mvt
