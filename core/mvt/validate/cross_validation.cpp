#include "mvt/validate/cross_validation.hpp"

#include "mvt/characterise/typical_pulse.hpp"
#include "mvt/validate/error_statistics.hpp"

#include <mutex>

namespace mvt {
namespace {

/// Each fold trains on three quarters of the pulses; more folds would slow a search for little gain.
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

/// The plan digitised one level at a time. A search moves one threshold and keeps the rest, so it meets most levels
/// again.
class CrossValidation::Columns {
public:
    using Column = std::shared_ptr<const CrossingTimes>;

    Columns(const Trainer& trainer, const TrainingPlan& plan) : bare_(trainer.eventsOf(plan, Ladder({0.0}))) {
        for (TrainingEvent& event : bare_) {
            event.crossings = CrossingTimes();
        }
    }

    /// These events lack their crossings.
    [[nodiscard]] const std::vector<TrainingEvent>& bare() const { return bare_; }

    [[nodiscard]] Column at(const Trainer& trainer, const TrainingPlan& plan, double level) {
        std::unique_lock lock(mutex_);
        if (const auto known = columns_.find(level); known != columns_.end()) {
            return known->second;
        }
        lock.unlock();
        const auto column = std::make_shared<CrossingTimes>();
        column->reserve(plan.size());
        for (const CrossingTimes& times : trainer.crossingsOf(plan, Ladder({level}))) {
            column->push_back(times.front());
        }
        lock.lock();
        // This holds the levels of several sweeps, and bounds the memory.
        constexpr std::size_t mostKept = 256;
        if (columns_.size() >= mostKept) {
            columns_.clear();
        }
        return columns_[level] = column;
    }

private:
    std::vector<TrainingEvent> bare_;
    std::mutex mutex_;
    std::map<double, Column> columns_;
};

CrossValidation::CrossValidation(Trainer trainer, Target target)
    : trainer_(std::move(trainer)), target_(target), plan_(comparisonPlan(trainer_.pulses)),
      largestLoss_(kindOf(target).largestLoss(medianPulse(trainer_.pulses.window()))),
      columns_(std::make_shared<Columns>(trainer_, plan_)) {
    // The scored pulses are dealt to the folds in turn, each with all its copies.
    std::optional<std::size_t> scoredRecord;
    for (const ScaledCopy& copy : plan_) {
        if (copy.inWindow && scoredRecord != copy.pulse.record()) {
            scoredRecord = copy.pulse.record();
            ++scoredPulses_;
        }
        folds_.push_back((scoredRecord == copy.pulse.record() ? scoredPulses_ : copy.pulse.record() / 2) % foldCount);
        places_.push_back(copy.inWindow ? std::optional(scoredPulses_ - 1) : std::nullopt);
    }
}

std::vector<TrainingEvent> CrossValidation::eventsAt(const Ladder& ladder) const {
    std::vector<Columns::Column> columns;
    for (const double level : ladder.levels()) {
        columns.push_back(columns_->at(trainer_, plan_, level));
    }
    std::vector<TrainingEvent> events = columns_->bare();
    for (std::size_t i = 0; i < events.size(); ++i) {
        events[i].crossings.resize(columns.size());
        std::ranges::transform(columns, events[i].crossings.begin(), [&](const auto& column) { return (*column)[i]; });
    }
    return events;
}

std::vector<double> CrossValidation::losses(const Ladder& ladder, const EstimatorKind& kind) const {
    const std::vector<TrainingEvent> events = eventsAt(ladder);
    const TargetKind& target = kindOf(target_);
    std::vector<double> sums(scoredPulses_);
    std::vector<double> counts(scoredPulses_);
    for (std::size_t fold = 0; fold < foldCount; ++fold) {
        TrainingEvents training{.ladder = ladder, .noise = trainer_.noise, .onlyTarget = target_};
        for (std::size_t i = 0; i < events.size(); ++i) {
            if (folds_[i] != fold) {
                training.events.push_back(&events[i]);
            }
        }
        const auto estimator = kind.make.train(training);
        Event asked;
        for (std::size_t i = 0; i < events.size(); ++i) {
            if (folds_[i] == fold && places_[i]) {
                const TrainingEvent& event = events[i];
                asked.crossings = event.crossings;
                asked.waveformFit = kind.needsWaveformFit() ? std::optional(event.fit) : std::nullopt;
                const Estimate estimate = estimator->estimate(asked);
                sums[*places_[i]] +=
                    TargetKind::lossOf(target.errorOf(estimate.values[target_], event.truth[target_]), largestLoss_);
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

bool clearlyLower(std::span<const double> losses, std::span<const double> others) {
    constexpr double sigmas = 2;
    std::vector<double> gains(losses.size());
    std::ranges::transform(others, losses, gains.begin(), std::minus());
    return mean(gains) > sigmas * standardDeviation(gains) / std::sqrt(static_cast<double>(gains.size()));
}

} // namespace mvt
