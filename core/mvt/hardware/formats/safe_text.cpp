#include "mvt/hardware/formats/safe_text.hpp"

#include "mvt/io/text/csv_cell.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

namespace mvt {
namespace {

bool isAsciiLetterOrDigit(char letter) {
    return isDigit(letter) || (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

} // namespace

std::string commentText(std::string_view text) {
    const std::string utf8 = toUtf8(text);
    std::string safe;
    for (std::size_t at = 0; at < utf8.size();) {
        const auto lead = static_cast<unsigned char>(utf8[at++]);
        if (lead < 0x80) {
            const auto letter = static_cast<char>(lead);
            const bool plain =
                isAsciiLetterOrDigit(letter) || std::string_view(" .,:+-=()/^").find(letter) != std::string_view::npos;
            safe += plain ? letter : '_';
            continue;
        }
        const int length = std::countl_one(lead);
        unsigned point = lead & (0x7FU >> length);
        for (int i = 1; i < length && at < utf8.size(); ++i) {
            point = point << 6U | (static_cast<unsigned char>(utf8[at++]) & 0x3FU);
        }
        // The title of a run of files has an ellipsis.
        safe += point == U'…' ? "..." : fmt::format("U+{:04X}", point);
    }
    return safe;
}

std::string identifierFor(std::string_view name) {
    // Verilog tools need not take longer names than 1,024 letters, nor old linkers than 63.
    constexpr std::size_t longest = 40;
    std::string identifier = "mvt_";
    for (const char letter : lowerCase(commentText(name))) {
        if (identifier.size() < longest && (isAsciiLetterOrDigit(letter) || identifier.back() != '_')) {
            identifier += isAsciiLetterOrDigit(letter) ? letter : '_';
        }
    }
    identifier.erase(identifier.find_last_not_of('_') + 1);
    return identifier;
}

std::string harmlessText(std::string_view text) {
    std::string safe = commentText(text);
    std::ranges::replace_if(
        safe, [](char letter) { return letter == ',' || letter == '=' || letter == '(' || letter == ')'; }, '_');
    return startsFormula(safe) ? '_' + safe : safe;
}

} // namespace mvt
