#pragma once

#include "mvt/validate/error_statistics.hpp"
#include "mvt/validate/training.hpp"

namespace mvt {

/// An estimator's answers for recorded pulses, scored against their full-waveform fits.
struct Score {
    /// Record indices; the lists below are in this order.
    std::vector<std::size_t> pulses;
    std::vector<std::size_t> crossed;
    /// On the records' own time axes.
    std::vector<Estimate> estimates;
    PerTarget<std::vector<double>> errors;
    PerTarget<ErrorStatistics> statistics;
};

/// Each pulse reaches the estimator on a clock of its own, so it cannot profit from where the trigger put it.
[[nodiscard]] Score replay(const Scan& scan, std::span<const std::size_t> pulses, const Ladder& ladder,
                           const FrontEnd& digitiser, const EstimatorKind& kind, const Estimator& estimator,
                           Progress& progress);

} // namespace mvt
