#pragma once

#include "mvt/base/least_squares.hpp"
#include "mvt/pulse/waveform.hpp"

#include <array>
#include <span>

namespace mvt {

/// A baseline plus amplitude * exp(-x / timeConstant) for each term, at a time x after the origin. On evenly spaced
/// samples the terms are geometric sequences, which makes every family that ends in such a sum fast to fit.
struct ExponentialSum {
    struct Term {
        double amplitude = 0;
        double timeConstant = 0;
    };

    /// Past this many time constants an exponential is below the rounding of the sums, and soon denormal.
    static constexpr double reach = 40;

    double origin = 0;
    double baseline = 0;
    /// The first `count` terms are used, and are listed from the slowest to the fastest.
    std::array<Term, 3> terms{};
    std::size_t count = 0;

    /// Returns the normal equations of an evenly sampled record after the origin. Their unknowns are the factors of
    /// each term's exponential and of x times it, and then the baseline. A family transforms them to its parameters.
    [[nodiscard]] NormalEquations residualSums(const Waveform& waveform) const;
    /// Fills `samples` from `start` on, with the baseline up to the origin.
    void sample(double start, double interval, std::span<double> samples) const;
};

/// Returns the first of `count` evenly spaced samples that lies after this time, or `count` if none does.
[[nodiscard]] std::size_t evenSampleAfter(double time, double start, double interval, std::size_t count);

/// Adds samples at which the model is only its baseline, which is the unknown at `index`.
void addFlatSamples(std::span<const double> samples, double baseline, std::size_t index, NormalEquations& sums);

} // namespace mvt
