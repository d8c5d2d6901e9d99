#pragma once

#include "mvt/frontend/front_end_model.hpp"
#include "mvt/reconstruct/estimator.hpp"

#include <functional>
#include <mutex>

namespace mvt {

/// The sigmas of a flagged answer are this much wider. It is a margin, since such events are too rare to train on.
inline constexpr double flaggedSigmaFactor = 1.5;

/// What turns a board's edges into the crossing times that an estimator was trained on.
struct EdgeCorrections {
    struct Comparator {
        /// This is the comparator's place among the board's edges.
        std::size_t place = 0;
        double riseDelay = 0;
        double fallDelay = 0;

        bool operator==(const Comparator&) const = default;
    };

    /// The comparators are listed from the lowest real level up, which offsets can make another order than the board's.
    std::vector<Comparator> comparators;
    /// Edges may be out of order by this time, plus this share of the event's widest pair.
    double allowedDisorder = 0;
    double allowedShare = 0;

    /// Gives what is known of a board before it is calibrated.
    [[nodiscard]] static EdgeCorrections nominal(std::size_t thresholds, const FrontEndModel& model = {},
                                                 double tdcStep = 0);

    [[nodiscard]] EdgeTimes applied(const EdgeTimes& written) const;
    /// Gives the times that the board would write for these crossings.
    [[nodiscard]] CrossingTimes undone(const CrossingTimes& times) const;

    bool operator==(const EdgeCorrections&) const = default;
};

/// Gives a pair whose fall comes before its rise no width, since an estimator knows no negative one.
[[nodiscard]] CrossingTimes withoutNegativeWidths(CrossingTimes times);

/// Estimates events from the edges that a real board writes. Threads may share one.
class BoardReadout {
public:
    /// Makes an estimator for the ladder without this threshold, counted from the lowest real level.
    using MakerWithout = std::function<std::shared_ptr<const Estimator>(std::size_t threshold)>;

    /// Without a maker, an event that lacks an edge gets no answer. Each estimator is made when it is first needed.
    BoardReadout(std::shared_ptr<const Estimator> estimator, EdgeCorrections corrections,
                 MakerWithout makeWithout = {});

    /// Only an audit has a waveform fit to give, for an estimator that needs one.
    [[nodiscard]] Estimate estimate(const EdgeTimes& written, const std::optional<Pulse>& waveformFit = {}) const;
    /// Does the same with the crossings of `event` as its working space, so that a loop over events allocates nothing.
    [[nodiscard]] Estimate estimateIn(Event& event, std::span<const CrossingPair> written) const;

    [[nodiscard]] const std::shared_ptr<const Estimator>& estimator() const { return estimator_; }
    [[nodiscard]] const EdgeCorrections& corrections() const { return corrections_; }

private:
    struct Substitute {
        std::once_flag made;
        std::shared_ptr<const Estimator> estimator;
    };

    /// An event that is fit to be estimated has an estimator, and any other a status that says why not.
    struct Screened {
        const Estimator* estimator = nullptr;
        EstimateStatus status = EstimateStatus::Ok;
        EstimateFlag flag = EstimateFlag::None;
    };

    /// Puts the corrected crossings into `event`.
    [[nodiscard]] Screened screen(Event& event, std::span<const CrossingPair> written) const;
    [[nodiscard]] const Estimator& estimatorWithout(std::size_t threshold) const;

    std::shared_ptr<const Estimator> estimator_;
    EdgeCorrections corrections_;
    MakerWithout makeWithout_;
    std::shared_ptr<std::vector<Substitute>> substitutes_;
};

/// The ladder must have at least two thresholds.
[[nodiscard]] Ladder ladderWithout(const Ladder& ladder, std::size_t threshold);

} // namespace mvt
