#pragma once

#include "mvt/io/table_glance.hpp"

#include <functional>
#include <optional>
#include <span>
#include <vector>

/// Finds what is a sample, and what is not, in a table of numbers of any format.
namespace mvt {

/// A longer line is judged by this many of its first values.
inline constexpr std::size_t mostValuesJudged = std::size_t{1} << 18U;

/// Up to this many traces without names may be the channels of one trigger rather than pulses.
inline constexpr std::size_t mostUnnamedChannels = 8;

/// A table, as the rows or the columns in which it is stored: its lines.
struct NumberMatrix {
    PulsesIn linesAre = PulsesIn::Rows;
    /// Returns NaN for what is no number, and no values past the last line.
    std::function<std::vector<double>(std::size_t index)> line;
    std::function<std::size_t()> lineCount;
    /// Counting the lines of text takes a pass over it, which is spared where the first lines are enough.
    bool countIsKnown = true;
    /// Turns the indices of rows into those that the user sees, where they differ.
    std::function<IndexSet(const IndexSet& rows)> shownRows;
};

/// What the file's headings, or its other arrays, say about a table.
struct LayoutHints {
    std::optional<PulsesIn> known;
    /// This direction is taken where the values leave doubt.
    std::optional<PulsesIn> likely;
    /// The format's documented direction needs no remark, and is taken if the values are smooth both ways.
    std::optional<PulsesIn> usual;
    IndexSet labelColumns;
    /// These columns are headed as times. They are labels if each row turns out to be a trace.
    IndexSet timeColumns;
    /// Names or further axes already tell whether the traces are pulses or channels.
    bool tracesAreNamed = false;
};

struct MatrixLayout : TableRoles {
    /// This is absent if the hints say that the traces are named, and the user says nothing.
    std::optional<bool> tracesAreChannels;
    /// Each note tells the user of one guess, and how to overrule it.
    std::vector<Message> notes;
};

/// What the user states comes first, then the hints, then the values. Throws LayoutNeeded if all leave doubt.
[[nodiscard]] MatrixLayout analyseMatrix(const NumberMatrix& matrix, const FileLayout& stated,
                                         const LayoutHints& hints);

/// Returns the place, in the rising list of the traces that hold times, of the one that belongs to a trace of samples.
[[nodiscard]] std::size_t timesOfTrace(std::size_t trace, std::span<const std::size_t> timeTraces,
                                       std::size_t firstTraceOfSamples);

[[nodiscard]] constexpr PulsesIn otherWay(PulsesIn direction) {
    return direction == PulsesIn::Rows ? PulsesIn::Columns : PulsesIn::Rows;
}

} // namespace mvt
