#pragma once

#include "mvt/io/text/table_cells.hpp"
#include "mvt/io/text/table_dialect.hpp"

#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

/// The rows of a text table as people save it: in any encoding, with any line ending, separator and decimal mark.
/// It streams in constant memory. Errors name the line but not the file; wrap its use in withErrorSource().
class TableReader {
public:
    explicit TableReader(const std::filesystem::path& path);
    /// Reads from the start of a file whose dialect is known.
    TableReader(const std::shared_ptr<const BinaryFile>& file, const TableDialect& dialect);
    /// Reads from a row seen before. `expectedBytes` only sizes the first read.
    TableReader(std::shared_ptr<const BinaryFile> file, const TableDialect& dialect, TextPosition from,
                std::size_t expectedBytes);
    TableReader(const TableReader&) = delete;
    TableReader& operator=(const TableReader&) = delete;

    /// Moves to the next row; false at the end. Skips blank rows and comments (#, % or //), but not titles or headings.
    bool next();

    /// The cells are trimmed UTF-8, empty ones included. They last until next() is called.
    [[nodiscard]] std::span<const std::string_view> cells() const;
    /// Returns nothing for a cell that is missing, empty or not a number; "NaN" and "Infinity" are numbers.
    /// Throws for "1,234" where the file does not show whether the mark groups thousands.
    [[nodiscard]] std::optional<double> number(std::size_t cell) const {
        // This is inline, because returning an optional from a call costs as much as parsing the number.
        double value = 0;
        if (readNumber(cell, value)) {
            return value;
        }
        return std::nullopt;
    }
    /// Returns the cells from `firstCell` to the last that is not empty, with NaN for what is no number.
    [[nodiscard]] std::vector<double> numbers(std::size_t firstCell = 0) const;
    /// Returns one cell of each of the next `rows` rows, with NaN for what is no number.
    [[nodiscard]] std::vector<double> column(std::size_t cell, std::size_t rows);
    /// Calls next() that often, or to the end; returns how many rows there were.
    std::size_t skip(std::size_t rows);
    /// Returns one of cells() without the cost of splitting a long row. A missing cell is empty.
    [[nodiscard]] std::string cell(std::size_t index) const;
    /// The number of cells up to the last that is not empty.
    [[nodiscard]] std::size_t width() const;

    /// This tells a title from a row of numbers without parsing it. "NaN" begins with a letter too.
    [[nodiscard]] bool beginsWithLetter() const { return !row_.empty() && row_.front() >= 'A'; }

    /// Lines count from 1.
    [[nodiscard]] std::size_t lineNumber() const { return position_.line; }
    [[nodiscard]] TextPosition position() const { return position_; }
    /// The offset just past this row.
    [[nodiscard]] std::size_t endOffset() const { return lines_.nextPosition().offset; }
    /// Returns false for a last row without an ending, which may have been cut.
    [[nodiscard]] bool terminated() const { return lines_.terminated(); }
    /// Whether the row lacks an ending, and its last number has fewer digits than each of the few before it.
    [[nodiscard]] bool endsInCutNumber() const;
    /// The last comments above this row, the nearest first, without their marks: NumPy and others put the headings
    /// there.
    [[nodiscard]] const std::vector<std::string>& commentsAbove() const { return comments_; }
    [[nodiscard]] const TableDialect& dialect() const { return dialect_; }

private:
    explicit TableReader(const std::shared_ptr<const BinaryFile>& file) : TableReader(file, detectDialect(file)) {}

    [[nodiscard]] bool holdsContent();
    void joinQuotedLines();
    /// Finds where a cell begins in a row without quotation marks. Returns null if the row must be split to tell.
    [[nodiscard]] const char* findCell(std::size_t cell) const;
    /// Reads a plainly written number and moves to the next cell; false if it is anything else.
    [[nodiscard]] bool takeNumber(const char*& at, double& value) const;
    [[nodiscard]] bool readNumber(std::size_t cell, double& value) const;
    [[nodiscard]] std::optional<double> numberInCells(std::size_t cell) const;

    TableDialect dialect_;
    LineReader lines_;
    TextPosition position_;
    std::string_view row_;
    std::string joined_;
    std::vector<std::string> comments_;
    bool quoted_ = false;
    /// Rows are split only on demand, since numbers can be read where they stand.
    mutable bool split_ = false;
    mutable std::string text_;
    mutable std::vector<std::string_view> cells_;
};

} // namespace mvt
