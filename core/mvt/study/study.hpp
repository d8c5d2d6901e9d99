#pragma once

#include "mvt/study/error_breakdown.hpp"
#include "mvt/study/pairing.hpp"
#include "mvt/validate/mismatch.hpp"

namespace mvt {

struct NamedLadder {
    std::string_view name;
    Message title;
    Ladder ladder;
    /// Before it was put on a DAC's grid.
    std::optional<Ladder> unrounded;
};

/// The ladders that follow from a calibration alone.
struct StandardLadders {
    NamedLadder uniform;
    NamedLadder dOptimal;
};

[[nodiscard]] StandardLadders standardLadders(const Calibration& calibration, const StudySettings& settings,
                                              Progress& progress);

struct StudyResult {
    /// "none" if the estimator uses no ladder.
    std::string_view ladderName;
    Message ladderTitle;
    Trial trial;
    /// These three are for the study's target.
    ErrorIntervals intervals;
    std::vector<EnergyBand> byEnergy;
    std::vector<CrossedBand> byCrossedCount;
    /// NaN without a partner channel.
    CoincidenceResolution coincidence;
};

struct Study {
    Calibration calibration;
    Target target;
    /// The constant answer comes first.
    std::vector<StudyResult> results;
    /// Both index `results`, and are chosen on the training pulses among estimators that hardware could run.
    std::size_t recommended = 0;
    std::size_t bestUniform = 0;
    /// Whether the held-out pulses confirm the recommendation over the best with the uniform ladder.
    bool clearlyBeatsUniform = false;
    /// Of the recommendation.
    ErrorBreakdown breakdown;
    std::optional<CoincidenceSummary> coincidence;
    /// For the uniform ladder.
    Mismatch mismatch;
    /// Plain sentences on what the numbers mean.
    std::vector<Message> findings;
};

/// The whole job, from a recording to a recommendation. `partner` is a second channel of the same events, or null.
[[nodiscard]] Study runStudy(const Recording& recording, const StudySettings& settings, Progress& progress,
                             const Recording* partner = nullptr);

} // namespace mvt
