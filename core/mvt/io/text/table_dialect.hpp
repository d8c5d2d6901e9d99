#pragma once

#include "mvt/io/text/line_reader.hpp"

namespace mvt {

/// How a text table is written.
struct TableDialect {
    TextStart start;
    /// A space stands for any run of spaces and tabs.
    char separator = ',';
    char decimalMark = '.';
    /// Whether a number such as "1,234,567" has shown that the other mark groups thousands.
    bool groupsThousands = false;
};

/// Judges by the first lines.
[[nodiscard]] TableDialect detectDialect(const std::shared_ptr<const BinaryFile>& file);

/// For a line without padding. Excel's "sep=;" counts as a comment, and its "#N/A" does not.
[[nodiscard]] bool isCommentLine(std::string_view line);

} // namespace mvt
