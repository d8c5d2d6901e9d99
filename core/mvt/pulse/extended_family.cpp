#include "mvt/pulse/extended_family.hpp"

#include "mvt/pulse/bi_exponential.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace mvt {
namespace {

/// Returns the root of a function that gives its value and slope, and is negative at `from` and positive at `to`. The
/// search maps that interval to positions from 1 to 2, so that the tolerances are shares of it.
template <typename Function> double rootBetween(double from, double to, Function valueAndSlope) {
    const auto atPosition = [&](double position) {
        const auto [value, slope] = valueAndSlope(from + (position - 1) * (to - from));
        return std::pair(value, slope * (to - from));
    };
    // Newton's method starts near the middle of the bracket.
    constexpr double firstPosition = 1.4;
    // Newton doubles the digits with each step, so one this small leaves full precision.
    constexpr double settledStep = 1e-11;
    // Bisection reaches the rounding of a position well within the step limit, which is only a safeguard.
    constexpr int maxSteps = 100;
    constexpr double narrowestBracket = 1e-15;
    double low = 1;
    double high = 2;
    double position = firstPosition;
    // This takes Newton's step, or bisects where that would leave the bracket. Boost's solver is not used because it
    // throws where rounding hides the root.
    for (int step = 0; step < maxSteps; ++step) {
        const auto [value, slope] = atPosition(position);
        (value < 0 ? low : high) = position;
        const double next = position - value / slope;
        if (std::abs(next - position) < settledStep) {
            return from + (std::clamp(next, 1.0, 2.0) - 1) * (to - from);
        }
        position = next > low && next < high ? next : (low + high) / 2;
        if (high - low < narrowestBracket) {
            break;
        }
    }
    return from + (position - 1) * (to - from);
}

Parameters atOrigin(Parameters values) {
    values[parameter::onset] = values[parameter::baseline] = 0;
    return values;
}

} // namespace

const PulseFamily& ExtendedFamily::base() { return BiExponential::family(); }

double ExtendedFamily::peakTime(const Parameters& values) const {
    const Parameters shape = atOrigin(values);
    // The bracket ends well past the latest possible peak, so that the pulse is clearly falling there.
    constexpr double bracketMargin = 1.5;
    return values[parameter::onset] + rootBetween(0, bracketMargin * latestPeak(shape), [&](double time) {
               // The sign of a zero slope, far down the tail, must not mislead the bracket.
               return std::pair(at(shape, time).gradient[parameter::onset] + std::numeric_limits<double>::min(),
                                gradientRate(shape, time)[parameter::onset]);
           });
}

std::optional<CrossingPair> ExtendedFamily::crossings(const Parameters& values, double level) const {
    const Parameters shape = atOrigin(values);
    const double wanted = level - values[parameter::baseline];
    // Any time above the level separates the edges, and the bi-exponential's own peak mostly is one.
    double peak = base().peakTime(shape);
    // A level within rounding of the peak counts as not crossed, since its two roots cannot be separated.
    constexpr double peakClearance = 1e-12;
    const auto passes = [&] { return at(shape, peak).value > (1 + peakClearance) * wanted; };
    if (!passes()) {
        peak = peakTime(shape);
    }
    if (!(wanted > 0 && passes())) {
        return std::nullopt;
    }
    const auto edge = [&](double reach) {
        while (at(shape, peak + reach).value >= wanted) {
            reach *= 2;
        }
        return values[parameter::onset] + rootBetween(peak + reach, peak, [&](double time) {
                   const ValueAndGradient point = at(shape, time);
                   return std::pair(point.value - wanted, slopeOf(point));
               });
    };
    return CrossingPair{edge(-peak), edge(peak + values[parameter::decay])};
}

Parameters ExtendedFamily::withHeight(Parameters values, double height) const {
    values[parameter::amplitude] *= height / Pulse(*this, values).height().value;
    return values;
}

} // namespace mvt
