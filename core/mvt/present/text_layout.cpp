#include "mvt/present/text_layout.hpp"

#include "mvt/present/theory_tables.hpp"

#include <fmt/format.h>

namespace mvt::text {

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

std::string section(const TextTable& figures) {
    std::vector<Row> rows;
    for (const std::vector<Message>& cells : figures.rows) {
        std::ranges::transform(cells, std::back_inserter(rows.emplace_back()), &Message::text);
    }
    return (figures.title.empty() ? "" : "\n" + figures.title.text()) + "\n" + table(rows, figures.nameColumns);
}

std::string pointLines(const DesignPoint& point, Unit signal) {
    Row noise;
    for (const NoiseTerm& term : noiseTerms) {
        noise.push_back(
            fmt::format("{} = {}", term.name, formatQuantity(point.noise.*term.member, term.unitFor(signal), 3)));
    }
    return line("Design point", formatShape(point.pulse, signal)) + line("Noise", commaSeparated(noise));
}

} // namespace mvt::text
