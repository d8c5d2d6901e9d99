#pragma once

#include "mvt/io/root/basket.hpp"
#include "mvt/io/root/curve.hpp"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace mvt::root {

/// What one column holds in one entry. Reading into the same Entry again saves fetching its basket anew.
struct Entry {
    /// A scalar or a plain array is one row. An array of several axes has a row for each run along the last.
    std::vector<Numbers> rows;
    /// The one row of a graph or a histogram is its heights.
    std::optional<Curve> curve;
    std::string_view text;
    /// One of these two holds the bytes to which the others point.
    std::shared_ptr<const Basket> basket;
    std::shared_ptr<const std::string> bytes;

    /// Adds a row. Throws, naming the cursor's place, at more than any real entry has.
    void addRow(const Numbers& row, const Cursor& cursor);
    /// Cuts the values into rows along the last of these axes.
    void addRows(const Numbers& values, std::span<const std::size_t> shape, const Cursor& cursor);
};

struct ColumnInfo {
    enum class Kind : std::uint8_t { Scalar, Array, Curves, Text };

    /// Users know the column by this name, which is unique in its tree.
    std::string name;
    /// This is the way to it from its tree, as in "event/hits/hits.samples[64]".
    std::string path;
    std::string title;
    Kind kind = Kind::Array;
    SampleType type = SampleType::Float64;
    /// Every entry has this many values. It is zero if the number may vary.
    std::size_t fixedCount = 0;
    bool holdsTruthValues = false;
};

/// One leaf of a tree, or anything else that gives numbers entry by entry. Threads may share it.
class Column {
public:
    explicit Column(ColumnInfo description) : info(std::move(description)) {}
    virtual ~Column() = default;

    [[nodiscard]] virtual std::size_t entries() const = 0;
    virtual void read(std::size_t entry, Entry& into) const = 0;
    /// Whether all entries seem to be of one size, as far as that shows without reading them.
    [[nodiscard]] virtual bool entriesSeemAlike() const { return info.fixedCount > 0; }

    ColumnInfo info;
};

using ColumnPointer = std::shared_ptr<const Column>;

} // namespace mvt::root
