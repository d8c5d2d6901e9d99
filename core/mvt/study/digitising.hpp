#pragma once

#include "mvt/frontend/emulated_board.hpp"

#include <filesystem>

namespace mvt {

/// Streams every record through the front end into a crossing table. Records with several pulses are trimmed to the
/// triggering one as in a scan, and their number is returned. Throws if the lowest threshold is not above the baseline,
/// or if nothing is ever crossed.
std::size_t writeCrossingTable(const DataSet& data, Polarity polarity, const Ladder& ladder, const FrontEnd& frontEnd,
                               const std::filesystem::path& path, Progress& progress);

struct EmulatedTable {
    EmulatedBoard board;
    std::size_t trimmedRecords = 0;
};

/// Does the same through one board of this front end, which the seed draws. A level that is typed as a share is of
/// `typicalHeight` or, without one, of the records' median height.
EmulatedTable writeEmulatedTable(const DataSet& data, Polarity polarity, const Ladder& ladder, const FrontEnd& frontEnd,
                                 const FrontEndSpec& spec, std::optional<double> typicalHeight, std::uint64_t seed,
                                 const std::filesystem::path& path, Progress& progress);

} // namespace mvt
