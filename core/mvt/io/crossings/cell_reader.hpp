#pragma once

#include "mvt/io/crossings/plain_rows.hpp"
#include "mvt/io/text/table_reader.hpp"

#include <functional>

namespace mvt {

class RootTable;

/// The headings and rows of a board's table, which is text or a flat ROOT tree. Errors name the place but not the file.
class CellReader {
public:
    using HeadingTest = std::function<bool(std::span<const std::string_view> cells)>;

    explicit CellReader(const std::filesystem::path& path);
    ~CellReader();

    /// Offers the first rows and comments to `adopt` until it takes one for the headings, and says whether it did.
    [[nodiscard]] bool findHeadings(const HeadingTest& adopt);
    /// Moves to the next row; false at the end.
    [[nodiscard]] bool next();
    /// Makes the next call of next() stay on this row.
    void stay() { staying_ = true; }
    /// Takes the rows from the next one on, as far as they are plain. A tree has no such rows.
    [[nodiscard]] PlainRowsRead takePlainRows(const RowLayout& layout, std::span<EventBlock> blocks);

    [[nodiscard]] std::size_t cellCount() const;
    /// A missing cell is empty.
    [[nodiscard]] std::string_view text(std::size_t cell) const;
    [[nodiscard]] std::optional<double> number(std::size_t cell) const;
    /// Keeps every digit of a time stamp of up to 19.
    [[nodiscard]] std::optional<long double> exactNumber(std::size_t cell) const;
    /// Whether cells are told apart by spaces, which cannot mark an empty one.
    [[nodiscard]] bool splitsAtSpaces() const;
    /// A tree has no empty cells, so its writer needs another mark for a threshold that is not crossed.
    [[nodiscard]] bool isTree() const { return tree_ != nullptr; }
    /// Whether the row's cells can be matched with so many headings.
    [[nodiscard]] bool fits(std::size_t headings) const;

    [[nodiscard]] Message place() const;
    /// The share of the file read so far.
    [[nodiscard]] double shareRead() const;

private:
    /// Exactly one of the two is there.
    std::unique_ptr<TableReader> table_;
    std::unique_ptr<RootTable> tree_;
    /// This is the file of a text table.
    std::shared_ptr<const BinaryFile> file_;
    bool staying_ = false;
};

} // namespace mvt
