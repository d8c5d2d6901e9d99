#pragma once

#include "mvt/base/error.hpp"
#include "mvt/study/board_study.hpp"
#include "mvt/study/error_breakdown.hpp"
#include "mvt/study/ladder_label.hpp"
#include "mvt/study/pairing.hpp"

namespace mvt {

struct NamedLadder {
    LadderLabel label;
    Ladder ladder;
    /// These are the levels before they were put on a DAC's grid.
    std::optional<Ladder> unrounded;
};

/// The ladders that follow from a design problem alone.
struct StandardLadders {
    NamedLadder uniform;
    /// Too few thresholds give no bound, and so no D-optimal ladder. The reason is then given instead.
    std::optional<NamedLadder> dOptimal;
    std::optional<Error> whyNoDOptimal;
};

/// Throws if there is neither a D-optimal ladder nor pulses to measure the uniform one on.
[[nodiscard]] StandardLadders standardLadders(const StudySetup& setup, Progress& progress);

struct StudyResult {
    LadderLabel label;
    Trial trial;
    /// These three are for the study's target.
    ErrorIntervals intervals;
    std::vector<EnergyBand> byEnergy;
    std::vector<CrossedBand> byCrossedCount;
    /// The resolution is NaN without a partner channel.
    CoincidenceResolution coincidence;
};

/// A design that does not exist for this window, or for so few thresholds.
struct MissingLadder {
    LadderLabel label;
    Message reason;
};

struct Study {
    StudySettings settings;
    StudySetup setup;
    /// The constant answer comes first, and then each ladder's results together.
    std::vector<StudyResult> results;
    std::vector<MissingLadder> missing;
    /// Both index `results`, and are chosen on the training pulses among the estimators that export, and the user's.
    std::size_t recommended = 0;
    std::size_t bestUniform = 0;
    /// Whether the held-out pulses confirm the recommendation over the best with the uniform ladder.
    bool clearlyBeatsUniform = false;
    /// The breakdown is of the recommendation.
    ErrorBreakdown breakdown;
    std::optional<CoincidenceSummary> coincidence;
    /// The baseline's noise gives the gated areas this relative sigma. It is NaN if errors are measured against the
    /// fit.
    double referenceNoise = noValue;
    /// For this share of the training pulses, the record is too short for the gate.
    double gateCut = 0;
    /// Mismatch is measured with the uniform ladder.
    Mismatch mismatch;
    /// The recommended ladder is tried on boards if there is a front end, or rates are asked for.
    std::optional<BoardStudy> board;

    [[nodiscard]] Target target() const { return settings.target; }
    [[nodiscard]] const Recording& recording() const { return *setup.source.recording(); }
    [[nodiscard]] const StudyResult& best() const { return results[recommended]; }
    /// Lists each ladder that was tried, once.
    [[nodiscard]] std::vector<NamedLadder> ladders() const;
};

/// Does the whole job, from a recording to a recommendation. `partner` is a second channel of the same events, or null.
/// `seed` draws the boards.
[[nodiscard]] Study runStudy(const std::shared_ptr<const Recording>& recording, const StudySettings& settings,
                             Progress& progress, const std::shared_ptr<const Recording>& partner = nullptr,
                             std::uint64_t seed = defaultBoardSeed);

} // namespace mvt
