#pragma once

#include "mvt/io/text/table_reader.hpp"

#include <map>

namespace mvt {

/// All that stands above, or beside, the numbers of a waveform table.
struct TableHead {
    struct Column {
        /// As written, without the unit; empty if the table has no headings.
        std::string title;
        std::string unit;
        /// The cell in the first row of numbers.
        std::string firstCell;
    };

    TextPosition firstRow;
    std::vector<Column> columns;
    /// The cells that follow each key, such as "sample interval", which is in lower case.
    std::map<std::string, std::vector<std::string>> settings;
    /// Tektronix puts its settings in the first three columns of every six.
    bool settingsBeside = false;

    /// Without Siglent's "CH1:" in front; empty if there is none.
    [[nodiscard]] std::string setting(const std::string& key, std::size_t cell = 0) const;
    [[nodiscard]] std::optional<double> numericSetting(const std::string& key, std::size_t cell = 0) const;
};

/// Absent if no row of numbers comes within the first thousands of lines.
[[nodiscard]] std::optional<TableHead> readTableHead(TableReader& rows);

/// "pulse_12" gives "pulse".
[[nodiscard]] std::string stemOf(std::string_view title);
[[nodiscard]] bool namesTime(std::string_view title);
/// For a column that numbers or names the pulses.
[[nodiscard]] bool namesPulse(std::string_view title);

} // namespace mvt
