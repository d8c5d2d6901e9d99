#pragma once

#include "mvt/io/text/table_plan.hpp"

#include <vector>

namespace mvt {

/// No oscilloscope has more channels, so more columns are pulses or samples.
inline constexpr std::size_t mostChannelColumns = 16;

/// Decides whether the plan's columns of values are channels or pulses, and gives each channel a name of its own.
void nameTableChannels(TablePlan& plan, const TableHead& head, const FileLayout& layout);

/// Whole numbers without a unit are counts. Fractions `besideSeconds` are volts, as oscilloscopes write them.
void inferMissingUnits(TablePlan& plan, bool besideSeconds);

/// Finds, from the opening rows, the columns that say whose sample a row holds, as in "event,channel,time,voltage".
void findLabelColumns(TablePlan& plan, const TableHead& head, const std::vector<std::vector<double>>& opening,
                      std::size_t width);

} // namespace mvt
