#pragma once

#include "mvt/io/read_options.hpp"
#include "mvt/io/root/trace_profile.hpp"
#include "mvt/io/root/tree.hpp"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace mvt::root {

/// A column that gives part of each trace's channel: a scalar, or an array with a value for each trace.
struct Selector {
    /// A channel's name has this word before the value, as in "board 2".
    std::string word;
    ColumnPointer column;
};

/// A column of waveforms, and the columns that tell their channels and times.
struct TraceSet {
    std::string treeName;
    TraceProfile values;
    std::vector<Selector> selectors;
    /// Whether an entry's traces are channels by their position. If not, all traces of one address are its pulses.
    bool positionIsChannel = false;
    IndexSet skippedTraces;

    /// The times are in this column, or among the values' own traces, or are the x values of curves, or are absent.
    std::optional<TraceProfile> times;
    IndexSet timeTraces;
    bool timedByCurves = false;
    std::optional<double> secondsPerUnit;
    /// A branch states this interval, for traces that have no times.
    std::optional<double> interval;

    /// This scalar says how many of a fixed array's values are samples.
    ColumnPointer sampleCount;
    /// The user has said that these values of a trace are no samples.
    std::optional<IndexSet> skippedSamples;

    /// These two are given in the trees of CAEN CoMPASS, and in no others.
    ColumnPointer compassFlags;
    ColumnPointer compassTimeTags;

    std::vector<Message> warnings;
    bool guessed = false;

    [[nodiscard]] const std::string& name() const { return values.column->info.name; }
    [[nodiscard]] bool hasTimes() const { return times || !timeTraces.empty() || timedByCurves; }
};

/// Finds the columns that go with one of waveforms. `arrays` describes all the tree's arrays.
/// Throws LayoutNeeded where the tree can be read in more than one way.
[[nodiscard]] TraceSet traceSetOf(const Tree& tree, TraceProfile values, std::span<const TraceProfile> arrays,
                                  const FileLayout& layout);

/// Lists the arrays that hold a time for each of these values.
[[nodiscard]] std::vector<const TraceProfile*> timeArraysFor(const TraceProfile& values,
                                                             std::span<const TraceProfile> arrays);
/// Sets the times or the interval of a set whose traces are settled.
void findTimes(TraceSet& set, const Tree& tree, std::span<const TraceProfile> arrays, const FileLayout& layout);
/// Lists the tree's columns that give channels, as the user names them or else as their names say.
[[nodiscard]] std::vector<Selector> selectorsIn(const Tree& tree, const FileLayout& layout);
/// Throws LayoutNeeded if the tree has no column of this name.
[[nodiscard]] ColumnPointer requiredColumn(std::string_view typed, const Tree& tree);
[[nodiscard]] bool isCompassTree(const Tree& tree);

} // namespace mvt::root
