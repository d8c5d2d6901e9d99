#include "mvt/pulse/exponential_sum_kernels.hpp"

#include <algorithm>
#include <array>
#include <cmath>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mvt/pulse/exponential_sum_kernels.cpp"
#include <hwy/cache_control.h>
#include <hwy/foreach_target.h>
// These headers must come after foreach_target.h.
#include "mvt/pulse/kernel_lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace mvt::kernel::HWY_NAMESPACE {
namespace {

using namespace pulse_lanes;

/// One term's exponential on the samples, which are taken a vector at a time.
struct TermOnGrid {
    /// These are its values in the first vector.
    std::array<double, mostLanes> first{};
    /// From one vector to the next it falls by this factor, and the pulse's term is `last` times `first` in the last.
    double fall = 1;
    double last = 0;
};

TermOnGrid onGrid(const ExponentialSum::Term& term, double start, double interval, std::size_t vectors) {
    const double step = -interval / term.timeConstant;
    const double stride = static_cast<double>(Lanes(Tag())) * step;
    TermOnGrid grid{.first = {std::exp(-start / term.timeConstant)},
                    .fall = std::exp(stride),
                    .last = term.amplitude * std::exp(static_cast<double>(vectors - 1) * stride)};
    const double ratio = std::exp(step);
    for (std::size_t lane = 1; lane < Lanes(Tag()); ++lane) {
        grid.first[lane] = ratio * grid.first[lane - 1];
    }
    return grid;
}

/// Adds the sum of the residuals times the term's exponential to the first entry, and that with a factor x to the next.
HWY_INLINE void addDescentOfTerm(const TermOnGrid& grid, Vector sum, Vector sumOfSums, Vector x, Vector stride,
                                 double* descent) {
    const Vector first = LoadU(Tag(), grid.first.data());
    descent[0] += total(Mul(first, sum));
    descent[1] += total(Mul(first, MulAdd(x, sum, Mul(stride, Sub(sumOfSums, sum)))));
}

// The samples are taken from the last to the first, so that Horner's rule gives each sum of residuals times a falling
// exponential with one multiply-add. The same rule on those partial sums gives the sum with a further factor of x.
template <std::size_t Terms>
void addResidualsOf(const ExponentialSum& model, std::span<const double> samples, double start, double interval,
                    NormalEquations& sums) {
    const Tag tag;
    const std::size_t lanes = Lanes(tag);
    const std::size_t vectors = (samples.size() + lanes - 1) / lanes;
    std::array<TermOnGrid, 3> grids;
    for (std::size_t term = 0; term < Terms; ++term) {
        grids[term] = onGrid(model.terms[term], start, interval, vectors);
    }
    // Vectors cannot be kept in arrays on every processor, so each term has names of its own.
    const auto& [slow, middle, fast] = grids;
    Vector slowValue = Mul(all(slow.last), LoadU(tag, slow.first.data()));
    Vector middleValue = Mul(all(middle.last), LoadU(tag, middle.first.data()));
    Vector fastValue = Mul(all(fast.last), LoadU(tag, fast.first.data()));
    const Vector baseline = all(model.baseline);

    // The last vector may reach past the samples, and its spare lanes are masked.
    std::size_t i = (vectors - 1) * lanes;
    std::array<double, mostLanes> last{};
    std::ranges::copy(samples.subspan(i), last.begin());
    Vector sum = IfThenElseZero(FirstN(tag, samples.size() - i), Sub(Sub(LoadU(tag, last.data()), baseline),
                                                                     Add(slowValue, Add(middleValue, fastValue))));
    Vector squares = Mul(sum, sum);
    Vector slowSum = sum;
    Vector middleSum = sum;
    Vector fastSum = sum;
    Vector slowSumOfSums = sum;
    Vector middleSumOfSums = sum;
    Vector fastSumOfSums = sum;
    const Vector slowFall = all(slow.fall);
    const Vector middleFall = all(middle.fall);
    const Vector fastFall = all(fast.fall);
    const Vector slowRise = all(1 / slow.fall);
    const Vector middleRise = all(1 / middle.fall);
    const Vector fastRise = all(1 / fast.fall);
    // Processors are slow to notice a backward stream, so the samples are asked for this many early.
    constexpr std::size_t fetchedAhead = 256;
    while (i > 0) {
        i -= lanes;
        hwy::Prefetch(samples.data() + (i - std::min(i, fetchedAhead)));
        slowValue = Mul(slowValue, slowRise);
        Vector residual = Sub(Sub(LoadU(tag, samples.data() + i), baseline), slowValue);
        if constexpr (Terms > 1) {
            middleValue = Mul(middleValue, middleRise);
            residual = Sub(residual, middleValue);
        }
        if constexpr (Terms > 2) {
            fastValue = Mul(fastValue, fastRise);
            residual = Sub(residual, fastValue);
            fastSum = MulAdd(fastSum, fastFall, residual);
            fastSumOfSums = MulAdd(fastSumOfSums, fastFall, fastSum);
        }
        if constexpr (Terms > 1) {
            middleSum = MulAdd(middleSum, middleFall, residual);
            middleSumOfSums = MulAdd(middleSumOfSums, middleFall, middleSum);
        }
        slowSum = MulAdd(slowSum, slowFall, residual);
        slowSumOfSums = MulAdd(slowSumOfSums, slowFall, slowSum);
        squares = MulAdd(residual, residual, squares);
        sum = Add(sum, residual);
    }

    sums.cost += total(squares);
    sums.descent[2 * model.count] += total(sum);
    const Vector x = MulAdd(Iota(tag, 0), all(interval), all(start));
    const Vector stride = all(static_cast<double>(lanes) * interval);
    addDescentOfTerm(slow, slowSum, slowSumOfSums, x, stride, sums.descent.data());
    if constexpr (Terms > 1) {
        addDescentOfTerm(middle, middleSum, middleSumOfSums, x, stride, &sums.descent[2]);
    }
    if constexpr (Terms > 2) {
        addDescentOfTerm(fast, fastSum, fastSumOfSums, x, stride, &sums.descent[4]);
    }
}

void addExponentialResidualsIn(const ExponentialSum& model, std::size_t alive, std::span<const double> samples,
                               double start, double interval, NormalEquations& sums) {
    constexpr std::array byCount{addResidualsOf<1>, addResidualsOf<2>, addResidualsOf<3>};
    byCount.at(alive - 1)(model, samples, start, interval, sums);
}

} // namespace
} // namespace mvt::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mvt::kernel {

// NOLINTNEXTLINE(readability-identifier-naming,modernize-avoid-c-arrays): Highway's table.
HWY_EXPORT(addExponentialResidualsIn);

void addExponentialResiduals(const ExponentialSum& model, std::size_t alive, std::span<const double> samples,
                             double start, double interval, NormalEquations& sums) {
    HWY_DYNAMIC_DISPATCH(addExponentialResidualsIn)(model, alive, samples, start, interval, sums);
}

} // namespace mvt::kernel
#endif
