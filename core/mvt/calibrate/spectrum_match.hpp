#pragma once

#include <optional>
#include <span>

namespace mvt {

/// One spectrum lies higher than another by this much, in the logarithm of the charge.
struct SpectrumShift {
    double shift = 0;
    /// A spectrum without a peak or an edge looks the same at any gain, and gives a large sigma.
    double sigma = 0;
};

/// Slides one spectrum of charges over the other. Their lowest pulses are left out, since triggers differ. There is no
/// result if no gain makes them alike.
[[nodiscard]] std::optional<SpectrumShift> matchSpectra(std::span<const double> charges,
                                                        std::span<const double> reference);

/// Compares the peak that lies nearest to the expected charge with it. There is no result without a peak near it.
[[nodiscard]] std::optional<SpectrumShift> matchLine(std::span<const double> charges, double expected);

} // namespace mvt
