#include "mvt/characterise/trigger_cut.hpp"

#include "mvt/characterise/count_fit.hpp"
#include "mvt/characterise/peak_fit.hpp"

#include <numeric>

namespace mvt {
namespace {

/// Finds where, on the way from the hump to `end`, the density falls under this one for good. That is where the count
/// so far is furthest ahead of what the density would give, which needs no bins and no smoothing.
double whereDensityEnds(std::span<const double> sorted, double from, double end, double density) {
    constexpr int points = 400;
    double best = from;
    double largestLead = 0;
    for (int point = 1; point <= points; ++point) {
        const double position = std::lerp(from, end, static_cast<double>(point) / points);
        const double lead = countBetween(sorted, std::min(from, position), std::max(from, position)) -
                            density * std::abs(position - from);
        if (lead > largestLead) {
            largestLead = lead;
            best = position;
        }
    }
    return best;
}

const Bump* lowestBump(std::span<const double> sorted, std::span<const Bump> bumps) {
    // A bump is at the lower end if it lies within the first one, and the pulses under its band are no more than this
    // share of its own.
    constexpr double shareUnder = 0.5;
    const Bump* clearest = nullptr;
    for (const Bump& bump : bumps) {
        const double low = bump.centre - bump.reach;
        if (bump.centre < bumps.front().centre + bumps.front().reach &&
            countBetween(sorted, 0, low) <= shareUnder * countBetween(sorted, low, bump.centre + bump.reach) &&
            (clearest == nullptr || bump.significance > clearest->significance)) {
            clearest = &bump;
        }
    }
    return clearest;
}

/// The parameters are the count per bin at the onset, the onset, its blur, and the rate of the fall, all in bins.
ExpectedCount humpCount(const Parameters& point, std::size_t bin) {
    const double after = static_cast<double>(bin) + 0.5 - point[1];
    const double distance = after / point[2];
    const double continuum = std::exp(-point[3] * after);
    const double shape = continuum * shareAbove(-distance);
    const double count = point[0] * shape;
    const double turning = point[0] * continuum * FittedPeak{.sigma = point[2], .pulses = 1}.gaussian(after);
    return {count, {shape, point[3] * count - turning, -turning * distance, -after * count}};
}

/// The rise is first taken to run from `start` to `knee`, up to the density `top`.
LowestHump fitHump(std::span<const double> sorted, double start, double knee, double end, double top) {
    // The fit must see the emptiness before the rise.
    constexpr double marginShare = 0.15;
    const Histogram counted = countsBetween(sorted, start - marginShare * (end - start), end);
    const double width = counted.binWidth;
    // A bin cannot show a blur under a third of itself, and no continuum falls or rises by e within one.
    constexpr double leastBlur = 0.3;
    constexpr double steepestFall = 1;
    constexpr double firstBlur = 2;
    const Parameters found =
        fitCounts(counted.counts, humpCount,
                  {top * width, (std::midpoint(start, knee) - counted.low) / width, firstBlur, 1.0 / countBins},
                  {.count = 4,
                   .lower = {0, 0, leastBlur, -steepestFall},
                   .upper = {infinity, countBins, countBins, steepestFall}})
            .point;
    return {.length = end - start,
            .onset = counted.low + found[1] * width,
            .blur = found[2] * width,
            .fallRate = found[3] / width};
}

} // namespace

double LowestHump::cut(double noise) const {
    // The blur is 0.2 of the fall's length for a bare Landau distribution, 0.4 for a muon counter and 2 for a Gaussian.
    // A hump under the first pair of limits is a cut, and so is one under the second. The blur of a trigger is a small
    // share of its level, and the smaller that share, the less abrupt the hump need be.
    constexpr double abruptShare = 0.14;
    constexpr double widestBlur = 0.14;
    constexpr double steepShare = 0.3;
    constexpr double usualBlur = 0.07;
    // Triggers are set within so many sigma of the noise. A peak there is wider than the noise, unless it was cut.
    constexpr double triggerSigmas = 10;
    // A line of few pulses can begin abruptly by chance, but is over within this share of its position.
    constexpr double shortestContinuum = 0.26;
    // A fit that takes this share of the hump to rise has run up a peak's flank, and found no fall to compare with.
    constexpr double longestRise = 0.2;
    const double share = blur * fallRate;
    const bool abrupt =
        (share < abruptShare && blur < widestBlur * onset) || (share < steepShare && blur < usualBlur * onset);
    const bool inTheNoise = onset < triggerSigmas * noise && blur < noise;
    return (abrupt && length > shortestContinuum * onset && blur < longestRise * length) || inTheNoise ? onset + blur
                                                                                                       : 0;
}

LowestHump lowestHump(std::span<const double> sorted, std::span<const Bump> bumps) {
    const Bump* bump = lowestBump(sorted, bumps);
    if (bump == nullptr) {
        return {};
    }
    // The hump is fitted between the places where its density has fallen to these shares of the bump's.
    constexpr double startShare = 0.1;
    constexpr double kneeShare = 0.7;
    constexpr double endShare = 0.3;
    // Further than this many reaches up, the next peak could begin.
    constexpr double furthestEnd = 3;
    const double centre = bump->centre;
    const double top = countBetween(sorted, centre - bump->reach, centre + bump->reach) / (2 * bump->reach);
    const double start = whereDensityEnds(sorted, centre, 0, startShare * top);
    const double knee = whereDensityEnds(sorted, centre, 0, kneeShare * top);
    const double end = whereDensityEnds(sorted, centre, centre + furthestEnd * bump->reach, endShare * top);
    if (!(end > start)) {
        return {};
    }
    const LowestHump whole = fitHump(sorted, start, knee, end, top);
    // What a trigger leaves of a Compton continuum ends at its edge, not in a tail, and the fit would take that for a
    // peak's other flank. Its top alone then shows a cut sharper than this share of its level.
    constexpr double sharpBlur = 0.04;
    constexpr double topShare = 0.85;
    const double topEnd = whereDensityEnds(sorted, centre, end, topShare * top);
    const LowestHump ofTop = topEnd > knee ? fitHump(sorted, start, knee, topEnd, top) : whole;
    return ofTop.blur < sharpBlur * ofTop.onset && ofTop.cut(0) > 0 ? ofTop : whole;
}

} // namespace mvt
