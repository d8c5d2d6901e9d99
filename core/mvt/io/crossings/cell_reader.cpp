#include "mvt/io/crossings/cell_reader.hpp"

#include "mvt/io/root/root_table.hpp"

#include <cmath>
#include <utility>

namespace mvt {

CellReader::CellReader(const std::filesystem::path& path) {
    if (isRootFile(path)) {
        tree_ = std::make_unique<RootTable>(path);
        return;
    }
    file_ = std::make_shared<const BinaryFile>(path);
    table_ = std::make_unique<TableReader>(file_, detectDialect(file_));
}

CellReader::~CellReader() = default;

bool CellReader::findHeadings(const HeadingTest& adopt) {
    if (tree_) {
        return adopt(std::vector<std::string_view>(tree_->headings().begin(), tree_->headings().end()));
    }
    // A table without headings is refused without being read to its end.
    constexpr int mostTitleRows = 100;
    for (int row = 0; row < mostTitleRows && table_->next(); ++row) {
        if (adopt(table_->cells())) {
            return true;
        }
        for (std::string comment : table_->commentsAbove()) {
            std::vector<std::string_view> cells;
            splitCells(comment, table_->dialect().separator, cells);
            staying_ = table_->number(0) && adopt(cells);
            if (staying_) {
                return true;
            }
        }
    }
    return false;
}

bool CellReader::next() { return std::exchange(staying_, false) || (tree_ ? tree_->next() : table_->next()); }

PlainRowsRead CellReader::takePlainRows(const RowLayout& layout, std::span<EventBlock> blocks) {
    if (tree_ || !next()) {
        return {.stoppedEarly = true};
    }
    const TableDialect dialect = table_->dialect();
    const PlainRowsRead read = readPlainRows(*file_, dialect, layout, table_->position(), blocks);
    table_ = std::make_unique<TableReader>(file_, dialect, read.next, fewRowsBytes);
    return read;
}

std::size_t CellReader::cellCount() const { return tree_ ? tree_->cells().size() : table_->cells().size(); }

std::string_view CellReader::text(std::size_t cell) const {
    if (cell >= cellCount()) {
        return {};
    }
    return tree_ ? std::string_view(tree_->cells()[cell]) : table_->cells()[cell];
}

std::optional<double> CellReader::number(std::size_t cell) const {
    return tree_ ? parseNumber(text(cell)) : table_->number(cell);
}

std::optional<long double> CellReader::exactNumber(std::size_t cell) const {
    const std::optional<double> rough = number(cell);
    // A double holds anything shorter exactly enough, and is read many times faster.
    constexpr std::size_t safeDigits = 15;
    if (!rough || !std::isfinite(*rough) || text(cell).size() <= safeDigits) {
        return rough;
    }
    // The double knows where the decimal mark is, however the number is grouped, and the text has the digits.
    long double digits = 0;
    for (const char letter : text(cell).substr(0, text(cell).find_first_of("eE"))) {
        digits = letter >= '0' && letter <= '9' ? 10 * digits + (letter - '0') : digits;
    }
    if (digits == 0 || *rough == 0) {
        return rough;
    }
    const long double power = std::round(std::log10(digits / std::abs(*rough)));
    const long double size = power >= 0 ? digits / std::pow(10.0L, power) : digits * std::pow(10.0L, -power);
    return *rough < 0 ? -size : size;
}

bool CellReader::splitsAtSpaces() const { return table_ && table_->dialect().separator == ' '; }

bool CellReader::fits(std::size_t headings) const {
    // Spreadsheets drop a row's last empty cells, but a last row that is short may have been cut.
    return tree_ ||
           (table_->width() <= headings && (cellCount() >= headings || (!splitsAtSpaces() && table_->terminated())));
}

Message CellReader::place() const {
    return tree_ ? Message("entry %1", tree_->entry()) : Message("line %1", table_->lineNumber());
}

double CellReader::shareRead() const {
    return tree_ ? tree_->shareRead() : static_cast<double>(table_->endOffset()) / static_cast<double>(file_->size());
}

} // namespace mvt
