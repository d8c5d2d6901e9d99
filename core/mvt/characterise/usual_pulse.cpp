#include "mvt/characterise/usual_pulse.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mvt {
namespace {

/// A reach is half a pulse's width. Even a slow tail is over within thirty widths.
constexpr std::size_t reachesBefore = 16;
constexpr std::size_t reachesAfter = 60;
/// Even a slow edge starts within this many reaches of its middle. Anything earlier is a shelf or a drift.
constexpr std::size_t reachesOfEdge = 4;
/// A bump under this share of the triggering pulse hardly moves a result.
constexpr double smallestPulse = 0.05;

using AlignedPulses = std::vector<AlignedPulse>;

/// Returns `value` of each pulse whose record holds this point, or nothing unless most do.
template <typename Value>
std::vector<double> acrossPulses(const AlignedPulses& pulses, std::size_t point, Value value) {
    std::vector<double> values;
    for (const AlignedPulse& pulse : pulses) {
        if (!std::isnan(pulse.steps[point])) {
            values.push_back(value(pulse, pulse.steps[point]));
        }
    }
    return 2 * values.size() > pulses.size() ? values : std::vector<double>();
}

std::span<const double> around(std::span<const double> values, std::size_t point, std::size_t reach) {
    const std::size_t first = point - std::min(point, reach);
    return values.subspan(first, std::min(values.size(), point + reach + 1) - first);
}

/// Small pulses that most records hold, such as dark counts or late photons, go higher than any standard deviation
/// shows. Returns a step that is far out among each record's largest between two points, or zero if that is too short.
double unusualStep(const UsualPulse& usual, const AlignedPulses& pulses, std::size_t first, std::size_t end) {
    constexpr std::size_t fewestReaches = 4;
    // For Gaussian noise, this gives a lower step than clearEdgeSigmas does.
    constexpr double outlierSigmas = 6;
    std::vector<double> largest;
    for (const AlignedPulse& pulse : pulses) {
        const std::vector<double> held = finiteValues(std::span(pulse.steps).subspan(first, end - first));
        if (held.size() >= fewestReaches * usual.scale.reach) {
            largest.push_back(std::ranges::max(held));
        }
    }
    if (2 * largest.size() <= pulses.size()) {
        return 0;
    }
    // Single photons can be so alike that their spread says nothing of two at once.
    constexpr double overTwoPhotons = 2.5;
    return std::max(median(largest) + outlierSigmas * robustSigma(largest), overTwoPhotons * median(largest));
}

/// Returns whether a fifth of the values lie far to one side of the rest, as when they lack an edge that most have.
bool fallsIntoTwoKinds(const std::vector<double>& shares) {
    constexpr double minority = 0.2;
    // For values of one kind, that quantile lies under one sigma from the median.
    constexpr double apartSigmas = 3;
    const double middle = median(shares);
    const double gap = std::max(middle - quantile(shares, minority), quantile(shares, 1 - minority) - middle);
    return std::abs(middle) > smallestPulse && gap > std::max(smallestPulse, apartSigmas * robustSigma(shares));
}

/// Sets the steps, their leeway and the noise, from medians and robust spreads at each point.
void learnSteps(UsualPulse& usual, const AlignedPulses& pulses) {
    const std::size_t points = pulses.front().steps.size();
    usual.steps.assign(points, 0);
    std::vector<double> spreads(points);
    std::vector<double> noises;
    for (std::size_t point = 0; point < points; ++point) {
        const std::vector<double> shares =
            acrossPulses(pulses, point, [](const AlignedPulse& pulse, double step) { return step / pulse.size; });
        if (shares.empty()) {
            continue;
        }
        usual.steps[point] = median(shares);
        const auto residual = [&](const AlignedPulse& pulse, double step) {
            return step - pulse.size * usual.steps[point];
        };
        noises.push_back(robustSigma(acrossPulses(pulses, point, residual)));
        spreads[point] = robustSigma(acrossPulses(pulses, point, [&](const AlignedPulse& pulse, double step) {
            return residual(pulse, step) / usual.leewayScale(pulse.size);
        }));
        // Nothing is usual at such a point. Within four widths of the edge, the two kinds may be the pulses' own.
        constexpr std::size_t reachesOfBody = 8;
        if (point > (reachesBefore + reachesOfBody) * usual.scale.reach && fallsIntoTwoKinds(shares)) {
            spreads[point] = 1;
        }
    }
    // The quietest quarter of the points are away from the pulse.
    constexpr double quietShare = 0.25;
    // Averaging can remove pick-up, but a far lower figure than white noise would give comes from coarse ADC steps.
    constexpr double leastShareOfWhite = 0.25;
    const double onBaseline = unusualStep(usual, pulses, 0, (reachesBefore - reachesOfEdge) * usual.scale.reach);
    usual.noise = std::max(
        {leastShareOfWhite * usual.noise, quantile(std::move(noises), quietShare), onBaseline / clearEdgeSigmas});

    constexpr double spreadSigmas = 7;
    // A rare kind of pulse, such as a neutron's or a slow one in germanium, differs most where the usual one changes.
    constexpr double shapeTolerance = 0.3;
    usual.leeway.resize(points);
    for (std::size_t point = 0; point < points; ++point) {
        const auto [falling, rising] = std::ranges::minmax(around(usual.steps, point, usual.scale.reach));
        usual.leeway[point] = std::max(smallestPulse + shapeTolerance * std::max(rising, -falling),
                                       spreadSigmas * mean(around(spreads, point, usual.scale.reach / 2)));
    }
}

double surpriseAt(const UsualPulse& usual, const AlignedPulse& pulse, std::size_t point) {
    return usual.surprise(pulse.steps[point], static_cast<double>(point) - usual.origin, pulse.size);
}

/// Returns the mean pulse with a height of one. Each record counts up to its next pulse, and not at all after another.
std::vector<double> meanOfSinglePulses(const UsualPulse& usual, const AlignedPulses& pulses) {
    const std::size_t reach = usual.scale.reach;
    const auto origin = static_cast<std::size_t>(usual.origin);
    std::vector<double> sums(usual.steps.size());
    std::vector<double> sizes(sums.size());
    for (const AlignedPulse& pulse : pulses) {
        std::size_t end = 0;
        while (end < sums.size() && !(surpriseAt(usual, pulse, end) > 1)) {
            ++end;
        }
        const std::vector<double> held = finiteValues(std::span(pulse.levels).first(origin));
        if (end <= origin + 2 * reach || held.empty()) {
            continue;
        }
        // The foot of the edge is left out of the baseline, as far as the pre-trigger allows.
        const std::size_t foot = std::min(3 * reach, held.size() * 2 / 3);
        const double baseline = mean(std::span(held).first(held.size() - foot));
        for (std::size_t point = 0; point < (end < sums.size() ? end - reach : end); ++point) {
            if (!std::isnan(pulse.levels[point])) {
                sums[point] += pulse.levels[point] - baseline;
                sizes[point] += pulse.size;
            }
        }
    }
    std::ranges::transform(sums, sizes, sums.begin(),
                           [](double sum, double size) { return size > 0 ? sum / size : 0; });
    const double height = std::ranges::max(around(sums, origin, 2 * reach));
    std::ranges::transform(sums, sums.begin(), [&](double value) { return height > 0 ? value / height : 0; });
    return sums;
}

/// Sets how far the pulse extends. `rooms` are the distances from the edges to their records' ends.
void learnExtent(UsualPulse& usual, const std::vector<double>& shape, const std::vector<double>& rooms) {
    const auto origin = static_cast<std::size_t>(usual.origin);
    const std::size_t held = std::min(shape.size(), origin + 1 + static_cast<std::size_t>(median(rooms)));
    // Further from the edge, the shape changes more slowly, so more points are averaged against the noise.
    constexpr std::size_t distancePerReach = 10;
    std::vector<double> smooth(held);
    for (std::size_t point = 0; point < held; ++point) {
        smooth[point] =
            mean(around(std::span(shape).first(held), point, (point - std::min(point, origin)) / distancePerReach));
    }
    usual.remainder.resize(held);
    std::inclusive_scan(
        smooth.rbegin(), smooth.rend(), usual.remainder.rbegin(),
        [](double later, double value) { return std::max(std::abs(later), std::abs(value)); }, 0.0);

    std::size_t first = origin;
    while (first + reachesOfEdge * usual.scale.reach > origin && smooth[first] > pulseEndShare) {
        --first;
    }
    std::size_t end = std::min(held, origin + usual.scale.reach);
    while (end < held && smooth[end] > pulseEndShare) {
        ++end;
    }
    // One point more allows for a next pulse that is much larger.
    usual.lead = static_cast<double>(origin - first + 1);
    usual.tail = static_cast<double>(end - origin);
    const bool endsInRecord = end < held;

    // An area that is short by more than this would show among the errors of a good ladder.
    constexpr double noticeableShare = 0.01;
    const std::span<const double> lobe = std::span(smooth).subspan(first, end - first);
    double spare = noticeableShare * std::accumulate(lobe.begin(), lobe.end(), 0.0);
    for (; end > origin && smooth[end - 1] < spare; --end) {
        spare -= smooth[end - 1];
    }
    // Where every record ends on the tail, the trigger's jitter alone must not set pulses aside.
    constexpr double jitterSigmas = 4;
    const double usualRoom = median(rooms) - std::max(1.0, jitterSigmas * robustSigma(rooms));
    usual.leastRoom = std::min(static_cast<double>(end - origin), endsInRecord ? infinity : usualRoom);
}

/// Ringing and reflections keep in proportion to their pulse. An edge after the main lobe that varies by much of the
/// pulse's size is another pulse, even if it comes at the same time in most records.
void forgetIndependentEdges(UsualPulse& usual) {
    const std::vector<double> learned = usual.leeway;
    for (auto point = static_cast<std::size_t>(usual.origin + usual.tail + usual.lead); point < learned.size();
         ++point) {
        if (std::ranges::max(around(learned, point, usual.scale.reach)) > 1) {
            usual.steps[point] = 0;
            usual.leeway[point] = smallestPulse;
        }
    }
}

/// The faint end of a flash comes photon by photon, and each can be large beside a small pulse.
void allowForStrayPhotons(UsualPulse& usual, const AlignedPulses& pulses) {
    const auto origin = static_cast<std::size_t>(usual.origin);
    const auto tail = static_cast<std::size_t>(usual.tail);
    usual.strayPhoton = unusualStep(usual, pulses, origin + tail / 3, origin + tail);
}

/// A pulse of few photons is ragged in a way that no spread at one point shows, so the leeway over its main lobe grows
/// until the largest surprise there is far out in the single pulses' distribution.
void allowForRaggedness(UsualPulse& usual, const AlignedPulses& pulses) {
    const auto first = static_cast<std::size_t>(usual.origin - usual.lead);
    const std::size_t end =
        std::min(usual.steps.size(), static_cast<std::size_t>(usual.origin + usual.tail + usual.lead));
    std::vector<double> largest(pulses.size());
    for (std::size_t i = 0; i < pulses.size(); ++i) {
        for (std::size_t point = first; point < end; ++point) {
            largest[i] = std::fmax(largest[i], surpriseAt(usual, pulses[i], point));
        }
    }
    // When most records are piled up, the median no longer describes the single pulses, but the cleanest fifth does.
    constexpr double outlierSigmas = 8;
    constexpr double cleanestShare = 0.2;
    constexpr double overCleanest = 5;
    const double factor = std::min(median(largest) + outlierSigmas * robustSigma(largest),
                                   overCleanest * quantile(largest, cleanestShare));
    for (std::size_t point = first; point < end; ++point) {
        usual.leeway[point] *= std::max(1.0, factor);
    }
}

} // namespace

AlignedPulse alignedPulse(const Waveform& waveform, const UsualPulse& outline) {
    const EdgeTrace trace(waveform, outline.scale);
    const std::optional<RisingEdge> edge = outline.triggeringEdge(trace);
    if (!edge) {
        return {};
    }
    AlignedPulse pulse{.size = edge->size, .room = static_cast<double>(trace.levels.size()) - edge->position};
    const double start = edge->position - static_cast<double>(reachesBefore * outline.scale.reach);
    for (std::size_t point = 0; point < (reachesBefore + reachesAfter) * outline.scale.reach; ++point) {
        const double position = start + static_cast<double>(point);
        pulse.steps.push_back(valueBetween(trace.steps, position, noValue));
        // A level belongs to the middle of its block, and a step to the start.
        pulse.levels.push_back(valueBetween(trace.levels, position - 0.5, noValue));
    }
    return pulse;
}

std::optional<UsualPulse> learnUsualPulse(UsualPulse outline, std::vector<AlignedPulse> pulses) {
    std::erase_if(pulses, [](const AlignedPulse& pulse) { return pulse.steps.empty(); });
    if (pulses.size() < fewestPulsesToLearnFrom) {
        return std::nullopt;
    }
    const auto each = [&](double AlignedPulse::*member) {
        std::vector<double> values(pulses.size());
        std::ranges::transform(pulses, values.begin(), member);
        return values;
    };
    UsualPulse usual = std::move(outline);
    usual.origin = static_cast<double>(reachesBefore * usual.scale.reach);
    usual.size = median(each(&AlignedPulse::size));
    learnSteps(usual, pulses);
    learnExtent(usual, meanOfSinglePulses(usual, pulses), each(&AlignedPulse::room));
    forgetIndependentEdges(usual);
    allowForStrayPhotons(usual, pulses);
    allowForRaggedness(usual, pulses);
    return usual;
}

} // namespace mvt
