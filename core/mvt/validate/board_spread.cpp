#include "mvt/validate/board_spread.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/information/bias_projection.hpp"
#include "mvt/simulate/random.hpp"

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

std::vector<std::vector<double>> drawBoards(const Ladder& ladder, double baseline, const BoardErrors& errors) {
    // Fifteen boards then lie beyond the 95th percentile.
    constexpr std::size_t count = 300;
    std::vector boards(count, ladder.levels());
    for (std::size_t board = 0; board < count; ++board) {
        Random random(errors.seed, board);
        const double gain = std::exp(errors.gain * random.normal());
        for (double& level : boards[board]) {
            level = baseline + (level + errors.offset * random.normal() - baseline) / gain;
        }
    }
    return boards;
}

BoardOutcomes predictBoards(const DesignPoint& point, const Ladder& ladder, Target target,
                            const std::vector<std::vector<double>>& boards) {
    const auto [value, gradient] = targetOf(point.pulse, target);
    const double scale = kindOf(target).errorDivisor(value);
    const auto nominal = biasProjection(point, ladder, gradient);
    BoardOutcomes outcomes;
    for (const std::vector<double>& levels : boards) {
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

BoardOutcomes measureBoards(const Scorer& scorer, const Readout& nominal, Target target,
                            const std::vector<std::vector<double>>& boards, Progress& progress) {
    // Every board replays them, and this many give its sigma to 5%.
    constexpr std::size_t pulsesPerBoard = 200;
    const Scorer sample = scorer.sample(pulsesPerBoard);
    BoardOutcomes outcomes{std::vector<double>(boards.size()), std::vector<double>(boards.size())};
    progress.begin(Message("Replaying boards"), boards.size());
    forEachIndex(boards.size(), progress, [&](std::size_t board) {
        Progress unreported;
        const ErrorStatistics statistics =
            sample.score({boardLadder(boards[board]), nominal.kind, nominal.estimator}, unreported).statistics[target];
        outcomes.shift[board] = statistics.median;
        outcomes.sigma[board] = statistics.sigma;
    });
    return outcomes;
}

} // namespace mvt
