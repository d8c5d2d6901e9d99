#include "mvt/characterise/isolation.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// Returns how long a pulse of this size, relative to the triggering one, goes on disturbing that one's baseline.
double settlingTime(const UsualPulse& usual, double relativeSize) {
    const auto settled =
        std::ranges::find_if(usual.remainder, [&](double share) { return share * relativeSize <= pulseEndShare; });
    return static_cast<double>(settled - usual.remainder.begin()) - usual.origin;
}

/// Returns the point from which no earlier pulse disturbs the record.
double clearFrom(const EdgeTrace& trace, const UsualPulse& usual, const RisingEdge& edge) {
    double clear = 0;
    for (std::size_t point = 0; static_cast<double>(point) < edge.position; ++point) {
        const auto position = static_cast<double>(point);
        if (usual.surprise(trace.steps[point], position - edge.position, edge.size) > 1) {
            clear = std::max(clear, position + std::max(1.0, settlingTime(usual, trace.steps[point] / edge.size)));
        }
    }
    return clear;
}

/// Returns the point at which the next pulse may start.
std::optional<double> nextPulseStart(const EdgeTrace& trace, const UsualPulse& usual, const RisingEdge& edge) {
    for (auto point = static_cast<std::size_t>(edge.position) + 1; point < trace.steps.size(); ++point) {
        const auto position = static_cast<double>(point);
        if (usual.surprise(trace.steps[point], position - edge.position, edge.size) > 1) {
            // A large pulse is noticed a reach before it starts, and a small one only at its edge.
            const double itsEdge = trace.largestEdge(position, position).position;
            return std::min(itsEdge - usual.lead, position + static_cast<double>(usual.scale.reach) / 2);
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<RisingEdge> UsualPulse::triggeringEdge(const EdgeTrace& trace) const {
    // Only a few steps lie near the trigger, so a lower margin will do than for a pulse that could be anywhere.
    constexpr double edgeSigmas = 5;
    // Anything smaller beside the record's largest pulse is more likely its cross-talk than a trigger.
    constexpr double leastShareOfLargest = 0.02;
    const RisingEdge largest = trace.largestEdge();
    if (trigger) {
        const RisingEdge edge = trace.largestEdge(*trigger - triggerSpread, *trigger + triggerSpread);
        if (edge.size > std::max(edgeSigmas * noise, leastShareOfLargest * largest.size)) {
            return edge;
        }
    }
    return largest.size > edgeSigmas * noise ? std::optional(largest) : std::nullopt;
}

double UsualPulse::leewayScale(double edgeSize) const { return std::max(edgeSize, std::sqrt(edgeSize * size)); }

double UsualPulse::surprise(double step, double sinceEdge, double edgeSize) const {
    // The largest edge of a faint flash need not be its first photon, but comes within this share of its length.
    constexpr double earlyPhotonShare = 0.25;
    const double position = origin + sinceEdge;
    const double allowed = valueBetween(leeway, position, position < 0 ? leeway.front() : leeway.back());
    return (step - edgeSize * valueBetween(steps, position, 0)) /
           std::max({allowed * leewayScale(edgeSize), clearEdgeSigmas * noise,
                     sinceEdge > -earlyPhotonShare * tail ? strayPhoton : 0});
}

Isolation isolateTriggeringPulse(const Waveform& waveform, const UsualPulse& usual) {
    const EdgeTrace trace(waveform, usual.scale);
    const std::optional<RisingEdge> edge = usual.triggeringEdge(trace);
    if (!edge) {
        return {};
    }
    const auto block = static_cast<double>(usual.scale.block);
    const auto skipped = static_cast<double>(waveform.edgeSamples());
    const double from = clearFrom(trace, usual, *edge);
    const std::optional<double> to = nextPulseStart(trace, usual, *edge);
    // A baseline shorter than two of the pulse's widths would add much noise to its area.
    constexpr double leastBaselineInReaches = 4;
    const double leastBaseline = leastBaselineInReaches * static_cast<double>(usual.scale.reach) + skipped / block;
    Isolation isolation{.piledUp = (from > 0 && from + leastBaseline > edge->position - usual.lead) ||
                                   (to && *to - skipped / block < edge->position + usual.tail),
                        .endsEarly = static_cast<double>(trace.levels.size()) - edge->position < usual.leastRoom};
    const auto sampleAt = [&](double point) {
        return std::min(waveform.size(), static_cast<std::size_t>(skipped + std::max(0.0, point) * block));
    };
    if (!isolation.piledUp && (from > 0 || to)) {
        isolation.kept = SampleRange{from > 0 ? sampleAt(from) : 0, to ? sampleAt(*to) : waveform.size()};
    }
    // A pulse that is lost among single samples is of no use to a comparator, unless all pulses are nearly as small.
    constexpr double leastShareOfUsual = 1.0 / 3;
    if (edge->size > leastShareOfUsual * usual.size) {
        isolation.clearPulse =
            SampleRange{sampleAt(edge->position - usual.lead), sampleAt(edge->position + usual.tail)};
    }
    return isolation;
}

} // namespace mvt
