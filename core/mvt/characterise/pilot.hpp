#pragma once

#include "mvt/characterise/scan.hpp"

namespace mvt {

/// Returns the records from which the gate and the pulse family are chosen before the whole pass: all of a small data
/// set, and of a large one runs of neighbours spread over it. The runs keep their records' halves.
[[nodiscard]] DataSet pilotRecords(const DataSet& data);

/// Picks the pulses of a pilot's scan that may choose. They are training pulses, unless it has none.
[[nodiscard]] PulseList choosingPulses(const Scan& pilot);

} // namespace mvt
