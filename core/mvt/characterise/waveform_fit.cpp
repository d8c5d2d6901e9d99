#include "mvt/characterise/waveform_fit.hpp"

#include "mvt/pulse/parameter_vector.hpp"

namespace mvt {
namespace {

class WaveformProblem final : public LeastSquaresProblem {
public:
    WaveformProblem(const Waveform& waveform, const PulseFamily& family) : waveform_(waveform), family_(family) {}

    std::optional<double> tryPoint(const SmallVector& point) override {
        tried_ = family_.fromSearch(toParameters(point));
        sums_ = family_.residualSums(tried_.parameters, waveform_);
        return sums_.cost;
    }

    NormalEquations acceptPoint() override { return inSearchSpace(sums_, tried_, family_.parameters().size()); }

private:
    const Waveform& waveform_;
    const PulseFamily& family_;
    SearchPoint tried_;
    ResidualSums sums_;
};

/// The model has a corner at its onset, so the cost has one at every sample and can have a minimum between any
/// two. This tries the neighbouring gaps, in both directions, until two in a row bring nothing.
LeastSquaresSummary bestOfNeighbouringGaps(WaveformProblem& problem, const Waveform& waveform, LeastSquaresSummary best,
                                           LeastSquaresOptions options) {
    constexpr auto onset = static_cast<Eigen::Index>(parameter::onset);
    const LeastSquaresSummary first = best;
    for (const int direction : {-1, +1}) {
        SmallVector point = first.point;
        std::size_t gapEnd = waveform.sampleAfter(point[onset]);
        for (int fruitless = 0; fruitless < 2;) {
            gapEnd += direction;
            if (gapEnd == 0 || gapEnd >= waveform.size()) {
                break;
            }
            // Strictly inside, so that the derivative is this gap's own.
            options.lower[onset] = std::lerp(waveform.time(gapEnd - 1), waveform.time(gapEnd), 1e-6);
            options.upper[onset] = std::lerp(waveform.time(gapEnd - 1), waveform.time(gapEnd), 1 - 1e-6);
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

} // namespace

std::optional<Pulse> fitWaveform(const Waveform& waveform, const Pulse& start) {
    const PulseFamily& family = start.family();
    const std::size_t count = start.parameterCount();
    // Wide enough never to bind on a real pulse; it only keeps the exponentials finite.
    const SearchBox box = family.searchBox(start.parameters(), 1000);
    const LeastSquaresOptions options{.lower = toVector(box.lower, count), .upper = toVector(box.upper, count)};
    const auto pulseAt = [&](const SmallVector& point) {
        return Pulse(family, family.fromSearch(toParameters(point)).parameters);
    };

    WaveformProblem problem(waveform, family);
    const LeastSquaresSummary summary =
        solveLeastSquares(problem, toVector(family.toSearch(start.parameters()), count), options);
    if (!summary.converged) {
        return std::nullopt;
    }
    // A shift of one sample moves A by about one part in the number of samples on the rising edge.
    constexpr double finelySampled = 500;
    const Pulse fit = pulseAt(summary.point);
    if (!family.hasCorner() || fit.peakTime() - fit.onset() > finelySampled * waveform.interval) {
        return fit;
    }
    return pulseAt(bestOfNeighbouringGaps(problem, waveform, summary, options).point);
}

} // namespace mvt
