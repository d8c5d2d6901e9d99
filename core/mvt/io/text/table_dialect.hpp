#pragma once

#include "mvt/io/index_set.hpp"
#include "mvt/io/text/line_reader.hpp"

#include <memory>
#include <string_view>

namespace mvt {

/// How a text table is written.
struct TableDialect {
    TextStart start;
    /// A space stands for any run of spaces and tabs.
    char separator = ',';
    char decimalMark = '.';
    /// Whether a number such as "1,234,567" has shown that the other mark groups thousands.
    bool groupsThousands = false;
    /// The user leaves out these lines, counted from 0. This is null if there are none.
    std::shared_ptr<const IndexSet> skippedLines;
};

/// Judges the dialect by the file's first lines.
[[nodiscard]] TableDialect detectDialect(const std::shared_ptr<const BinaryFile>& file,
                                         const IndexSet& skippedLines = {});

/// The line must have no padding. Excel's "sep=;" counts as a comment, and its "#N/A" does not.
[[nodiscard]] bool isCommentLine(std::string_view line);

} // namespace mvt
