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
    const auto last = std::find_if(shape.rbegin(), shape.rend(), [](std::size_t extent) { return extent > 1; });
    if (last == shape.rend()) {
        addRow(values, cursor);
        return;
    }
    cursor.require(values.count % *last == 0);
    for (std::size_t first = 0; first < values.count; first += *last) {
        addRow(values.part(first, *last), cursor);
    }
}

} // namespace mvt::root
