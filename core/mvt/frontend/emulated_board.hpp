#pragma once

#include "mvt/frontend/front_end.hpp"
#include "mvt/frontend/front_end_model.hpp"

namespace mvt {

inline constexpr std::uint64_t defaultBoardSeed = 1;

struct EmulatedBoard;

/// All the boards that are built to one design. Copies are cheap.
struct BoardSeries {
    FrontEndModel model;
    /// This holds the TDC's step and the model's filter.
    FrontEnd frontEnd;

    [[nodiscard]] static BoardSeries of(const FrontEndModel& model, FrontEnd ideal);

    /// The nominal board has the fixed properties, and none of the spreads.
    [[nodiscard]] EmulatedBoard nominal(std::size_t thresholds) const;
    /// The same seed and number give the same board, whose errors grow in proportion to the model's spreads.
    [[nodiscard]] EmulatedBoard drawn(std::size_t thresholds, std::uint64_t seed, std::size_t number) const;
};

struct ComparatorErrors {
    double offset = 0;
    /// Both are whole delays, so the fall's includes the rise's and the model's.
    double riseDelay = 0;
    double fallDelay = 0;
};

/// One board of a series.
struct EmulatedBoard {
    BoardSeries series;
    std::vector<ComparatorErrors> comparators;
    double gain = 1;
    double baselineShift = 0;
    std::uint64_t jitterSeed = 0;

    /// Gives the level on the recorded signal at which a comparator switches, apart from its hysteresis.
    [[nodiscard]] double realLevel(const Ladder& ladder, std::size_t threshold, double baseline) const;

    /// Gives what the TDC writes for a pulse with its signal multiplied by `scale`, on the pulse's own time axis.
    /// Each `event` has its own jitter, and meets the TDC's steps at its own phase.
    [[nodiscard]] EdgeTimes edges(const PulseCrossings& pulse, const Ladder& ladder, std::size_t event,
                                  double scale = 1) const;
};

} // namespace mvt
