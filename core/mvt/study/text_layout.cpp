#include "mvt/study/text_layout.hpp"

#include "mvt/base/message.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace mvt::layout {

std::string table(const std::vector<Row>& rows, std::size_t leftColumns) {
    std::vector<std::size_t> widths(rows.front().size());
    for (const Row& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            const auto isLeadByte = [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; };
            widths[column] =
                std::max(widths[column], static_cast<std::size_t>(std::ranges::count_if(row[column], isLeadByte)));
        }
    }
    std::string result;
    for (const Row& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            result += column < leftColumns ? fmt::format("{:<{}}  ", row[column], widths[column])
                                           : fmt::format("{:>{}}  ", row[column], widths[column]);
        }
        result.erase(result.find_last_not_of(' ') + 1);
        result += '\n';
    }
    return result;
}

std::string line(std::string_view label, std::string_view value) { return fmt::format("{:<15}{}\n", label, value); }

std::string levelsOf(const Ladder& ladder, Unit signal) {
    Row levels;
    for (const double level : ladder.levels()) {
        levels.push_back(formatQuantity(level, signal));
    }
    return commaSeparated(levels);
}

} // namespace mvt::layout
