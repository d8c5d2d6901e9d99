#pragma once

#include "mvt/information/evaluation.hpp"
#include "mvt/study/calibration.hpp"
#include "mvt/validate/mismatch.hpp"
#include "mvt/validate/replay.hpp"

namespace mvt {

struct NamedLadder {
    std::string_view name;
    Message title;
    Ladder ladder;
};

/// The ladders that follow from a calibration alone.
struct StandardLadders {
    NamedLadder uniform;
    NamedLadder dOptimal;
};

[[nodiscard]] StandardLadders standardLadders(const Calibration& calibration, Progress& progress);

/// One ladder with one estimator.
struct Trial {
    const EstimatorKind* estimator;
    Evaluation predicted;
    /// On the held-out pulses.
    Replay measured;

    /// The Cramér-Rao bound in the units of a measured error; NaN if there is none.
    [[nodiscard]] double bound(Target target) const {
        return estimator->usesLadder && predicted.precision ? predicted.precision->error[target] : noValue;
    }
};

/// Trains on the calibration's training pulses and scores on its held-out ones.
[[nodiscard]] Trial runTrial(const Scan& scan, const Calibration& calibration, const Ladder& ladder,
                             const EstimatorKind& kind, Progress& progress);

struct StudyResult {
    /// "none" if the estimator uses no ladder.
    std::string_view ladderName;
    Trial trial;
};

struct Study {
    Calibration calibration;
    Target target;
    std::vector<StudyResult> results;
    /// Index of the result with a ladder that did best on the training pulses.
    std::size_t recommended;
    /// For the uniform ladder.
    Mismatch mismatch;
    /// Plain sentences on what the numbers mean.
    std::vector<Message> findings;
};

/// The whole job, from a recording to a recommendation.
[[nodiscard]] Study runStudy(const Recording& recording, const StudySettings& settings, Progress& progress);

} // namespace mvt
