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
    /// Sigma leaves out the errors beyond the 1.5 IQR fences.
    double sigma = noValue;
    /// These are shares of the tested pulses, so a failure is a miss. They do not exist for the time.
    double within1 = noValue;
    double within5 = noValue;
    /// 68% of the tested pulses stay under this size of error, which puts bias, spread and failures in one figure.
    double error68 = infinity;
};

/// `errors` has one entry per tested pulse, NaN where the estimator failed.
[[nodiscard]] ErrorStatistics summariseErrors(std::span<const double> errors, Target target);

/// Returns the places of the errors, from the smallest in size to the largest, and then the failures.
[[nodiscard]] std::vector<std::size_t> bySizeOfError(std::span<const double> errors);

struct Interval {
    double low = noValue;
    double high = noValue;
};

/// Calls `use` with samples drawn from the values with replacement, which are the same every time.
void forEachResample(std::span<const double> values, const std::function<void(std::span<const double>)>& use);
/// Spans the middle 95% of the finite values.
[[nodiscard]] Interval centralInterval(std::span<const double> values);

/// 95% intervals, from resampling the tested pulses.
struct ErrorIntervals {
    Interval median;
    Interval sigma;
    Interval within1;
    Interval within5;
    Interval error68;
};

[[nodiscard]] ErrorIntervals bootstrapIntervals(std::span<const double> errors, Target target);

/// Makes histograms on one set of bins that spans the bulk of every list, and zero. The outer bins hold the outliers.
[[nodiscard]] std::vector<Histogram> sharedHistograms(const std::vector<std::vector<double>>& errorLists);

} // namespace mvt
