#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>

/// These loops over samples use the widest vector instructions that the processor has. The order of a sum, and so its
/// rounding, depends on those instructions.
namespace mvt::kernel {

struct PeakAndStep {
    /// The index of the highest value; the first one wins a tie.
    std::size_t highest = 0;
    /// The smallest non-zero change between neighbours, or zero if all values are equal.
    double smallestStep = 0;
};

/// The sums of d, of d^2 and of the products of neighbouring d, where d is a value minus the centre.
struct Moments {
    double sum = 0;
    double squares = 0;
    double neighbourProducts = 0;
};

/// Returns whether every value's magnitude is under the limit. A NaN fails the test.
[[nodiscard]] bool allWithin(std::span<const double> values, double limit);
/// Finds the peak and the ADC step in one pass. There must be at least one value, and all must be finite.
[[nodiscard]] PeakAndStep peakAndStep(std::span<const double> values);
[[nodiscard]] Moments moments(std::span<const double> values, double centre);
[[nodiscard]] std::size_t countAbove(std::span<const double> values, double level);
/// These return the index of the first or last value above the level, or the size if there is none.
[[nodiscard]] std::size_t firstAbove(std::span<const double> values, double level);
[[nodiscard]] std::size_t lastAbove(std::span<const double> values, double level);
/// Fills `means` with the means of consecutive blocks of `block` values, starting at the first value.
void blockMeans(std::span<const double> values, std::size_t block, std::span<double> means);

/// Multiplies each value by `factor`.
void scale(std::span<double> values, double factor);
/// Adds factor * (others[i] - centre) to each value.
void addScaled(std::span<double> values, const double* others, double factor, double centre);

/// Converts ADC codes to gain * code + offset, rounded exactly as scalar code would round it.
void decode(const std::int8_t* codes, double gain, double offset, std::span<double> values);
void decode(const std::uint8_t* codes, double gain, double offset, std::span<double> values);
void decode(const std::int16_t* codes, double gain, double offset, std::span<double> values);
void decode(const std::uint16_t* codes, double gain, double offset, std::span<double> values);

/// A view of `count` rows of numbers whose starts are `stride` apart.
struct Rows {
    const double* first;
    std::size_t count;
    std::size_t stride;
};

/// Sets products[i * stride + j] to the sum over k of weights[k] row_i[k] row_j[k], for j <= i.
void weightedProducts(const Rows& rows, std::span<const double> weights, double* products, std::size_t stride);

/// Runs `action` once with each instruction set that this processor has. It is meant for tests, since no other thread
/// may use a kernel meanwhile.
void forEachInstructionSet(const std::function<void(std::string_view name)>& action);

} // namespace mvt::kernel
