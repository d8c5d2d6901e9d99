#pragma once

#include "mvt/base/named_table.hpp"
#include "mvt/base/units.hpp"

#include <map>

namespace mvt {

/// A value that was typed as "2ns", or as "5%" of something.
struct Amount {
    double value = 0;
    bool relative = false;

    [[nodiscard]] double of(double whole) const { return relative ? value * whole : value; }
    bool operator==(const Amount&) const = default;
};

using Amounts = std::map<std::string, Amount, std::less<>>;

/// Reads "5%" or "2ns", which must not be negative.
[[nodiscard]] Amount parseAmount(std::string_view text, Unit unit);
/// Gives a text that reads back as the same amount.
[[nodiscard]] std::string formatAmount(const Amount& amount);

/// Reads "name=value,name=value". Each name must be a row's, and its value is in that row's unit.
template <typename Row, typename Parse>
auto parseAssignments(std::string_view text, std::span<const Row> known, Unit signal, Parse parse) {
    std::map<std::string, decltype(parse(text, signal)), std::less<>> values;
    for (const std::string_view piece : splitAt(text, ',')) {
        const std::vector<std::string_view> sides = splitAt(piece, '=');
        if (sides.size() != 2) {
            throw Error(Message("\"%1\" is not of the form name=value.", piece),
                        Message("Separate the values by commas, write decimals with a point, and name each: %1.",
                                commaSeparated(namesIn(known))));
        }
        const Row& row = rowNamed(known, sides[0]);
        if (!values.emplace(row.name, parse(sides[1], row.unitFor(signal))).second) {
            throw Error(Message("%1 is given twice.", row.name), Message("Give each value once."));
        }
    }
    return values;
}

} // namespace mvt
