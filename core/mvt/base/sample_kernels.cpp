#include "mvt/base/sample_kernels.hpp"

#include "mvt/base/statistics.hpp"

#include <algorithm>
#include <array>
#include <cmath>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mvt/base/sample_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace mvt::kernel::HWY_NAMESPACE {
namespace {

using namespace hwy::HWY_NAMESPACE;
using Tag = ScalableTag<double>;
using Vector = Vec<Tag>;

HWY_INLINE double total(Vector lanes) { return GetLane(SumOfLanes(Tag(), lanes)); }
HWY_INLINE Vector load(const double* from) { return LoadU(Tag(), from); }

HWY_INLINE Vector highestOfFour(const double* from) {
    const std::size_t lanes = Lanes(Tag());
    return Max(Max(load(from), load(from + lanes)), Max(load(from + 2 * lanes), load(from + 3 * lanes)));
}

bool allWithinIn(std::span<const double> values, double limit) {
    const Tag tag;
    const Vector largest = Set(tag, limit);
    auto within = Eq(largest, largest);
    std::size_t i = 0;
    for (; i + 2 * Lanes(tag) <= values.size(); i += 2 * Lanes(tag)) {
        within = And(within, And(Lt(Abs(load(&values[i])), largest), Lt(Abs(load(&values[i + Lanes(tag)])), largest)));
    }
    return AllTrue(tag, within) &&
           std::ranges::all_of(values.subspan(i), [&](double value) { return std::abs(value) < limit; });
}

std::size_t firstAboveIn(std::span<const double> values, double level) {
    const Tag tag;
    const Vector limit = Set(tag, level);
    std::size_t i = 0;
    while (i + 4 * Lanes(tag) <= values.size() && AllFalse(tag, Gt(highestOfFour(&values[i]), limit))) {
        i += 4 * Lanes(tag);
    }
    for (; i + Lanes(tag) <= values.size(); i += Lanes(tag)) {
        if (const std::intptr_t lane = FindFirstTrue(tag, Gt(load(&values[i]), limit)); lane >= 0) {
            return i + static_cast<std::size_t>(lane);
        }
    }
    while (i < values.size() && !(values[i] > level)) {
        ++i;
    }
    return i;
}

std::size_t lastAboveIn(std::span<const double> values, double level) {
    const Tag tag;
    const Vector limit = Set(tag, level);
    std::size_t end = values.size();
    while (end >= 4 * Lanes(tag) && AllFalse(tag, Gt(highestOfFour(&values[end - 4 * Lanes(tag)]), limit))) {
        end -= 4 * Lanes(tag);
    }
    for (; end >= Lanes(tag); end -= Lanes(tag)) {
        const std::intptr_t lane = FindFirstTrue(tag, Gt(Reverse(tag, load(&values[end - Lanes(tag)])), limit));
        if (lane >= 0) {
            return end - 1 - static_cast<std::size_t>(lane);
        }
    }
    while (end > 0 && !(values[end - 1] > level)) {
        --end;
    }
    return end > 0 ? end - 1 : values.size();
}

PeakAndStep peakAndStepIn(std::span<const double> values) {
    const Tag tag;
    const std::size_t lanes = Lanes(tag);
    const Vector none = Set(tag, infinity);
    Vector highest = Set(tag, values[0]);
    Vector smallest = none;
    std::size_t i = 1;
    for (; i + 2 * lanes <= values.size(); i += 2 * lanes) {
        const Vector first = load(&values[i]);
        const Vector second = load(&values[i + lanes]);
        const Vector firstStep = Abs(Sub(first, load(&values[i - 1])));
        const Vector secondStep = Abs(Sub(second, load(&values[i + lanes - 1])));
        highest = Max(highest, Max(first, second));
        smallest = Min(smallest, Min(IfThenElse(Gt(firstStep, Zero(tag)), firstStep, none),
                                     IfThenElse(Gt(secondStep, Zero(tag)), secondStep, none)));
    }
    double peak = GetLane(MaxOfLanes(tag, highest));
    double step = GetLane(MinOfLanes(tag, smallest));
    for (; i < values.size(); ++i) {
        const double change = std::abs(values[i] - values[i - 1]);
        peak = std::max(peak, values[i]);
        step = change > 0 ? std::min(step, change) : step;
    }
    return {firstAboveIn(values, std::nextafter(peak, -infinity)), std::isfinite(step) ? step : 0};
}

Moments momentsIn(std::span<const double> values, double centre) {
    if (values.empty()) {
        return {};
    }
    const Tag tag;
    const std::size_t lanes = Lanes(tag);
    const Vector middle = Set(tag, centre);
    Vector sum = Zero(tag);
    Vector squares = sum;
    Vector products = sum;
    std::size_t i = 1;
    for (; i + 2 * lanes <= values.size(); i += 2 * lanes) {
        const Vector first = Sub(load(&values[i]), middle);
        const Vector second = Sub(load(&values[i + lanes]), middle);
        sum = Add(sum, Add(first, second));
        squares = Add(squares, MulAdd(first, first, Mul(second, second)));
        products = Add(products, MulAdd(first, Sub(load(&values[i - 1]), middle),
                                        Mul(second, Sub(load(&values[i + lanes - 1]), middle))));
    }
    Moments result{total(sum) + (values[0] - centre), total(squares) + square(values[0] - centre), total(products)};
    for (; i < values.size(); ++i) {
        result.sum += values[i] - centre;
        result.squares += square(values[i] - centre);
        result.neighbourProducts += (values[i] - centre) * (values[i - 1] - centre);
    }
    return result;
}

std::size_t countAboveIn(std::span<const double> values, double level) {
    const Tag tag;
    std::size_t count = 0;
    std::size_t i = 0;
    for (; i + Lanes(tag) <= values.size(); i += Lanes(tag)) {
        count += CountTrue(tag, Gt(load(&values[i]), Set(tag, level)));
    }
    for (; i < values.size(); ++i) {
        count += values[i] > level ? 1 : 0;
    }
    return count;
}

void blockMeansIn(std::span<const double> values, std::size_t block, std::span<double> means) {
    const Tag tag;
    const double share = 1 / static_cast<double>(block);
    const double* next = values.data();
    for (double& mean : means) {
        Vector sum = Zero(tag);
        std::size_t i = 0;
        for (; i + Lanes(tag) <= block; i += Lanes(tag)) {
            sum = Add(sum, load(next + i));
        }
        double rest = i > 0 ? total(sum) : 0;
        for (; i < block; ++i) {
            rest += next[i];
        }
        mean = share * rest;
        next += block;
    }
}

void scaleIn(std::span<double> values, double factor) {
    const Tag tag;
    std::size_t i = 0;
    for (; i + Lanes(tag) <= values.size(); i += Lanes(tag)) {
        StoreU(Mul(load(&values[i]), Set(tag, factor)), tag, &values[i]);
    }
    for (; i < values.size(); ++i) {
        values[i] *= factor;
    }
}

void addScaledIn(std::span<double> values, const double* others, double factor, double centre) {
    const Tag tag;
    std::size_t i = 0;
    for (; i + Lanes(tag) <= values.size(); i += Lanes(tag)) {
        StoreU(Add(load(&values[i]), Mul(Set(tag, factor), Sub(load(others + i), Set(tag, centre)))), tag, &values[i]);
    }
    for (; i < values.size(); ++i) {
        values[i] += factor * (others[i] - centre);
    }
}

template <typename Code> void decodeIn(const Code* codes, double gain, double offset, std::span<double> values) {
    const Tag tag;
    std::size_t i = 0;
    for (; i + Lanes(tag) <= values.size(); i += Lanes(tag)) {
        const auto widened = PromoteTo(Rebind<std::int32_t, Tag>(), LoadU(Rebind<Code, Tag>(), codes + i));
        StoreU(Add(Mul(Set(tag, gain), PromoteTo(tag, widened)), Set(tag, offset)), tag, &values[i]);
    }
    for (; i < values.size(); ++i) {
        values[i] = gain * codes[i] + offset;
    }
}

void decodeInt8(const std::int8_t* codes, double gain, double offset, std::span<double> values) {
    decodeIn(codes, gain, offset, values);
}
void decodeUInt8(const std::uint8_t* codes, double gain, double offset, std::span<double> values) {
    decodeIn(codes, gain, offset, values);
}
void decodeInt16(const std::int16_t* codes, double gain, double offset, std::span<double> values) {
    decodeIn(codes, gain, offset, values);
}
void decodeUInt16(const std::uint16_t* codes, double gain, double offset, std::span<double> values) {
    decodeIn(codes, gain, offset, values);
}

void weightedProductsIn(const Rows& rows, std::span<const double> weights, double* products, std::size_t stride) {
    const Tag tag;
    const std::size_t whole = weights.size() - weights.size() % Lanes(tag);
    for (std::size_t i = 0; i < rows.count; ++i) {
        const double* own = rows.first + i * rows.stride;
        // Three partner rows at a time share the loads of this row and the weights. Partners past the diagonal are
        // replaced by the row itself, and their sums are dropped.
        for (std::size_t j = 0; j <= i; j += 3) {
            const std::array partners{rows.first + j * rows.stride, rows.first + std::min(j + 1, i) * rows.stride,
                                      rows.first + std::min(j + 2, i) * rows.stride};
            Vector first = Zero(tag);
            Vector second = first;
            Vector third = first;
            for (std::size_t k = 0; k < whole; k += Lanes(tag)) {
                const Vector weighted = Mul(load(&weights[k]), load(own + k));
                first = MulAdd(weighted, load(partners[0] + k), first);
                second = MulAdd(weighted, load(partners[1] + k), second);
                third = MulAdd(weighted, load(partners[2] + k), third);
            }
            const auto finish = [&](std::size_t partner, double sum) {
                for (std::size_t k = whole; k < weights.size(); ++k) {
                    sum += weights[k] * own[k] * partners[partner][k];
                }
                products[i * stride + j + partner] = sum;
            };
            finish(0, total(first));
            if (j + 1 <= i) {
                finish(1, total(second));
            }
            if (j + 2 <= i) {
                finish(2, total(third));
            }
        }
    }
}

} // namespace
} // namespace mvt::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mvt::kernel {

// NOLINTBEGIN(readability-identifier-naming,modernize-avoid-c-arrays): Highway's tables.
HWY_EXPORT(allWithinIn);
HWY_EXPORT(peakAndStepIn);
HWY_EXPORT(momentsIn);
HWY_EXPORT(countAboveIn);
HWY_EXPORT(firstAboveIn);
HWY_EXPORT(lastAboveIn);
HWY_EXPORT(blockMeansIn);
HWY_EXPORT(scaleIn);
HWY_EXPORT(addScaledIn);
HWY_EXPORT(decodeInt8);
HWY_EXPORT(decodeUInt8);
HWY_EXPORT(decodeInt16);
HWY_EXPORT(decodeUInt16);
HWY_EXPORT(weightedProductsIn);
// NOLINTEND(readability-identifier-naming,modernize-avoid-c-arrays)

bool allWithin(std::span<const double> values, double limit) {
    return HWY_DYNAMIC_DISPATCH(allWithinIn)(values, limit);
}
PeakAndStep peakAndStep(std::span<const double> values) { return HWY_DYNAMIC_DISPATCH(peakAndStepIn)(values); }
Moments moments(std::span<const double> values, double centre) {
    return HWY_DYNAMIC_DISPATCH(momentsIn)(values, centre);
}
std::size_t countAbove(std::span<const double> values, double level) {
    return HWY_DYNAMIC_DISPATCH(countAboveIn)(values, level);
}
std::size_t firstAbove(std::span<const double> values, double level) {
    return HWY_DYNAMIC_DISPATCH(firstAboveIn)(values, level);
}
std::size_t lastAbove(std::span<const double> values, double level) {
    return HWY_DYNAMIC_DISPATCH(lastAboveIn)(values, level);
}
void blockMeans(std::span<const double> values, std::size_t block, std::span<double> means) {
    HWY_DYNAMIC_DISPATCH(blockMeansIn)(values, block, means);
}
void scale(std::span<double> values, double factor) { HWY_DYNAMIC_DISPATCH(scaleIn)(values, factor); }
void addScaled(std::span<double> values, const double* others, double factor, double centre) {
    HWY_DYNAMIC_DISPATCH(addScaledIn)(values, others, factor, centre);
}
void decode(const std::int8_t* codes, double gain, double offset, std::span<double> values) {
    HWY_DYNAMIC_DISPATCH(decodeInt8)(codes, gain, offset, values);
}
void decode(const std::uint8_t* codes, double gain, double offset, std::span<double> values) {
    HWY_DYNAMIC_DISPATCH(decodeUInt8)(codes, gain, offset, values);
}
void decode(const std::int16_t* codes, double gain, double offset, std::span<double> values) {
    HWY_DYNAMIC_DISPATCH(decodeInt16)(codes, gain, offset, values);
}
void decode(const std::uint16_t* codes, double gain, double offset, std::span<double> values) {
    HWY_DYNAMIC_DISPATCH(decodeUInt16)(codes, gain, offset, values);
}
void weightedProducts(const Rows& rows, std::span<const double> weights, double* products, std::size_t stride) {
    HWY_DYNAMIC_DISPATCH(weightedProductsIn)(rows, weights, products, stride);
}

void forEachInstructionSet(const std::function<void(std::string_view name)>& action) {
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        action(hwy::TargetName(target));
    }
    hwy::SetSupportedTargetsForTest(0);
}

} // namespace mvt::kernel
#endif
