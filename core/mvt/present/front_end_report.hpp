#pragma once

#include "mvt/present/front_end_tables.hpp"
#include "mvt/study/digitising.hpp"

#include <nlohmann/json_fwd.hpp>

/// What the command line prints of front ends and their calibration.
namespace mvt {

namespace text {

[[nodiscard]] std::string report(const BoardStudy& study, Unit signal);
[[nodiscard]] std::string report(const CalibratedBoard& board, Unit signal);
[[nodiscard]] std::string report(const TableCalibration& result);
[[nodiscard]] std::string report(const EmulatedBoard& board, Unit signal);

} // namespace text

namespace json {

/// Gives the keys `front_end`, `board` and `rate` of a study, as far as it has them.
[[nodiscard]] nlohmann::ordered_json keysOf(const BoardStudy& study);
[[nodiscard]] nlohmann::ordered_json keysOf(const CalibratedBoard& board);
[[nodiscard]] std::string report(const TableCalibration& result, const std::filesystem::path& saved);
/// Adds the board's true errors to the report on its table.
[[nodiscard]] std::string withBoard(const std::string& report, const EmulatedBoard& board);

} // namespace json

} // namespace mvt
