#pragma once

#include "mvt/study/trial.hpp"
#include "mvt/validate/coincidence.hpp"

namespace mvt {

struct CoincidenceSummary {
    std::string partner;
    std::size_t heldOutEvents = 0;
    ConstantFractionTiming constantFraction;
};

/// A second detector that saw the same events, record for record. The recordings must outlive it.
class Pairing {
public:
    /// The partner gets a window and a calibration of its own. Throws if the two do not pair up, or if too few
    /// events lie in both windows.
    Pairing(const Recording& recording, const Calibration& calibration, const Recording& partner,
            const StudySettings& settings, Progress& progress);

    /// The one to train with. For the time as the target, it learns arrival times from the partner, on the events
    /// in both windows: the fitted onset is a poorer clock than the crossings themselves.
    [[nodiscard]] const Calibration& calibration() const { return calibration_; }
    [[nodiscard]] const CoincidenceSummary& summary() const { return summary_; }

    /// The coincidence time resolution, FWHM. The partner uses the trial's ladder, scaled to its own pulses,
    /// and an estimator trained on those.
    [[nodiscard]] CoincidenceResolution heldOutResolution(const Trial& trial, Progress& progress) const {
        return resolution(trial, heldOut_, progress);
    }
    /// For choosing between trials; never to be reported.
    [[nodiscard]] CoincidenceResolution trainingResolution(const Trial& trial, Progress& progress) const {
        return resolution(trial, training_, progress);
    }

private:
    [[nodiscard]] CoincidenceResolution resolution(const Trial& trial, std::span<const std::size_t> events,
                                                   Progress& progress) const;

    const Scan* scan_;
    const Scan* partner_;
    Calibration calibration_;
    Calibration partnerCalibration_;
    std::vector<std::size_t> training_;
    std::vector<std::size_t> heldOut_;
    CoincidenceSummary summary_;
};

} // namespace mvt
