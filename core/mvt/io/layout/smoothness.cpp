#include "mvt/io/layout/smoothness.hpp"

#include "mvt/base/statistics.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// Sixteen values in random order stay below the lower bound in 99 cases of 100.
constexpr double leastMeanCurve = 0.75;
constexpr double mostMeanNoise = 0.55;
/// All the traces together have far more values, so chance moves their figure less, while noise lowers it more.
constexpr double leastTraceCurve = 0.5;
constexpr double mostTraceNoise = 0.25;
/// Values whose variance is below this share of their squared mean are constant but for rounding.
constexpr double roundingVariance = 1e-20;

/// Compares the steps between neighbours with the spread about the mean, which is a correlation of neighbours.
struct Roughness {
    double squaredSteps = 0;
    double steps = 0;
    double squaredSpread = 0;
    double values = 0;

    void addStep(double step) {
        if (std::isfinite(step)) {
            squaredSteps += square(step);
            ++steps;
        }
    }

    void addValue(double value, double centre) {
        if (std::isfinite(value - centre)) {
            squaredSpread += square(value - centre) > roundingVariance * square(centre) ? square(value - centre) : 0;
            ++values;
        }
    }

    /// Returns the mean of the curve.
    double addCurve(const std::vector<double>& curve) {
        const double centre = mean(finiteValues(curve));
        for (std::size_t i = 0; i < curve.size(); ++i) {
            addValue(curve[i], centre);
            addStep(i > 0 ? curve[i] - curve[i - 1] : noValue);
        }
        return centre;
    }

    [[nodiscard]] double smoothness() const {
        return squaredSpread > 0 && steps > 0 ? 1 - (squaredSteps / steps) / (2 * squaredSpread / values) : 0;
    }
};

double smoothnessOfCurve(const std::vector<double>& curve) {
    Roughness roughness;
    roughness.addCurve(curve);
    return roughness.smoothness();
}

std::vector<double> meanLine(std::span<const std::vector<double>> lines) {
    std::vector<double> sums;
    std::vector<double> counts;
    for (const std::vector<double>& line : lines) {
        sums.resize(std::max(sums.size(), line.size()));
        counts.resize(sums.size());
        for (std::size_t i = 0; i < line.size(); ++i) {
            sums[i] += std::isfinite(line[i]) ? line[i] : 0;
            counts[i] += std::isfinite(line[i]) ? 1 : 0;
        }
    }
    std::ranges::transform(sums, counts, sums.begin(),
                           [](double sum, double count) { return count > 0 ? sum / count : noValue; });
    return sums;
}

std::optional<bool> firstIsTheCurve(double first, double second, double leastCurve, double mostNoise) {
    const bool clear = std::max(first, second) >= leastCurve && std::min(first, second) <= mostNoise;
    return clear ? std::optional(first > second) : std::nullopt;
}

} // namespace

bool Smoothness::showsCurve() const { return ofMean >= leastMeanCurve || ofTraces >= leastTraceCurve; }

std::optional<bool> MatrixSmoothness::timeRunsAlongLines() const {
    const auto byMean = firstIsTheCurve(alongLines.ofMean, acrossLines.ofMean, leastMeanCurve, mostMeanNoise);
    const auto byTraces = firstIsTheCurve(alongLines.ofTraces, acrossLines.ofTraces, leastTraceCurve, mostTraceNoise);
    if (byMean && byTraces && byMean != byTraces) {
        return std::nullopt;
    }
    return byMean ? byMean : byTraces;
}

MatrixSmoothness smoothnessOf(std::span<const std::vector<double>> pairsOfLines) {
    const std::vector<double> centres = meanLine(pairsOfLines);
    std::vector<double> levels;
    Roughness along;
    Roughness across;
    for (std::size_t index = 0; index < pairsOfLines.size(); ++index) {
        const std::vector<double>& line = pairsOfLines[index];
        levels.push_back(along.addCurve(line));
        for (std::size_t i = 0; i < line.size(); ++i) {
            across.addValue(line[i], centres[i]);
            if (index % 2 == 1 && i < pairsOfLines[index - 1].size()) {
                across.addStep(line[i] - pairsOfLines[index - 1][i]);
            }
        }
    }
    return {.alongLines = {smoothnessOfCurve(centres), along.smoothness()},
            .acrossLines = {smoothnessOfCurve(levels), across.smoothness()},
            .constant = along.squaredSpread == 0 && across.squaredSpread == 0};
}

} // namespace mvt
