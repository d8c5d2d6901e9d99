#pragma once

#include "mvt/calibrate/library_trainer.hpp"
#include "mvt/study/design_problem.hpp"
#include "mvt/validate/scorer.hpp"
#include "mvt/validate/trainer.hpp"

namespace mvt {

/// All that follows from the pulses and the settings, before there is any ladder.
struct StudySetup {
    PulseSource source;
    /// The split is absent if there are no pulses to measure an error on.
    std::optional<PulseSplit> split;
    DesignProblem problem;
    /// The front end is the ideal one, with the TDC's step. The boards add the real one's model.
    FrontEnd frontEnd;
    BoardSeries boards;
    Reference reference = Reference::Integral;

    /// These need the split.
    [[nodiscard]] Trainer trainer() const {
        return {split.value().training, problem.point().noise, frontEnd, reference, boards};
    }
    /// Each call makes the library anew, which takes about as long as training an estimator.
    [[nodiscard]] LibraryTrainer libraryTrainer() const {
        return {std::make_shared<const PulseLibrary>(split.value().training, boards, reference), boards};
    }
    [[nodiscard]] Scorer scorer() const { return {split.value().test, frontEnd, reference}; }
    /// This one scores every held-out pulse, in the window or not.
    [[nodiscard]] Scorer spectrumScorer() const { return {split.value().spectrumTest, frontEnd, reference}; }
    /// Lists both halves of the window, to be drawn.
    [[nodiscard]] PulseList windowPulses() const {
        return withinWindow(source.recording()->scan.usable(), split.value().selection);
    }
};

/// Throws if the window holds too few usable pulses, if they cannot be physical, or if a setting is not valid.
[[nodiscard]] StudySetup setUpStudy(const PulseSource& source, const StudySettings& settings);
/// Does the same, but refuses a single trace, on which no error can be measured.
[[nodiscard]] StudySetup setUpStudy(const std::shared_ptr<const Recording>& recording, const StudySettings& settings);

} // namespace mvt
