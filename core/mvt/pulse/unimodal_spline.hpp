#pragma once

#include "mvt/base/message.hpp"

#include <array>
#include <optional>
#include <span>
#include <vector>

namespace mvt {

/// Holds the factors of 1, x, x^2 and x^3.
using Cubic = std::array<double, 4>;

/// Returns the four cubic B-splines that are not zero between knots `interval` and `interval + 1`, as polynomials in
/// the distance from the first of these. They are numbers `interval - 3` to `interval`.
[[nodiscard]] std::array<Cubic, 4> bSplinesOn(std::span<const double> knots, std::size_t interval);

/// A sum of cubic B-splines whose weights are positive, and strictly rise and then fall. Such a sum has no more bumps
/// than its weights, so it too strictly rises and then falls. It is zero outside its knots, and has two continuous
/// derivatives everywhere.
class UnimodalSpline {
public:
    /// Each B-spline spans five knots, so there are this many more knots than weights.
    static constexpr std::size_t extraKnots = 4;

    struct Point {
        double value = 0;
        double slope = 0;
        double bend = 0;
    };

    /// Returns the reason why these make no such spline, or nothing if they do.
    [[nodiscard]] static std::optional<Message> whyInvalid(std::span<const double> knots,
                                                           std::span<const double> weights);
    /// The knots and weights must be valid.
    UnimodalSpline(std::vector<double> knots, std::vector<double> weights);

    [[nodiscard]] const std::vector<double>& knots() const { return knots_; }
    [[nodiscard]] const std::vector<double>& weights() const { return weights_; }
    /// Each piece is a polynomial in the distance from the knot of the same index, and holds up to the next knot.
    [[nodiscard]] const std::vector<Cubic>& pieces() const { return pieces_; }
    [[nodiscard]] double peakPosition() const { return peakPosition_; }
    [[nodiscard]] double peakValue() const { return peakValue_; }
    [[nodiscard]] double area() const { return area_; }

    [[nodiscard]] Point at(double position) const;
    /// These find where the spline has a value between zero and its peak's, before the peak and after it.
    [[nodiscard]] double risesThrough(double value) const;
    [[nodiscard]] double fallsThrough(double value) const;

    bool operator==(const UnimodalSpline& other) const { return knots_ == other.knots_ && weights_ == other.weights_; }

private:
    std::vector<double> knots_;
    std::vector<double> weights_;
    std::vector<Cubic> pieces_;
    std::size_t peakPiece_ = 0;
    double peakPosition_ = 0;
    double peakValue_ = 0;
    double area_ = 0;
};

[[nodiscard]] inline double valueOf(const Cubic& cubic, double x) {
    return cubic[0] + x * (cubic[1] + x * (cubic[2] + x * cubic[3]));
}

[[nodiscard]] inline double slopeOf(const Cubic& cubic, double x) {
    return cubic[1] + x * (2 * cubic[2] + x * (3 * cubic[3]));
}

} // namespace mvt
