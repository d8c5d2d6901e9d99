#pragma once

#include "mvt/characterise/recording.hpp"

#include <memory>

namespace mvt {

/// Loads another channel of the same files, such that records of equal number are of one event. Where the files have
/// time tags these decide, and an event that the partner missed is an empty record in it.
[[nodiscard]] std::shared_ptr<const Recording> loadPartner(const Recording& own, const std::string& channel,
                                                           std::optional<Polarity> polarity, Progress& progress);

} // namespace mvt
