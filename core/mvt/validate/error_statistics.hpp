#pragma once

#include "mvt/base/statistics.hpp"
#include "mvt/pulse/target.hpp"

#include <functional>

namespace mvt {

/// Errors are fractions of the reference, or seconds for the time. A figure that does not exist is NaN.
struct ErrorStatistics {
    std::size_t tested = 0;
    std::size_t reconstructed = 0;
    double median = noValue;
    double mean = noValue;
    /// Within the 1.5 IQR fences.
    double sigma = noValue;
    /// Shares of the tested pulses, so a failure is a miss. They do not exist for the time.
    double within1 = noValue;
    double within5 = noValue;
    /// The size of error that 68% of the tested pulses stay under: bias, spread and failures in one figure.
    double error68 = infinity;
};

/// `errors` has one entry per tested pulse, NaN where the estimator failed.
[[nodiscard]] ErrorStatistics summariseErrors(std::span<const double> errors, Target target);

/// The places of the errors, from the smallest in size to the largest, and then the failures.
[[nodiscard]] std::vector<std::size_t> bySizeOfError(std::span<const double> errors);

struct Interval {
    double low = noValue;
    double high = noValue;
};

/// Calls `use` with 200 samples drawn from the values with replacement; the same ones every time.
void forEachResample(std::span<const double> values, const std::function<void(std::span<const double>)>& use);
/// The middle 95% of the finite values.
[[nodiscard]] Interval centralInterval(std::span<const double> values);

/// 95% intervals, from resampling the tested pulses.
struct ErrorIntervals {
    Interval median;
    Interval sigma;
    Interval within1;
    Interval within5;
};

[[nodiscard]] ErrorIntervals bootstrapIntervals(std::span<const double> errors, Target target);
/// Each with its margin, as in "1.61% ±0.17%".
[[nodiscard]] std::array<std::string, 3> formatMedianSigmaWithin5(const ErrorStatistics& statistics,
                                                                  const ErrorIntervals& intervals, Target target);

[[nodiscard]] double errorOf(double estimate, double reference, Target target);

/// "+13.9%" or "-120 ps"; a dash for NaN.
[[nodiscard]] std::string formatError(double error, Target target, bool withSign = false);
/// "81%"; a dash for NaN.
[[nodiscard]] std::string formatShare(double share);

/// Histograms on one set of bins that spans the bulk of every list, and zero. The outer bins hold the outliers.
[[nodiscard]] std::vector<Histogram> sharedHistograms(const std::vector<std::vector<double>>& errorLists);

} // namespace mvt
