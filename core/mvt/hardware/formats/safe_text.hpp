#pragma once

#include "mvt/io/text/csv_cell.hpp"

#include <string>
#include <string_view>

/// Users' names, made harmless for files that other programs read.
namespace mvt {

/// Returns one line of ASCII that ends no comment or string in any of the formats. Other letters become "U+4E2D".
[[nodiscard]] std::string commentText(std::string_view text);

/// Returns "mvt_" and the name's letters and digits in lower case, which is valid in C, Verilog and VHDL.
[[nodiscard]] std::string identifierFor(std::string_view name);

/// Makes text harmless in a comment, a string and a cell alike, since a user's template may be of any format.
[[nodiscard]] std::string harmlessText(std::string_view text);

} // namespace mvt
