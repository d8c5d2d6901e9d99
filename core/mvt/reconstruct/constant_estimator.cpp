#include "mvt/reconstruct/estimator.hpp"

namespace mvt {
namespace {

class ConstantEstimator final : public Estimator {
public:
    explicit ConstantEstimator(const TrainingSet& training) {
        for (const Target target : allTargets) {
            std::vector<double> values(training.events.size());
            std::ranges::transform(training.events, values.begin(),
                                   [&](const Event& event) { return targetOf(*event.waveformFit, target).value; });
            answer_.values[target] = median(std::move(values));
        }
    }

    [[nodiscard]] Estimate estimate(const Event& /*event*/) const override { return answer_; }

private:
    Estimate answer_;
};

} // namespace

const EstimatorKind& constantEstimator() {
    static const EstimatorKind kind{.name = "constant",
                                    .title = Message("Constant answer"),
                                    .usesLadder = false,
                                    .needsWaveformFit = false,
                                    .train = [](const TrainingSet& training) -> std::unique_ptr<Estimator> {
                                        return std::make_unique<ConstantEstimator>(training);
                                    }};
    return kind;
}

} // namespace mvt
