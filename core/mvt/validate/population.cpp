#include "mvt/validate/population.hpp"

#include "mvt/information/bounds.hpp"
#include "mvt/reconstruct/gauss_newton.hpp"

namespace mvt {
namespace {

class BiasAware final : public Criterion {
public:
    BiasAware(std::vector<PopulationBin> bins, const NoiseModel& noise, Target target, Pooling pooling,
              double extraBias)
        : bins_(std::move(bins)), noise_(noise), target_(target), pooling_(pooling), extraBias_(extraBias) {}

    [[nodiscard]] double value(std::span<const double> levels) const override {
        double pooled = 0;
        for (const PopulationBin& bin : bins_) {
            const auto [variance, bias] = predictedError(bin, noise_, levels, target_);
            const double error = PredictedError{variance, bias + extraBias_}.meanSquare();
            pooled = pooling_ == Pooling::WorstBin ? std::max(pooled, error) : pooled + bin.weight * error;
        }
        return -std::log(pooled);
    }

private:
    std::vector<PopulationBin> bins_;
    NoiseModel noise_;
    Target target_;
    Pooling pooling_;
    double extraBias_;
};

} // namespace

PredictedError predictedError(const PopulationBin& bin, const NoiseModel& noise, std::span<const double> levels,
                              Target target) {
    const Pulse& pulse = bin.pulse;
    const double height = pulse.height().value;
    const double modelTop = pulse.baseline() + highestModelShare * height;
    // Much of the band misses a level just under this pulse's peak; crediting it would park thresholds there.
    std::vector<double> credited;
    std::ranges::copy_if(levels, std::back_inserter(credited), [&](double level) { return level < modelTop; });
    const auto bounds = Bounds::of({pulse, noise}, credited);
    if (!bounds) {
        return {};
    }
    const ValueAndGradient wanted = targetOf(pulse, target);
    double bias = 0;
    if (const CrossingBiasCurve& curve = bin.bias; !curve.shares.empty()) {
        // On a steep edge the bias is many sigma, where its linear projection is far out; so it is reconstructed.
        std::vector<double> sorted(levels.begin(), levels.end());
        std::ranges::sort(sorted);
        CrossingTimes typical(sorted.size());
        for (std::size_t i = 0; i < sorted.size(); ++i) {
            const double share = (sorted[i] - pulse.baseline()) / height;
            if (const auto pair = pulse.crossings(std::min(sorted[i], modelTop));
                pair && share <= curve.shares.back()) {
                typical[i] = {pair->rise + interpolate(curve.shares, curve.rise, share),
                              pair->fall + interpolate(curve.shares, curve.fall, share)};
            }
        }
        bias = reconstruct(typical, Ladder(std::move(sorted)), noise, pulse).values[target] - wanted.value;
    }
    const double scale = kindOf(target).errorDivisor(wanted.value);
    return {bounds->variance(wanted.gradient) / square(scale), bias / scale};
}

std::unique_ptr<Criterion> biasAwareCriterion(std::vector<PopulationBin> bins, const NoiseModel& noise, Target target,
                                              Pooling pooling, double extraBias) {
    return std::make_unique<BiasAware>(std::move(bins), noise, target, pooling, extraBias);
}

} // namespace mvt
