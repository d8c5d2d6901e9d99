#include "mvt/characterise/peak_fit.hpp"

#include "mvt/characterise/count_fit.hpp"

#include <array>
#include <cstdint>
#include <numbers>
#include <vector>

namespace mvt {
namespace {

/// A wider range pins the background down better, but the background is then less likely to be simple.
constexpr double fitSigmas = 3.5;

/// The parameters of a peak's fit, in which positions are counted in bins. The edge is in sigma under the centre.
enum PeakParameter : std::uint8_t { PeakPulses, PeakCentre, PeakSigma, AtLow, AtHigh, EdgeDistance, Skew, Bend };

/// Says which parts a peak's fit has, beyond the Gaussian.
struct PeakModel {
    bool atLow = false;
    bool atHigh = false;
    bool edge = false;
    bool skew = false;
    bool bend = false;

    [[nodiscard]] double parts() const {
        return static_cast<double>(std::ranges::count(std::array{atLow, atHigh, edge, skew, bend}, true));
    }
};

/// A peak stands alone, on a continuum, or over a Compton edge. With a tail, it stands alone or before a shelf.
constexpr std::array<PeakModel, 7> peakModels{{{},
                                               {.atLow = true, .atHigh = true},
                                               {.atLow = true, .atHigh = true, .bend = true},
                                               {.atLow = true, .edge = true},
                                               {.atLow = true, .atHigh = true, .edge = true},
                                               {.skew = true},
                                               {.atHigh = true, .edge = true, .skew = true}}};

ExpectedCount peakCount(const Parameters& point, double position, bool withEdge) {
    const FittedPeak unit{.centre = point[PeakCentre], .sigma = point[PeakSigma], .pulses = 1, .skew = point[Skew]};
    const double shape = unit.gaussian(position);
    const double line = point[PeakPulses] * shape;
    const double side = position > unit.centre ? 1 : -1;
    const double flank = 1 + side * unit.skew;
    const double distance = (position - unit.centre) / (unit.sigma * flank);
    const double fromEdge = distance * flank + point[EdgeDistance];
    const double along = position / countBins;
    const double ofLow = withEdge ? shareAbove(fromEdge) : (1 - along) * (1 - point[Bend] * along);
    // This is how fast the background falls per sigma at its edge.
    const double fall =
        withEdge ? (point[AtLow] - point[AtHigh]) * FittedPeak{.sigma = 1, .pulses = 1}.gaussian(fromEdge) : 0;
    return {line + std::lerp(point[AtHigh], point[AtLow], ofLow),
            {shape, (line * distance / flank + fall) / unit.sigma,
             (line * (square(distance) - 1) + fall * distance * flank) / unit.sigma, ofLow, 1 - ofLow, -fall,
             side * line * square(distance) / flank, (point[AtHigh] - point[AtLow]) * along * (1 - along)}};
}

/// Returns the fit with its deviance. `neighbours` is what other peaks add to each bin.
std::pair<FittedPeak, double> fitModel(const Histogram& counted, std::span<const double> neighbours,
                                       const FittedPeak& start, const PeakModel& model, bool keepsPulses) {
    // A peak narrower than a bin would fit the scatter of one count. A fit that began on the tip of a peak
    // must be able to grow to all of it at once.
    constexpr double fewestPulses = 1;
    constexpr double narrowestSigma = 1;
    constexpr double widestSigma = countBins;
    // The flanks of a bare Landau distribution differ by less than this.
    constexpr double largestSkew = 0.45;
    constexpr double firstEdge = 2;
    const double width = counted.binWidth;
    // A part that the model lacks is held at zero.
    const auto onlyIf = [](bool present, double value) { return present ? value : 0; };
    const CountFit fit = fitCounts(
        counted.counts,
        [&](const Parameters& point, std::size_t bin) {
            ExpectedCount expected = peakCount(point, static_cast<double>(bin) + 0.5, model.edge);
            expected.count += neighbours[bin];
            return expected;
        },
        {start.pulses, (start.centre - counted.low) / width, start.sigma / width,
         onlyIf(model.atLow, (counted.counts.front() + 1) / 2), onlyIf(model.atHigh, counted.counts.back() / 2),
         onlyIf(model.edge, firstEdge), onlyIf(model.skew, start.skew)},
        {.count = Bend + 1,
         .lower = {keepsPulses ? start.pulses : fewestPulses, 0, narrowestSigma},
         .upper = {keepsPulses ? start.pulses : infinity, countBins, widestSigma, onlyIf(model.atLow, infinity),
                   onlyIf(model.atHigh, infinity), onlyIf(model.edge, fitSigmas), onlyIf(model.skew, largestSkew),
                   onlyIf(model.bend, 1)}});
    const Parameters& found = fit.point;
    FittedPeak peak{.centre = counted.low + found[PeakCentre] * width,
                    .sigma = found[PeakSigma] * width,
                    .pulses = found[PeakPulses],
                    .low = counted.low,
                    .high = counted.high(),
                    .backgroundAtLow = found[AtLow] / width,
                    .backgroundAtHigh = found[AtHigh] / width,
                    .skew = found[Skew],
                    .bend = found[Bend]};
    peak.edge = model.edge ? std::optional(peak.centre - found[EdgeDistance] * peak.sigma) : std::nullopt;
    return {peak, fit.deviance};
}

/// Only a broad peak has a tail of its own. A background that rises under one would be that tail, and would hide part
/// of the peak's width.
bool isPlausible(const FittedPeak& peak, const PeakModel& model) {
    constexpr double narrowestWithTail = 0.17;
    const bool mayHaveTail = peak.fwhm() > narrowestWithTail * peak.centre;
    const bool rises = peak.backgroundAtHigh > peak.backgroundAtLow;
    return model.skew ? mayHaveTail : !rises || !(mayHaveTail || model.edge);
}

/// Moves the lower end of a fit up to the valley under the peak, if the spectrum clearly rises again beyond that.
double valleyOr(double low, std::span<const double> sorted, const FittedPeak& peak) {
    // The valley is sought with bands one sigma wide, from this many sigma under the centre, in steps of a quarter.
    constexpr double nearest = 1.25;
    constexpr double stride = 0.25;
    constexpr double leastSignificance = 3;
    double valley = low;
    double fewest = infinity;
    for (int step = 0;; ++step) {
        const double middle = peak.at(-nearest - stride * step);
        if (middle < low) {
            return low;
        }
        const double count = countBetween(sorted, middle - peak.sigma / 2, middle + peak.sigma / 2);
        if (count < fewest) {
            fewest = count;
            valley = middle - peak.sigma / 2;
        } else if (count - fewest > leastSignificance * std::sqrt(count + fewest)) {
            return std::max(low, valley);
        }
    }
}

} // namespace

double shareAbove(double distance) { return std::erfc(distance / std::numbers::sqrt2) / 2; }

double FittedPeak::gaussian(double position) const {
    const double distance = (position - centre) / (at(position > centre ? 1 : -1) - centre);
    return pulses * std::exp(-0.5 * square(distance)) / (sigma * std::sqrt(2 * std::numbers::pi));
}

double FittedPeak::background(double position) const {
    const double along = (position - low) / (high - low);
    return std::lerp(backgroundAtHigh, backgroundAtLow,
                     edge ? shareAbove((position - *edge) / sigma) : (1 - along) * (1 - bend * along));
}

FittedPeak FittedPeak::shifted(double zero) const {
    FittedPeak moved = *this;
    moved.centre += zero;
    moved.low += zero;
    moved.high += zero;
    moved.edge = edge ? std::optional(*edge + zero) : std::nullopt;
    return moved;
}

FittedPeak refitted(std::span<const double> sorted, const FittedPeak& start, std::span<const FittedPeak> all,
                    bool keepsPulses) {
    // A trigger's cut within the range would pass for the peak's flank. Where the spectrum only thins out, it is taken
    // to begin as far before its first pulse as the next few lie after it.
    constexpr std::size_t nextFew = 3;
    const double beginning = 2 * sorted.front() - sorted[std::min(nextFew, sorted.size() - 1)];
    const double low = valleyOr(std::max(start.at(-fitSigmas), std::min(beginning, start.at(-1))), sorted, start);
    const Histogram counted = countsBetween(sorted, low, start.at(fitSigmas));
    std::vector<double> neighbours(countBins);
    for (std::size_t bin = 0; bin < neighbours.size(); ++bin) {
        for (const FittedPeak& other : all) {
            neighbours[bin] += &other == &start ? 0 : counted.binWidth * other.gaussian(counted.centre(bin));
        }
    }
    // Each part must earn its place, as by Akaike's criterion: a background that is not there takes the flanks of a
    // peak of a few hundred pulses, and so a tenth of its width.
    constexpr double costPerPart = 2;
    FittedPeak best = start;
    double leastCost = infinity;
    for (const PeakModel& model : peakModels) {
        const auto [peak, deviance] = fitModel(counted, neighbours, start, model, keepsPulses);
        if (const double cost = deviance + costPerPart * model.parts(); cost < leastCost && isPlausible(peak, model)) {
            leastCost = cost;
            best = peak;
        }
    }
    return best;
}

} // namespace mvt
