#include "mvt/study/board_study.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/calibrate/board_calibration.hpp"
#include "mvt/simulate/random.hpp"
#include "mvt/study/trial.hpp"

namespace mvt {
namespace {

BoardErrors overBoards(std::vector<ErrorStatistics> boards) {
    std::ranges::stable_sort(boards, {}, &ErrorStatistics::error68);
    std::vector<double> shares(boards.size());
    std::ranges::transform(boards, shares.begin(), [](const ErrorStatistics& board) {
        return static_cast<double>(board.reconstructed) / static_cast<double>(board.tested);
    });
    // Ranks, unlike interpolation, are safe where a board answers too few pulses and has an infinite error.
    const ErrorStatistics& middle = boards[boards.size() / 2];
    return {boards.size(), middle, middle.error68, median(shares), boards[(boards.size() * 19 - 1) / 20].error68};
}

BoardErrors scoreUncalibrated(const Scorer& scorer, const LibraryTrainer& trainer, const Ladder& ladder,
                              const BoardRequest& request, std::size_t count) {
    const BoardReadout readout = trainer.uncalibrated(ladder, request.target);
    std::vector<ErrorStatistics> boards(count);
    Progress unreported;
    forEachIndex(count, unreported, [&](std::size_t number) {
        const EmulatedBoard board = trainer.boards.drawn(ladder.size(), request.seed, number);
        boards[number] = summariseErrors(scorer.errorsOn({board, ladder, readout}, request.target), request.target);
    });
    return overBoards(std::move(boards));
}

std::vector<double> withoutCommonError(std::vector<double> errors, const TargetKind& kind) {
    const double common = median(finiteValues(errors));
    for (double& error : errors) {
        error = (error - common) / kind.errorDivisor(1 + common);
    }
    return errors;
}

/// Draws training pulses with replacement, so that they differ from the library by chance, as a board's own would.
std::vector<EdgeTimes> calibrationEvents(Pulses pulses, const EmulatedBoard& board, const Ladder& ladder,
                                         std::size_t count) {
    Random random(board.jitterSeed);
    std::vector<EdgeTimes> events;
    events.reserve(count);
    for (std::size_t event = 0; event < count; ++event) {
        events.push_back(
            board.edges(board.series.frontEnd.crossingsOf(pulses[random.below(pulses.size())]), ladder, event));
    }
    std::erase_if(events, [](const EdgeTimes& edges) { return std::ranges::none_of(edges, hasAnyEdge); });
    return events;
}

CalibratedErrors calibratedErrors(const StudySetup& setup, const Scorer& scorer, const LibraryTrainer& trainer,
                                  const Ladder& ladder, const BoardRequest& request, Progress& progress) {
    // Each takes a whole calibration, and one then lies beyond the 95th percentile.
    constexpr std::size_t count = 20;
    CalibratedErrors result{.events = 500};
    std::vector<ErrorStatistics> boards(count);
    std::vector<double> sigmas(count, noValue);
    progress.begin(Message("Calibrating drawn boards"), count);
    forEachIndex(count, progress, [&](std::size_t number) {
        const EmulatedBoard board = trainer.boards.drawn(ladder.size(), request.seed, number);
        std::optional<BoardReadout> readout;
        try {
            const BoardCalibration found = calibrateBoard(
                trainer, ladder, calibrationEvents(setup.split->training.spectrum(), board, ladder, result.events), {},
                progress);
            readout = found.readout(trainer, request.target);
            sigmas[number] = found.findings.scaleSigma;
        } catch (const Error&) {
            readout = trainer.uncalibrated(ladder, request.target);
        }
        boards[number] = summariseErrors(
            withoutCommonError(scorer.errorsOn({board, ladder, *readout}, request.target), kindOf(request.target)),
            request.target);
    });
    result.errors = overBoards(std::move(boards));
    result.refused = count - finiteValues(sigmas).size();
    result.scaleSigma = median(finiteValues(sigmas));
    return result;
}

class Budgeter {
public:
    Budgeter(const StudySetup& setup, const Scorer& scorer, const Ladder& ladder, const BoardRequest& request)
        : setup_(setup), scorer_(scorer), ladder_(ladder), request_(request),
          unfiltered_(std::make_shared<const PulseLibrary>(setup.split->training, BoardSeries::of({}, setup.frontEnd),
                                                           setup.reference)) {}

    [[nodiscard]] double errorWith(const FrontEndEffect& effect, double value) const {
        // The same boards serve every value, so this many rank the effects well.
        constexpr std::size_t boardsPerSpread = 21;
        FrontEndModel model{.overdrive = setup_.boards.model.overdrive};
        model.*effect.member = value;
        // A stretcher is there to keep falls out of the dead time, so the one is not judged without the other.
        model.fallDelay = model.deadTime > 0 ? setup_.boards.model.fallDelay : model.fallDelay;
        const BoardSeries boards = BoardSeries::of(model, setup_.frontEnd);
        const LibraryTrainer trainer{
            model.bandwidth > 0 ? std::make_shared<const PulseLibrary>(setup_.split->training, boards, setup_.reference)
                                : unfiltered_,
            boards};
        return scoreUncalibrated(scorer_, trainer, ladder_, request_, effect.isSpread ? boardsPerSpread : 1).error68;
    }

    /// Bisects on the logarithm of the effect's size, which finds the limit to about a tenth.
    [[nodiscard]] double limitOf(const BudgetRow& row, double required, Progress& progress) const {
        constexpr int halvings = 5;
        constexpr double octavesUp = 4;
        constexpr double octavesDown = 8;
        const auto valueAt = [&](double octaves) {
            return row.value * std::exp2(row.effect->unit == Unit::Hertz ? -octaves : octaves);
        };
        const auto meets = [&](double octaves) {
            progress.throwIfCancelled();
            return errorWith(*row.effect, valueAt(octaves)) <= required;
        };
        const bool goodEnough = row.error68 <= required;
        double good = goodEnough ? 0 : -octavesDown;
        double bad = goodEnough ? octavesUp : 0;
        if (goodEnough == meets(goodEnough ? bad : good)) {
            return goodEnough ? infinity : noValue;
        }
        for (int halving = 0; halving < halvings; ++halving) {
            const double middle = (good + bad) / 2;
            (meets(middle) ? good : bad) = middle;
        }
        return valueAt(good);
    }

private:
    const StudySetup& setup_;
    const Scorer& scorer_;
    const Ladder& ladder_;
    const BoardRequest& request_;
    std::shared_ptr<const PulseLibrary> unfiltered_;
};

ErrorBudget errorBudget(const StudySetup& setup, const Scorer& scorer, const Ladder& ladder,
                        const BoardRequest& request, Progress& progress) {
    constexpr double defaultAllowance = 1.2;
    const Budgeter budgeter(setup, scorer, ladder, request);
    ErrorBudget budget{.ideal = budgeter.errorWith(frontEndEffects().back(), 0)};
    budget.required = request.requiredError.value_or(defaultAllowance * budget.ideal);
    for (const FrontEndEffect& effect : frontEndEffects()) {
        if (const double value = setup.boards.model.*effect.member; value > 0) {
            budget.rows.push_back({&effect, value});
        }
    }
    progress.begin(Message("Working out the error budget"), budget.rows.size());
    forEachIndex(budget.rows.size(), progress, [&](std::size_t i) {
        BudgetRow& row = budget.rows[i];
        row.error68 = budgeter.errorWith(*row.effect, row.value);
        row.limit = budgeter.limitOf(row, budget.required, progress);
    });
    std::ranges::stable_sort(budget.rows, std::greater(), &BudgetRow::error68);
    return budget;
}

/// Every board replays them, and this many give its error to 4%.
constexpr std::size_t mostPulsesPerBoard = 1000;

} // namespace

BoardRequest boardRequestOf(const StudySettings& settings, std::uint64_t seed) {
    const std::optional<Amount>& required = settings.board.requiredError;
    // A requirement that was typed for another kind of target means nothing for this one.
    const bool suits = required && required->relative == kindOf(settings.target).isSize();
    return {settings.target, suits ? std::optional(required->value) : std::nullopt, settings.board.rates, seed};
}

BoardErrors uncalibratedErrors(const Scorer& scorer, const LibraryTrainer& trainer, const Ladder& ladder,
                               const BoardRequest& request, Progress& progress) {
    // Boards differ by a factor of three or more, and this many give the median to about a tenth.
    constexpr std::size_t count = 100;
    progress.throwIfCancelled();
    return scoreUncalibrated(scorer.sample(mostPulsesPerBoard), trainer, ladder, request, count);
}

BoardStudy studyBoards(const StudySetup& setup, const Ladder& ladder, const BoardRequest& request, Progress& progress) {
    const Scorer scorer = setup.scorer().sample(mostPulsesPerBoard);
    const LibraryTrainer trainer = setup.libraryTrainer();
    BoardStudy study{setup.boards.model, request.target,
                     runTrial(setup, ladder, defaultEstimator(), progress).measured.statistics[request.target].error68};
    if (!study.model.isIdeal()) {
        study.uncalibrated = uncalibratedErrors(scorer, trainer, ladder, request, progress);
        study.calibrated = calibratedErrors(setup, scorer, trainer, ladder, request, progress);
        study.budget = errorBudget(setup, scorer, ladder, request, progress);
    }
    const EmulatedBoard nominal = setup.boards.nominal(ladder.size());
    const BoardReadout readout = trainer.calibrated(ladder, trainer.nominalCorrections(ladder.size()), request.target);
    study.rates = scorer.atRates(setup.spectrumScorer(), setup.source.recording()->scan.gate.value(),
                                 {nominal, ladder, readout}, request.target, request.rates, progress);
    return study;
}

} // namespace mvt
