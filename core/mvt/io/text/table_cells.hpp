#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

/// Splits a line into trimmed cells, which point into it: quotation marks are removed in place.
/// A space as the separator stands for any run of spaces and tabs.
void splitCells(std::string& line, char separator, std::vector<std::string_view>& cells);

/// Accepts either decimal mark, grouped thousands, "NaN", "Infinity" and "∞"; absent for anything else.
/// A lone mark before three digits is taken for the decimal mark: see mayBeGrouped().
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);
/// Returns true for "1,234" with the mark ',': a whole number to some, a fraction to others.
[[nodiscard]] bool mayBeGrouped(std::string_view text, char mark);

struct Heading {
    std::string name; ///< The name is in lower case.
    std::string unit; ///< The unit is as written, or empty if there is none.
};

/// "Time (ns)", "rise_1 [ns]", "Time / ns", "time in ns" and "time_ns" all give a name and "ns".
/// Without brackets, only a unit of time or voltage, or counts, is split off.
[[nodiscard]] Heading splitHeading(std::string_view cell);

/// Returns 1e-9 for "ns" or "Nanoseconds", and nothing for what is no unit of time.
[[nodiscard]] std::optional<double> secondsPer(std::string_view unit);
[[nodiscard]] std::optional<double> voltsPer(std::string_view unit);
[[nodiscard]] bool meansCounts(std::string_view unit);
/// Whether a column with this name, in lower case, tells which board or channel a row comes from.
[[nodiscard]] bool namesChannelColumn(std::string_view name);

} // namespace mvt
