#include "mvt/validate/board_spread.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/information/bias_projection.hpp"

namespace mvt {
namespace {

/// Comparators whose offsets swap them are told apart by their times.
Ladder boardLadder(std::vector<double> levels) {
    std::ranges::sort(levels);
    return Ladder(std::move(levels));
}

} // namespace

BoardSummary BoardOutcomes::summary() const {
    const std::vector<double> shifts = finiteValues(shift);
    const std::vector<double> sigmas = finiteValues(sigma);
    std::vector<double> sizes(shifts.size());
    std::ranges::transform(shifts, sizes.begin(), [](double value) { return std::abs(value); });
    return {standardDeviation(shifts), quantile(sizes, 0.95), median(sigmas), quantile(sigmas, 0.95),
            sigma.size() - sigmas.size()};
}

std::vector<EmulatedBoard> drawBoards(const BoardSeries& series, std::size_t thresholds, std::uint64_t seed) {
    // Fifteen boards then lie beyond the 95th percentile.
    constexpr std::size_t count = 300;
    std::vector<EmulatedBoard> boards;
    boards.reserve(count);
    for (std::size_t number = 0; number < count; ++number) {
        boards.push_back(series.drawn(thresholds, seed, number));
    }
    return boards;
}

BoardOutcomes predictBoards(const DesignPoint& point, const Ladder& ladder, Target target,
                            std::span<const EmulatedBoard> boards) {
    const auto [value, gradient] = targetOf(point.pulse, target);
    const double scale = kindOf(target).errorDivisor(value);
    const auto nominal = biasProjection(point, ladder, gradient);
    BoardOutcomes outcomes;
    for (const EmulatedBoard& board : boards) {
        std::vector<double> levels(ladder.size());
        for (std::size_t i = 0; i < levels.size(); ++i) {
            levels[i] = board.realLevel(ladder, i, point.pulse.baseline());
        }
        double shift = nominal ? 0 : noValue;
        for (std::size_t i = 0; nominal && i < nominal->crossings.size(); ++i) {
            const BiasProjection::Crossing& crossing = nominal->crossings[i];
            shift += crossing.response * (ladder[crossing.threshold] - levels[crossing.threshold]);
        }
        const auto real = biasProjection(point, boardLadder(levels), gradient);
        outcomes.shift.push_back(shift / scale);
        outcomes.sigma.push_back(real ? std::sqrt(real->variance) / scale : noValue);
    }
    return outcomes;
}

BoardOutcomes measureBoards(const Scorer& scorer, const Ladder& ladder, const BoardReadout& readout,
                            bool needsWaveformFit, Target target, std::span<const EmulatedBoard> boards,
                            Progress& progress) {
    // Every board replays them, and this many give its sigma to 5%.
    constexpr std::size_t pulsesPerBoard = 200;
    const Scorer sample = scorer.sample(pulsesPerBoard);
    BoardOutcomes outcomes{std::vector<double>(boards.size()), std::vector<double>(boards.size())};
    progress.begin(Message("Replaying boards"), boards.size());
    forEachIndex(boards.size(), progress, [&](std::size_t board) {
        const ErrorStatistics statistics =
            summariseErrors(sample.errorsOn({boards[board], ladder, readout, needsWaveformFit}, target), target);
        outcomes.shift[board] = statistics.median;
        outcomes.sigma[board] = statistics.sigma;
    });
    return outcomes;
}

} // namespace mvt
