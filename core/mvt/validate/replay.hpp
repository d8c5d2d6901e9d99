#pragma once

#include "mvt/frontend/front_end.hpp"
#include "mvt/reconstruct/estimator.hpp"
#include "mvt/validate/error_statistics.hpp"

namespace mvt {

/// An estimator's answers for recorded pulses, and their errors against each target's reference value.
/// It names its pulses by record alone, so nothing can be trained from it.
struct Score {
    /// The lists below are in this order of records.
    std::vector<std::size_t> records;
    /// Each peak is a record's highest sample.
    std::vector<double> peaks;
    std::vector<double> clockShifts;
    std::vector<std::size_t> crossed;
    /// Estimated times are on the records' own time axes.
    std::vector<Estimate> estimates;
    PerTarget<std::vector<double>> references;
    PerTarget<std::vector<double>> errors;
    PerTarget<ErrorStatistics> statistics;
};

/// A trained estimator, with what it takes to feed it. The estimator must outlive this.
struct Readout {
    Ladder ladder;
    const EstimatorKind& kind;
    const Estimator& estimator;
};

/// Each pulse reaches the estimator on a clock of its own, so it cannot profit from where the trigger put it.
/// On training pulses the score serves only to choose; every reported one comes from a Scorer.
[[nodiscard]] Score replay(Pulses pulses, const FrontEnd& frontEnd, Reference reference, const Readout& readout,
                           Progress& progress);

} // namespace mvt
