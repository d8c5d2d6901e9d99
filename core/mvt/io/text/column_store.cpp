#include "mvt/io/text/column_store.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/statistics.hpp"
#include "mvt/io/limits.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <filesystem>

namespace mvt {
namespace {

/// One tile stays in memory. A larger one would need fewer reads per column, and more memory per open file.
constexpr std::size_t tileValues = std::size_t{2} << 20U;

Error scratchFailure() {
    return {Message("A temporary file, needed to read pulses stored by column, cannot be used: %1.",
                    std::generic_category().message(errno)),
            Message("Point TMPDIR to a folder with free space, or save one pulse per row.")};
}

std::shared_ptr<std::FILE> namelessFile() {
    std::error_code ignored;
    std::string name = (std::filesystem::temp_directory_path(ignored) / "mvt-XXXXXX").string();
    const int descriptor = ::mkstemp(name.data());
    std::FILE* file = descriptor < 0 ? nullptr : ::fdopen(descriptor, "w+");
    if (file == nullptr) {
        throw scratchFailure();
    }
    ::unlink(name.c_str());
    return {file, [](std::FILE* open) { std::fclose(open); }};
}

} // namespace

ColumnStore::ColumnStore(std::size_t rows, std::size_t columns, RowSource source)
    : rows_(rows), columns_(columns), tileRows_(std::clamp<std::size_t>(tileValues / columns, 1, rows)),
      source_(std::move(source)) {
    if (columns > maxCellsPerRow || rows > maxSamplesByColumn / columns) {
        throw Error(Message("%1 pulses of %2 samples are too many to read by column.", columns, rows),
                    Message("Save one pulse per row."));
    }
}

void ColumnStore::spill() const {
    if (!file_) {
        file_ = namelessFile();
    }
    if (std::fwrite(tile_.data(), sizeof(double), tile_.size(), file_.get()) != tile_.size() ||
        std::fflush(file_.get()) != 0) {
        throw scratchFailure();
    }
}

void ColumnStore::fill() const {
    file_.reset();
    tile_.assign(tileRows_ * columns_, noValue);
    std::size_t row = 0;
    source_([&](std::span<const double> values) {
        const std::size_t inTile = row++ % tileRows_;
        if (inTile == 0 && row > 1) {
            spill();
        }
        for (std::size_t column = 0; column < columns_; ++column) {
            tile_[column * tileRows_ + inTile] = values[column];
        }
    });
    if (row != rows_) {
        throw Error(Message("The file has changed since it was opened."), Message("Open it again."));
    }
    filled_ = true;
}

std::vector<double> ColumnStore::column(std::size_t index, std::size_t firstRow, std::size_t count) const {
    if (const std::scoped_lock lock(mutex_); !filled_) {
        fill();
    }
    std::vector<double> values(count);
    for (std::size_t done = 0; done < count;) {
        const std::size_t tile = (firstRow + done) / tileRows_;
        const std::size_t inTile = (firstRow + done) % tileRows_;
        const std::size_t length = std::min(tileRows_ - inTile, count - done);
        const std::size_t bytes = length * sizeof(double);
        const auto position = static_cast<off_t>(((tile * columns_ + index) * tileRows_ + inTile) * sizeof(double));
        if (tile == (rows_ - 1) / tileRows_) {
            std::copy_n(&tile_[index * tileRows_ + inTile], length, &values[done]);
        } else if (::pread(::fileno(file_.get()), &values[done], bytes, position) != static_cast<ssize_t>(bytes)) {
            throw scratchFailure();
        }
        done += length;
    }
    return values;
}

} // namespace mvt
