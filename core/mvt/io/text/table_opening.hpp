#pragma once

#include "mvt/io/layout/matrix_layout.hpp"
#include "mvt/io/text/table_plan.hpp"

#include <string>
#include <vector>

namespace mvt {

/// A table's headings and first rows, and what the headings say of its layout.
class TableOpening {
public:
    TableOpening(const TablePlan& plan, TableHead tableHead);

    /// The title is in lower case, and empty past the last column.
    [[nodiscard]] std::string title(std::size_t column) const;
    [[nodiscard]] std::vector<double> valuesIn(std::size_t column) const;
    [[nodiscard]] TimeAxis axisIn(std::size_t column) const;
    [[nodiscard]] bool holdsNumbers(std::size_t column) const;
    [[nodiscard]] bool isHeadedAsTime(std::size_t column) const;
    [[nodiscard]] bool hasTitles() const;

    [[nodiscard]] LayoutHints hints() const;
    /// Returns the columns that say which channel each row is of, in a table that can only hold a pulse per row.
    [[nodiscard]] IndexSet channelColumns() const;
    /// Returns the sample interval that some oscilloscopes write between a row's channel and its samples.
    [[nodiscard]] std::optional<double> intervalAfterChannel() const;

    TableHead head;
    std::vector<std::vector<double>> rows;
    std::vector<std::size_t> lineNumbers;
    std::size_t width = 1;

private:
    [[nodiscard]] bool isWide() const;
    [[nodiscard]] bool firstColumnNamesPulses() const;
    [[nodiscard]] bool rowsBeginWithChannel() const;
    [[nodiscard]] bool startsWithLabel() const;
    [[nodiscard]] IndexSet timeColumns() const;
    [[nodiscard]] IndexSet labelColumns(bool timed) const;
};

} // namespace mvt
