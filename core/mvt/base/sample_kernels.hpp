#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>

/// Loops over many numbers, in the widest vector instructions that the processor has. The order of a sum, and so its
/// rounding, depends on those instructions.
namespace mvt::kernel {

struct Survey {
    /// The first of the highest.
    std::size_t highest = 0;
    /// The smallest change between neighbours that is not zero; zero if there is none.
    double smallestStep = 0;
};

/// Sums of the values less a centre.
struct Moments {
    double sum = 0;
    double squares = 0;
    double neighbourProducts = 0;
};

/// Whether each is a number whose size is under the limit.
[[nodiscard]] bool allWithin(std::span<const double> values, double limit);
/// The values must be finite, and at least one.
[[nodiscard]] Survey survey(std::span<const double> values);
[[nodiscard]] Moments moments(std::span<const double> values, double centre);
[[nodiscard]] std::size_t countAbove(std::span<const double> values, double level);
/// Both give the size if no value is above the level.
[[nodiscard]] std::size_t firstAbove(std::span<const double> values, double level);
[[nodiscard]] std::size_t lastAbove(std::span<const double> values, double level);
/// Fills `means` from the leading blocks of this length.
void blockMeans(std::span<const double> values, std::size_t block, std::span<double> means);

/// values *= factor
void scale(std::span<double> values, double factor);
/// values += factor (others - centre)
void addScaled(std::span<double> values, const double* others, double factor, double centre);

/// values = gain x code + offset, rounded exactly as without vectors.
void decode(const std::int8_t* codes, double gain, double offset, std::span<double> values);
void decode(const std::uint8_t* codes, double gain, double offset, std::span<double> values);
void decode(const std::int16_t* codes, double gain, double offset, std::span<double> values);
void decode(const std::uint16_t* codes, double gain, double offset, std::span<double> values);

/// Lists of numbers, each `stride` after the one before.
struct Rows {
    const double* first;
    std::size_t count;
    std::size_t stride;
};

/// products[i * stride + j] = sum over k of weights[k] row_i[k] row_j[k], for j <= i.
void weightedProducts(const Rows& rows, std::span<const double> weights, double* products, std::size_t stride);

/// Runs `action` once with each instruction set that this processor has. For tests: nothing else may run meanwhile.
void forEachInstructionSet(const std::function<void(std::string_view name)>& action);

} // namespace mvt::kernel
