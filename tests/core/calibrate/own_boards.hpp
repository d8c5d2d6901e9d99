#pragma once

#include "mvt/calibrate/board_calibration.hpp"
#include "mvt/study/trial.hpp"

#include <numeric>
#include <random>

/// Boards that are drawn and digitised without any of the product's code, so that the two cannot share a mistake.
namespace mvt::test {

/// A record, with the running maxima from either end in which any level is found quickly.
class OwnRecord {
public:
    explicit OwnRecord(const RecordedPulse& pulse)
        : charge(pulse.summary().area), waveform_(pulse.waveform()), baseline_(pulse.shape().baseline) {
        const std::span<const double> values = waveform_.interior();
        const auto larger = [](double one, double other) { return std::max(one, other); };
        std::partial_sum(values.begin(), values.end(), std::back_inserter(fromStart_), larger);
        std::partial_sum(values.rbegin(), values.rend(), std::back_inserter(fromEnd_), larger);
    }

    [[nodiscard]] CrossingPair crossings(double threshold, double gain) const {
        const double level = baseline_ + (threshold - baseline_) / gain;
        const auto before = static_cast<std::size_t>(std::ranges::lower_bound(fromStart_, level) - fromStart_.begin());
        const auto after = static_cast<std::size_t>(std::ranges::lower_bound(fromEnd_, level) - fromEnd_.begin());
        if (before == 0 || after == 0 || before == fromStart_.size()) {
            return {noValue, noValue};
        }
        const auto between = [&](std::size_t under, std::size_t over) {
            return std::lerp(waveform_.time(under), waveform_.time(over),
                             (level - waveform_.values[under]) / (waveform_.values[over] - waveform_.values[under]));
        };
        const std::size_t first = waveform_.edgeSamples() + before;
        const std::size_t last = waveform_.size() - 1 - waveform_.edgeSamples() - after;
        return {between(first - 1, first), between(last + 1, last)};
    }

    double charge;

private:
    Waveform waveform_;
    double baseline_;
    std::vector<double> fromStart_;
    std::vector<double> fromEnd_;
};

/// Gives offsets of 3 mV, skews of 1 ns, 2 ns more on the falls and 30 ps of jitter for a pulse of 100 mV that rises
/// in 4 ns, and these in proportion for others. With a stretcher, the falls are 35 ± 4 ns late.
inline FrontEndModel scaledFrontEnd(const Pulse& typical, bool stretcher) {
    const double height = typical.height().value;
    const auto riseTo = [&](double share) { return typical.crossings(typical.baseline() + share * height)->rise; };
    const double time = (riseTo(0.9) - riseTo(0.1)) / 4_ns;
    return {.offset = 0.03 * height,
            .skew = time * 1_ns,
            .fallSkew = stretcher ? std::max(4_ns, time * 2_ns) : time * 2_ns,
            .gain = 0.06,
            .fallDelay = stretcher ? 35_ns : 0,
            .jitter = time * 30.0_ps};
}

class OwnBoard {
public:
    /// The gain lies within 10%, unless the model has no spread of it.
    OwnBoard(const Ladder& ladder, const FrontEndModel& model, unsigned seed) : jitter_(model.jitter) {
        // The engine's first values for small seeds are not spread evenly.
        std::seed_seq mixed{seed};
        engine_.seed(mixed);
        gain = model.gain > 0 ? std::uniform_real_distribution(0.9, 1.1)(engine_) : 1;
        for (const double level : ladder.levels()) {
            levels.push_back(level + model.offset * normal());
            riseDelays.push_back(model.skew * normal());
            fallDelays.push_back(riseDelays.back() + model.fallDelay + model.fallSkew * normal());
        }
    }

    [[nodiscard]] EdgeTimes edges(const OwnRecord& record) {
        EdgeTimes all;
        for (std::size_t i = 0; i < levels.size(); ++i) {
            const auto [rise, fall] = record.crossings(levels[i], gain);
            all.push_back({rise + riseDelays[i] + jitter_ * normal(), fall + fallDelays[i] + jitter_ * normal()});
        }
        return all;
    }

    /// Takes at most `limit` of the records, at random, and keeps those that cross a threshold.
    [[nodiscard]] std::vector<EdgeTimes> events(const std::vector<OwnRecord>& records, std::size_t limit) {
        std::vector<EdgeTimes> all;
        all.reserve(records.size());
        for (const OwnRecord& record : records) {
            all.push_back(edges(record));
        }
        std::ranges::shuffle(all, engine_);
        all.resize(std::min(all.size(), limit));
        std::erase_if(all, [](const EdgeTimes& one) { return std::ranges::none_of(one, hasAnyEdge); });
        return all;
    }

    double gain;
    std::vector<double> levels;
    std::vector<double> riseDelays;
    std::vector<double> fallDelays;

private:
    double normal() { return std::normal_distribution()(engine_); }

    std::mt19937 engine_;
    double jitter_;
};

struct OwnScore {
    /// The first error is as it comes, and the second after one common factor, which is the third.
    double rawError;
    double error;
    double factor;
    /// The share is of the events that cross a threshold.
    double answered;
};

inline OwnScore ownScore(OwnBoard& board, const BoardReadout& readout, const std::vector<OwnRecord>& records) {
    std::vector<double> ratios;
    double crossing = 0;
    for (const OwnRecord& record : records) {
        const EdgeTimes edges = board.edges(record);
        crossing += std::ranges::any_of(edges, hasAnyEdge) ? 1 : 0;
        ratios.push_back(readout.estimate(edges).values[Target::Charge] / record.charge);
    }
    const auto error68 = [&](double factor) {
        std::vector<double> sizes;
        sizes.reserve(ratios.size());
        for (const double ratio : ratios) {
            sizes.push_back(std::fmin(std::abs(ratio / factor - 1), 1));
        }
        return quantile(sizes, 0.68);
    };
    const double factor = median(finiteValues(ratios));
    return {error68(1), error68(factor), factor, static_cast<double>(finiteValues(ratios).size()) / crossing};
}

inline std::vector<OwnRecord> ownRecords(Pulses pulses) { return {pulses.begin(), pulses.end()}; }

inline std::vector<OwnRecord> ownHeldOut(const StudySetup& setup) {
    std::vector<OwnRecord> records;
    for (const std::size_t record : setup.split->test.records()) {
        records.emplace_back(RecordedPulse(setup.source.recording()->scan, record));
    }
    return records;
}

} // namespace mvt::test
