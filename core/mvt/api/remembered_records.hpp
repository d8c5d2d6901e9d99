#pragma once

#include "mvt/io/data_set.hpp"

namespace mvt::api {

/// Keeps each record from when it is first read, if all fit in memory with ease. A study reads a record several times,
/// and simulating it each time would take far longer than the study itself.
[[nodiscard]] DataSet withRecordsRemembered(const DataSet& data);

} // namespace mvt::api
