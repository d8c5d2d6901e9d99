#pragma once

#include "mvt/io/text/table_reader.hpp"

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

/// All that stands above, or beside, the numbers of a waveform table.
struct TableHead {
    struct Column {
        /// The title is as written but without the unit, and is empty if the table has no headings.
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

    /// Returns a setting's value without Siglent's "CH1:" in front, or empty text if there is none.
    [[nodiscard]] std::string setting(const std::string& key, std::size_t cell = 0) const;
    [[nodiscard]] std::optional<double> numericSetting(const std::string& key, std::size_t cell = 0) const;
};

/// Returns nothing if no row of numbers comes within the first thousands of lines.
[[nodiscard]] std::optional<TableHead> readTableHead(TableReader& rows);

/// "pulse_12" gives "pulse".
[[nodiscard]] std::string stemOf(std::string_view title);
[[nodiscard]] bool namesTime(std::string_view title);
/// Whether the title is that of a column that numbers or names the pulses.
[[nodiscard]] bool namesPulse(std::string_view title);

} // namespace mvt
