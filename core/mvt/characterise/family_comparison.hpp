#pragma once

#include "mvt/characterise/mean_shape.hpp"

namespace mvt {

struct FamilyFit {
    const PulseFamilyKind* kind;
    std::size_t converged = 0;
    /// This is the median over the pulses of the root mean square of record minus fit, over the pulse itself.
    double residual = noValue;
    /// This is the median of the Bayesian information criterion, less the first family's. Lower is better.
    double informationCriterion = noValue;
    /// The example is the fit with the median residual.
    std::optional<Pulse> example;
};

struct FamilyComparison {
    std::size_t pulses = 0;
    /// No residual can get under the baseline's noise. It is NaN for a single trace.
    double noise = noValue;
    /// The fits are in the order of the table of families.
    std::vector<FamilyFit> fits;
    /// A family wins over an earlier one only if it lowers the information criterion, and the residual by 2%.
    std::size_t best = 0;
};

/// Fits every family to a sample of these usable pulses, read from their files again. The template is of this shape.
[[nodiscard]] FamilyComparison compareFamilies(Pulses pulses, const MeanShape& shape, Progress& progress);

} // namespace mvt
