#include "mvt/pulse/exponential_sum.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/pulse/exponential_sum_kernels.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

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
void setEvenCurvature(const ExponentialSum& model, double start, double interval, std::size_t samples,
                      ParameterTable& curvature) {
    Parameters& ofBaseline = curvature[2 * model.count];
    for (std::size_t i = 0; i < model.count; ++i) {
        const double rate = 1 / model.terms[i].timeConstant;
        for (std::size_t j = 0; j <= i; ++j) {
            const PowerSums product = powerSums(rate + 1 / model.terms[j].timeConstant, start, interval, samples);
            curvature[2 * i][2 * j] = product.plain;
            curvature[2 * i][2 * j + 1] = j < i ? product.byX : 0;
            curvature[2 * i + 1][2 * j] = product.byX;
            curvature[2 * i + 1][2 * j + 1] = product.byXSquared;
        }
        const PowerSums alone = powerSums(rate, start, interval, samples);
        ofBaseline[2 * i] = alone.plain;
        ofBaseline[2 * i + 1] = alone.byX;
    }
    ofBaseline[2 * model.count] = static_cast<double>(samples);
}

} // namespace

NormalEquations ExponentialSum::residualSums(const Waveform& waveform) const {
    const std::span<const double> samples = waveform.values;
    const auto endOf = [&](std::size_t term) {
        return waveform.sampleAfter(origin + reach * terms[term].timeConstant);
    };
    NormalEquations sums;
    std::size_t from = waveform.sampleAfter(origin);
    if (from < endOf(0)) {
        setEvenCurvature(*this, waveform.time(from) - origin, waveform.interval, endOf(0) - from, sums.curvature);
    }
    // The terms die out one after the other, and each stretch of samples costs only those that are left.
    for (std::size_t alive = count; alive > 0; --alive) {
        if (const std::size_t to = std::min(endOf(alive - 1), endOf(0)); from < to) {
            kernel::addExponentialResiduals(*this, alive, samples.subspan(from, to - from),
                                            waveform.time(from) - origin, waveform.interval, sums);
            from = to;
        }
    }
    addFlatSamples(samples.subspan(from), baseline, 2 * count, sums);
    return sums;
}

void ExponentialSum::sample(double start, double interval, std::span<double> samples) const {
    const auto sampleAfter = [&](double time) { return evenSampleAfter(time, start, interval, samples.size()); };
    std::ranges::fill(samples, baseline);
    const std::size_t first = sampleAfter(origin);
    const double x = std::max(0.0, start + static_cast<double>(first) * interval - origin);
    for (const auto& [amplitude, timeConstant] : std::span(terms).first(count)) {
        const double ratio = std::exp(-interval / timeConstant);
        double value = amplitude * std::exp(-x / timeConstant);
        for (std::size_t i = first, end = sampleAfter(origin + reach * timeConstant); i < end; ++i) {
            samples[i] += value;
            value *= ratio;
        }
    }
}

std::size_t evenSampleAfter(double time, double start, double interval, std::size_t count) {
    return static_cast<std::size_t>(
        std::clamp(std::floor((time - start) / interval) + 1, 0.0, static_cast<double>(count)));
}

void addFlatSamples(std::span<const double> samples, double baseline, std::size_t index, NormalEquations& sums) {
    const kernel::Moments moments = kernel::moments(samples, baseline);
    sums.cost += moments.squares;
    sums.descent[index] += moments.sum;
    sums.curvature[index][index] += static_cast<double>(samples.size());
}

} // namespace mvt
