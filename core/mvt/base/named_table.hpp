#pragma once

#include "mvt/base/error.hpp"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

/// Returns the `name` of each row, for menus and help.
template <typename Table> [[nodiscard]] std::vector<std::string> namesIn(const Table& table) {
    std::vector<std::string> names;
    names.reserve(table.size());
    for (const auto& row : table) {
        names.emplace_back(row.name);
    }
    return names;
}

/// Returns the row with this `name`. Throws an Error that lists the choices if there is none.
template <typename Row, std::size_t Extent>
[[nodiscard]] const Row& rowNamed(std::span<const Row, Extent> table, std::string_view name) {
    for (const Row& row : table) {
        if (row.name == name) {
            return row;
        }
    }
    throw Error(Message("\"%1\" is not one of the choices.", name),
                Message("Choose from: %1.", commaSeparated(namesIn(table))));
}

} // namespace mvt
