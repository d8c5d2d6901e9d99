#include "mvt/base/selection_kernels.hpp"

#include "mvt/base/statistics.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mvt/base/selection_kernels.cpp"
#include <hwy/foreach_target.h>
// This header must come after foreach_target.h.
#include <hwy/highway.h>

// Quickselect, without the branch on every value that makes the standard library's mispredict half of the time.
HWY_BEFORE_NAMESPACE();
namespace mvt::kernel::HWY_NAMESPACE {
namespace {

using namespace hwy::HWY_NAMESPACE;
using Tag = ScalableTag<double>;

/// Picks one of three values from scattered places, so that no order of the values is slow. It is the one that is
/// likeliest to lie near the rank, and never NaN.
double pivotOf(std::span<const double> values, std::size_t rank, std::uint32_t& phase) {
    const auto next = [&] {
        // The step is the golden ratio's share of the phase's range.
        phase += 0x9e3779b9U;
        const double value = values[(std::uint64_t{phase} * values.size()) >> 32U];
        return value < infinity ? value : infinity;
    };
    const double first = next();
    const double second = next();
    const double third = next();
    const double lesser = std::min(first, second);
    const double greater = std::max(first, second);
    if (8 * rank < values.size()) {
        return std::min(lesser, third);
    }
    return 8 * rank > 7 * values.size() ? std::max(greater, third) : std::max(lesser, std::min(greater, third));
}

/// Returns how many values are under the pivot, and how many are up to it.
std::pair<std::size_t, std::size_t> countsAround(std::span<const double> values, double pivot) {
    const Tag tag;
    std::size_t under = 0;
    std::size_t upTo = 0;
    std::size_t i = 0;
    for (; i + Lanes(tag) <= values.size(); i += Lanes(tag)) {
        under += CountTrue(tag, Lt(LoadU(tag, &values[i]), Set(tag, pivot)));
        upTo += CountTrue(tag, Le(LoadU(tag, &values[i]), Set(tag, pivot)));
    }
    for (; i < values.size(); ++i) {
        under += static_cast<std::size_t>(values[i] < pivot);
        upTo += static_cast<std::size_t>(values[i] <= pivot);
    }
    return {under, upTo};
}

/// Gathers the values on one side of the pivot at the front. This loop beats Highway's Compress(), whose table
/// GCC copies for every call.
template <bool Under> std::span<double> sideOf(std::span<double> values, double pivot) {
    std::size_t kept = 0;
    for (const double value : values) {
        values[kept] = value;
        kept += static_cast<std::size_t>(Under ? value < pivot : !(value <= pivot));
    }
    return values.first(kept);
}

std::pair<double, double> valuesAtRankIn(std::span<double> values, std::size_t rank) {
    std::optional<double> found;
    // This is the lowest of the values that were dropped for being too high.
    std::optional<double> next;
    for (std::uint32_t phase = 0;;) {
        const double pivot = pivotOf(values, rank, phase);
        const auto [under, upTo] = countsAround(values, pivot);
        if (rank < under) {
            next = under < upTo ? pivot : noValue;
            values = sideOf<true>(values, pivot);
        } else if (rank >= upTo) {
            if (pivot == infinity) {
                return {found.value_or(noValue), noValue};
            }
            rank -= upTo;
            values = sideOf<false>(values, pivot);
        } else if (found || rank + 1 < upTo) {
            return {found.value_or(pivot), pivot};
        } else if (upTo == values.size()) {
            return {pivot, next.value_or(pivot)};
        } else {
            found = pivot;
            rank = 0;
            values = sideOf<false>(values, pivot);
        }
    }
}

} // namespace
} // namespace mvt::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mvt::kernel {

// NOLINTNEXTLINE(readability-identifier-naming,modernize-avoid-c-arrays): Highway's table.
HWY_EXPORT(valuesAtRankIn);

std::pair<double, double> valuesAtRank(std::span<double> values, std::size_t rank) {
    return HWY_DYNAMIC_DISPATCH(valuesAtRankIn)(values, rank);
}

} // namespace mvt::kernel
#endif
