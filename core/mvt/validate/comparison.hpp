#pragma once

#include "mvt/validate/error_statistics.hpp"

#include <cstdint>

namespace mvt {

/// How a figure stands against another design's. A slight lead is one that chance could give with so many pulses.
enum class Lead : std::uint8_t { None, Better, SlightlyBetter, SlightlyWorse, Worse };

/// Compares figures of which the lower is the better. A difference up to `chance` is slight.
[[nodiscard]] Lead leadOf(double own, double other, double chance = 0);

struct ErrorLeads {
    Lead bias = Lead::None;
    Lead sigma = Lead::None;
    Lead within5 = Lead::None;
    Lead answered = Lead::None;
};

/// Compares figures that were measured on the same number of pulses, allowing two standard errors for chance.
[[nodiscard]] ErrorLeads leadsOf(const ErrorStatistics& own, const ErrorStatistics& other);

/// Whether the first errors are smaller than the others of the same pulses, by more than chance would give.
/// An error beyond `cap`, or a failure, counts as that large.
[[nodiscard]] bool clearlySmaller(std::span<const double> errors, std::span<const double> others, double cap);

/// Compares the 68% errors of the same pulses. The lead is clear just when a study would call it so.
[[nodiscard]] Lead pairedLead(std::span<const double> errors, const ErrorStatistics& own,
                              std::span<const double> others, const ErrorStatistics& other, double cap);

} // namespace mvt
