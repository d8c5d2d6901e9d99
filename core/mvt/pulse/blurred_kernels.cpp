#include "mvt/pulse/blurred_kernels.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mvt/pulse/blurred_kernels.cpp"
#include <hwy/foreach_target.h>
// These headers must come after foreach_target.h.
#include "mvt/pulse/kernel_lanes.hpp"
#include <hwy/contrib/math/math-inl.h>

HWY_BEFORE_NAMESPACE();
namespace mvt::kernel::HWY_NAMESPACE {
namespace {

using namespace pulse_lanes;

/// Exponents are clamped, which keeps results clear of overflow and of slow denormal numbers.
HWY_INLINE Vector decayed(Vector u) { return Exp(Tag(), Neg(Min(Max(u, Zero(Tag())), all(200)))); }

/// exp(z^2) erfc(z) is nearly a polynomial in t = offset + gain / (z + pole), which runs from 1 down to -1 as z runs
/// from 0 to its largest value. Beyond that, the Gaussian that multiplies it is zero. Twenty terms reach rounding.
constexpr double largestZ = 20;
constexpr double pole = 3.75;
constexpr double gain = 2 / (1 / pole - 1 / (largestZ + pole));
constexpr double offset = 1 - gain / pole;
using ChebyshevSeries = std::array<double, 20>;

ChebyshevSeries scaledErfcSeries() {
    ChebyshevSeries series{};
    const auto size = static_cast<long double>(series.size());
    for (std::size_t node = 0; node < series.size(); ++node) {
        const long double angle = std::numbers::pi_v<long double> * (static_cast<long double>(node) + 0.5L) / size;
        const long double z = gain / (std::cos(angle) - offset) - pole;
        for (std::size_t order = 0; order < series.size(); ++order) {
            series[order] += static_cast<double>(std::exp(z * z) * std::erfc(z) * (order == 0 ? 1 : 2) / size *
                                                 std::cos(static_cast<long double>(order) * angle));
        }
    }
    return series;
}

/// Sums the series by Clenshaw's rule, for a z of zero or more.
HWY_INLINE Vector scaledErfc(const ChebyshevSeries& series, Vector z) {
    const Vector t = Add(all(offset), Div(all(gain), Add(Min(z, all(largestZ)), all(pole))));
    const Vector twice = Add(t, t);
    Vector next = Zero(Tag());
    Vector afterNext = next;
    for (std::size_t order = series.size() - 1; order > 0; --order) {
        const Vector own = MulAdd(twice, next, Sub(all(series[order]), afterNext));
        afterNext = next;
        next = own;
    }
    return MulAdd(t, next, Sub(all(series[0]), afterNext));
}

/// Returns a one-sided exponential convolved with the Gaussian `bell`, u sigmas after the onset. Its time constant is
/// sigma over `rate`.
HWY_INLINE Vector blurredDecay(const ChebyshevSeries& series, Vector u, Vector bell, double rate) {
    const Vector z = Mul(Sub(all(rate), u), all(1 / std::numbers::sqrt2));
    const Vector wing = Mul(Mul(bell, all(0.5)), scaledErfc(series, Abs(z)));
    return IfThenElse(Lt(z, Zero(Tag())), Sub(decayed(MulSub(u, all(rate), all(rate * rate / 2))), wing), wing);
}

void addBlurredResidualsIn(const Parameters& values, const Waveform& waveform, std::size_t first, std::size_t end,
                           NormalEquations& sums) {
    static const ChebyshevSeries series = scaledErfcSeries();
    const Tag tag;
    const auto [amplitude, onset, decay, rise, baseline, blur, unused, spare] = values;
    const double slowRate = blur / decay;
    const double fastRate = blur / rise;
    // A longer chunk spreads the cost of each call to addRows(), but takes more stack and cache.
    constexpr std::size_t chunk = 256;
    alignas(64) std::array<double, 7 * chunk> rows;
    alignas(64) std::array<double, chunk> weights;
    weights.fill(1);
    double* const residuals = &rows[6 * chunk];
    for (; first < end; first += chunk) {
        // The rows for the gradient and the residual first hold the times and the samples.
        const std::size_t count = std::min(chunk, end - first);
        for (std::size_t i = 0; i < count + (chunk - count) % Lanes(tag); ++i) {
            rows[i] = waveform.time(std::min(first + i, end - 1));
            residuals[i] = waveform.values[std::min(first + i, end - 1)];
        }
        for (std::size_t i = 0; i < count; i += Lanes(tag)) {
            const Vector u = Mul(Sub(Load(tag, &rows[i]), all(onset)), all(1 / blur));
            const Vector bell = decayed(Mul(Mul(u, u), all(0.5)));
            const Vector density = Mul(bell, all(std::numbers::inv_sqrtpi / std::numbers::sqrt2));
            const Vector slow = blurredDecay(series, u, bell, slowRate);
            const Vector fast = blurredDecay(series, u, bell, fastRate);
            // The slopes are by u.
            const Vector slowSlope = NegMulAdd(all(slowRate), slow, density);
            const Vector fastSlope = NegMulAdd(all(fastRate), fast, density);
            const Vector shape = Sub(slow, fast);
            Store(shape, tag, &rows[i]);
            Store(MulSub(all(amplitude / decay), slow, Mul(all(amplitude / rise), fast)), tag, &rows[chunk + i]);
            Store(Mul(all(amplitude * slowRate / decay), MulAdd(u, slow, slowSlope)), tag, &rows[2 * chunk + i]);
            Store(Mul(all(-amplitude * fastRate / rise), MulAdd(u, fast, fastSlope)), tag, &rows[3 * chunk + i]);
            Store(all(1), tag, &rows[4 * chunk + i]);
            Store(MulSub(all(amplitude / rise), fastSlope, Mul(all(amplitude / decay), slowSlope)), tag,
                  &rows[5 * chunk + i]);
            Store(NegMulAdd(all(amplitude), shape, Sub(Load(tag, residuals + i), all(baseline))), tag, residuals + i);
        }
        sums.addRows(rows.data(), chunk, 6, std::span(weights).first(count));
    }
}

} // namespace
} // namespace mvt::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mvt::kernel {

// NOLINTNEXTLINE(readability-identifier-naming,modernize-avoid-c-arrays): Highway's table.
HWY_EXPORT(addBlurredResidualsIn);

void addBlurredResiduals(const Parameters& values, const Waveform& waveform, std::size_t first, std::size_t end,
                         NormalEquations& sums) {
    HWY_DYNAMIC_DISPATCH(addBlurredResidualsIn)(values, waveform, first, end, sums);
}

} // namespace mvt::kernel
#endif
