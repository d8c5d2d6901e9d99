#include "mvt/reconstruct/gauss_newton_batch.hpp"

#include "mvt/pulse/bi_exponential.hpp"
#include "mvt/reconstruct/crossing_fit_setup.hpp"
#include "mvt/reconstruct/gauss_newton.hpp"
#include "mvt/reconstruct/gauss_newton_kernels.hpp"

#include <algorithm>

namespace mvt {
namespace {

using kernel::FitsInLanes;

/// Keeps every lane busy: a fit that ends makes room for the next event at once.
class LaneScheduler {
public:
    LaneScheduler(std::span<const Event> events, const Ladder& ladder, const NoiseModel& noise)
        : events_(events), ladder_(ladder), estimates_(events.size()), fits_(std::make_unique<FitsInLanes>()) {
        fits_->noise = noise;
    }

    std::vector<Estimate> run() {
        while (fillLanes()) {
            kernel::tryCandidates(*fits_);
            for (std::size_t lane = 0; lane < FitsInLanes::count; ++lane) {
                if (lanes_[lane].event) {
                    finishIfDone(lane);
                }
            }
        }
        return std::move(estimates_);
    }

private:
    struct Lane {
        std::optional<std::size_t> event;
        std::size_t edges = 0;
        int trialsLeft = 0;
    };

    /// Returns whether any lane has work.
    bool fillLanes() {
        fits_->edgeCount = 0;
        for (std::size_t lane = 0; lane < FitsInLanes::count; ++lane) {
            for (; !lanes_[lane].event && next_ < events_.size(); ++next_) {
                const Event& event = events_[next_];
                if (&event.waveformFit.value().family() == &BiExponential::family() &&
                    2 * crossedCount(event.crossings) >= FitsInLanes::unknowns) {
                    start(lane, next_);
                } else {
                    fitAlone(next_);
                }
            }
            fits_->edgesUsed[lane] = static_cast<double>(lanes_[lane].edges);
            fits_->edgeCount = std::max(fits_->edgeCount, lanes_[lane].edges);
        }
        return fits_->edgeCount > 0;
    }

    void start(std::size_t lane, std::size_t index) {
        const auto& [crossings, fit] = events_[index];
        FitsInLanes& fits = *fits_;
        std::size_t count = 0;
        for (std::size_t i = 0; i < crossings.size(); ++i) {
            for (std::size_t side = 0; side < 2 && crossings[i]; ++side) {
                FitsInLanes::Edge& edge = fits.edges.at(count++);
                edge.level[lane] = fits.highestLevel[lane] = ladder_[i];
                edge.observed[lane] = (side == 0 ? crossings[i]->rise : crossings[i]->fall) - fit->onset();
                edge.expected[lane] = edge.observed[lane];
                edge.weight[lane] = 0;
            }
        }
        const CrossingFitSetup setup(*fit, fits.edges[0].level[lane], fits.highestLevel[lane]);
        for (std::size_t i = 0; i < FitsInLanes::unknowns; ++i) {
            fits.lower[i][lane] = setup.options.lower[i];
            fits.upper[i][lane] = setup.options.upper[i];
            fits.candidate[i][lane] =
                std::min(std::max(setup.first[i], setup.options.lower[i]), setup.options.upper[i]);
            fits.scale[i][lane] = 0;
        }
        fits.tolerance = setup.options.tolerance;
        fits.damping[lane] = setup.options.initialDamping;
        fits.cost[lane] = infinity;
        lanes_[lane] = {index, count, setup.options.maxTrials};
    }

    void finishIfDone(std::size_t lane) {
        const std::size_t index = *lanes_[lane].event;
        if (fits_->stuck[lane] != 0) {
            fitAlone(index);
        } else if (fits_->converged[lane] != 0) {
            Parameters point{};
            for (std::size_t i = 0; i < FitsInLanes::unknowns; ++i) {
                point[i] = fits_->point[i][lane];
            }
            estimates_[index] = estimateAtFitsEnd(point, *events_[index].waveformFit);
        } else if (--lanes_[lane].trialsLeft == 0) {
            estimates_[index] = Estimate::failure(EstimateStatus::NotConverged);
        } else {
            return;
        }
        lanes_[lane] = {};
    }

    void fitAlone(std::size_t index) {
        estimates_[index] = reconstruct(events_[index].crossings, ladder_, fits_->noise, *events_[index].waveformFit);
    }

    std::span<const Event> events_;
    const Ladder& ladder_;
    std::vector<Estimate> estimates_;
    std::unique_ptr<FitsInLanes> fits_;
    std::array<Lane, FitsInLanes::count> lanes_;
    std::size_t next_ = 0;
};

} // namespace

std::vector<Estimate> reconstructAll(std::span<const Event> events, const Ladder& ladder, const NoiseModel& noise) {
    return LaneScheduler(events, ladder, noise).run();
}

} // namespace mvt
