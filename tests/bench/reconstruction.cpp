// Events of eight thresholds on one core, against Ceres' TinySolver with scalar roots.

#include "tests/bench/paper_data.hpp"
#include "tests/bench/peers.hpp"

#include "mvt/study/trial.hpp"

#include <ceres/tiny_solver.h>

namespace mvt::bench {
namespace {

/// The paper's weighted residuals in volts and nanoseconds. The weights are those of the start, which spares the peer
/// the iterations that renewing them costs us.
class TinyCrossings {
public:
    using Scalar = double;
    enum : std::uint8_t { NUM_RESIDUALS = 16, NUM_PARAMETERS = 5 }; // NOLINT(readability-identifier-naming): Ceres'
    using Point = Eigen::Matrix<double, 5, 1>;

    TinyCrossings(const Event& event, const Ladder& ladder, const NoiseModel& noise, const Point& start)
        : ladder_(ladder) {
        for (std::size_t edge = 0; edge < 16; ++edge) {
            const CrossingPair pair = event.crossings[edge / 2].value();
            observed_.at(edge) = ((edge % 2 == 0 ? pair.rise : pair.fall) - event.waveformFit->onset()) / 1_ns;
            const double x = observed_.at(edge) - start[1];
            const double slope = start[0] * (std::exp(-x / start[3]) / start[3] - std::exp(-x / start[2]) / start[2]);
            weights_.at(edge) =
                std::abs(slope) / std::sqrt(noise.crossingVariance(ladder[edge / 2] - start[4], slope / 1_ns));
        }
    }

    bool operator()(const double* values, double* residuals, double* jacobian) const {
        const double amplitude = values[0];
        const double decay = values[2];
        const double rise = values[3];
        for (std::size_t edge = 0; edge < 16; ++edge) {
            const double share = (ladder_[edge / 2] - values[4]) / amplitude;
            // Newton's method, from the tangent at the onset or from the slow exponential alone.
            double x = edge % 2 == 0 ? share / (1 / rise - 1 / decay) : -decay * std::log(share);
            double slow = 0;
            double fast = 0;
            double step = infinity;
            for (int steps = 0; steps < 30 && std::abs(step) > 1e-10 * std::abs(x); ++steps) {
                slow = std::exp(-x / decay);
                fast = std::exp(-x / rise);
                step = (slow - fast - share) / (fast / rise - slow / decay);
                x -= step;
            }
            residuals[edge] = weights_[edge] * (values[1] + x - observed_[edge]);
            if (jacobian != nullptr) {
                const double factor = -weights_[edge] / (amplitude * (fast / rise - slow / decay));
                jacobian[edge] = factor * share;
                jacobian[16 + edge] = weights_[edge];
                jacobian[32 + edge] = factor * amplitude * x * slow / (decay * decay);
                jacobian[48 + edge] = -factor * amplitude * x * fast / (rise * rise);
                jacobian[64 + edge] = factor;
            }
        }
        return true;
    }

private:
    const Ladder& ladder_;
    std::array<double, 16> observed_{};
    std::array<double, 16> weights_{};
};

double tinyAmplitude(const Event& event, const Ladder& ladder, const NoiseModel& noise) {
    const Pulse& fit = *event.waveformFit;
    TinyCrossings::Point point(fit[0], 0, fit[2] / 1_ns, fit[3] / 1_ns, fit[4]);
    ceres::TinySolver<TinyCrossings> solver;
    // Its tolerance is absolute. Ours is 1e-9 of the cost, which is near the eleven degrees of freedom.
    solver.options.function_tolerance = 11e-9;
    solver.Solve(TinyCrossings(event, ladder, noise, point), &point);
    return point[0];
}

void measureReconstruction(benchmark::State& state, const EstimatorKind* kind) {
    Progress progress;
    const auto recording = loadRecording(DataSet({paperSizedFiles().front()}), {}, progress);
    const StudySetup setup = setUpStudy(recording, {});
    const Ladder ladder = setup.problem.constraints().evenLadder();
    const auto estimator = setup.trainer().train(ladder, *kind);
    std::vector<Event> events;
    for (const RecordedPulse& pulse : setup.windowPulses()) {
        events.push_back({setup.frontEnd.switchingTimes(pulse, ladder), pulse.fit()});
    }
    const auto ours = [&](const Event& event) { return estimator->estimate(event).values[Target::Amplitude]; };
    const auto theirs = [&](const Event& event) { return tinyAmplitude(event, ladder, setup.problem.point().noise); };
    const auto secondsEach = [&](const auto& work) {
        const double before = wallSeconds();
        work();
        return (wallSeconds() - before) / static_cast<double>(events.size());
    };
    const auto oneByOne = [&](const auto& amplitudeOf) {
        return secondsEach([&] {
            for (const Event& event : events) {
                benchmark::DoNotOptimize(amplitudeOf(event));
            }
        });
    };
    const auto inBatches = [&] {
        // A study's replay hands over so many at a time.
        constexpr std::size_t batch = 64;
        for (std::size_t first = 0; first < events.size(); first += batch) {
            benchmark::DoNotOptimize(
                estimator->estimateAll(std::span(events).subspan(first, std::min(batch, events.size() - first))));
        }
    };
    double own = infinity;
    double single = infinity;
    double peer = infinity;
    for ([[maybe_unused]] auto iteration : state) {
        own = std::min(own, secondsEach(inBatches));
        single = std::min(single, oneByOne(ours));
        peer = std::min(peer, oneByOne(theirs));
        state.SetIterationTime(own);
    }
    state.counters = {
        {"ns", 1e9 * own}, {"peer ns", 1e9 * peer}, {"x peer", peer / own}, {"x peer one by one", peer / single}};
    const auto answered = [&](const auto& amplitudeOf) {
        const auto sensible = [&](const Event& event) {
            return std::abs(amplitudeOf(event) / (*event.waveformFit)[0] - 1) < 1;
        };
        return static_cast<double>(std::ranges::count_if(events, sensible)) / static_cast<double>(events.size());
    };
    state.counters["answered"] = answered(ours);
    state.counters["peer answered"] = answered(theirs);
    if (kind->needsWaveformFit()) {
        std::vector<double> differences(events.size());
        std::ranges::transform(events, differences.begin(),
                               [&](const Event& event) { return std::abs(ours(event) / theirs(event) - 1); });
        state.counters["median A difference"] = median(finiteValues(differences));
        state.counters["99% A difference"] = quantile(finiteValues(differences), 0.99);
    }
}

} // namespace

void registerReconstruction() {
    for (const EstimatorKind* kind : {&gaussNewtonEstimator(), &defaultEstimator()}) {
        benchmark::RegisterBenchmark(("reconstruct/" + std::string(kind->name)).c_str(), measureReconstruction, kind)
            ->Iterations(100)
            ->UseManualTime();
    }
}

} // namespace mvt::bench
