#pragma once

#include "mvt/io/text/table_plan.hpp"

#include <vector>

namespace mvt {

/// No oscilloscope has more channels, so more columns are pulses or samples.
inline constexpr std::size_t mostChannelColumns = 16;

/// Gives each channel a name of its own. The headings decide whether columns are channels, unless that is known.
void nameTableChannels(TablePlan& plan, const TableHead& head, std::optional<bool> areChannels);

/// Whole numbers without a unit are counts. Fractions `besideSeconds` are volts, as oscilloscopes write them.
void inferMissingUnits(TablePlan& plan, bool besideSeconds);

/// Finds, from the opening rows, the columns that say whose sample a row holds, as in "event,channel,time,voltage".
void findLabelColumns(TablePlan& plan, const TableHead& head, const std::vector<std::vector<double>>& opening,
                      std::size_t width);

} // namespace mvt
