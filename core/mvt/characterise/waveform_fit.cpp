#include "mvt/characterise/waveform_fit.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/pulse/bi_exponential.hpp"
#include "mvt/pulse/median_pulse.hpp"

#include <bit>
#include <cmath>
#include <vector>

namespace mvt {
namespace {

class WaveformProblem final : public LeastSquaresProblem {
public:
    WaveformProblem(const Waveform& waveform, const PulseFamily& family) : waveform_(waveform), family_(family) {}

    std::optional<double> tryPoint(const Parameters& point) override {
        tried_ = family_.fromSearch(point);
        sums_ = family_.residualSums(tried_.parameters, waveform_);
        return sums_.cost;
    }

    NormalEquations acceptPoint() override {
        sums_.transform(tried_.jacobian, family_.parameters().size());
        return sums_;
    }

private:
    const Waveform& waveform_;
    const PulseFamily& family_;
    SearchPoint tried_;
    NormalEquations sums_;
};

/// The onset stays strictly inside the gap before this sample, so that the derivative is that gap's own.
void keepOnsetInGap(const Waveform& waveform, std::size_t gapEnd, LeastSquaresOptions& options) {
    constexpr double gapMargin = 1e-6;
    options.lower[parameter::onset] = std::lerp(waveform.time(gapEnd - 1), waveform.time(gapEnd), gapMargin);
    options.upper[parameter::onset] = std::lerp(waveform.time(gapEnd - 1), waveform.time(gapEnd), 1 - gapMargin);
}

/// Where the best onset is a sample's own time, a fit can zigzag across that corner of the cost until its trials run
/// out. Kept to one side, it settles. A fit that failed elsewhere is returned as it is.
LeastSquaresSummary settledAtCorner(WaveformProblem& problem, const Waveform& waveform,
                                    const LeastSquaresSummary& failed, LeastSquaresOptions options) {
    // This share of a gap is far more than a zigzag spans, and few other failures lie so near a sample by chance.
    constexpr double nearSample = 0.01;
    const double onset = failed.point[parameter::onset];
    const std::size_t gapEnd = waveform.sampleAfter(onset);
    if (gapEnd == 0 || gapEnd == waveform.size() ||
        std::min(onset - waveform.time(gapEnd - 1), waveform.time(gapEnd) - onset) > nearSample * waveform.interval) {
        return failed;
    }
    keepOnsetInGap(waveform, gapEnd, options);
    return solveLeastSquares(problem, failed.point, options);
}

/// Refits with the onset in the neighbouring gaps between samples, in both directions, and returns the best fit. The
/// model has a corner at its onset, so the cost has one at every sample and can have a minimum in any gap.
LeastSquaresSummary bestOfNeighbouringGaps(WaveformProblem& problem, const Waveform& waveform, LeastSquaresSummary best,
                                           LeastSquaresOptions options) {
    constexpr std::size_t onset = parameter::onset;
    // A direction is given up after this many gaps in a row bring nothing. Each further gap costs a fit.
    constexpr int maxFruitless = 2;
    const LeastSquaresSummary first = best;
    for (const int direction : {-1, +1}) {
        Parameters point = first.point;
        std::size_t gapEnd = waveform.sampleAfter(point[onset]);
        for (int fruitless = 0; fruitless < maxFruitless;) {
            gapEnd += direction;
            if (gapEnd == 0 || gapEnd >= waveform.size()) {
                break;
            }
            keepOnsetInGap(waveform, gapEnd, options);
            const LeastSquaresSummary neighbour = solveLeastSquares(problem, point, options);
            point = neighbour.point;
            ++fruitless;
            if (neighbour.converged && neighbour.cost < best.cost) {
                best = neighbour;
                fruitless = 0;
            }
        }
    }
    return best;
}

/// On a finely sampled record, the fit to the means of short blocks costs little and ends a step from the real one.
std::optional<Parameters> startFromBlocks(const Waveform& waveform, const Pulse& start,
                                          const LeastSquaresOptions& options) {
    const double samplesOnEdge = (start.peakTime() - start.onset()) / waveform.interval;
    // The rising edge must keep enough blocks to show its shape. With few samples on it, blocks would save little.
    constexpr double fewestSamplesOnEdge = 100;
    constexpr double fewestBlocksOnEdge = 24;
    if (!waveform.times.empty() ||
        !(samplesOnEdge >= fewestSamplesOnEdge && samplesOnEdge < static_cast<double>(waveform.size()))) {
        return std::nullopt;
    }
    const std::size_t block = std::bit_floor(static_cast<std::size_t>(samplesOnEdge / fewestBlocksOnEdge));
    Waveform means{.values = std::vector<double>(waveform.size() / block),
                   .start = waveform.start + static_cast<double>(block - 1) / 2 * waveform.interval,
                   .interval = static_cast<double>(block) * waveform.interval};
    kernel::blockMeans(waveform.values, block, means.values);
    WaveformProblem problem(means, start.family());
    // The fit to every sample follows, so this one can stop early.
    constexpr double roughTolerance = 1e-6;
    LeastSquaresOptions rough = options;
    rough.tolerance = roughTolerance;
    const LeastSquaresSummary summary = solveLeastSquares(problem, start.family().toSearch(start.parameters()), rough);
    return summary.converged ? std::optional(summary.point) : std::nullopt;
}

} // namespace

std::optional<Pulse> fitWaveform(const Waveform& waveform, const Pulse& start, FitDepth depth) {
    const PulseFamily& family = start.family();
    // The box is wide enough never to bind on a real pulse; it only keeps the exponentials finite.
    constexpr double boxFactor = 1000;
    const SearchBox box = family.searchBox(start.parameters(), boxFactor);
    LeastSquaresOptions options{.count = start.parameterCount(), .lower = box.lower, .upper = box.upper};
    if (family.isMainLobeOnly()) {
        options.lower[family.baselineIndex()] = options.upper[family.baselineIndex()] = start.baseline();
    }
    const auto pulseAt = [&](const Parameters& point) { return Pulse(family, family.fromSearch(point).parameters); };

    WaveformProblem problem(waveform, family);
    const std::optional<Parameters> near = startFromBlocks(waveform, start, options);
    // The fit to the blocks ends so near the minimum that damping would only slow the last steps.
    constexpr double dampingNearMinimum = 1e-8;
    options.initialDamping = near ? dampingNearMinimum : options.initialDamping;
    LeastSquaresSummary summary =
        solveLeastSquares(problem, near.value_or(family.toSearch(start.parameters())), options);
    if (!summary.converged && family.hasCorner()) {
        summary = settledAtCorner(problem, waveform, summary, options);
    }
    if (!summary.converged) {
        return std::nullopt;
    }
    // A shift of one sample moves A by about one part in the number of samples on the rising edge. With more than this
    // many, the neighbouring gaps are not worth searching.
    constexpr double finelySampled = 500;
    const Pulse fit = pulseAt(summary.point);
    if (depth == FitDepth::NearestMinimum || !family.hasCorner() ||
        fit.peakTime() - fit.onset() > finelySampled * waveform.interval) {
        return fit;
    }
    // With many samples on the edge, the next gap is so near that the linear model can rule it out.
    options.worthwhileCost = near ? summary.cost : options.worthwhileCost;
    return pulseAt(bestOfNeighbouringGaps(problem, waveform, summary, options).point);
}

Pulse nearestBiExponential(const Pulse& pulse) {
    // So many samples resolve the rising edge even before a long tail.
    constexpr std::size_t samples = 4000;
    const CrossingPair extent = pulse.extent();
    Waveform waveform{.values = std::vector<double>(samples),
                      .start = extent.rise,
                      .interval = (extent.fall - extent.rise) / samples};
    pulse.family().sample(pulse.parameters(), waveform.start, waveform.interval, waveform.values);
    const double height = pulse.height().value;
    const auto at = [&](double share) { return pulse.crossings(pulse.baseline() + share * height).value(); };
    const PulseFamily& family = BiExponential::family();
    const Parameters start = family.guess({pulse.baseline(), height, at(0.2).rise, at(0.8).rise, at(0.5).fall});
    constexpr double boxFactor = 100;
    SearchBox box = family.searchBox(start, boxFactor);
    box.lower[parameter::baseline] = box.upper[parameter::baseline] = pulse.baseline();
    // Closer time constants hardly change the shape, but make A many times the height.
    constexpr double leastTimeRatio = 1.5;
    box.lower[parameter::rise] = std::log(leastTimeRatio);
    WaveformProblem problem(waveform, family);
    const LeastSquaresSummary summary = solveLeastSquares(
        problem, family.toSearch(start), {.count = family.parameters().size(), .lower = box.lower, .upper = box.upper});
    return scaledToHeight({family, family.fromSearch(summary.point).parameters}, height);
}

} // namespace mvt
