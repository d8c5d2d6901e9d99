// Where the times of a column's samples are.

#include "mvt/base/units.hpp"
#include "mvt/io/layout/sample_times.hpp"
#include "mvt/io/option_hint.hpp"
#include "mvt/io/root/branch_names.hpp"
#include "mvt/io/root/trace_set.hpp"
#include "mvt/io/text/table_cells.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <cmath>
#include <tuple>

namespace mvt::root {
namespace {

LayoutNeeded timesInDoubt(const Message& cause) {
    return {cause, withOptionHint(Message("Name the branch that holds the samples' times, or say that there is none."),
                                  "--time-branch NAME, or --time-branch none")};
}

/// One trace of times may serve all of an entry, or a group of its channels, and one entry may serve the whole tree.
bool hasShapeOf(const TraceProfile& times, const TraceProfile& values) {
    if (times.probes.empty() || times.column == values.column) {
        return false;
    }
    const TraceProfile::Probe& first = values.probes.front();
    const auto same = std::ranges::find(times.probes, first.entry, &TraceProfile::Probe::entry);
    const TraceProfile::Probe& probe = same != times.probes.end() ? *same : times.probes.front();
    const bool cutAlike = values.arrangement.pieceLength > 0 && probe.length == first.length * first.traces;
    return (times.column->entries() == values.column->entries() || times.column->entries() == 1) &&
           (probe.length == first.length || cutAlike) &&
           (first.traces % probe.traces == 0 || probe.traces > first.traces);
}

/// Ranks "TimeChannel2" above "TimeChannel1" for "WaveformChannel2", and "ChB_T" above "ChA_T" for "ChB_V".
auto kinshipOf(const TraceProfile& times, const TraceProfile& values) {
    const std::string& one = times.column->info.path;
    const std::string& other = values.column->info.path;
    const auto digitsOf = [](std::string name) {
        std::erase_if(name, std::not_fn(isDigit));
        return name;
    };
    const std::string digits = digitsOf(times.column->info.name);
    const auto sharedStart = [](const std::string& left, const std::string& right) {
        return std::ranges::mismatch(left, right).in1 - left.begin();
    };
    const auto sharedLetters =
        sharedStart(one, other) + sharedStart({one.rbegin(), one.rend()}, {other.rbegin(), other.rend()});
    return std::tuple(namesTimes(times.column->info.name), !times.axis.countsByOne(),
                      digits == digitsOf(values.column->info.name), digits.empty(), sharedLetters);
}

std::optional<TraceProfile> likeliestTimes(const TraceProfile& values, std::span<const TraceProfile> arrays) {
    const std::vector<const TraceProfile*> candidates = timeArraysFor(values, arrays);
    if (candidates.empty()) {
        return std::nullopt;
    }
    const auto kinship = [&](const TraceProfile* times) { return kinshipOf(*times, values); };
    const TraceProfile* best = std::ranges::max(candidates, {}, kinship);
    for (const TraceProfile* rival : candidates) {
        const bool alike = !rival->axis.uneven() && !best->axis.uneven() &&
                           std::abs(rival->axis.meanStep() / best->axis.meanStep() - 1) < printedIntervalTolerance;
        if (rival != best && kinship(rival) == kinship(best) && !alike) {
            throw timesInDoubt(Message(R"(Both "%1" and "%2" could hold the times of "%3".)", best->column->info.name,
                                       rival->column->info.name, values.column->info.name));
        }
    }
    return *best;
}

TraceProfile statedTimes(const TraceSet& set, const Tree& tree, std::span<const TraceProfile> arrays,
                         const std::string& typed) {
    const ColumnPointer column = requiredColumn(typed, tree);
    const auto found = std::ranges::find(arrays, column, &TraceProfile::column);
    if (found == arrays.end() || !hasShapeOf(*found, set.values)) {
        throw timesInDoubt(
            Message(R"("%1" does not hold a time for each sample of "%2".)", column->info.name, set.name()));
    }
    return *found;
}

/// Returns the value that the scalar has in every entry, or NaN if it changes.
double constantValueOf(const Column& column) {
    Entry stored;
    const double first = scalarAt(column, 0, stored);
    for (std::size_t entry = 1; entry < column.entries(); ++entry) {
        if (!(std::abs(scalarAt(column, entry, stored) / first - 1) < printedIntervalTolerance)) {
            return noValue;
        }
    }
    return first;
}

void findStatedInterval(TraceSet& set, const Tree& tree, const FileLayout& layout) {
    const auto found = std::ranges::find_if(tree.columns, [](const ColumnPointer& column) {
        return column->info.kind == ColumnInfo::Kind::Scalar && column->entries() > 0 &&
               (namesSampleInterval(column->info.name) || namesSampleRate(column->info.name));
    });
    if (found == tree.columns.end()) {
        return;
    }
    const ColumnInfo& info = (*found)->info;
    const bool isRate = namesSampleRate(info.name);
    const double value = constantValueOf(**found);
    const double step = isRate ? 1 / value : value;
    std::optional<double> unit = layout.timeUnit ? layout.timeUnit : secondsPer(unitOf(info));
    // No digitiser's rate in kilohertz reaches this, so one that does is in hertz.
    constexpr double leastBareRate = 1e7;
    if (!unit && (isRate ? value >= leastBareRate : step < longestBareArrayInterval)) {
        unit = 1;
    }
    if (!std::isnormal(step) || step < 0) {
        // "dt" is as often the time since the last event.
        if (lowerCase(info.name) != "dt") {
            set.warnings.push_back(Message("\"%1\" is not one positive number throughout, so the records may differ "
                                           "in their sample interval.",
                                           info.name));
        }
    } else if (unit) {
        set.interval = step * *unit;
    } else {
        set.warnings.push_back(Message(R"("%1" is %2 but names no unit, so the sample interval is not known.)",
                                       info.name, formatNumber(value)));
    }
}

} // namespace

std::vector<const TraceProfile*> timeArraysFor(const TraceProfile& values, std::span<const TraceProfile> arrays) {
    std::vector<const TraceProfile*> found;
    for (const TraceProfile& times : arrays) {
        // The running sum of a waveform also rises, but not evenly.
        const bool credible = times.holdsTimes && times.column->info.kind == ColumnInfo::Kind::Array &&
                              (times.axis.stepSpread() < TimeAxis::steadySpread || namesTimes(times.column->info.name));
        if (credible && hasShapeOf(times, values)) {
            found.push_back(&times);
        }
    }
    return found;
}

void findTimes(TraceSet& set, const Tree& tree, std::span<const TraceProfile> arrays, const FileLayout& layout) {
    const std::optional<IndexSet>& statedTraces =
        set.values.arrangement.transposed ? layout.timeColumns : layout.timeRows;
    set.timeTraces = statedTraces.value_or(set.values.timeTraces);
    set.skippedTraces.add(set.timeTraces);
    set.guessed |= !statedTraces && !set.timeTraces.empty();
    if (layout.timeArray == FileLayout::noArray) {
        set.timeTraces = {};
        return;
    }
    std::string unit;
    if (!layout.timeArray.empty()) {
        set.times = statedTimes(set, tree, arrays, layout.timeArray);
    } else if (set.values.column->info.kind == ColumnInfo::Kind::Curves) {
        set.timedByCurves = true;
        unit = splitHeading(set.values.xTitle).unit;
        // ROOT's own markup spells a micro sign so.
        unit = unit.starts_with("#mu") && unit.ends_with('s') ? "us" : unit;
    } else if (set.timeTraces.empty()) {
        set.times = likeliestTimes(set.values, arrays);
    }
    if (set.times) {
        set.times->arrangement.pieceLength = set.values.arrangement.pieceLength;
        unit = unitOf(set.times->column->info);
    }
    set.secondsPerUnit = layout.timeUnit ? layout.timeUnit : secondsPer(unit);
    if (!set.hasTimes() || (set.times && set.times->axis.countsByOne() && !set.secondsPerUnit)) {
        findStatedInterval(set, tree, layout);
    }
}

} // namespace mvt::root
