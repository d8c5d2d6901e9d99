#include "mvt/validate/cross_validation.hpp"

#include "mvt/characterise/typical_pulse.hpp"
#include "mvt/reconstruct/board_readout.hpp"
#include "mvt/validate/error_statistics.hpp"

#include <mutex>

namespace mvt {
namespace {

/// Each fold trains on three quarters of the pulses; more folds would slow a search for little gain.
constexpr std::size_t foldCount = 4;

class MeasuredError final : public Criterion {
public:
    explicit MeasuredError(CrossValidation validation) : validation_(std::move(validation)) {}

    [[nodiscard]] double value(std::span<const double> levels) const override {
        std::vector<double> sorted(levels.begin(), levels.end());
        std::ranges::sort(sorted);
        return -2 * std::log(std::max(mean(validation_.losses(Ladder(std::move(sorted)))), 1e-300));
    }

private:
    CrossValidation validation_;
};

CrossingTimes idealColumn(const Trainer& trainer, const TrainingPlan& plan, double level) {
    CrossingTimes column;
    column.reserve(plan.size());
    for (const CrossingTimes& times : trainer.crossingsOf(plan, Ladder({level}))) {
        column.push_back(times.front());
    }
    return column;
}

/// Each threshold has jitter of its own, which stays the same as it moves.
CrossingTimes boardColumn(const BoardSeries& boards, const TrainingPlan& plan, double level, std::size_t threshold) {
    EmulatedBoard board = boards.nominal(1);
    board.jitterSeed = threshold;
    const Ladder ladder({level});
    EdgeTimes edges(plan.size());
    for (std::size_t i = 0; i < plan.size(); ++i) {
        edges[i] = board.edges(boards.frontEnd.crossingsOf(plan[i].pulse), ladder, i, plan[i].scale).front();
        edges[i].fall -= boards.model.fallDelay;
    }
    return withoutNegativeWidths(wholePairsOf(edges));
}

} // namespace

/// The plan digitised one level at a time. A search moves one threshold and keeps the rest, so it meets most levels
/// again.
class CrossValidation::Columns {
public:
    using Column = std::shared_ptr<const CrossingTimes>;

    Columns(const Trainer& trainer, const TrainingPlan& plan) : bare_(trainer.eventsOf(plan, Ladder({0.0}))) {
        for (std::size_t copy = 0; copy < bare_.size(); ++copy) {
            bare_[copy].crossings = CrossingTimes();
            if (bare_[copy].weight > 0) {
                learnedFrom_.push_back(copy);
            }
        }
    }

    /// These events lack their crossings.
    [[nodiscard]] const std::vector<TrainingEvent>& bare() const { return bare_; }
    /// Lists the copies that have a weight in training.
    [[nodiscard]] const std::vector<std::size_t>& learnedFrom() const { return learnedFrom_; }

    /// Gives the events of those copies, with the crossings of any ladder. Lists that are handed back are used again,
    /// which saves an allocation for every event.
    [[nodiscard]] std::vector<TrainingEvent> takeEvents() {
        const std::scoped_lock lock(mutex_);
        std::vector<TrainingEvent> events;
        if (!spare_.empty()) {
            events = std::move(spare_.back());
            spare_.pop_back();
        }
        while (events.size() < learnedFrom_.size()) {
            events.push_back(bare_[learnedFrom_[events.size()]]);
        }
        return events;
    }

    void handBack(std::vector<TrainingEvent> events) {
        const std::scoped_lock lock(mutex_);
        spare_.push_back(std::move(events));
    }

    [[nodiscard]] Column at(const Trainer& trainer, const TrainingPlan& plan, double level, std::size_t threshold) {
        const bool ideal = trainer.boards.model.isIdeal();
        const std::pair key(level, trainer.boards.model.jitter > 0 ? threshold : 0);
        std::unique_lock lock(mutex_);
        if (const auto known = columns_.find(key); known != columns_.end()) {
            return known->second;
        }
        lock.unlock();
        const auto column = std::make_shared<const CrossingTimes>(
            ideal ? idealColumn(trainer, plan, level) : boardColumn(trainer.boards, plan, level, threshold));
        lock.lock();
        // This holds the levels of several sweeps, and bounds the memory.
        constexpr std::size_t mostKept = 256;
        if (columns_.size() >= mostKept) {
            columns_.clear();
        }
        return columns_[key] = column;
    }

private:
    std::vector<TrainingEvent> bare_;
    std::vector<std::size_t> learnedFrom_;
    std::vector<std::vector<TrainingEvent>> spare_;
    std::mutex mutex_;
    std::map<std::pair<double, std::size_t>, Column> columns_;
};

CrossValidation::CrossValidation(Trainer trainer, const EstimatorKind& kind, Target target)
    : trainer_(std::move(trainer)), kind_(&kind), target_(target),
      plan_(comparisonPlan(trainer_.pulses, kind.emphasis)), scoredByFold_(foldCount),
      largestLoss_(kindOf(target).largestLoss(medianPulse(trainer_.pulses.window()))),
      baseline_(
          median(collect(trainer_.pulses.window(), [](const PulseSummary& pulse) { return pulse.shape.baseline; }))),
      columns_(std::make_shared<Columns>(trainer_, plan_)) {
    // The scored pulses are dealt to the folds in turn. Every copy of a record goes with it.
    std::map<std::size_t, std::size_t> placeOfRecord;
    for (const ScaledCopy& copy : plan_) {
        if (copy.inWindow) {
            placeOfRecord.emplace(copy.pulse.record(), placeOfRecord.size());
        }
    }
    scoredPulses_ = placeOfRecord.size();
    for (const ScaledCopy& copy : plan_) {
        const auto scored = placeOfRecord.find(copy.pulse.record());
        folds_.push_back((scored != placeOfRecord.end() ? scored->second : copy.pulse.record() / 2) % foldCount);
        places_.push_back(copy.inWindow ? std::optional(scored->second) : std::nullopt);
        if (copy.inWindow) {
            scoredByFold_[folds_.back()].push_back(folds_.size() - 1);
        }
    }
}

Ladder CrossValidation::realLadderOfFold(const Ladder& ladder, std::size_t fold) const {
    // Four values with the mean and the variance of a normal spread stand in for drawn ones, whose chance pattern a
    // search would exploit. The patterns mix them, so that neighbouring comparators and the gain are unrelated.
    constexpr std::array<double, foldCount> gains{-1.34, -0.45, 0.45, 1.34};
    constexpr std::array<std::array<double, foldCount>, 2> offsets{{{1, -1, -1, 1}, {-0.45, 1.34, -1.34, 0.45}}};
    // The worst boards count as well as the median one, so the spreads are taken wider.
    constexpr double caution = 1.3;
    const FrontEndModel& model = trainer_.boards.model;
    std::vector<double> levels = ladder.levels();
    if (model.levelSpread() == 0 && model.gain == 0) {
        return ladder;
    }
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const double offset = caution * model.levelSpread() * offsets.at(i % 2).at(fold) * (i % 4 < 2 ? 1 : -1);
        levels[i] = baseline_ + (levels[i] + offset - baseline_) / std::exp(caution * model.gain * gains.at(fold));
    }
    std::ranges::sort(levels);
    for (std::size_t i = 1; i < levels.size(); ++i) {
        levels[i] = std::max(levels[i], std::nextafter(levels[i - 1], infinity));
    }
    return Ladder(std::move(levels));
}

std::vector<double> CrossValidation::errorsOfCopies(const Ladder& ladder) const {
    const std::vector<std::size_t>& learnedFrom = columns_->learnedFrom();
    std::vector<TrainingEvent> events = columns_->takeEvents();
    std::vector<Columns::Column> columns(ladder.size());
    const auto digitise = [&](std::size_t copy, CrossingTimes& crossings) {
        crossings.resize(columns.size());
        std::ranges::transform(columns, crossings.begin(), [&](const auto& column) { return (*column)[copy]; });
    };
    std::optional<Ladder> real;
    const TargetKind& target = kindOf(target_);
    std::vector<double> all(plan_.size(), noValue);
    for (std::size_t fold = 0; fold < foldCount; ++fold) {
        if (const Ladder own = realLadderOfFold(ladder, fold); own != real) {
            real = own;
            for (std::size_t threshold = 0; threshold < own.size(); ++threshold) {
                columns[threshold] = columns_->at(trainer_, plan_, own[threshold], threshold);
            }
            for (std::size_t i = 0; i < events.size(); ++i) {
                digitise(learnedFrom[i], events[i].crossings);
            }
        }
        TrainingEvents training{.ladder = *real, .noise = trainer_.noise, .onlyTarget = target_};
        training.events.reserve(events.size());
        for (std::size_t i = 0; i < events.size(); ++i) {
            if (folds_[learnedFrom[i]] != fold) {
                training.events.push_back(&events[i]);
            }
        }
        const auto estimator = kind_->make.train(training);
        Event asked;
        for (const std::size_t copy : scoredByFold_[fold]) {
            const TrainingEvent& known = columns_->bare()[copy];
            digitise(copy, asked.crossings);
            asked.waveformFit = kind_->needsWaveformFit() ? std::optional(known.fit) : std::nullopt;
            all[copy] = target.errorOf(estimator->estimate(asked).values[target_], known.truth[target_]);
        }
    }
    columns_->handBack(std::move(events));
    return all;
}

std::vector<double> CrossValidation::losses(const Ladder& ladder) const {
    const std::vector<double> all = errorsOfCopies(ladder);

    std::vector<double> sums(scoredPulses_);
    std::vector<double> counts(scoredPulses_);
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (places_[i]) {
            sums[*places_[i]] += comparedLoss(all[i], largestLoss_);
            ++counts[*places_[i]];
        }
    }
    std::ranges::transform(sums, counts, sums.begin(), std::divides());
    return sums;
}

std::vector<double> CrossValidation::errors(const Ladder& ladder) const {
    const std::vector<double> all = errorsOfCopies(ladder);
    std::vector<double> originals;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (plan_[i].original) {
            originals.push_back(all[i]);
        }
    }
    return originals;
}

std::unique_ptr<Criterion> CrossValidation::criterion() const { return std::make_unique<MeasuredError>(*this); }

double comparedLoss(double error, double cap) { return std::sqrt(TargetKind::lossOf(error, cap)); }

bool clearlyLower(std::span<const double> losses, std::span<const double> others) {
    constexpr double sigmas = 2;
    std::vector<double> gains(losses.size());
    std::ranges::transform(others, losses, gains.begin(), std::minus());
    return mean(gains) > sigmas * standardDeviation(gains) / std::sqrt(static_cast<double>(gains.size()));
}

} // namespace mvt
