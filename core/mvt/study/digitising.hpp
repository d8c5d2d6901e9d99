#pragma once

#include "mvt/frontend/emulated_board.hpp"
#include "mvt/io/crossings/crossing_table.hpp"

#include <filesystem>

namespace mvt {

struct DigitiseJob {
    Polarity polarity = Polarity::Positive;
    Ladder ladder;
    FrontEnd frontEnd;
    /// Unless this is ideal, the records go through one board of it, which the seed draws.
    FrontEndSpec boards;
    /// A level that is typed as a share is of this height or, without one, of the records' median height.
    std::optional<double> typicalHeight;
    std::uint64_t seed = defaultBoardSeed;
};

struct DigitisedRecords {
    /// There is a board if one was emulated.
    std::optional<EmulatedBoard> board;
    /// Records with several pulses are trimmed to the triggering one, as in a scan.
    std::size_t trimmedRecords = 0;
};

/// Streams every record through the front end, and gives the sink their edges in order. Throws if the lowest threshold
/// is not above the baseline, or if nothing is ever crossed.
DigitisedRecords digitiseRecords(const DataSet& data, const DigitiseJob& job, const EdgeSink& sink, Progress& progress);
/// Does the same into a crossing table.
DigitisedRecords digitiseToFile(const DataSet& data, const DigitiseJob& job, const std::filesystem::path& path,
                                Progress& progress);

/// Digitises with ideal comparators, and returns the number of trimmed records.
inline std::size_t writeCrossingTable(const DataSet& data, Polarity polarity, const Ladder& ladder,
                                      const FrontEnd& frontEnd, const std::filesystem::path& path, Progress& progress) {
    return digitiseToFile(data, {polarity, ladder, frontEnd}, path, progress).trimmedRecords;
}

} // namespace mvt
