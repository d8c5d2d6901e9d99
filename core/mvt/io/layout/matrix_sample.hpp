#pragma once

#include "mvt/io/layout/matrix_layout.hpp"

#include <optional>
#include <vector>

namespace mvt {

/// The few lines of a matrix by which it is judged. Rows and columns that are known to hold no samples are taken out,
/// and all indices count without them.
class MatrixSample {
public:
    MatrixSample(const NumberMatrix& matrix, const IndexSet& skippedRows, const IndexSet& skippedColumns);

    [[nodiscard]] bool areLines(PulsesIn traces) const { return traces == matrix_.linesAre; }
    /// Returns the number of rows or columns. For lines, it stops counting once there are `enough`.
    [[nodiscard]] std::size_t count(PulsesIn traces, std::size_t enough = SIZE_MAX) const;
    /// Returns how many of the first rows or columns beginning() gives without more reading.
    [[nodiscard]] std::size_t countAtHand(PulsesIn traces) const { return areLines(traces) ? opening_.size() : width_; }
    /// Returns the first values of a row or a column.
    [[nodiscard]] std::vector<double> beginning(PulsesIn traces, std::size_t index) const;
    /// Returns its first values, then some from all along it, and then its last values if endsAreSeen().
    [[nodiscard]] std::vector<double> outline(PulsesIn traces, std::size_t index) const;
    [[nodiscard]] bool endsAreSeen(PulsesIn traces) const;
    /// Returns pairs of neighbouring lines from all over the matrix, without the edges, where labels may stand.
    [[nodiscard]] std::vector<std::vector<double>> interior() const;
    /// Columns can end early, but none begins late.
    [[nodiscard]] bool linesGrow() const;

    /// These turn the index of a row or a column here into that in the whole matrix, and back.
    [[nodiscard]] std::size_t inMatrix(PulsesIn traces, std::size_t index) const {
        return skipped(traces).nthOutside(index);
    }
    [[nodiscard]] std::size_t inSample(PulsesIn traces, std::size_t index) const {
        return index - skipped(traces).countBelow(index);
    }

private:
    struct Line {
        std::size_t index;
        std::vector<double> values;
    };

    [[nodiscard]] const IndexSet& skipped(PulsesIn traces) const {
        return areLines(traces) ? skippedLines_ : skippedPlaces_;
    }
    [[nodiscard]] std::vector<double> line(std::size_t index) const;
    [[nodiscard]] const std::vector<Line>& spread() const;
    [[nodiscard]] const std::vector<std::vector<double>>& ending() const;

    const NumberMatrix& matrix_;
    IndexSet skippedLines_;
    IndexSet skippedPlaces_;
    std::vector<std::vector<double>> opening_;
    bool openingIsAll_ = false;
    std::size_t width_ = 0;
    mutable std::optional<std::vector<Line>> spread_;
    mutable std::optional<std::vector<std::vector<double>>> ending_;
};

} // namespace mvt
