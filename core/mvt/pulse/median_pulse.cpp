#include "mvt/pulse/median_pulse.hpp"

#include "mvt/base/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace mvt {
namespace {

/// The fits pin these down even where their parameters trade off.
struct Outline {
    double height;
    double riseTime;
    double width; ///< The width is the charge over the height.

    [[nodiscard]] static Outline of(const Pulse& pulse) {
        const double height = pulse.height().value;
        return {height, pulse.peakTime() - pulse.onset(), pulse.charge().value / height};
    }
    /// Returns the larger of the relative differences in rise time and in width.
    [[nodiscard]] double distanceTo(const Outline& other) const {
        return std::max(std::abs(riseTime / other.riseTime - 1), std::abs(width / other.width - 1));
    }
};

} // namespace

Pulse madeTypical(const Pulse& medians, std::span<const Pulse> fits) {
    std::vector<Outline> outlines(fits.size());
    std::ranges::transform(fits, outlines.begin(), Outline::of);
    const auto medianOf = [&](double Outline::*member) {
        std::vector<double> values(outlines.size());
        std::ranges::transform(outlines, values.begin(), [&](const Outline& outline) { return outline.*member; });
        return median(std::move(values));
    };
    const Outline typical{medianOf(&Outline::height), medianOf(&Outline::riseTime), medianOf(&Outline::width)};
    // The medians of well-determined fits agree this closely by themselves, and are then the paper's design point.
    constexpr double tolerance = 0.05;
    const auto distance = [&](const Outline& outline) { return outline.distanceTo(typical); };
    const auto nearest = std::ranges::min_element(outlines, {}, distance);
    const Outline own = Outline::of(medians);
    if (medians.family().whyInvalid(medians.parameters()) ||
        !(distance(own) <= std::max(tolerance, distance(*nearest)))) {
        const Pulse& fit = fits[nearest - outlines.begin()];
        return scaledToHeight(fit.with(parameter::onset, medians.onset()).withBaseline(medians.baseline()),
                              typical.height);
    }
    return std::abs(own.height / typical.height - 1) <= tolerance ? medians : scaledToHeight(medians, typical.height);
}

Pulse scaledToHeight(const Pulse& pulse, double height) {
    return pulse.with(parameter::amplitude, pulse[parameter::amplitude] * height / pulse.height().value);
}

} // namespace mvt
