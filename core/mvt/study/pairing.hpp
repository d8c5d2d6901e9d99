#pragma once

#include "mvt/study/trial.hpp"
#include "mvt/validate/coincidence.hpp"

namespace mvt {

struct CoincidenceSummary {
    std::string partner;
    std::size_t heldOutEvents = 0;
    /// The full waveforms are timed best at this fraction of their height, judged on the training events.
    double fraction = noValue;
    /// That gives the held-out events this resolution.
    double fractionResolution = noValue;
};

/// A second detector that saw the same events, record for record.
class Pairing {
public:
    /// The partner gets a window and a setup of its own. Throws if the two do not pair up, or if too few events lie in
    /// both windows.
    Pairing(StudySetup setup, const std::shared_ptr<const Recording>& partner, const StudySettings& settings,
            Progress& progress);

    /// Returns the setup to train with. A target that learns from its partner does so on the events in both windows:
    /// the fitted onset is a poorer clock than the crossings themselves.
    [[nodiscard]] const StudySetup& setup() const { return own_; }
    [[nodiscard]] const CoincidenceSummary& summary() const { return summary_; }

    /// The partner uses the trial's ladder, scaled to its own pulses, and an estimator trained on those.
    [[nodiscard]] CoincidenceResolution heldOutResolution(const Trial& trial, Progress& progress) const;
    /// This one is for choosing between trials, and must never be reported.
    [[nodiscard]] CoincidenceResolution trainingResolution(const Readout& readout, Progress& progress) const;
    [[nodiscard]] std::size_t trainingEvents() const;

private:
    [[nodiscard]] Ladder partnerLadder(const Ladder& own) const;
    /// These two give one channel's share of the events that lie in both windows.
    [[nodiscard]] static PulseList sharedTraining(const StudySetup& one, const StudySetup& other);
    [[nodiscard]] Scorer sharedScorer(const StudySetup& one, const StudySetup& other) const;

    StudySetup own_;
    StudySetup partner_;
    CoincidenceSummary summary_;
};

} // namespace mvt
