#pragma once

#include "mvt/base/least_squares.hpp"
#include "mvt/base/statistics.hpp"

#include <functional>

namespace mvt {

/// This gives about seven bins per sigma of a peak. Finer ones would cost time and show no more of it.
inline constexpr std::size_t countBins = 48;

/// Counts a part of a spectrum in that many bins. The positions must rise.
[[nodiscard]] Histogram countsBetween(std::span<const double> sorted, double low, double high);

struct ExpectedCount {
    double count = 0;
    Parameters gradient{};
};

using CountModel = std::function<ExpectedCount(const Parameters& point, std::size_t bin)>;

struct CountFit {
    Parameters point{};
    /// This is minus twice the log-likelihood, up to a constant that depends only on the counts.
    double deviance = 0;
};

/// Fits a model to a histogram by Poisson likelihood, which bins of few pulses need.
[[nodiscard]] CountFit fitCounts(std::span<const double> counts, const CountModel& model, const Parameters& start,
                                 LeastSquaresOptions options);

} // namespace mvt
