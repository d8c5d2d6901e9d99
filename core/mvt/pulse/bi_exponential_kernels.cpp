#include "mvt/pulse/bi_exponential_kernels.hpp"

#include "mvt/base/sample_kernels.hpp"

#include <algorithm>
#include <array>
#include <cmath>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mvt/pulse/bi_exponential_kernels.cpp"
#include <hwy/foreach_target.h>
// These headers must come after foreach_target.h.
#include "mvt/pulse/kernel_lanes.hpp"
#include <hwy/contrib/math/math-inl.h>

HWY_BEFORE_NAMESPACE();
namespace mvt::kernel::HWY_NAMESPACE {
namespace {

using namespace pulse_lanes;

/// Exponents are clamped to this range, which keeps results clear of overflow and of slow denormal numbers.
constexpr double leastExponent = -40;
constexpr double greatestExponent = 200;

/// Returns exp(-u).
HWY_INLINE Vector decayed(Vector u) { return Exp(Tag(), Neg(Min(Max(u, all(leastExponent)), all(greatestExponent)))); }

/// Returns exp(u) for a u so small that four terms of the series reach full precision.
HWY_INLINE Vector nearOne(Vector u) { return MulAdd(MulAdd(MulAdd(u, all(1.0 / 6), all(0.5)), u, all(1)), u, all(1)); }

/// Writes the derivatives by the five parameters into rows that are `stride` apart.
HWY_INLINE void storeGradient(const BiExponential& pulse, Vector x, Vector slow, Vector fast, double* first,
                              std::size_t stride) {
    const Vector slowSlope = Mul(all(pulse.amplitude / pulse.decay), slow);
    const Vector fastSlope = Mul(all(pulse.amplitude / pulse.rise), fast);
    StoreU(Sub(slow, fast), Tag(), first);
    StoreU(Sub(slowSlope, fastSlope), Tag(), first + stride);
    StoreU(Mul(slowSlope, Mul(x, all(1 / pulse.decay))), Tag(), first + 2 * stride);
    StoreU(Mul(fastSlope, Mul(x, all(-1 / pulse.rise))), Tag(), first + 3 * stride);
    StoreU(all(1), Tag(), first + 4 * stride);
}

void addUnevenResidualsIn(const BiExponential& pulse, std::span<const double> values, const double* times,
                          NormalEquations& sums) {
    const Tag tag;
    // A longer chunk spreads the cost of each call to addRows(), but takes more stack and cache.
    constexpr std::size_t chunk = 256;
    alignas(64) std::array<double, 6 * chunk> rows;
    alignas(64) std::array<double, chunk> weights;
    weights.fill(1);
    for (std::size_t first = 0; first < values.size(); first += chunk) {
        // The rows for the gradient and the residual first hold the times and the samples.
        const std::size_t count = std::min(chunk, values.size() - first);
        double* const residuals = &rows[5 * chunk];
        std::fill(std::copy_n(times + first, count, rows.data()), &rows[chunk], pulse.onset);
        std::fill(std::copy_n(&values[first], count, residuals), residuals + chunk, 0.0);
        for (std::size_t i = 0; i < count; i += Lanes(tag)) {
            const Vector x = Sub(LoadU(tag, &rows[i]), all(pulse.onset));
            const Vector slow = decayed(Mul(x, all(1 / pulse.decay)));
            const Vector fast = decayed(Mul(x, all(1 / pulse.rise)));
            storeGradient(pulse, x, slow, fast, &rows[i], chunk);
            StoreU(
                NegMulAdd(all(pulse.amplitude), Sub(slow, fast), Sub(LoadU(tag, residuals + i), all(pulse.baseline))),
                tag, residuals + i);
        }
        sums.addRows(rows.data(), chunk, 5, std::span(weights).first(count));
    }
}

/// Moves the crossing times of the `previous` pulse to where they are for this one, to first order.
HWY_INLINE void predictEdges(const BiExponential& pulse, const Parameters& previous, EdgeBatch& edges) {
    const std::array values{pulse.amplitude, pulse.onset, pulse.decay, pulse.rise, pulse.baseline};
    for (std::size_t i = 0; i < edges.padded(); i += Lanes(Tag())) {
        Vector lift = Zero(Tag());
        for (std::size_t j = 0; j < values.size(); ++j) {
            lift = MulAdd(LoadU(Tag(), &edges.gradients[j][i]), all(values[j] - previous[j]), lift);
        }
        StoreU(Add(LoadU(Tag(), &edges.times[i]), Div(lift, LoadU(Tag(), &edges.gradients[parameter::onset][i]))),
               Tag(), &edges.times[i]);
    }
}

bool refineEdgesIn(const BiExponential& pulse, EdgeBatch& edges, int rounds) {
    const Tag tag;
    // In units of A and tau_d the shape is exp(-u) - exp(-ratio u).
    const Vector ratio = all(pulse.decay / pulse.rise);
    const std::size_t padded = edges.padded();
    alignas(64) constexpr std::array<double, 9> sides{1, -1, 1, -1, 1, -1, 1, -1, 1};
    // Below this share of the slow exponential, the fast one no longer limits the size of a step.
    constexpr double negligibleFast = 1e-13;
    // A step this small leaves an error near 1e-10, its cube. A tighter limit would cost another round.
    constexpr double settledStep = 5e-4;
    if (edges.previous != nullptr) {
        predictEdges(pulse, *edges.previous, edges);
    }
    // Each round visits every vector before any goes on, so that their exponentials overlap.
    for (int round = 0; round < rounds; ++round) {
        auto settled = Eq(ratio, ratio);
        for (std::size_t i = 0; i < padded; i += Lanes(tag)) {
            const Vector u = Mul(Sub(LoadU(tag, &edges.times[i]), all(pulse.onset)), all(1 / pulse.decay));
            const Vector slow = decayed(u);
            const Vector fast = decayed(Mul(ratio, u));
            const Vector wanted = Mul(Sub(LoadU(tag, &edges.levels[i]), all(pulse.baseline)), all(1 / pulse.amplitude));
            const Vector excess = Sub(Sub(slow, fast), wanted);
            const Vector slope = MulSub(ratio, fast, slow);
            const Vector bend = NegMulAdd(Mul(ratio, ratio), fast, slow);
            const Vector step = Div(Mul(excess, slope), NegMulAdd(Mul(excess, all(0.5)), bend, Mul(slope, slope)));
            // The error after a step is its cube, in units of the shortest scale that matters here.
            const Vector fastStep = Mul(step, ratio);
            const Vector size = Add(Abs(step), IfThenElseZero(Gt(fast, Mul(slow, all(negligibleFast))), Abs(fastStep)));
            const Vector steepness = Mul(slope, LoadU(tag, &sides[i % 2]));
            settled = And(settled,
                          And(Lt(size, all(settledStep)), Lt(Abs(Mul(step, bend)), Mul(steepness, all(settledStep)))));
            const Vector x = Mul(Sub(u, step), all(pulse.decay));
            StoreU(Add(x, all(pulse.onset)), tag, &edges.times[i]);
            storeGradient(pulse, x, Mul(slow, nearOne(step)), Mul(fast, nearOne(fastStep)), &edges.gradients[0][i],
                          EdgeBatch::capacity);
        }
        if (AllTrue(tag, settled)) {
            return true;
        }
    }
    return false;
}

} // namespace
} // namespace mvt::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mvt::kernel {

// NOLINTBEGIN(readability-identifier-naming,modernize-avoid-c-arrays): Highway's tables.
HWY_EXPORT(addUnevenResidualsIn);
HWY_EXPORT(refineEdgesIn);
// NOLINTEND(readability-identifier-naming,modernize-avoid-c-arrays)

void addUnevenResiduals(const BiExponential& pulse, std::span<const double> values, const double* times,
                        NormalEquations& sums) {
    HWY_DYNAMIC_DISPATCH(addUnevenResidualsIn)(pulse, values, times, sums);
}

bool refineEdges(const BiExponential& pulse, EdgeBatch& edges, int rounds) {
    return HWY_DYNAMIC_DISPATCH(refineEdgesIn)(pulse, edges, rounds);
}

} // namespace mvt::kernel
#endif
