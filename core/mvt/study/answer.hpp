#pragma once

#include "mvt/study/study.hpp"

namespace mvt {

/// One ladder's place among others, all with the same estimator and on the same held-out pulses.
struct RankedLadder {
    /// This is a study's name for it, or the user's own.
    std::string name;
    /// The constant answer has no ladder.
    std::optional<Ladder> ladder;
    double error68 = infinity;
    Interval interval;

    [[nodiscard]] Message title() const;
};

/// The name of a study's choice where it stands beside the user's own ladders.
inline constexpr std::string_view recommendedName = "recommended";

struct PairTiming {
    CoincidenceSummary pair;
    CoincidenceResolution resolution;
};

/// The median board's 68% error, before and after its calibration.
struct MedianBoardErrors {
    double uncalibrated = noValue;
    double calibrated = noValue;
};

/// What a user wants to know first of one design. It holds figures alone, so a project can keep it.
struct Answer {
    RankedLadder design;
    const EstimatorKind* estimator = nullptr;
    Target target = Target::Charge;
    Unit unit = Unit::Volt;
    bool simulated = false;
    /// The error is of so many held-out pulses, which are those in the window.
    std::size_t tested = 0;
    std::size_t trainedOn = 0;
    bool windowHoldsAll = false;
    /// These four are of all held-out pulses, in the window or not, as in an ErrorBreakdown.
    double answered = 0;
    Target energy = Target::Charge;
    EnergyResolution resolution;
    EnergySpectra spectra;
    std::optional<PairTiming> timing;
    /// Without these, the comparators are taken as ideal.
    std::optional<MedianBoardErrors> board;
    /// The best comes first. The design itself is among them.
    std::vector<RankedLadder> ranking;

    [[nodiscard]] const Ladder& ladder() const { return design.ladder.value(); }
    /// Puts a ladder in its place in the ranking, unless one with the same levels is there.
    void rank(RankedLadder entry);
    /// Gives the largest error that a chart of the ranking must show. One that dwarfs the others lies beyond it.
    [[nodiscard]] double rankingReach() const;
};

[[nodiscard]] RankedLadder rankedLadderOf(std::string name, const Trial& trial, const ErrorIntervals& intervals,
                                          Target target);
/// Lists the study's ladders with this estimator, and for a size the constant answer.
[[nodiscard]] std::vector<RankedLadder> rankedLaddersOf(const Study& study, const EstimatorKind& estimator);

/// The ranking holds only the design itself.
[[nodiscard]] Answer answerOf(const StudySetup& setup, const RankedLadder& design, const EstimatorKind& estimator,
                              Target target, const ErrorBreakdown& breakdown, const BoardStudy* board);
/// Gives the answer for the study's recommendation.
[[nodiscard]] Answer answerOf(const Study& study);

} // namespace mvt
