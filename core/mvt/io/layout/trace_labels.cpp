#include "mvt/io/layout/trace_labels.hpp"

#include "mvt/io/limits.hpp"
#include "mvt/io/time_axis.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// Noise never moves a sample by this many of its usual steps.
constexpr double outlyingSteps = 12;
/// The glitches in the first cells of a switched-capacitor digitiser stay below this many.
constexpr double stepsBeyondGlitches = 50;
/// Three numbers that count up from 0 or 1 could be noise, unless they lie this many steps from the samples.
constexpr double counterSteps = 4;
/// This many values in a row that agree within the noise are a baseline, even if a sharp edge follows.
constexpr std::size_t shortestBaseline = 3;
/// The level and the noise of a trace are judged by this many of its values, to keep long ones cheap.
constexpr std::size_t valuesForLevel = 256;

/// One end of a trace, and the scales of its samples.
struct TraceEnd {
    /// The values run from the end inwards.
    std::vector<double> values;
    double level = 0;
    double step = 0;
    double range = 0;
};

TraceEnd endOfTrace(const std::vector<double>& trace, bool last) {
    TraceEnd end;
    const auto count = static_cast<std::ptrdiff_t>(std::min(trace.size(), mostLabels + 1));
    if (last) {
        end.values.assign(trace.rbegin(), trace.rbegin() + count);
    } else {
        end.values.assign(trace.begin(), trace.begin() + count);
    }
    end.values.resize(mostLabels + 1, noValue);
    const std::size_t margin = std::min(mostLabels, trace.size() / 4);
    const std::vector<double> inner = finiteValues(std::span(trace).subspan(margin, trace.size() - 2 * margin));
    // Quantised samples often repeat, and a change by one code must not look large.
    std::vector<double> steps;
    for (std::size_t i = 1; i < inner.size() && steps.size() < valuesForLevel; ++i) {
        if (inner[i] != inner[i - 1]) {
            steps.push_back(std::abs(inner[i] - inner[i - 1]));
        }
    }
    end.level = median(spreadSample(inner, valuesForLevel));
    end.step = median(std::move(steps));
    end.range = inner.empty() ? noValue : std::ranges::max(inner) - std::ranges::min(inner);
    return end;
}

/// Judges one end of all traces, position by position.
class LabelSearch {
public:
    LabelSearch(std::span<const std::vector<double>> traces, bool last) {
        for (const std::vector<double>& trace : traces) {
            ends_.push_back(endOfTrace(trace, last));
            length_ = std::max(length_, trace.size());
        }
    }

    [[nodiscard]] std::size_t count() const {
        std::size_t labels = 0;
        for (std::size_t at = 0; at < mostLabels && at + shortestPulse / 2 < length_; ++at) {
            if (isText(at) || numbersTheTraces(at) || (cycles(at) && !cycles(mostLabels)) || jumpsBeyondDoubt(at)) {
                labels = at + 1;
            } else if (!isConstant(at) && !liesFromLevel(at, outlyingSteps)) {
                break;
            }
        }
        return labels;
    }

    /// Whether the value stands apart both from the next and from the trace's level, as the flank of a pulse does not.
    [[nodiscard]] bool jumps(std::size_t at, double steps) const {
        return length_ > at + shortestPulse && !endsBaseline(at) && holdsForMost([&](const TraceEnd& end) {
                   const double distance = std::abs(end.values[at] - end.level);
                   return std::min(distance, std::abs(end.values[at] - end.values[at + 1])) > steps * end.step &&
                          distance > 2 * std::abs(end.values[at + 1] - end.level);
               });
    }

private:
    template <typename Test> [[nodiscard]] bool holdsForMost(const Test& test) const {
        return 2 * static_cast<std::size_t>(std::ranges::count_if(ends_, test)) > ends_.size();
    }

    [[nodiscard]] TimeAxis acrossTraces(std::size_t at) const {
        TimeAxis axis;
        for (const TraceEnd& end : ends_) {
            axis.add(end.values[at]);
        }
        return axis;
    }

    [[nodiscard]] bool isText(std::size_t at) const {
        return ends_.size() > 1 &&
               std::ranges::all_of(ends_, [&](const TraceEnd& end) { return std::isnan(end.values[at]); });
    }

    [[nodiscard]] bool isConstant(std::size_t at) const {
        return ends_.size() >= TimeAxis::leastCount &&
               std::ranges::all_of(ends_, [&](const TraceEnd& end) { return end.values[at] == ends_[0].values[at]; });
    }

    [[nodiscard]] bool liesFromLevel(std::size_t at, double steps) const {
        return holdsForMost(
            [&](const TraceEnd& end) { return std::abs(end.values[at] - end.level) > steps * end.step; });
    }

    [[nodiscard]] bool risesAcrossTraces(std::size_t at) const {
        std::size_t rises = 0;
        for (std::size_t i = 1; i < ends_.size(); ++i) {
            if (!(ends_[i].values[at] >= ends_[i - 1].values[at])) {
                return false;
            }
            rises += ends_[i].values[at] > ends_[i - 1].values[at] ? 1 : 0;
        }
        return rises + 1 >= TimeAxis::convincingCount;
    }

    /// The numbers of channels that take turns repeat exactly, and for longer than noise ever does.
    [[nodiscard]] bool cycles(std::size_t at) const {
        constexpr std::size_t leastRepeats = 24;
        const auto valueOf = [&](const TraceEnd& end) { return end.values[at]; };
        for (std::size_t period = 2; period + leastRepeats <= ends_.size(); ++period) {
            if (std::ranges::equal(std::span(ends_).first(ends_.size() - period), std::span(ends_).subspan(period), {},
                                   valueOf, valueOf)) {
                return ends_[0].values[at] != ends_[1].values[at] && 2 * period <= ends_.size();
            }
        }
        return false;
    }

    /// A baseline that drifts upwards does so at every position, and a stamp only at its own.
    [[nodiscard]] bool numbersTheTraces(std::size_t at) const {
        const std::size_t inside = std::min(mostLabels, length_ - 1);
        const TimeAxis axis = acrossTraces(at);
        const bool counts = axis.count >= TimeAxis::leastCount && axis.countsByOne() &&
                            (axis.first == 0 || axis.first == 1) && liesFromLevel(at, counterSteps);
        return (risesAcrossTraces(at) && !risesAcrossTraces(inside)) || (counts && !acrossTraces(inside).countsByOne());
    }

    [[nodiscard]] bool endsBaseline(std::size_t at) const {
        return at + 1 >= shortestBaseline && holdsForMost([&](const TraceEnd& end) {
                   const auto [lowest, highest] = std::ranges::minmax(std::span(end.values).first(at + 1));
                   return highest - lowest <= outlyingSteps * end.step;
               });
    }

    [[nodiscard]] bool jumpsBeyondDoubt(std::size_t at) const {
        const auto beyondRange = [&](const TraceEnd& end) { return std::abs(end.values[at] - end.level) > end.range; };
        return jumps(at, stepsBeyondGlitches) ||
               (jumps(at, outlyingSteps) && (isConstant(at) || holdsForMost(beyondRange)));
    }

    std::vector<TraceEnd> ends_;
    std::size_t length_ = 0;
};

} // namespace

TraceLabels findTraceLabels(std::span<const std::vector<double>> traces) {
    const LabelSearch front(traces, false);
    TraceLabels labels{.leading = front.count()};
    labels.firstSampleDoubtful = labels.leading < mostLabels && front.jumps(labels.leading, outlyingSteps);
    // The last value of a lone trace, or of traces that differ in length, says too little.
    const auto asLongAsFirst = [&](const std::vector<double>& trace) { return trace.size() == traces[0].size(); };
    if (traces.size() >= TimeAxis::leastCount && std::ranges::all_of(traces, asLongAsFirst) &&
        traces[0].size() > labels.leading + mostLabels + shortestPulse) {
        labels.trailing = LabelSearch(traces, true).count();
    }
    return labels;
}

} // namespace mvt
