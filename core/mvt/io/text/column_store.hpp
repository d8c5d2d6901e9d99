#pragma once

#include <cstdio>
#include <functional>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

namespace mvt {

/// The columns of a matrix that can only be read by rows. The first request makes one pass and keeps the result in
/// tiles, in a nameless temporary file unless it is small; otherwise each column would cost a pass of its own.
class ColumnStore {
public:
    using RowSink = std::function<void(std::span<const double> row)>;
    /// Gives the sink each row in turn, with exactly `columns` values.
    using RowSource = std::function<void(const RowSink&)>;

    ColumnStore(std::size_t rows, std::size_t columns, RowSource source);

    /// Several threads may call this at once.
    [[nodiscard]] std::vector<double> column(std::size_t index, std::size_t firstRow, std::size_t count) const;
    [[nodiscard]] std::vector<double> column(std::size_t index) const { return column(index, 0, rows_); }

private:
    void fill() const;
    void spill() const;

    std::size_t rows_;
    std::size_t columns_;
    std::size_t tileRows_;
    RowSource source_;
    mutable std::mutex mutex_;
    mutable bool filled_ = false;
    /// The last tile, column by column; the earlier ones are in the file.
    mutable std::vector<double> tile_;
    mutable std::shared_ptr<std::FILE> file_;
};

} // namespace mvt
