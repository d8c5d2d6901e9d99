#include "mvt/validate/rate_scan.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/simulate/random.hpp"
#include "mvt/validate/error_statistics.hpp"

#include <numeric>

namespace mvt {
namespace {

/// So many give a share to 2%, and keep the traces small.
constexpr std::size_t mostOverlaid = 500;
/// A trace spans this many gates before the scored pulse's, and as many after it.
constexpr std::size_t gatesAround = 2;

/// The time axis of every trace, on which the scored pulse rises through half its height near zero.
struct TraceGrid {
    double start;
    double interval;
    std::size_t samples;

    [[nodiscard]] double time(std::size_t sample) const { return start + interval * static_cast<double>(sample); }
};

struct Signal {
    std::vector<double> values;
    /// The grid's zero is this time of the record.
    double origin = 0;
};

/// Samples the pulse above its baseline, with zero outside its record.
Signal signalOn(const TraceGrid& grid, const RecordedPulse& pulse) {
    const Waveform waveform = pulse.waveform();
    // The grid falls on the record's own samples, since interpolating between them would smooth their noise.
    const double origin =
        waveform.start - grid.start +
        waveform.interval * std::round((pulse.shape().halfRise + grid.start - waveform.start) / waveform.interval);
    const double first = waveform.time(waveform.edgeSamples());
    const double last = waveform.time(waveform.size() - 1 - waveform.edgeSamples());
    std::vector<double> signal(grid.samples);
    for (std::size_t i = 0; i < grid.samples; ++i) {
        const double time = origin + grid.time(i);
        signal[i] = time >= first && time <= last ? waveform.valueAt(time) - pulse.shape().baseline : 0;
    }
    return {std::move(signal), origin};
}

std::vector<double> usualRates(double gateLength) {
    constexpr double leastOverlap = 1e-3;
    constexpr double mostOverlap = 1;
    std::vector<double> rates;
    for (auto decade = static_cast<int>(std::floor(std::log10(leastOverlap / gateLength)));; ++decade) {
        for (const double step : {1.0, 2.0, 5.0}) {
            const double rate = step * std::pow(10.0, decade);
            if (rate * gateLength > mostOverlap) {
                return rates;
            }
            if (rate * gateLength >= leastOverlap) {
                rates.push_back(rate);
            }
        }
    }
}

/// Cuts out the stretch that a board makes one event of: where the signal never stays under `level` for `pause`
/// samples. There is none if the pulse at `peak` does not reach the level, or never ends.
std::optional<SampleRange> eventAround(std::span<const double> values, std::size_t peak, double level,
                                       std::size_t pause) {
    SampleRange range{peak, peak + 1};
    for (std::size_t i = peak; i > 0 && range.first - i < pause; --i) {
        range.first = values[i - 1] >= level ? i - 1 : range.first;
    }
    for (std::size_t i = peak + 1; i < values.size() && i - range.end < pause; ++i) {
        range.end = values[i] >= level ? i + 1 : range.end;
    }
    if (values[peak] < level || range.first < pause || range.end + pause > values.size()) {
        return std::nullopt;
    }
    return SampleRange{range.first - pause, range.end + pause};
}

class Overlay {
public:
    Overlay(Pulses spectrum, const Gate& gate, const BoardInUse& use, Progress& progress) : gate_(gate), use_(use) {
        // Finer samples would add time and memory, and nothing else.
        constexpr double mostSamplesPerGate = 1000;
        const double recorded = spectrum.front().sampleInterval();
        const double interval = recorded * std::ceil(gate.length() / mostSamplesPerGate / recorded);
        const auto perGate = static_cast<std::size_t>(gate.length() / interval) + 1;
        grid_ = {gate.from - interval * static_cast<double>(gatesAround * perGate), interval,
                 (2 * gatesAround + 1) * perGate};
        others_.resize(spectrum.size());
        forEachIndex(spectrum.size(), progress, [&](std::size_t i) {
            others_[i] = signalOn({gate.from, interval, perGate}, spectrum[i]).values;
        });
        for (std::size_t i = 0; i < spectrum.size(); ++i) {
            const auto share = 1 / static_cast<double>(spectrum.size());
            meanArea_ += share * interval * std::reduce(others_[i].begin(), others_[i].end());
            for (const CrossingPair& pair :
                 use.board.edges(use.board.series.frontEnd.crossingsOf(spectrum[i]), use.ladder, i)) {
                meanEdges_ += share * ((std::isfinite(pair.rise) ? 1 : 0) + (std::isfinite(pair.fall) ? 1 : 0));
            }
        }
    }

    [[nodiscard]] const TraceGrid& grid() const { return grid_; }
    [[nodiscard]] RatePoint pointAt(double rate) const {
        return {.rate = rate, .baselineShift = rate * meanArea_, .edgesPerSecond = rate * meanEdges_};
    }

    /// `signal` is the pulse's own on the grid. The estimate's time is the grid's too.
    [[nodiscard]] Estimate estimate(const RecordedPulse& pulse, std::vector<double> signal, double rate) const {
        const auto peak = static_cast<std::size_t>(std::ranges::max_element(signal) - signal.begin());
        const std::vector<double> arrivals = addOthers(signal, rate, pulse.record());
        const double baseline = pulse.shape().baseline - rate * meanArea_;
        for (double& value : signal) {
            value += baseline;
        }
        // Edges closer than this are taken for noise on one pulse, as in a hit list.
        constexpr double pausePerGate = 0.1;
        const FrontEndModel& model = use_.board.series.model;
        const auto pause =
            static_cast<std::size_t>(std::max(model.deadTime, pausePerGate * gate_.length()) / grid_.interval) + 2;
        const auto range = eventAround(signal, peak, use_.ladder[0], pause);
        // The event belongs to an earlier pulse if it was on before this one began.
        if (!range || std::ranges::any_of(arrivals, [&](double arrival) {
                return arrival < 0 && arrival + gate_.to > grid_.time(range->first + pause) &&
                       grid_.time(range->first + pause) < gate_.from;
            })) {
            return Estimate::failure(EstimateStatus::TooFewCrossings);
        }
        Waveform event =
            trimmed({.values = std::move(signal), .start = grid_.start, .interval = grid_.interval}, range);
        return use_.readout.estimate(use_.board.edges(
            use_.board.series.frontEnd.crossingsOf(std::move(event), baseline), use_.ladder, pulse.record()));
    }

private:
    /// Returns the times at which the added pulses rise through half height. The same record meets the same neighbours
    /// at every rate, only closer, which keeps the curve smooth.
    std::vector<double> addOthers(std::vector<double>& signal, double rate, std::size_t record) const {
        std::vector<double> arrivals;
        for (const int direction : {-1, 1}) {
            Random random(direction < 0 ? 1 : 2, record);
            double time = random.exponential() / rate;
            while (time < (gatesAround + 1) * gate_.length()) {
                const std::vector<double>& other = others_[random.below(others_.size())];
                const std::ptrdiff_t first =
                    std::lround((arrivals.emplace_back(direction * time) + gate_.from - grid_.start) / grid_.interval);
                for (std::ptrdiff_t i = std::max<std::ptrdiff_t>(0, -first);
                     i < std::min(std::ssize(other), std::ssize(signal) - first); ++i) {
                    signal[first + i] += other[i];
                }
                time += random.exponential() / rate;
            }
        }
        return arrivals;
    }

    Gate gate_;
    const BoardInUse& use_;
    TraceGrid grid_{};
    std::vector<std::vector<double>> others_;
    double meanArea_ = 0;
    double meanEdges_ = 0;
};

} // namespace

std::vector<RatePoint> scanRates(Pulses scored, Pulses spectrum, const Gate& gate, Reference reference,
                                 const BoardInUse& use, Target target, std::vector<double> rates, Progress& progress) {
    rates = rates.empty() ? usualRates(gate.length()) : rates;
    // Beyond this, pulses never come apart, and the overlay would take very long.
    constexpr double mostPerGate = 20;
    if (std::ranges::max(rates) * gate.length() > mostPerGate) {
        throw Error(Message("At %1, over %2 pulses overlap at any time.",
                            formatQuantity(std::ranges::max(rates), Unit::Hertz, 3), formatNumber(mostPerGate, 2)),
                    Message("Give lower rates."));
    }
    const PulseList pulses = spreadSample(scored, mostOverlaid);
    const PulseList others = spreadSample(spectrum, mostOverlaid);
    progress.begin(Message("Overlaying pulses"), pulses.size() + others.size());
    const Overlay overlay(others, gate, use, progress);
    const TargetKind& kind = kindOf(target);
    std::vector errors(rates.size(), std::vector<double>(pulses.size()));
    forEachIndex(pulses.size(), progress, [&](std::size_t i) {
        const auto [signal, origin] = signalOn(overlay.grid(), pulses[i]);
        const double truth = kind.afterDelay(kind.reference(pulses[i].measures(reference)), -origin);
        for (std::size_t step = 0; step < rates.size(); ++step) {
            errors[step][i] = kind.errorOf(overlay.estimate(pulses[i], signal, rates[step]).values[target], truth);
        }
    });
    std::vector<RatePoint> points;
    for (std::size_t step = 0; step < rates.size(); ++step) {
        RatePoint& point = points.emplace_back(overlay.pointAt(rates[step]));
        const std::vector<double> answered = finiteValues(errors[step]);
        point.lost = 1 - static_cast<double>(answered.size()) / static_cast<double>(pulses.size());
        if (!answered.empty()) {
            const ErrorStatistics statistics = summariseErrors(answered, target);
            point.error68 = statistics.error68;
            point.median = statistics.median;
        }
    }
    return points;
}

} // namespace mvt
