#pragma once

#include "mvt/characterise/scan.hpp"
#include "mvt/reconstruct/estimator.hpp"
#include "mvt/validate/error_statistics.hpp"

namespace mvt {

/// An estimator's answers for recorded pulses, scored against their full-waveform fits.
struct Replay {
    /// Record indices; the lists below are in this order.
    std::vector<std::size_t> pulses;
    std::vector<Estimate> estimates;
    PerTarget<std::vector<double>> errors;
    PerTarget<ErrorStatistics> statistics;
};

/// Digitises these usable pulses from their envelopes.
[[nodiscard]] TrainingSet trainingSet(const Scan& scan, std::span<const std::size_t> pulses, const Ladder& ladder,
                                      const NoiseModel& noise);

[[nodiscard]] Replay replay(const Scan& scan, std::span<const std::size_t> pulses, const Ladder& ladder,
                            const EstimatorKind& kind, const Estimator& estimator, Progress& progress);

} // namespace mvt
