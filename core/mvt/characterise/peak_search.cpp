#include "mvt/characterise/peak_search.hpp"

#include "mvt/base/least_squares.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <span>
#include <utility>

namespace mvt {
namespace {

/// Spreads the positions over their ADC step; a comb of steps would look like a row of narrow lines.
std::vector<double> ditheredAndSorted(std::vector<double> positions, double step) {
    std::ranges::sort(positions);
    double phase = 0.5;
    for (double& position : positions) {
        position += step * (phase - 0.5);
        phase = std::fmod(phase + std::numbers::phi, 1.0);
    }
    std::erase_if(positions, [](double position) { return position <= 0; });
    std::ranges::sort(positions);
    return positions;
}

/// A band that holds clearly more pulses than each of its neighbours.
struct Bump {
    double centre;
    double reach;
    double excess;
    double significance;
};

/// A bump's mode is sought with a Gaussian this many times narrower than its reach. A wider one is steadier, but a
/// sloping background pulls it further.
constexpr double reachPerSmoothing = 3;

std::vector<Bump> findBumps(const std::vector<double>& sorted) {
    std::vector<Bump> bumps;
    // Band centres are this ratio apart, which is well under the width of the narrowest band.
    constexpr double gridRatio = 1.005;
    // Half-widths are shares of the centre. Narrow bands separate close lines, and wide ones find broad, weak lines.
    constexpr std::array relativeReaches = {0.03, 0.05, 0.08, 0.12};
    // A band must exceed its neighbours by a ratio, against a curved continuum, and by some sigma, against chance.
    // Higher limits give fewer false lines and miss more weak ones.
    constexpr double contrastAtTrigger = 3;
    constexpr double leastContrast = 1.3;
    constexpr double leastSignificance = 3.5;
    const int gridPoints =
        sorted.empty() ? 0 : static_cast<int>(std::log(sorted.back() / sorted.front()) / std::log(gridRatio)) + 1;
    for (int point = 0; point < gridPoints; ++point) {
        const double centre = sorted.front() * std::pow(gridRatio, point);
        for (const double relativeReach : relativeReaches) {
            // The band is compared with its fuller neighbour, since a trigger or Compton edge falls on one side only.
            const double reach = relativeReach * centre;
            const double inside = countBetween(sorted, centre - reach, centre + reach);
            const double beside = std::max(countBetween(sorted, centre - 3 * reach, centre - reach),
                                           countBetween(sorted, centre + reach, centre + 3 * reach));
            // Where the trigger has emptied the lower band, a steep continuum alone beats the upper one.
            const double contrast = centre - 3 * reach < sorted.front() ? contrastAtTrigger : leastContrast;
            if (inside > contrast * beside && inside - beside > leastSignificance * std::sqrt(inside + beside)) {
                bumps.push_back({centre, reach, inside - beside, (inside - beside) / std::sqrt(inside + beside)});
            }
        }
    }
    return bumps;
}

/// Climbs by mean shift to the nearest maximum of the density smoothed by a Gaussian of this width.
double climbToMode(const std::vector<double>& sorted, double position, double width) {
    // The climb ends when a shift is a negligible share of the width. The limit bounds its time on a flat top.
    constexpr int maxIterations = 100;
    constexpr double settledShare = 1e-4;
    // Pulses beyond this many widths have too little weight to be worth summing.
    constexpr double kernelReach = 4;
    for (int iteration = 0; iteration < maxIterations; ++iteration) {
        double weights = 0;
        double shift = 0;
        const auto end = std::ranges::upper_bound(sorted, position + kernelReach * width);
        for (auto other = std::ranges::lower_bound(sorted, position - kernelReach * width); other != end; ++other) {
            const double weight = std::exp(-0.5 * square((*other - position) / width));
            weights += weight;
            shift += weight * (*other - position);
        }
        position += shift / weights;
        if (std::abs(shift / weights) < settledShare * width) {
            break;
        }
    }
    return position;
}

/// Fits one line to a histogram, with positions counted in bins. The parameters are the line's pulses, centre and
/// sigma, and the background at both ends. Weights from the model make this the Poisson likelihood's fit, which a line
/// of few pulses needs.
class PeakProblem final : public LeastSquaresProblem {
public:
    /// This gives about seven bins per sigma. Finer ones would cost time and show no more of the line.
    static constexpr std::size_t bins = 48;
    static constexpr std::size_t unknowns = 5;

    /// `neighbours` is what other lines add to each bin.
    PeakProblem(std::vector<double> counts, std::vector<double> neighbours)
        : counts_(std::move(counts)), neighbours_(std::move(neighbours)), weights_(bins, 1) {}

    std::optional<double> tryPoint(const Parameters& point) override {
        tried_ = point;
        double cost = 0;
        for (std::size_t bin = 0; bin < bins; ++bin) {
            cost += square(weights_[bin] * (counts_[bin] - expected(bin).first));
        }
        return cost;
    }

    NormalEquations acceptPoint() override {
        // The floor keeps a bin in which almost nothing is expected from dominating the fit.
        constexpr double leastVariance = 0.5;
        NormalEquations sums;
        for (std::size_t bin = 0; bin < bins; ++bin) {
            auto [count, gradient] = expected(bin);
            weights_[bin] = 1 / std::sqrt(std::max(count, leastVariance));
            for (double& slope : gradient) {
                slope *= weights_[bin];
            }
            sums.add(gradient, weights_[bin] * (counts_[bin] - count), unknowns);
        }
        return sums;
    }

private:
    [[nodiscard]] std::pair<double, Parameters> expected(std::size_t bin) const {
        const double position = static_cast<double>(bin) + 0.5;
        const FittedPeak one{.centre = tried_[1], .sigma = tried_[2], .pulses = 1};
        const double shape = one.gaussian(position);
        const double line = tried_[0] * shape;
        const double distance = (position - one.centre) / one.sigma;
        const double along = position / bins;
        return {line + std::lerp(tried_[3], tried_[4], along) + neighbours_[bin],
                {shape, line * distance / one.sigma, line * (square(distance) - 1) / one.sigma, 1 - along, along}};
    }

    std::vector<double> counts_;
    std::vector<double> neighbours_;
    std::vector<double> weights_;
    Parameters tried_{};
};

/// Fits one line again around its present centre, with the other lines held as they are.
FittedPeak refitted(const std::vector<double>& sorted, const FittedPeak& start, std::span<const FittedPeak> all) {
    constexpr double bins = PeakProblem::bins;
    // A wider range pins the background down better, but the background is then less likely to be straight.
    constexpr double fitSigmas = 3.5;
    // A trigger's edge within the range would pass for the line's flank.
    const double low =
        std::max(start.centre - fitSigmas * start.sigma, std::min(sorted.front(), start.centre - start.sigma));
    const double width = (start.centre + fitSigmas * start.sigma - low) / bins;
    const Histogram counted = histogram(sorted, low, width, PeakProblem::bins);
    std::vector<double> neighbours(PeakProblem::bins);
    for (std::size_t bin = 0; bin < neighbours.size(); ++bin) {
        for (const FittedPeak& other : all) {
            neighbours[bin] += &other == &start ? 0 : width * other.gaussian(counted.centre(bin));
        }
    }
    // The fit is repeated in rounds, so each can stop earlier than the solver's default.
    constexpr double fitTolerance = 1e-7;
    // A line narrower than a bin would fit the scatter of one count, and a much wider one the background.
    constexpr double fewestPulses = 1;
    constexpr double narrowestSigma = 1;
    constexpr double widestSigma = bins / 4;
    PeakProblem problem(counted.counts, neighbours);
    const Parameters found = solveLeastSquares(problem,
                                               {start.pulses, (start.centre - low) / width, start.sigma / width,
                                                counted.counts.front() / 2, counted.counts.back() / 2},
                                               {.count = PeakProblem::unknowns,
                                                .lower = {fewestPulses, 0, narrowestSigma, 0, 0},
                                                .upper = {infinity, bins, widestSigma, infinity, infinity},
                                                .tolerance = fitTolerance})
                                 .point;
    return {low + found[1] * width, found[2] * width, found[0],        low,
            counted.high(),         found[3] / width, found[4] / width};
}

} // namespace

double FittedPeak::gaussian(double position) const {
    return pulses * std::exp(-0.5 * square((position - centre) / sigma)) / (sigma * std::sqrt(2 * std::numbers::pi));
}

double FittedPeak::background(double position) const {
    return std::lerp(backgroundAtLow, backgroundAtHigh, (position - low) / (high - low));
}

std::optional<double> findPhotopeak(std::vector<double> positions, double step) {
    const std::vector<double> sorted = ditheredAndSorted(std::move(positions), step);
    const std::vector<Bump> bumps = findBumps(sorted);
    const auto best = std::ranges::max_element(bumps, {}, [](const Bump& bump) { return bump.excess * bump.centre; });
    return best != bumps.end() ? std::optional(climbToMode(sorted, best->centre, best->reach / reachPerSmoothing))
                               : std::nullopt;
}

std::vector<FittedPeak> findPeaks(std::vector<double> positions, double step) {
    const std::vector<double> sorted = ditheredAndSorted(std::move(positions), step);
    std::vector<Bump> bumps = findBumps(sorted);
    // Narrow bands come first: a wide one would take two close lines for one.
    std::ranges::sort(bumps, {}, [](const Bump& bump) {
        return std::pair(std::lround(100 * bump.reach / bump.centre), -bump.significance);
    });
    // A bump this near to a known line is that line again. Wider limits would merge close lines.
    constexpr double coveredReaches = 1.5;
    constexpr double coveredSigmas = 2;
    // A band stands out most when its reach is about 1.4 sigma, which gives the fit its first width.
    constexpr double sigmaPerReach = 0.7;
    std::vector<FittedPeak> peaks;
    for (const Bump& bump : bumps) {
        const auto covers = [&](const FittedPeak& peak) {
            return std::abs(peak.centre - bump.centre) <
                   std::max(coveredReaches * bump.reach, coveredSigmas * peak.sigma);
        };
        if (std::ranges::none_of(peaks, covers)) {
            peaks.push_back({climbToMode(sorted, bump.centre, bump.reach / reachPerSmoothing),
                             sigmaPerReach * bump.reach, bump.excess});
        }
    }
    // Each round lets overlapping lines adjust to each other, at one fit per line.
    constexpr int fitRounds = 8;
    for (int round = 0; round < fitRounds; ++round) {
        for (FittedPeak& peak : peaks) {
            peak = refitted(sorted, peak, peaks);
        }
        // A fit that has shrunk to a few pulses, or spread over much of the spectrum, was no line.
        constexpr double fewestPulses = 8;
        constexpr double widestShare = 0.6;
        std::erase_if(peaks, [](const FittedPeak& peak) {
            return peak.pulses < fewestPulses || peak.fwhm() > widestShare * peak.centre;
        });
        std::ranges::sort(peaks, {}, &FittedPeak::centre);
        const auto twins = std::ranges::unique(peaks, [](const FittedPeak& lower, const FittedPeak& upper) {
            return upper.centre - lower.centre < lower.sigma + upper.sigma;
        });
        peaks.erase(twins.begin(), twins.end());
    }
    return peaks;
}

} // namespace mvt
