#pragma once

#include <string>
#include <string_view>

namespace mvt {

/// Returns the text as one cell of a CSV row, in UTF-8 and on one line, quoted only where a reader needs it.
/// Text that a spreadsheet would run as a formula gets a leading apostrophe; a number such as -1.5 does not.
[[nodiscard]] std::string csvCell(std::string_view text);
/// Takes off the apostrophe that csvCell() puts before a formula.
[[nodiscard]] std::string_view withoutFormulaGuard(std::string_view cell);
/// Whether the text begins with one of the marks with which a spreadsheet's formulas begin.
[[nodiscard]] bool startsFormula(std::string_view text);

} // namespace mvt
