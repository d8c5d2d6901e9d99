#pragma once

#include "mvt/study/study_setup.hpp"

namespace mvt {

/// The error of one ladder over many boards, each measured on the same held-out pulses.
struct BoardErrors {
    std::size_t boards = 0;
    /// The median board has these.
    ErrorStatistics ofMedianBoard;
    double error68 = noValue;
    double answered = noValue;
    /// All but one board in twenty do better than this.
    double error68AtP95 = noValue;
};

struct CalibratedErrors {
    /// A board's common factor, or for a time its common delay, is taken out of these.
    BoardErrors errors;
    /// Each board was calibrated on so many training pulses. One that was refused counts as it was before.
    std::size_t events = 0;
    std::size_t refused = 0;
    /// Calibration states this sigma for the common factor, on the median board.
    double scaleSigma = noValue;
};

/// What one effect of the front end costs by itself, on the median board before calibration.
struct BudgetRow {
    const FrontEndEffect* effect;
    double value = 0;
    double error68 = noValue;
    /// Up to this value, or down to it for the bandwidth, the error stays within the required one. It is NaN if no
    /// value is good enough, and infinite if all that were tried are.
    double limit = noValue;
};

struct ErrorBudget {
    /// This is the error without any effect, measured as the rows are.
    double ideal = noValue;
    double required = noValue;
    /// The costliest effect comes first.
    std::vector<BudgetRow> rows;
};

/// How a ladder does on real boards.
struct BoardStudy {
    FrontEndModel model;
    Target target;
    /// This is the error on ideal comparators, with the estimator that boards run.
    double ideal = noValue;
    /// These three are empty for an ideal front end.
    BoardErrors uncalibrated;
    CalibratedErrors calibrated;
    ErrorBudget budget;
    /// The rates are measured on a board without spreads.
    std::vector<RatePoint> rates;
};

struct BoardRequest {
    Target target = Target::Charge;
    /// The default is a fifth over the ideal error.
    std::optional<double> requiredError;
    /// The default is a series up to one pulse per gate.
    std::vector<double> rates;
    std::uint64_t seed = defaultBoardSeed;
};

[[nodiscard]] BoardRequest boardRequestOf(const StudySettings& settings, std::uint64_t seed = defaultBoardSeed);

/// Scores one estimator, trained over drawn boards, on other boards. It is quick enough to follow a drag.
[[nodiscard]] BoardErrors uncalibratedErrors(const Scorer& scorer, const LibraryTrainer& trainer, const Ladder& ladder,
                                             const BoardRequest& request, Progress& progress);

/// The setup must have recorded pulses.
[[nodiscard]] BoardStudy studyBoards(const StudySetup& setup, const Ladder& ladder, const BoardRequest& request,
                                     Progress& progress);

} // namespace mvt
