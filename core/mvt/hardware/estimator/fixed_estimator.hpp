#pragma once

#include "mvt/reconstruct/board_readout.hpp"
#include "mvt/reconstruct/regression_estimator.hpp"

namespace mvt {

/// The calibrated estimator in integers, step for step as the exported header computes it. Each product is of 17 by
/// 25 bits, which one FPGA multiplier takes.
class FixedEstimator {
public:
    /// Features in ticks, the logarithm of a size, and the time in ticks have so many bits after the point.
    static constexpr int featureFraction = 16;
    static constexpr int logFraction = 20;
    static constexpr int timeFraction = 8;
    /// A width is cut to this before it is squared, so that the square fits 64 bits.
    static constexpr std::int64_t widestTicks = std::int64_t{1} << 23;

    struct Model {
        std::int64_t intercept = 0;
        /// The sum of the products is shifted down by this.
        int shift = 0;
        std::vector<std::int64_t> slopes;
    };
    struct Row {
        std::int64_t from = 0;
        std::vector<std::int64_t> lowest;
        std::vector<std::int64_t> highest;
        /// These bring each feature's distance from its lowest value down to 17 bits.
        std::vector<int> shifts;
        PerTarget<Model> models;
    };
    /// The delays and the disorder are in ticks, and they and the share have `timeFraction` bits after the point.
    struct Corrections {
        std::vector<std::size_t> places;
        std::vector<std::int64_t> riseDelays;
        std::vector<std::int64_t> fallDelays;
        std::int64_t allowedDisorder = 0;
        std::int64_t allowedShare = 0;
    };
    struct Result {
        EstimateStatus status = EstimateStatus::Ok;
        /// The values are in units(), and the time counts from the lowest comparator's rise, as it was written.
        PerTarget<std::int64_t> values;
    };

    /// Without a TDC step, the tick is the finest of 1 ps, 10 ps, ... in which the pulses fit. Throws if they do not.
    FixedEstimator(const RegressionEstimator& estimator, const EdgeCorrections& corrections, double tdcStep);

    /// The times must be whole ticks.
    [[nodiscard]] Result estimate(const CrossingTimes& times) const;

    [[nodiscard]] double tick() const { return tick_; }
    [[nodiscard]] std::int64_t ticksOf(double time) const { return std::llround(time / tick_); }
    [[nodiscard]] const PerTarget<double>& units() const { return units_; }
    [[nodiscard]] const std::vector<std::vector<Row>>& rowsByCount() const { return rows_; }
    [[nodiscard]] const Corrections& corrections() const { return corrections_; }
    /// Entry i is 2^(30 + i / 64).
    [[nodiscard]] static const std::array<std::int64_t, 65>& powerTable();

private:
    [[nodiscard]] Row fixedRow(const RegressionEstimator::Row& row) const;

    double tick_;
    Corrections corrections_;
    PerTarget<double> units_;
    std::vector<std::vector<Row>> rows_;
};

} // namespace mvt
