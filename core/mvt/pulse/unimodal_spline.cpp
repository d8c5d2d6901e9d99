#include "mvt/pulse/unimodal_spline.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

namespace mvt {
namespace {

/// Finds where a cubic reaches `value`, given that it is under it at `under` and not under it at `over`.
double cubicRoot(const Cubic& cubic, double value, double under, double over) {
    // Newton doubles the digits with each step, so one of this share of the bracket leaves full precision.
    constexpr double settledShare = 1e-9;
    // Bisection alone reaches the rounding within this many steps.
    constexpr int maxSteps = 64;
    const double settled = settledShare * std::abs(over - under);
    const double atUnder = valueOf(cubic, under);
    const double secant = (value - atUnder) / (valueOf(cubic, over) - atUnder);
    double x = std::lerp(under, over, secant >= 0 && secant <= 1 ? secant : 0.5);
    // Boost's solver is not used because it throws where rounding hides the root.
    for (int step = 0; step < maxSteps; ++step) {
        const double excess = valueOf(cubic, x) - value;
        (excess < 0 ? under : over) = x;
        const double next = x - excess / slopeOf(cubic, x);
        const bool inside = (next - under) * (next - over) <= 0;
        if (inside && std::abs(next - x) <= settled) {
            return next;
        }
        x = inside ? next : (under + over) / 2;
    }
    return x;
}

/// Adds the polynomial times the straight line that is zero at `zero` and one at `one`.
void addRamped(Cubic& sum, const Cubic& polynomial, double zero, double one) {
    for (std::size_t power = 0; power < sum.size(); ++power) {
        sum.at(power) += ((power > 0 ? polynomial.at(power - 1) : 0) - zero * polynomial.at(power)) / (one - zero);
    }
}

} // namespace

std::array<Cubic, 4> bSplinesOn(std::span<const double> knots, std::size_t interval) {
    // Knots past the ends shape only B-splines that have no weight, so the outer ones can stand in for them.
    const auto knot = [&](std::ptrdiff_t offset) {
        return knots[std::clamp<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(interval) + offset, 0,
                                                std::ssize(knots) - 1)] -
               knots[interval];
    };
    // This is the recursion of Cox and de Boor, on polynomials.
    std::array<Cubic, 4> splines{Cubic{1}};
    for (std::ptrdiff_t degree = 1; degree < std::ssize(splines); ++degree) {
        std::array<Cubic, 4> higher{};
        for (std::ptrdiff_t i = 0; i < degree; ++i) {
            addRamped(higher.at(i), splines.at(i), knot(i + 1), knot(i + 1 - degree));
            addRamped(higher.at(i + 1), splines.at(i), knot(i + 1 - degree), knot(i + 1));
        }
        splines = higher;
    }
    return splines;
}

std::optional<Message> UnimodalSpline::whyInvalid(std::span<const double> knots, std::span<const double> weights) {
    const auto finite = [](double value) { return std::isfinite(value); };
    if (weights.empty() || knots.size() != weights.size() + extraKnots || !std::ranges::all_of(knots, finite) ||
        std::ranges::adjacent_find(knots, std::greater_equal()) != knots.end()) {
        return Message("the template's knots must rise, and be four more than its weights");
    }
    const auto top = std::ranges::max_element(weights);
    if (!std::ranges::all_of(weights, [&](double weight) { return finite(weight) && weight > 0; }) ||
        std::adjacent_find(weights.begin(), top, std::greater_equal()) != top ||
        std::adjacent_find(top, weights.end(), std::less_equal()) != weights.end()) {
        return Message("the template's weights must be above zero, and rise and then fall");
    }
    return std::nullopt;
}

UnimodalSpline::UnimodalSpline(std::vector<double> knots, std::vector<double> weights)
    : knots_(std::move(knots)), weights_(std::move(weights)), pieces_(knots_.size() - 1) {
    for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
        const std::array<Cubic, 4> splines = bSplinesOn(knots_, piece);
        for (std::size_t i = 0; i < splines.size(); ++i) {
            if (piece + i >= 3 && piece + i - 3 < weights_.size()) {
                std::ranges::transform(
                    pieces_[piece], splines.at(i), pieces_[piece].begin(),
                    [weight = weights_[piece + i - 3]](double sum, double factor) { return sum + weight * factor; });
            }
        }
        peakPiece_ = pieces_[piece][1] > 0 ? piece : peakPiece_;
    }
    for (std::size_t i = 0; i < weights_.size(); ++i) {
        area_ += weights_[i] * (knots_[i + extraKnots] - knots_[i]) / extraKnots;
    }
    const Cubic& top = pieces_[peakPiece_];
    const double x = cubicRoot({top[1], 2 * top[2], 3 * top[3], 0}, 0, knots_[peakPiece_ + 1] - knots_[peakPiece_], 0);
    peakPosition_ = knots_[peakPiece_] + x;
    peakValue_ = valueOf(top, x);
}

UnimodalSpline::Point UnimodalSpline::at(double position) const {
    if (!(position > knots_.front() && position < knots_.back())) {
        return {};
    }
    const auto piece = std::ranges::upper_bound(knots_, position) - knots_.begin() - 1;
    const Cubic& cubic = pieces_[piece];
    const double x = position - knots_[piece];
    return {valueOf(cubic, x), slopeOf(cubic, x), 2 * (cubic[2] + 3 * x * cubic[3])};
}

double UnimodalSpline::risesThrough(double value) const {
    const auto later = std::span(pieces_).subspan(1, peakPiece_);
    const auto piece =
        std::ranges::partition_point(later, [&](const Cubic& cubic) { return cubic[0] < value; }) - later.begin();
    const double start = knots_[piece];
    return start + cubicRoot(pieces_[piece], value, 0, std::min(knots_[piece + 1], peakPosition_) - start);
}

double UnimodalSpline::fallsThrough(double value) const {
    const auto later = std::span(pieces_).subspan(peakPiece_ + 1);
    const std::size_t piece =
        peakPiece_ +
        (std::ranges::partition_point(later, [&](const Cubic& cubic) { return cubic[0] >= value; }) - later.begin());
    const double start = knots_[piece];
    return start + cubicRoot(pieces_[piece], value, knots_[piece + 1] - start, std::max(0.0, peakPosition_ - start));
}

} // namespace mvt
