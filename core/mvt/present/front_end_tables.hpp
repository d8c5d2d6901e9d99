#pragma once

#include "mvt/present/figure_tables.hpp"
#include "mvt/study/table_calibration.hpp"

namespace mvt {

/// Lists the effects that are present, as in "offset 3 mV, skew 1 ns".
[[nodiscard]] Message describeFrontEnd(const FrontEndModel& model, Unit signal);

/// These three need a front end that is not ideal.
[[nodiscard]] Message budgetFinding(const BoardStudy& study);
[[nodiscard]] TextTable boardErrorTable(const BoardStudy& study);
[[nodiscard]] TextTable budgetTable(const BoardStudy& study, Unit signal);
[[nodiscard]] TextTable rateTable(const BoardStudy& study, Unit signal);

/// Says what the error is on boards, or that it assumes ideal comparators. `study` may be null.
[[nodiscard]] std::vector<Message> boardFindings(const BoardStudy* study, const FrontEndSpec& spec, Unit signal);

/// Has a row for each comparator. A value that is not determined is not shown.
[[nodiscard]] TextTable correctionTable(const BoardCalibration& calibration, const Ladder& ladder, Unit signal);
/// Has a row for each channel.
[[nodiscard]] TextTable calibratedChannelTable(const CalibratedBoard& board);
[[nodiscard]] std::vector<Message> calibrationFindings(const BoardCalibration& calibration);
/// Gathers the warnings of the table and of its channels, and says which channels failed.
[[nodiscard]] std::vector<Message> calibrationWarnings(const TableCalibration& result);

} // namespace mvt
