#pragma once

#include "mvt/validate/board_replay.hpp"

namespace mvt {

struct RatePoint {
    /// This is the mean number of pulses per second, of the whole spectrum.
    double rate = 0;
    /// These two are of the pulses that get an event of their own and an answer.
    double error68 = noValue;
    double median = noValue;
    /// This share of the pulses joins an earlier pulse's event, or gets no answer.
    double lost = noValue;
    /// AC coupling lowers the baseline by this much.
    double baselineShift = 0;
    /// The ladder produces this many edges, before any is lost.
    double edgesPerSecond = 0;

    /// Most TDCs write a word of 32 bits for each edge.
    [[nodiscard]] double bytesPerSecond() const { return 4 * edgesPerSecond; }
};

/// Lays pulses of the `spectrum` around each of the `scored` ones, at Poisson times, and reads the sum as the board
/// would. Without rates, it takes a series up to one pulse per gate. It reads the files again.
[[nodiscard]] std::vector<RatePoint> scanRates(Pulses scored, Pulses spectrum, const Gate& gate, Reference reference,
                                               const BoardInUse& use, Target target, std::vector<double> rates,
                                               Progress& progress);

} // namespace mvt
