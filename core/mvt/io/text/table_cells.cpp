#include "mvt/io/text/table_cells.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/statistics.hpp"
#include "mvt/io/limits.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>

namespace mvt {
namespace {

/// Longer text is no number, and is not worth the copying that the rarer notations need.
constexpr std::size_t longestNumberText = 64;

/// Unquotes the cell that opens at `at`, and moves `at` past its closing mark.
std::string_view takeQuoted(std::string& line, std::size_t& at) {
    const std::size_t first = ++at;
    std::size_t written = first;
    while (at < line.size()) {
        // A doubled mark stands for one.
        const bool mark = line[at] == '"';
        at += mark ? 1 : 0;
        if (mark && (at == line.size() || line[at] != '"')) {
            break;
        }
        line[written++] = line[at++];
    }
    return std::string_view(line).substr(first, written - first);
}

std::optional<double> plainNumber(std::string_view text) {
    double value = 0;
    const auto [end, status] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    return status == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

/// Removes `mark` from "12,345,678.9", if it stands only between groups of three digits.
void removeGrouping(std::string& text, std::string_view mark) {
    const std::size_t first = text.find(mark);
    if (first == 0 || first > 3 || text[0] == '0' || !std::ranges::all_of(text.substr(0, first), isDigit)) {
        return;
    }
    std::string joined = text.substr(0, first);
    std::string_view rest = std::string_view(text).substr(first);
    while (rest.starts_with(mark)) {
        rest.remove_prefix(mark.size());
        if (std::ranges::find_if_not(rest, isDigit) - rest.begin() != 3) {
            return;
        }
        joined += rest.substr(0, 3);
        rest.remove_prefix(3);
    }
    text = joined + std::string(rest);
}

std::optional<double> unsignedNumber(std::string_view text) {
    if (text.empty() || text.front() == '-') {
        return std::nullopt;
    }
    if (const auto value = plainNumber(text)) {
        return value;
    }
    if (text == "∞") {
        return infinity;
    }
    if (text.size() > longestNumberText || text.back() == ',' || !(isDigit(text.front()) || text.front() == ',')) {
        return std::nullopt;
    }
    std::string digits(text);
    for (const std::string_view space : {" ", "'", "’", "\u00a0", "\u202f"}) {
        removeGrouping(digits, space);
    }
    if (const std::size_t first = digits.find_first_of(".,"); first != digits.find_last_of(".,")) {
        removeGrouping(digits, std::string(1, digits[first]));
    }
    if (const std::size_t minus = digits.find("−"); minus != std::string::npos) {
        digits.replace(minus, std::string_view("−").size(), "-");
    }
    std::ranges::replace(digits, ',', '.');
    return plainNumber(digits);
}

/// East Asian keyboards type "０．５": the forms from U+FF01 lie at a fixed distance from ASCII.
std::string withoutFullWidthForms(std::string_view text) {
    std::string narrow;
    while (!text.empty()) {
        const bool wide = text.size() >= 3 && text.starts_with("\xef\xbc");
        narrow += wide ? static_cast<char>(static_cast<unsigned char>(text[2]) - 0x60) : text[0];
        text.remove_prefix(wide ? 3 : 1);
    }
    return narrow;
}

std::optional<double> scaleOfUnit(std::string_view written, std::initializer_list<std::string_view> names) {
    // Files are typed in any case, and nobody records megavolts or megaseconds.
    constexpr std::array<std::pair<std::string_view, double>, 12> scales{{{"", 1},
                                                                          {"m", 1e-3},
                                                                          {"milli", 1e-3},
                                                                          {"u", 1e-6},
                                                                          {"µ", 1e-6},
                                                                          {"μ", 1e-6},
                                                                          {"Μ", 1e-6},
                                                                          {"micro", 1e-6},
                                                                          {"n", 1e-9},
                                                                          {"nano", 1e-9},
                                                                          {"p", 1e-12},
                                                                          {"pico", 1e-12}}};
    std::string unit = lowerCase(written);
    std::erase(unit, ' ');
    for (const auto& [prefix, scale] : scales) {
        if (unit.starts_with(prefix) && std::ranges::count(names, std::string_view(unit).substr(prefix.size())) > 0) {
            return scale;
        }
    }
    return std::nullopt;
}

} // namespace

void splitCells(std::string& line, char separator, std::vector<std::string_view>& cells) {
    cells.clear();
    const bool spaced = separator == ' ';
    const std::string_view blanks = separator == '\t' ? " " : " \t";
    const std::string_view text = line;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        at = std::min(text.find_first_not_of(blanks, at), text.size());
        if (spaced && at == text.size()) {
            break;
        }
        const bool quoted = at < text.size() && text[at] == '"';
        const std::string_view inQuotes = quoted ? takeQuoted(line, at) : std::string_view();
        const std::size_t end =
            std::min(spaced ? text.find_first_of(blanks, at) : text.find(separator, at), text.size());
        if (cells.size() == maxCellsPerRow) {
            throw Error(Message("A row has more than %1 cells.", maxCellsPerRow),
                        Message("Save one sample per line, or use a binary format."));
        }
        cells.push_back(withoutPadding(quoted ? inQuotes : text.substr(at, end - at)));
        at = end;
    }
}

std::optional<double> parseNumber(std::string_view text) {
    const std::string narrowed = text.starts_with('\xef') ? withoutFullWidthForms(text) : std::string();
    text = narrowed.empty() ? text : narrowed;
    for (const std::string_view minus : {"-", "−", "–"}) {
        if (text.starts_with(minus)) {
            const auto value = unsignedNumber(text.substr(minus.size()));
            return value ? std::optional(-*value) : std::nullopt;
        }
    }
    return unsignedNumber(text.substr(text.starts_with('+') ? 1 : 0));
}

bool mayBeGrouped(std::string_view text, char mark) {
    text.remove_prefix(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    return text.size() >= 5 && text.size() <= 7 && text.front() != '0' && text[text.size() - 4] == mark &&
           static_cast<std::size_t>(std::ranges::count_if(text, isDigit)) == text.size() - 1;
}

Heading splitHeading(std::string_view cell) {
    cell = withoutPadding(cell);
    const auto split = [&](std::size_t nameEnd, std::string_view unit) {
        return Heading{lowerCase(withoutPadding(cell.substr(0, nameEnd))), std::string(withoutPadding(unit))};
    };
    using Brackets = std::pair<std::string_view, std::string_view>;
    for (const auto& [open, close] : {Brackets("(", ")"), Brackets("[", "]"), Brackets("（", "）")}) {
        if (const std::size_t at = cell.rfind(open); at != std::string_view::npos && cell.ends_with(close)) {
            return split(at, cell.substr(at + open.size(), cell.size() - close.size() - at - open.size()));
        }
    }
    for (const std::string_view joint : {" in ", "/", "_", ",", " "}) {
        if (const std::size_t at = cell.rfind(joint); at != std::string_view::npos) {
            const std::string_view unit = withoutPadding(cell.substr(at + joint.size()));
            if (secondsPer(unit) || voltsPer(unit) || meansCounts(unit)) {
                return split(at, unit);
            }
        }
    }
    return {lowerCase(cell), {}};
}

std::optional<double> secondsPer(std::string_view unit) {
    return scaleOfUnit(unit, {"s", "sec", "secs", "second", "seconds"});
}

std::optional<double> voltsPer(std::string_view unit) { return scaleOfUnit(unit, {"v", "volt", "volts"}); }

bool meansCounts(std::string_view unit) {
    constexpr std::array<std::string_view, 9> names{"count", "counts", "adc",  "adc counts", "adc units",
                                                    "adu",   "lsb",    "code", "codes"};
    return std::ranges::count(names, lowerCase(unit)) > 0;
}

bool namesChannelColumn(std::string_view name) {
    constexpr std::array<std::string_view, 7> names{"board", "module", "channel", "chan", "ch", "nb", "nc"};
    return std::ranges::count(names, name) > 0;
}

} // namespace mvt
