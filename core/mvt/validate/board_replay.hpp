#pragma once

#include "mvt/frontend/emulated_board.hpp"
#include "mvt/reconstruct/board_readout.hpp"

namespace mvt {

/// A board with the ladder that it runs, and the way in which its edges are read. All three must outlive this.
struct BoardInUse {
    const EmulatedBoard& board;
    const Ladder& ladder;
    const BoardReadout& readout;
    bool needsWaveformFit = false;
};

/// Returns each pulse's error on the board, and NaN where it gets no answer. It runs on the calling thread.
[[nodiscard]] std::vector<double> replayOnBoard(Pulses pulses, Reference reference, const BoardInUse& use,
                                                Target target);

} // namespace mvt
