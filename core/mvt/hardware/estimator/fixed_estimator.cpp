#include "mvt/hardware/estimator/fixed_estimator.hpp"

#include "mvt/base/error.hpp"

#include <algorithm>
#include <bit>
#include <numbers>
#include <numeric>

namespace mvt {
namespace {

constexpr int fixedFeatureBits = 17;
constexpr int fixedSlopeBits = 24;

Error beyondFixedPoint() {
    return {Message("The estimator's range does not fit fixed point at this TDC step."),
            Message("Give a coarser step, or export it in floating point.")};
}

std::int64_t nearestFixed(double value) {
    if (!(std::abs(value) < 0x1p62)) {
        throw beyondFixedPoint();
    }
    return std::llround(value);
}

double longestTimeOf(const RegressionEstimator& estimator) {
    double longest = 0;
    for (const auto& rows : estimator.rowsByCount()) {
        for (const RegressionEstimator::Row& row : rows) {
            longest = std::max({longest, row.highest.front(), std::sqrt(std::abs(row.highest.back())),
                                std::sqrt(std::abs(row.lowest.back()))});
        }
    }
    return longest;
}

/// Finds a power of two that puts the largest usual value near 2^26, which leaves room for 32 times as much.
double unitForSizes(const RegressionEstimator& estimator, Target target) {
    double largest = -infinity;
    for (const auto& rows : estimator.rowsByCount()) {
        for (const RegressionEstimator::Row& row : rows) {
            std::vector<double> middle(row.lowest.size());
            std::ranges::transform(row.lowest, row.highest, middle.begin(),
                                   [](double low, double high) { return std::midpoint(low, high); });
            largest = std::max(largest, row.models[target](middle));
        }
    }
    return std::isfinite(largest) ? std::exp2(std::floor(largest / std::numbers::ln2) - 26) : 1;
}

std::int64_t fixedPowerOfTwo(std::int64_t logarithm) {
    constexpr int between = FixedEstimator::logFraction - 6;
    logarithm = std::clamp<std::int64_t>(logarithm, 0, (std::int64_t{32} << FixedEstimator::logFraction) - 1);
    const auto index = static_cast<std::size_t>(logarithm >> between & 63);
    const std::int64_t low = FixedEstimator::powerTable().at(index);
    const std::int64_t rise = FixedEstimator::powerTable().at(index + 1) - low;
    const std::int64_t mantissa = low + (rise * (logarithm & ((1 << between) - 1)) >> between);
    return mantissa << (logarithm >> FixedEstimator::logFraction) >> 30;
}

} // namespace

FixedEstimator::FixedEstimator(const RegressionEstimator& estimator, const EdgeCorrections& corrections, double tdcStep)
    : tick_(tdcStep) {
    const double finest = longestTimeOf(estimator) / static_cast<double>(widestTicks - 1);
    if (tdcStep <= 0) {
        tick_ = std::pow(10.0, std::max(0.0, std::ceil(std::log10(finest / 1.0_ps)))) / 1e12;
    }
    if (tick_ < finest) {
        throw beyondFixedPoint();
    }
    const auto fine = [](double value) { return nearestFixed(std::ldexp(value, timeFraction)); };
    corrections_ = {.allowedDisorder = fine(corrections.allowedDisorder / tick_),
                    .allowedShare = fine(corrections.allowedShare)};
    for (const auto& [place, riseDelay, fallDelay] : corrections.comparators) {
        // The ticks themselves have 32 bits, and a delay of more would overflow the features.
        if (std::max(std::abs(riseDelay), std::abs(fallDelay)) / tick_ > 0x1p31) {
            throw beyondFixedPoint();
        }
        corrections_.places.push_back(place);
        corrections_.riseDelays.push_back(fine(riseDelay / tick_));
        corrections_.fallDelays.push_back(fine(fallDelay / tick_));
    }
    for (const Target target : standardTargets) {
        units_[target] = kindOf(target).isSize() ? unitForSizes(estimator, target) : std::ldexp(tick_, -timeFraction);
    }
    for (const auto& rows : estimator.rowsByCount()) {
        std::ranges::transform(rows, std::back_inserter(rows_.emplace_back()),
                               [&](const RegressionEstimator::Row& row) { return fixedRow(row); });
    }
}

FixedEstimator::Row FixedEstimator::fixedRow(const RegressionEstimator::Row& row) const {
    const std::size_t width = row.lowest.size();
    Row fixed{.from = nearestFixed(std::ceil(row.from / tick_))};
    // A shifted feature of zero stands for its origin, and each unit of it adds one step.
    std::vector<double> origins;
    std::vector<double> steps;
    for (std::size_t i = 0; i < width; ++i) {
        const double unit = std::ldexp(i + 1 == width ? square(tick_) : tick_, -featureFraction);
        fixed.lowest.push_back(nearestFixed(row.lowest[i] / unit));
        fixed.highest.push_back(nearestFixed(row.highest[i] / unit));
        const auto span = static_cast<std::uint64_t>(fixed.highest[i] - fixed.lowest[i]);
        fixed.shifts.push_back(std::max(0, static_cast<int>(std::bit_width(span)) - fixedFeatureBits));
        steps.push_back(span > 0 ? std::ldexp(unit, fixed.shifts[i]) : 0);
        // The shift cuts off half a step on average.
        origins.push_back(unit * (static_cast<double>(fixed.lowest[i]) + (std::ldexp(1, fixed.shifts[i]) - 1) / 2));
    }
    for (const Target target : standardTargets) {
        const LinearModel& model = row.models[target];
        const bool logarithmic = kindOf(target).isSize();
        const double scale = logarithmic ? std::ldexp(1 / std::numbers::ln2, logFraction) : 1 / units_[target];
        std::vector<double> slopes(width);
        double steepest = 0;
        for (std::size_t i = 0; i < width; ++i) {
            slopes[i] = scale * model.slopes[i] * steps[i];
            steepest = std::max(steepest, std::abs(slopes[i]));
        }
        if (!(steepest < std::ldexp(1, fixedSlopeBits))) {
            throw beyondFixedPoint();
        }
        Model& result = fixed.models[target];
        result.intercept = nearestFixed(scale * (model(origins) - (logarithmic ? std::log(units_[target]) : 0)));
        result.shift = steepest > 0 ? std::min(40, fixedSlopeBits - 1 - std::ilogb(steepest)) : 0;
        for (const double slope : slopes) {
            result.slopes.push_back(
                std::min(nearestFixed(std::ldexp(slope, result.shift)), (std::int64_t{1} << fixedSlopeBits) - 1));
        }
    }
    return fixed;
}

FixedEstimator::Result FixedEstimator::estimate(const CrossingTimes& times) const {
    // Doubles hold these whole numbers exactly, so the floating-point helpers serve here too.
    CrossingTimes fine(times.size());
    double widest = 0;
    for (std::size_t i = 0; i < times.size(); ++i) {
        if (const auto& pair = times[corrections_.places[i]]) {
            fine[i] = {static_cast<double>(ticksOf(pair->rise) * (1 << timeFraction) - corrections_.riseDelays[i]),
                       static_cast<double>(ticksOf(pair->fall) * (1 << timeFraction) - corrections_.fallDelays[i])};
            widest = std::max(widest, fine[i]->fall - fine[i]->rise);
        }
    }
    if (std::llround(disorderOf(fine)) >
        corrections_.allowedDisorder + (corrections_.allowedShare * std::llround(widest) >> timeFraction)) {
        return {EstimateStatus::Disordered};
    }
    if (const auto& lowest = times[corrections_.places.front()]; lowest && lowest->fall == lowest->rise) {
        return {EstimateStatus::Implausible};
    }
    fine = withoutNegativeWidths(std::move(fine));
    std::size_t count = crossedFromLowest(fine);
    if (count != crossedCount(fine)) {
        return {EstimateStatus::Incomplete};
    }
    while (count > 0 && rows_[count - 1].empty()) {
        --count;
    }
    if (count == 0) {
        return {EstimateStatus::TooFewCrossings};
    }
    std::vector<std::int64_t> features(2 * count);
    std::int64_t total = 0;
    for (std::size_t i = 0; i < count; ++i) {
        features[i] = std::llround(fine[i]->fall - fine[i]->rise);
        total += features[i];
        if (i > 0) {
            features[count + i - 1] = std::llround(fine[i]->rise - fine[0]->rise);
        }
    }
    const std::int64_t top = std::min(features[count - 1], widestTicks << timeFraction);
    static_assert(featureFraction == 2 * timeFraction, "the square of a time must have a feature's fraction");
    for (std::int64_t& feature : features) {
        feature *= 1 << (featureFraction - timeFraction);
    }
    features.back() = top * top;
    const std::vector<Row>& rows = rows_[count - 1];
    const Row& row = *std::prev(std::ranges::upper_bound(
        rows.begin() + 1, rows.end(), (total + (1 << timeFraction) / 2) >> timeFraction, {}, &Row::from));
    Result result;
    for (const Target target : standardTargets) {
        const Model& model = row.models[target];
        std::int64_t sum = 0;
        for (std::size_t i = 0; i < features.size(); ++i) {
            const std::int64_t feature = std::clamp(features[i], row.lowest[i], row.highest[i]);
            sum += model.slopes[i] * ((feature - row.lowest[i]) >> row.shifts[i]);
        }
        const std::int64_t response = model.intercept + sum / (std::int64_t{1} << model.shift);
        result.values[target] =
            kindOf(target).isSize() ? fixedPowerOfTwo(response) : response - corrections_.riseDelays.front();
    }
    return result;
}

const std::array<std::int64_t, 65>& FixedEstimator::powerTable() {
    static const auto table = [] {
        std::array<std::int64_t, 65> powers{};
        for (std::size_t i = 0; i < powers.size(); ++i) {
            powers.at(i) = std::llround(std::exp2(30 + static_cast<double>(i) / 64));
        }
        return powers;
    }();
    return table;
}

} // namespace mvt
