#pragma once

#include "mvt/simulate/detector_model.hpp"

#include <vector>

namespace mvt {

/// The model pulse of 511 keV after its shaping, tabulated once so that it does not depend on a record's sampling.
class ShapedPulse {
public:
    /// The model must have a shaping.
    explicit ShapedPulse(const DetectorModel& model);

    /// Returns the height above the baseline, which is zero before the onset.
    [[nodiscard]] double valueAt(double sinceOnset) const;

private:
    double step_;
    std::vector<double> values_;
};

} // namespace mvt
