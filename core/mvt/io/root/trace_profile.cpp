#include "mvt/io/root/trace_profile.hpp"

#include "mvt/io/layout/sample_times.hpp"
#include "mvt/io/layout/trace_labels.hpp"

#include <cmath>
#include <functional>
#include <set>

namespace mvt::root {
namespace {

/// This many entries show what is usual, and mostly lie in the first basket.
constexpr std::size_t entriesProbed = 32;
constexpr std::size_t tracesProbedPerEntry = 16;
/// Probing stops after this many values, which keeps very long records cheap.
constexpr std::size_t valuesProbed = 1'000'000;

/// Whether the trace starts quietly, and then leaves that level smoothly and by far more than its noise.
bool showsPulse(std::span<const double> trace) {
    // White noise has no correlation between neighbours, and a pulse that stands out of it has nearly 1.
    constexpr double leastCorrelation = 0.5;
    constexpr double leastHeightInSteps = 6;
    constexpr double quietShareOfHeight = 0.25;
    constexpr std::size_t quietSamples = 3;
    constexpr std::size_t leastLevels = 5;
    if (trace.size() < shortestPulse) {
        return false;
    }
    // Stamps at the ends would outweigh any pulse.
    const std::size_t margin = std::min(mostLabels, trace.size() / shortestPulse);
    const std::vector<double> values = finiteValues(trace.subspan(margin, trace.size() - 2 * margin));
    if (values.size() <= quietSamples) {
        return false;
    }
    const double centre = mean(values);
    double squares = 0;
    double products = 0;
    double height = 0;
    double unrest = 0;
    std::vector<double> steps;
    for (std::size_t i = 1; i < values.size(); ++i) {
        squares += square(values[i] - centre);
        products += (values[i] - centre) * (values[i - 1] - centre);
        height = std::max(height, std::abs(values[i] - values[0]));
        unrest = i < quietSamples ? height : unrest;
        steps.push_back(std::abs(values[i] - values[i - 1]));
    }
    // Flags take too few values, and a sorted list never turns back.
    std::set<double> levels;
    for (std::size_t i = 0; i < values.size() && levels.size() < leastLevels; ++i) {
        levels.insert(values[i]);
    }
    if (levels.size() < leastLevels || std::ranges::is_sorted(values) ||
        std::ranges::is_sorted(values, std::greater())) {
        return false;
    }
    return products > leastCorrelation * squares && unrest <= quietShareOfHeight * height &&
           height > leastHeightInSteps * median(std::move(steps));
}

/// A baseline of zero has zeros elsewhere too, and is no padding.
bool endsInPadding(std::span<const double> trace) {
    const std::span<const double> used = trace.first(lengthBeforeZeros(trace));
    return used.size() >= shortestPulse && trace.size() - used.size() >= shortestPulse &&
           std::ranges::count(used.subspan(1), 0.0) == 0;
}

/// Counts the probed traces that have each property.
struct TraceTally {
    std::size_t traces = 0;
    std::size_t values = 0;
    std::size_t pulses = 0;
    std::size_t level = 0;
    std::size_t whole = 0;
    std::size_t padded = 0;
    std::size_t times = 0;

    void add(std::span<const double> trace, TraceProfile& profile) {
        const bool isPadded = endsInPadding(trace);
        const std::span<const double> used = trace.first(isPadded ? lengthBeforeZeros(trace) : trace.size());
        const bool rises = used.size() >= TimeAxis::convincingCount && holdsTimes(used);
        if (rises && times++ == 0) {
            profile.axis = leadingAxis(used);
        }
        ++traces;
        values += trace.size();
        padded += isPadded ? 1 : 0;
        pulses += !rises && showsPulse(used) ? 1 : 0;
        level += std::ranges::adjacent_find(trace, std::not_equal_to()) == trace.end() ? 1 : 0;
        whole +=
            std::ranges::none_of(trace, [](double value) { return std::abs(value - std::round(value)) > 0; }) ? 1 : 0;
    }
};

TraceProfile::Probe probeOf(std::size_t entry, const Traces& traces) {
    TraceProfile::Probe probe{.entry = entry, .traces = traces.count()};
    for (std::size_t trace = 0; trace < traces.count(); ++trace) {
        probe.length = std::max(probe.length, traces.lengthOf(trace));
        probe.equalLengths &= traces.lengthOf(trace) == traces.lengthOf(0);
    }
    return probe;
}

void describeFirstEntry(TraceProfile& profile, const Entry& entry, const Traces& traces) {
    for (std::size_t trace = 0; traces.count() <= tracesProbedPerEntry && trace < traces.count(); ++trace) {
        if (traces.lengthOf(trace) >= shortestPulse && holdsTimes(traces.values(trace, valuesProbed))) {
            profile.timeTraces.add(trace);
        }
    }
    if (entry.curve) {
        profile.isHistogram = entry.curve->isHistogram;
        profile.isSpectrum = entry.curve->countsEvents();
        profile.runsAlongX = holdsTimes(entry.curve->xValues());
        profile.xTitle = entry.curve->xTitle;
        profile.yTitle = entry.curve->yTitle;
    }
}

void summarise(TraceProfile& profile, const TraceTally& tally) {
    std::vector<TraceProfile::Probe> byLength = profile.probes;
    std::ranges::sort(byLength, {}, &TraceProfile::Probe::length);
    profile.length = byLength[byLength.size() / 2].length;
    // Channels may differ in length, and oscilloscopes vary theirs by a sample or two.
    const auto isShared = [&](const TraceProfile::Probe& probe) {
        return std::ranges::count(byLength, probe.length, &TraceProfile::Probe::length) * 4 >
               std::max<std::ptrdiff_t>(std::ssize(byLength), 4);
    };
    profile.steadyLength = profile.column->info.fixedCount > 0 || std::ranges::any_of(byLength, isShared) ||
                           (byLength.size() == 1 && profile.column->entries() == 1);
    profile.steadyCount = std::ranges::all_of(
        byLength, [&](const TraceProfile::Probe& probe) { return probe.traces == byLength.front().traces; });
    // A short array of other things looks like a pulse now and then, and a long one hardly ever.
    profile.showsPulses = profile.length >= longTrace ? tally.pulses > 0 : 2 * tally.pulses >= tally.traces;
    profile.level = tally.level == tally.traces;
    profile.wholeNumbers = tally.whole == tally.traces;
    const std::size_t varying = tally.traces - tally.level;
    profile.zeroPadded = profile.column->info.fixedCount > 0 && 2 * tally.padded > varying;
    profile.holdsTimes = 4 * tally.times > 3 * varying;
    if (profile.holdsTimes || tally.times * profile.probes.front().traces * 2 < tally.traces) {
        profile.timeTraces = {};
    }
}

} // namespace

TraceProfile profileOf(const ColumnPointer& column, const Arrangement& arrangement) {
    TraceProfile profile{.column = column, .arrangement = arrangement};
    TraceTally tally;
    Entry stored;
    for (std::size_t entry = 0;
         entry < column->entries() && profile.probes.size() < entriesProbed && tally.values < valuesProbed; ++entry) {
        column->read(entry, stored);
        const Traces traces(stored, arrangement);
        const TraceProfile::Probe probe = probeOf(entry, traces);
        if (probe.length == 0) {
            continue;
        }
        if (profile.probes.empty()) {
            describeFirstEntry(profile, stored, traces);
        }
        profile.probes.push_back(probe);
        // Each entry shows other traces than the last, since few of many channels may have pulses.
        const std::size_t looked = std::min(traces.count(), tracesProbedPerEntry);
        for (std::size_t i = 0; i < looked; ++i) {
            tally.add(traces.values((i * traces.count() / looked + entry) % traces.count(), valuesProbed), profile);
        }
    }
    if (!profile.probes.empty()) {
        summarise(profile, tally);
    }
    return profile;
}

TraceProfile orientedProfileOf(const ColumnPointer& column, std::optional<bool> transposed) {
    TraceProfile along = profileOf(column, {});
    const bool isMatrix = !along.probes.empty() && along.probes.front().traces > 1 &&
                          std::ranges::all_of(along.probes, &TraceProfile::Probe::equalLengths);
    // The samples run along the last axis, unless that is the shorter one and the values say otherwise.
    if (!isMatrix || !transposed.value_or(along.probes.front().traces > along.length)) {
        return along;
    }
    TraceProfile across = profileOf(column, {.transposed = true});
    if (transposed) {
        return across;
    }
    if (across.length < shortestPulse) {
        return along;
    }
    const bool alongFits = along.length >= shortestPulse && (along.showsPulses || along.holdsTimes);
    const bool acrossFits = along.length < shortestPulse || across.showsPulses || across.holdsTimes;
    TraceProfile& chosen = acrossFits && !alongFits ? across : along;
    chosen.axesInDoubt = alongFits == acrossFits;
    return std::move(chosen);
}

} // namespace mvt::root
