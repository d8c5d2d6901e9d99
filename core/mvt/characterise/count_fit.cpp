#include "mvt/characterise/count_fit.hpp"

namespace mvt {
namespace {

/// The floor keeps a stray pulse, in a bin where almost nothing is expected, from dominating the fit.
constexpr double leastExpectedCount = 0.1;

/// Least squares with weights from the model ends where the Poisson likelihood is highest.
class CountProblem final : public LeastSquaresProblem {
public:
    CountProblem(std::span<const double> counts, const CountModel& model, std::size_t unknowns)
        : counts_(counts), model_(model), unknowns_(unknowns), weights_(counts.size(), 1), tried_(counts.size()) {}

    std::optional<double> tryPoint(const Parameters& point) override {
        double cost = 0;
        for (std::size_t bin = 0; bin < counts_.size(); ++bin) {
            tried_[bin] = model_(point, bin);
            cost += square(weights_[bin] * (counts_[bin] - tried_[bin].count));
        }
        return std::isfinite(cost) ? std::optional(cost) : std::nullopt;
    }

    NormalEquations acceptPoint() override {
        NormalEquations sums;
        for (std::size_t bin = 0; bin < counts_.size(); ++bin) {
            auto [count, gradient] = tried_[bin];
            weights_[bin] = 1 / std::sqrt(std::max(count, leastExpectedCount));
            for (double& slope : gradient) {
                slope *= weights_[bin];
            }
            sums.add(gradient, weights_[bin] * (counts_[bin] - count), unknowns_);
        }
        return sums;
    }

private:
    std::span<const double> counts_;
    const CountModel& model_;
    std::size_t unknowns_;
    std::vector<double> weights_;
    std::vector<ExpectedCount> tried_;
};

} // namespace

Histogram countsBetween(std::span<const double> sorted, double low, double high) {
    return histogram({std::ranges::lower_bound(sorted, low), std::ranges::upper_bound(sorted, high)}, low,
                     (high - low) / countBins, countBins);
}

CountFit fitCounts(std::span<const double> counts, const CountModel& model, const Parameters& start,
                   LeastSquaresOptions options) {
    // The cost is about the number of bins, so this stops at a small fraction of each parameter's error.
    constexpr double countTolerance = 1e-5;
    options.tolerance = countTolerance;
    CountProblem problem(counts, model, options.count);
    CountFit fit{solveLeastSquares(problem, start, options).point};
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
        const double expected = model(fit.point, bin).count;
        fit.deviance += 2 * (expected - counts[bin] * std::log(std::max(expected, leastExpectedCount)));
    }
    return fit;
}

} // namespace mvt
