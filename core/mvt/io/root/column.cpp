#include "mvt/io/root/column.hpp"

namespace mvt::root {

void Entry::addRow(const Numbers& row, const Cursor& cursor) {
    // An array that is stored sample by sample has a row for each, and so many take 100 MB.
    constexpr std::size_t mostRows = std::size_t{1} << 22U;
    cursor.require(rows.size() < mostRows);
    rows.push_back(row);
}

void Entry::addRows(const Numbers& values, std::span<const std::size_t> shape, const Cursor& cursor) {
    // An axis of one changes nothing in how the values lie.
    while (!shape.empty() && shape.back() <= 1) {
        shape = shape.first(shape.size() - 1);
    }
    if (shape.empty()) {
        addRow(values, cursor);
        return;
    }
    cursor.require(values.count % shape.back() == 0);
    for (std::size_t first = 0; first < values.count; first += shape.back()) {
        addRow(values.part(first, shape.back()), cursor);
    }
}

} // namespace mvt::root
