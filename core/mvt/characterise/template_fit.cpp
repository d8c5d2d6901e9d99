#include "mvt/characterise/template_fit.hpp"

#include "mvt/pulse/template_pulse.hpp"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <vector>

namespace mvt {
namespace {

/// The main lobe of a mean shape, continued on both sides by a straight ramp down to zero.
class Lobe {
public:
    explicit Lobe(const MeanShape& shape)
        : shape_(shape), span_(shape.mainLobe()), peak_(shape.times[shape.peakIndex()]),
          step_(shape.times[1] - shape.times[0]) {}

    [[nodiscard]] bool hasBothEdges() const { return span_.from < peak_ && peak_ < span_.to; }
    /// Records that begin on the rising edge have no baseline of their own, and would give the shape a false one.
    [[nodiscard]] bool followsBaseline() const {
        return span_.from - shape_.times.front() > (half_.from - span_.from) / 2;
    }
    [[nodiscard]] double step() const { return step_; }

    [[nodiscard]] double valueAt(double time) const {
        const double inside = std::clamp(time, span_.from, span_.to);
        return measuredAt(inside) * (inside == time ? 1 : 1 - std::abs(time - inside) / rampAt(inside));
    }

    /// Returns the root mean square of the mean shape before the lobe.
    [[nodiscard]] double noise() const {
        const auto quiet = std::ranges::lower_bound(shape_.times, span_.from) - shape_.times.begin();
        const auto before = std::span(shape_.values).first(quiet);
        return std::sqrt(std::inner_product(before.begin(), before.end(), before.begin(), 0.0) /
                         static_cast<double>(quiet));
    }

    [[nodiscard]] std::vector<double> knots() const {
        std::vector<double> all = knotsTowards(span_.from);
        std::ranges::reverse(all);
        all.push_back(peak_);
        std::ranges::copy(knotsTowards(span_.to), std::back_inserter(all));
        return all;
    }

private:
    [[nodiscard]] double measuredAt(double time) const { return interpolate(shape_.times, shape_.values, time); }

    /// The ramp keeps the slope of the lobe's last part, so that no threshold gains by an edge that is not there.
    [[nodiscard]] double rampAt(double end) const {
        constexpr double lastShare = 0.2;
        // A ramp of this many widths at half height adds 1% to the charge.
        constexpr double longestWidths = 2;
        const double inner = std::lerp(end, peak_, lastShare);
        const double level = measuredAt(end);
        const double drop = measuredAt(inner) - level;
        const double longest = longestWidths * (half_.to - half_.from);
        return std::max(step_, drop > 0 ? std::min(longest, level * std::abs(end - inner) / drop) : longest);
    }

    /// Knots lie at even steps of sqrt(-log(value)), which is a straight line on a Gaussian edge. That puts them close
    /// together wherever the shape bends, be it at the peak, on the edge or at its foot.
    [[nodiscard]] std::vector<double> knotsTowards(double end) const {
        // Closer knots would follow the noise of a few hundred pulses. These follow smooth shapes to 0.3%.
        constexpr double depthStep = 0.2;
        constexpr double fewestPerEdge = 8;
        // Each interval must span more than a point of the grid.
        constexpr double narrowestSteps = 1.5;
        const double length = std::abs(end - peak_);
        const double direction = end > peak_ ? 1 : -1;
        std::vector<double> knots;
        double lastDistance = 0;
        double lastDepth = 0;
        for (std::size_t point = 1; (static_cast<double>(point) + 1) * step_ < length; ++point) {
            const double distance = static_cast<double>(point) * step_;
            const double value = shape_.smoothAt(peak_ + direction * distance);
            const double depth = std::sqrt(-std::log(std::clamp(value, MeanShape::lobeEndShare, 1.0)));
            const double gap = distance - lastDistance;
            if (gap > narrowestSteps * step_ && (depth - lastDepth > depthStep || gap > length / fewestPerEdge)) {
                knots.push_back(peak_ + direction * distance);
                lastDistance = distance;
                lastDepth = std::max(depth, lastDepth);
            }
        }
        // A cubic spline needs three intervals to come to rest.
        constexpr int rampIntervals = 3;
        for (int i = 0; i <= rampIntervals; ++i) {
            knots.push_back(end + direction * rampAt(end) * i / rampIntervals);
        }
        return knots;
    }

    const MeanShape& shape_;
    Gate span_;
    Gate half_ = shape_.mainLobe(0.5);
    double peak_;
    double step_;
};

/// Every interval counts alike, so that a long tail does not outweigh a short edge.
std::vector<double> leastSquaresWeights(const Lobe& lobe, const std::vector<double>& knots) {
    // The three B-splines that reach past either end are summed too, and then left out.
    constexpr Eigen::Index outside = 3;
    const Eigen::Index all = std::ssize(knots) - 1 + outside;
    Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(all, all);
    Eigen::VectorXd moments = Eigen::VectorXd::Zero(all);
    for (Eigen::Index interval = 0; interval + 1 < std::ssize(knots); ++interval) {
        const std::array<Cubic, 4> splines = bSplinesOn(knots, interval);
        const double width = knots[interval + 1] - knots[interval];
        constexpr int fewestPoints = 8;
        const int points = std::max(fewestPoints, static_cast<int>(2 * width / lobe.step()));
        for (int point = 0; point < points; ++point) {
            const double x = width * (point + 0.5) / points;
            const Eigen::Vector4d row(valueOf(splines[0], x), valueOf(splines[1], x), valueOf(splines[2], x),
                                      valueOf(splines[3], x));
            normal.block<4, 4>(interval, interval) += row * row.transpose() / points;
            moments.segment<4>(interval) += row * lobe.valueAt(knots[interval] + x) / points;
        }
    }
    const Eigen::Index count = all - 2 * outside;
    const Eigen::VectorXd weights =
        normal.block(outside, outside, count, count).llt().solve(moments.segment(outside, count));
    return {weights.begin(), weights.end()};
}

/// Makes the weights fall strictly from the highest in one direction, by pooling neighbours that do not. Pooling keeps
/// the area, so a bump on the tail becomes a shoulder.
void fallFromTop(std::vector<double>& weights, const std::vector<double>& knots, std::ptrdiff_t top,
                 std::ptrdiff_t direction) {
    // Even a shoulder falls by this share over the length of the template, so that each crossing has a slope.
    constexpr double leastFall = 0.1;
    // A weight of this size is zero to any threshold.
    constexpr double leastWeight = 1e-4;
    const auto tilt = [&](std::ptrdiff_t i) {
        return std::exp(-leastFall * std::abs(knots[i + 2] - knots[top + 2]) / (knots.back() - knots.front()));
    };
    struct Pool {
        double area;
        double width;
        std::size_t count;

        [[nodiscard]] double level() const { return area / width; }
    };
    std::vector<Pool> pools;
    for (std::ptrdiff_t i = top + direction; i >= 0 && i < std::ssize(weights); i += direction) {
        const double width = knots[i + UnimodalSpline::extraKnots] - knots[i];
        Pool pool{width * weights[i], width * tilt(i), 1};
        for (; !pools.empty() && pools.back().level() < pool.level(); pools.pop_back()) {
            pool = {pool.area + pools.back().area, pool.width + pools.back().width, pool.count + pools.back().count};
        }
        pools.push_back(pool);
    }
    std::ptrdiff_t i = top + direction;
    for (const Pool& pool : pools) {
        for (std::size_t member = 0; member < pool.count; ++member, i += direction) {
            weights[i] = tilt(i) * std::min(std::max(pool.level(), leastWeight), weights[top]);
        }
    }
}

std::optional<UnimodalSpline> splineThrough(const Lobe& lobe, const std::vector<double>& knots) {
    std::vector<double> weights = leastSquaresWeights(lobe, knots);
    const std::ptrdiff_t top = std::ranges::max_element(weights) - weights.begin();
    fallFromTop(weights, knots, top, -1);
    fallFromTop(weights, knots, top, +1);
    return UnimodalSpline::whyInvalid(knots, weights) ? std::nullopt : std::optional(UnimodalSpline(knots, weights));
}

/// Halves each interval in which the spline misses the lobe, as it does where ringing puts steps on the tail.
std::vector<double> refinedKnots(const Lobe& lobe, const UnimodalSpline& spline) {
    // A smaller misfit is under the noise of a single pulse, and one of fewer sigmas may be the noise of the mean.
    constexpr double leastMisfit = 0.01;
    constexpr double noiseSigmas = 3;
    // Each half must span more than a point of the grid.
    constexpr int fewestPoints = 4;
    const double limit = std::max(leastMisfit, noiseSigmas * lobe.noise());
    std::vector<double> knots{spline.knots().front()};
    for (const double end : std::span(spline.knots()).subspan(1)) {
        const double start = knots.back();
        const auto points = static_cast<int>((end - start) / lobe.step());
        double squares = 0;
        for (int point = 0; point < points; ++point) {
            const double time = std::lerp(start, end, (point + 0.5) / points);
            squares += square(lobe.valueAt(time) - spline.at(time).value);
        }
        if (points >= fewestPoints && squares > points * square(limit)) {
            knots.push_back((start + end) / 2);
        }
        knots.push_back(end);
    }
    return knots;
}

} // namespace

const PulseFamily* templateOf(const MeanShape& shape) {
    if (shape.times.empty()) {
        return nullptr;
    }
    const Lobe lobe(shape);
    if (!lobe.hasBothEdges() || !lobe.followsBaseline()) {
        return nullptr;
    }
    std::optional<UnimodalSpline> spline = splineThrough(lobe, lobe.knots());
    // What still misses after this many halvings is a climb, which no unimodal shape can follow.
    constexpr int refinements = 2;
    for (int round = 0; round < refinements && spline; ++round) {
        spline = splineThrough(lobe, refinedKnots(lobe, *spline));
    }
    if (!spline) {
        return nullptr;
    }
    std::vector<double> knots = spline->knots();
    std::vector<double> weights = spline->weights();
    // The foot itself is lost in the noise, and would make the onset depend on the stretch.
    constexpr double onsetShare = 0.1;
    const double onset = spline->risesThrough(onsetShare * spline->peakValue());
    for (double& knot : knots) {
        knot -= onset;
    }
    for (double& weight : weights) {
        weight /= spline->peakValue();
    }
    return &templateFamily(UnimodalSpline(std::move(knots), std::move(weights)));
}

} // namespace mvt
