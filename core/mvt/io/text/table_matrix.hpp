#pragma once

#include "mvt/io/layout/matrix_layout.hpp"
#include "mvt/io/text/table_plan.hpp"

#include <optional>
#include <vector>

namespace mvt {

/// The rows of numbers of a text table, by their index from the plan's first row.
class TableMatrix {
public:
    explicit TableMatrix(const TablePlan& plan) : plan_(plan), checkpoints_{plan.firstRow} {}

    /// The result refers to this object.
    [[nodiscard]] NumberMatrix asNumbers();
    /// The first call takes a pass over the file.
    [[nodiscard]] std::size_t rowCount();
    /// The row must exist.
    [[nodiscard]] TextPosition positionOf(std::size_t row);

    /// These translate between rows and the lines of the file, both counted from 0.
    [[nodiscard]] IndexSet linesOf(const IndexSet& rows) const;
    [[nodiscard]] IndexSet rowsOn(const IndexSet& lines) const;

private:
    /// Returns false past the last row.
    bool moveTo(std::size_t row);

    const TablePlan& plan_;
    /// These are the places of every `stride_`-th row, once the rows are counted.
    std::vector<TextPosition> checkpoints_;
    std::size_t stride_ = 1;
    std::optional<std::size_t> rowCount_;
    std::optional<TableReader> reader_;
    std::size_t nextRow_ = 0;
};

} // namespace mvt
