#include "mvt/validate/cross_validation.hpp"

#include "mvt/characterise/typical_pulse.hpp"
#include "mvt/validate/error_statistics.hpp"

namespace mvt {
namespace {

constexpr std::size_t foldCount = 4;

class MeasuredError final : public Criterion {
public:
    MeasuredError(CrossValidation validation, const EstimatorKind& kind)
        : validation_(std::move(validation)), kind_(kind) {}

    [[nodiscard]] double value(std::span<const double> levels) const override {
        std::vector<double> sorted(levels.begin(), levels.end());
        std::ranges::sort(sorted);
        return -std::log(std::max(mean(validation_.losses(Ladder(std::move(sorted)), kind_)), 1e-300));
    }

private:
    CrossValidation validation_;
    const EstimatorKind& kind_;
};

} // namespace

double largestLoss(const Pulse& typical, Target target) {
    return hasRelativeError(target) ? 0.5 : typical.peakTime() - typical.onset();
}

CrossValidation::CrossValidation(TrainingData data, Target target)
    : data_(std::move(data)), target_(target), plan_(comparisonPlan(data_)),
      largestLoss_(largestLoss(medianPulse(*data_.scan, data_.focus), target)) {
    // The scored pulses are dealt to the folds in turn, each with all its copies.
    std::optional<std::size_t> scoredRecord;
    for (const ScaledCopy& copy : plan_) {
        if (copy.inFocus && scoredRecord != copy.record) {
            scoredRecord = copy.record;
            ++scoredPulses_;
        }
        folds_.push_back((scoredRecord == copy.record ? scoredPulses_ : copy.record / 2) % foldCount);
        places_.push_back(copy.inFocus ? std::optional(scoredPulses_ - 1) : std::nullopt);
    }
}

std::vector<double> CrossValidation::losses(const Ladder& ladder, const EstimatorKind& kind) const {
    const std::vector<TrainingEvent> events = digitisePlan(data_, plan_, ladder);
    std::vector<double> sums(scoredPulses_);
    std::vector<double> counts(scoredPulses_);
    for (std::size_t fold = 0; fold < foldCount; ++fold) {
        TrainingSet training{.ladder = ladder, .noise = data_.noise, .onlyTarget = target_};
        for (std::size_t i = 0; i < events.size(); ++i) {
            if (folds_[i] != fold) {
                training.events.push_back(&events[i]);
            }
        }
        const auto estimator = kind.train(training);
        for (std::size_t i = 0; i < events.size(); ++i) {
            if (folds_[i] == fold && places_[i]) {
                const TrainingEvent& event = events[i];
                const Estimate estimate = estimator->estimate(
                    {event.crossings, kind.needsWaveformFit() ? std::optional(event.fit) : std::nullopt});
                // fmin takes the NaN of a failure as the cap.
                sums[*places_[i]] +=
                    std::fmin(std::abs(errorOf(estimate.values[target_], event.truth[target_], target_)), largestLoss_);
                ++counts[*places_[i]];
            }
        }
    }
    std::ranges::transform(sums, counts, sums.begin(), std::divides());
    return sums;
}

std::unique_ptr<Criterion> CrossValidation::criterion(const EstimatorKind& kind) const {
    return std::make_unique<MeasuredError>(*this, kind);
}

bool clearlyLower(std::span<const double> losses, std::span<const double> others, double sigmas) {
    std::vector<double> gains(losses.size());
    std::ranges::transform(others, losses, gains.begin(), std::minus());
    return mean(gains) > sigmas * standardDeviation(gains) / std::sqrt(static_cast<double>(gains.size()));
}

} // namespace mvt
