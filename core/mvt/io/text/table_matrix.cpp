#include "mvt/io/text/table_matrix.hpp"

#include <algorithm>

namespace mvt {

NumberMatrix TableMatrix::asNumbers() {
    return {.line = [this](std::size_t row) { return moveTo(row) ? reader_->numbers() : std::vector<double>(); },
            .lineCount = [this] { return rowCount(); },
            .countIsKnown = false,
            .shownRows = [this](const IndexSet& rows) { return linesOf(rows); }};
}

std::size_t TableMatrix::rowCount() {
    // The analysis asks for a few hundred rows, and each should lie on a checkpoint.
    constexpr std::size_t mostCheckpoints = 1024;
    if (!rowCount_) {
        checkpoints_.clear();
        std::size_t count = 0;
        for (TableReader rows = plan_.readerAt(plan_.firstRow); rows.next(); count += 1 + rows.skip(stride_ - 1)) {
            checkpoints_.push_back(rows.position());
            if (checkpoints_.size() > mostCheckpoints) {
                std::size_t place = 0;
                std::erase_if(checkpoints_, [&](const TextPosition&) { return place++ % 2 != 0; });
                stride_ *= 2;
            }
        }
        checkpoints_.resize(std::max<std::size_t>(checkpoints_.size(), 1), plan_.firstRow);
        rowCount_ = count;
    }
    return *rowCount_;
}

bool TableMatrix::moveTo(std::size_t row) {
    const std::size_t checkpoint = std::min(row / stride_, checkpoints_.size() - 1);
    if (!reader_ || row < nextRow_ || checkpoint * stride_ > nextRow_) {
        reader_.emplace(plan_.file, plan_.dialect, checkpoints_[checkpoint], fewRowsBytes);
        nextRow_ = checkpoint * stride_;
    }
    nextRow_ += reader_->skip(row + 1 - nextRow_);
    return nextRow_ == row + 1;
}

TextPosition TableMatrix::positionOf(std::size_t row) {
    moveTo(row);
    return reader_->position();
}

IndexSet TableMatrix::linesOf(const IndexSet& rows) const {
    IndexSet lines;
    TableReader reader = plan_.readerAt(plan_.firstRow, fewRowsBytes);
    for (std::size_t row = 0; row < rows.bound() && reader.next(); ++row) {
        if (rows.contains(row)) {
            lines.add(reader.lineNumber() - 1);
        }
    }
    return lines;
}

IndexSet TableMatrix::rowsOn(const IndexSet& lines) const {
    IndexSet rows;
    TableReader reader = plan_.readerAt(plan_.firstRow, fewRowsBytes);
    for (std::size_t row = 0; reader.next() && reader.lineNumber() <= lines.bound(); ++row) {
        if (lines.contains(reader.lineNumber() - 1)) {
            rows.add(row);
        }
    }
    return rows;
}

} // namespace mvt
