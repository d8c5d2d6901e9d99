#pragma once

#include "mvt/io/crossings/event_source.hpp"
#include "mvt/reconstruct/estimator.hpp"

#include <ostream>

namespace mvt {

// The table of reconstructed events has one row per event, followed by the crossing table's other columns and the flag.
void writeEventHeader(std::ostream& stream, const std::vector<std::string>& otherHeadings);
void writeEventRow(std::ostream& stream, const CrossingRow& row, const Estimate& estimate);

} // namespace mvt
