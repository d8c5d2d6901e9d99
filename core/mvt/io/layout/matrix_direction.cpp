#include "mvt/io/layout/matrix_direction.hpp"

#include "mvt/io/layout/sample_times.hpp"
#include "mvt/io/layout/smoothness.hpp"
#include "mvt/io/option_hint.hpp"

#include <algorithm>

namespace mvt {
namespace {

/// Even steps below this many seconds are those of samples: no trigger is both so fast and so regular.
constexpr double longestSampleStep = 1e-5;

/// Returns the times in the first row or column, unless the second looks the same.
std::optional<TimeAxis> timesInFirst(const MatrixSample& sample, PulsesIn traces) {
    // The corner of a table with times along one edge may be empty, or a label.
    const auto axisIn = [&](std::size_t index) -> std::optional<TimeAxis> {
        const std::vector<double> values = sample.beginning(traces, index);
        const auto afterCorner = std::span(values).subspan(values.size() > TimeAxis::convincingCount ? 1 : 0);
        return holdsTimes(afterCorner) ? std::optional(leadingAxis(afterCorner)) : std::nullopt;
    };
    return sample.countAtHand(traces) > 1 && !axisIn(1) ? axisIn(0) : std::nullopt;
}

/// Counting numbers and uneven steps may as well be the numbers and stamps of whole pulses.
bool isClockOfSamples(const std::optional<TimeAxis>& axis) { return axis && !axis->countsByOne() && !axis->uneven(); }

std::optional<PulsesIn> directionByShape(const MatrixSample& sample, const LayoutHints& hints) {
    using enum PulsesIn;
    const bool fewRows = sample.count(Rows, shortestPulse) < shortestPulse;
    const bool fewColumns = sample.count(Columns, shortestPulse) < shortestPulse;
    if (fewRows != fewColumns) {
        return fewRows ? Rows : Columns;
    }
    if (!fewRows) {
        return std::nullopt;
    }
    if (hints.usual) {
        return hints.usual;
    }
    return timesInFirst(sample, Columns) || sample.count(Rows) > sample.count(Columns) ? Columns : Rows;
}

std::optional<PulsesIn> directionOf(const MatrixSample& sample, const MatrixSmoothness& smoothness) {
    const auto alongLines = smoothness.timeRunsAlongLines();
    if (!alongLines) {
        return std::nullopt;
    }
    return sample.areLines(PulsesIn::Rows) == *alongLines ? PulsesIn::Rows : PulsesIn::Columns;
}

std::optional<PulsesIn> directionByValues(const MatrixSample& sample, const LayoutHints& hints) {
    using enum PulsesIn;
    const std::optional<TimeAxis> inRow = timesInFirst(sample, Rows);
    const std::optional<TimeAxis> inColumn = timesInFirst(sample, Columns);
    std::optional<PulsesIn> byClock;
    if (isClockOfSamples(inRow) || isClockOfSamples(inColumn)) {
        byClock = isClockOfSamples(inRow) ? Rows : Columns;
        if (byClock == Rows ? !isClockOfSamples(inColumn) : inColumn->meanStep() < longestSampleStep) {
            return byClock;
        }
    }
    const MatrixSmoothness smoothness = smoothnessOf(sample.interior());
    if (const std::optional<PulsesIn> evident = directionOf(sample, smoothness)) {
        // Even steps beside traces that run the other way are the stamps of a pulser, or its times after all.
        const bool alsoCurve =
            (sample.areLines(*evident) ? smoothness.acrossLines : smoothness.alongLines).showsCurve();
        return byClock && byClock != evident && alsoCurve ? std::nullopt : evident;
    }
    if (byClock || hints.likely) {
        return byClock ? byClock : hints.likely;
    }
    if (hints.usual &&
        (smoothness.constant ||
         (sample.areLines(*hints.usual) ? smoothness.alongLines : smoothness.acrossLines).showsCurve())) {
        return hints.usual;
    }
    return std::nullopt;
}

} // namespace

std::optional<PulsesIn> statedDirection(const FileLayout& stated) {
    const auto any = [](const std::optional<IndexSet>& set) { return set && !set->empty(); };
    const auto says = [&](PulsesIn direction) {
        return stated.pulsesIn == direction || stated.channelsIn == direction;
    };
    const bool rows = says(PulsesIn::Rows) || any(stated.timeRows) || any(stated.channelColumns);
    const bool columns = says(PulsesIn::Columns) || any(stated.timeColumns);
    if (rows && columns) {
        throw LayoutNeeded(Message("The traces are said to run both along the rows and along the columns."),
                           Message("Pulses in rows have their times in a row and their channel in a column; pulses in "
                                   "columns have their times in a column. Leave out a column of time stamps."));
    }
    if (!rows && !columns) {
        return std::nullopt;
    }
    return rows ? PulsesIn::Rows : PulsesIn::Columns;
}

std::optional<PulsesIn> evidentDirection(const MatrixSample& sample) {
    return directionByShape(sample, {}) ? std::nullopt : directionOf(sample, smoothnessOf(sample.interior()));
}

PulsesIn guessDirection(const MatrixSample& sample, const LayoutHints& hints) {
    if (sample.linesGrow()) {
        return PulsesIn::Rows;
    }
    std::optional<PulsesIn> direction = directionByShape(sample, hints);
    direction = direction ? direction : directionByValues(sample, hints);
    if (!direction) {
        throw LayoutNeeded(Message("The table does not show whether each row or each column is a pulse."),
                           withOptionHint(Message("Say which it is."), "--pulses-in rows or --pulses-in columns"));
    }
    return *direction;
}

} // namespace mvt
