#include "mvt/pulse/bi_exponential_sums.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/pulse/bi_exponential_kernels.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <span>

namespace mvt {
namespace {

/// The sums of exp(-rate x) times 1, x and x^2.
struct PowerSums {
    double plain = 0;
    double byX = 0;
    double byXSquared = 0;

    /// Returns the sums for the same points moved later by `delay`, over which the exponential falls by `fall`.
    [[nodiscard]] PowerSums delayed(double delay, double fall) const {
        return {fall * plain, fall * (byX + delay * plain), fall * (byXSquared + delay * (2 * byX + delay * plain))};
    }
    PowerSums operator+(const PowerSums& other) const {
        return {plain + other.plain, byX + other.byX, byXSquared + other.byXSquared};
    }
};

/// Builds the sums by repeatedly doubling the number of points. Unlike the closed forms, this never subtracts, so it
/// loses no digits.
PowerSums powerSums(double rate, double start, double interval, std::size_t count) {
    const double ratio = std::exp(-rate * interval);
    // A smaller factor adds nothing to the sums, and squaring it would soon give slow denormal numbers.
    constexpr double negligibleFall = 1e-60;
    PowerSums sums;
    double length = 0;
    double fall = 1;
    for (std::size_t bit = std::bit_floor(count); bit > 0; bit /= 2) {
        sums = sums + sums.delayed(length, fall);
        length *= 2;
        fall = fall > negligibleFall ? fall * fall : 0;
        if ((count & bit) != 0) {
            sums = sums + PowerSums{1, 0, 0}.delayed(length, fall);
            length += interval;
            fall *= ratio;
        }
    }
    return sums.delayed(start, std::exp(-rate * start));
}

/// Fills in J'J, which on an even grid does not depend on the samples' values.
void addEvenCurvature(const BiExponential& pulse, double start, double interval, std::size_t count,
                      NormalEquations& sums) {
    const double slowRate = 1 / pulse.decay;
    const double fastRate = 1 / pulse.rise;
    const auto over = [&](double rate) { return powerSums(rate, start, interval, count); };
    const PowerSums s = over(slowRate);
    const PowerSums f = over(fastRate);
    const PowerSums ss = over(2 * slowRate);
    const PowerSums sf = over(slowRate + fastRate);
    const PowerSums ff = over(2 * fastRate);
    // The gradient is (s - f, p s - q f, u x s, -v x f, 1).
    const double p = pulse.amplitude * slowRate;
    const double q = pulse.amplitude * fastRate;
    const double u = p * slowRate;
    const double v = q * fastRate;
    sums.curvature[0] = {ss.plain - 2 * sf.plain + ff.plain};
    sums.curvature[1] = {p * ss.plain - (p + q) * sf.plain + q * ff.plain,
                         p * p * ss.plain - 2 * p * q * sf.plain + q * q * ff.plain};
    sums.curvature[2] = {u * (ss.byX - sf.byX), u * (p * ss.byX - q * sf.byX), u * u * ss.byXSquared};
    sums.curvature[3] = {v * (ff.byX - sf.byX), v * (q * ff.byX - p * sf.byX), -u * v * sf.byXSquared,
                         v * v * ff.byXSquared};
    sums.curvature[4] = {s.plain - f.plain, p * s.plain - q * f.plain, u * s.byX, -v * f.byX,
                         static_cast<double>(count)};
}

void addEvenResiduals(const BiExponential& pulse, const kernel::ResidualProducts& products, NormalEquations& sums) {
    const double p = pulse.amplitude / pulse.decay;
    const double q = pulse.amplitude / pulse.rise;
    sums.cost += products.squares;
    sums.descent[parameter::amplitude] += products.slow - products.fast;
    sums.descent[parameter::onset] += p * products.slow - q * products.fast;
    sums.descent[parameter::decay] += p / pulse.decay * products.slowX;
    sums.descent[parameter::rise] -= q / pulse.rise * products.fastX;
    sums.descent[parameter::baseline] += products.sum;
}

} // namespace

NormalEquations residualSumsOf(const BiExponential& pulse, const Waveform& waveform) {
    // Past 40 time constants an exponential is below the rounding of the sums, and soon denormal.
    constexpr double reach = 40;
    const std::size_t first = waveform.sampleAfter(pulse.onset);
    const std::size_t last = waveform.sampleAfter(pulse.onset + reach * pulse.decay);
    const std::span<const double> samples = waveform.values;

    NormalEquations sums;
    if (first < last && waveform.times.empty()) {
        const std::size_t fastEnd = std::min(last, waveform.sampleAfter(pulse.onset + reach * pulse.rise));
        const auto add = [&](std::size_t from, std::size_t to, bool withFast) {
            addEvenResiduals(pulse,
                             kernel::evenResiduals(pulse, samples.subspan(from, to - from),
                                                   waveform.time(from) - pulse.onset, waveform.interval, withFast),
                             sums);
        };
        addEvenCurvature(pulse, waveform.time(first) - pulse.onset, waveform.interval, last - first, sums);
        add(first, fastEnd, /*withFast=*/true);
        add(fastEnd, last, /*withFast=*/false);
    } else if (first < last) {
        kernel::addUnevenResiduals(pulse, samples.subspan(first, last - first), &waveform.times[first], sums);
    }
    for (const auto flat : {samples.first(first), samples.subspan(last)}) {
        const kernel::Moments moments = kernel::moments(flat, pulse.baseline);
        sums.cost += moments.squares;
        sums.descent[parameter::baseline] += moments.sum;
        sums.curvature[parameter::baseline][parameter::baseline] += static_cast<double>(flat.size());
    }
    return sums;
}

} // namespace mvt
