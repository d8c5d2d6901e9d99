#include "mvt/io/text/csv_cell.hpp"

#include "mvt/io/text/table_cells.hpp"
#include "mvt/io/text/table_dialect.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>

namespace mvt {

std::string csvCell(std::string_view text) {
    const bool formula = startsFormula(text) && !parseNumber(withoutPadding(text));
    std::string cell = (formula ? "'" : "") + toUtf8(text);
    std::ranges::replace_if(
        cell, [](unsigned char letter) { return letter < ' '; }, ' ');
    // Some spreadsheets split at semicolons, and a row that starts with a comment mark would be skipped on import.
    if (cell.find_first_of(",;\"") == std::string::npos && !isCommentLine(withoutPadding(cell))) {
        return cell;
    }
    std::string quoted = "\"";
    for (const char letter : cell) {
        quoted.append(letter == '"' ? 2 : 1, letter);
    }
    return quoted + '"';
}

std::string_view withoutFormulaGuard(std::string_view cell) {
    return cell.starts_with('\'') && startsFormula(cell.substr(1)) ? cell.substr(1) : cell;
}

bool startsFormula(std::string_view text) {
    return withoutPadding(text).find_first_of("=+-@") == 0 || text.find_first_of("\t\r\n") == 0;
}

} // namespace mvt
