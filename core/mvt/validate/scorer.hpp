#pragma once

#include "mvt/characterise/pulse_split.hpp"
#include "mvt/validate/mismatch.hpp"
#include "mvt/validate/rate_scan.hpp"
#include "mvt/validate/replay.hpp"

namespace mvt {

/// A held-out pulse, with its times counted from its first rise.
struct CheckEvent {
    CrossingTimes crossings;
    PerTarget<double> truth;
};

/// The only reader of held-out pulses, and so the source of every reported error. Copies are cheap.
class Scorer {
public:
    Scorer(TestSet test, FrontEnd frontEnd, Reference reference)
        : test_(std::move(test)), frontEnd_(std::move(frontEnd)), reference_(reference) {}

    [[nodiscard]] Score score(const Readout& readout, Progress& progress) const;
    /// Returns each pulse's error on a real board, and NaN where it gets no answer.
    [[nodiscard]] std::vector<double> errorsOn(const BoardInUse& use, Target target) const {
        return replayOnBoard(heldOut(), reference_, use, target);
    }
    /// Scores these pulses among those of `spectrum`, at each count rate.
    [[nodiscard]] std::vector<RatePoint> atRates(const Scorer& spectrum, const Gate& gate, const BoardInUse& use,
                                                 Target target, std::vector<double> rates, Progress& progress) const {
        return scanRates(heldOut(), spectrum.heldOut(), gate, reference_, use, target, std::move(rates), progress);
    }
    /// Keeps at most `limit` pulses.
    [[nodiscard]] Scorer sample(std::size_t limit) const { return {test_.sample(limit), frontEnd_, reference_}; }

    /// Returns few enough events to keep in a project, by which an exported estimator is checked.
    [[nodiscard]] std::vector<CheckEvent> checkEvents(const Ladder& ladder) const;
    /// Returns the coincidence resolution of the full waveforms, timed at this fraction of their height.
    /// Both scorers must hold the same events.
    [[nodiscard]] double constantFractionResolution(const Scorer& partner, double fraction, Progress& progress) const;
    /// Mismatch chooses nothing, so it is measured on both halves of the window.
    [[nodiscard]] Mismatch mismatch(const TrainingSet& training, const Ladder& ladder, const DesignPoint& point,
                                    Progress& progress) const;

private:
    [[nodiscard]] Pulses heldOut() const { return *test_.pulses_; }

    TestSet test_;
    FrontEnd frontEnd_;
    Reference reference_;
};

} // namespace mvt
