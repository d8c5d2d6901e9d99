#pragma once

#include "mvt/io/index_set.hpp"
#include "mvt/io/root/traces.hpp"
#include "mvt/io/time_axis.hpp"

#include <optional>
#include <string>
#include <vector>

namespace mvt::root {

/// Nothing but a waveform or a spectrum has this many values in every entry. Values by channel have fewer.
inline constexpr std::size_t longTrace = 256;

/// What the first few dozen entries of an array or of curves show.
struct TraceProfile {
    ColumnPointer column;
    Arrangement arrangement;
    /// The array has two long axes, and its values do not show along which the samples run.
    bool axesInDoubt = false;

    /// These entries were looked at. They are the first that hold anything.
    struct Probe {
        std::size_t entry = 0;
        std::size_t traces = 0;
        /// This is the length of the entry's longest trace.
        std::size_t length = 0;
        bool equalLengths = true;
    };
    std::vector<Probe> probes;
    /// This is the median length, and zero if every entry is empty.
    std::size_t length = 0;
    bool steadyLength = false;
    bool steadyCount = false;

    bool showsPulses = false;
    /// Every trace is level, as that of a channel that was switched off.
    bool level = false;
    bool wholeNumbers = false;
    /// The traces fill only the start of a fixed array, and zeros the rest.
    bool zeroPadded = false;
    bool holdsTimes = false;
    /// These traces of each entry are the times of the others.
    IndexSet timeTraces;
    /// This describes the first trace, if it holds times.
    TimeAxis axis;

    /// These describe curves.
    bool isHistogram = false;
    bool isSpectrum = false;
    bool runsAlongX = false;
    std::string xTitle;
    std::string yTitle;
};

[[nodiscard]] TraceProfile profileOf(const ColumnPointer& column, const Arrangement& arrangement);
/// Finds out along which axis the samples run, unless that is stated.
[[nodiscard]] TraceProfile orientedProfileOf(const ColumnPointer& column, std::optional<bool> transposed);

} // namespace mvt::root
