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

/// Returns nothing if no row of numbers comes within the first thousands of lines. The lines that the user says
/// hold times, counted from 0, are rows of numbers even if they look like headings.
[[nodiscard]] std::optional<TableHead> readTableHead(TableReader& rows, const IndexSet& timeLines = {});

/// "pulse_12" gives "pulse".
[[nodiscard]] std::string stemOf(std::string_view title);
[[nodiscard]] bool namesTime(std::string_view title);
/// Whether a stem in lower case, such as "ch" of "CH2", is that of a channel's name.
[[nodiscard]] bool namesChannel(std::string_view stem);
/// Whether the title is that of a column that numbers or names the pulses.
[[nodiscard]] bool namesPulse(std::string_view title);

} // namespace mvt
