#include "mvt/io/arrays/hdf5_growing_array.hpp"

#include "mvt/io/arrays/hdf5_library.hpp"

#include <hdf5.h>

namespace mvt::hdf5 {
namespace {

/// Each chunk costs a call into the library, and each array that is being written holds one in memory.
constexpr std::size_t growingChunkValues = 32768;

template <typename Number> hid_t typeFor() {
    if constexpr (std::is_same_v<Number, double>) {
        return H5T_NATIVE_DOUBLE;
    }
    return std::is_same_v<Number, std::int64_t> ? H5T_NATIVE_INT64 : H5T_NATIVE_UINT8;
}

/// Without time stamps, the same values give the same bytes.
Handle timelessCreation() {
    Handle creation(checkWrite(H5Pcreate(H5P_DATASET_CREATE)));
    checkWrite(H5Pset_obj_track_times(creation.id(), false));
    return creation;
}

} // namespace

template <typename Number>
GrowingArray<Number>::GrowingArray(const Group& group, std::string name, Number blank,
                                   std::optional<std::size_t> columns)
    : group_(group), name_(std::move(name)), blank_(blank), columns_(columns),
      chunkValues_(growingChunkValues / columns.value_or(1) * columns.value_or(1)) {}

template <typename Number> void GrowingArray<Number>::append(std::span<const Number> values) {
    while (!values.empty()) {
        const std::span part = values.first(std::min(values.size(), chunkValues_ - pending_.size()));
        pending_.insert(pending_.end(), part.begin(), part.end());
        values = values.subspan(part.size());
        if (pending_.size() == chunkValues_) {
            writeChunk();
        }
    }
}

template <typename Number> const Object& GrowingArray<Number>::finish() {
    if (!dataset_) {
        chunkValues_ = std::max(pending_.size(), columns_.value_or(1));
    }
    writeChunk();
    return *dataset_;
}

template <typename Number> void GrowingArray<Number>::create(std::size_t chunkRows) {
    const int rank = columns_ ? 2 : 1;
    const auto withRows = [&](hsize_t rows) { return std::array<hsize_t, 2>{rows, columns_.value_or(1)}; };
    const Handle space(checkWrite(H5Screate_simple(rank, withRows(0).data(), withRows(H5S_UNLIMITED).data())));
    const Handle creation = timelessCreation();
    checkWrite(H5Pset_chunk(creation.id(), rank, withRows(chunkRows).data()));
    checkWrite(H5Pset_fill_value(creation.id(), typeFor<Number>(), &blank_));
    dataset_.emplace(Handle(checkWrite(H5Dcreate2(group_.id(), name_.c_str(), typeFor<Number>(), space.id(),
                                                  H5P_DEFAULT, creation.id(), H5P_DEFAULT))));
}

template <typename Number> void GrowingArray<Number>::writeChunk() {
    const std::size_t width = columns_.value_or(1);
    const std::array<hsize_t, 2> start{rowsWritten_, 0};
    rowsWritten_ += pending_.size() / width;
    const std::array<hsize_t, 2> extents{rowsWritten_, width};
    pending_.resize(chunkValues_, blank_);
    // Bytes are compared, because NaN equals nothing. If each value is like the next, all are like the first.
    const std::span bytes = std::as_bytes(std::span(pending_));
    const bool isBlank = std::ranges::equal(bytes.first(sizeof(Number)), std::as_bytes(std::span(&blank_, 1))) &&
                         std::memcmp(bytes.data(), bytes.data() + sizeof(Number), bytes.size() - sizeof(Number)) == 0;

    const auto lock = lockLibrary();
    if (!dataset_) {
        create(chunkValues_ / width);
    }
    checkWrite(H5Dset_extent(dataset_->id(), extents.data()));
    if (!isBlank) {
        checkWrite(H5Dwrite_chunk(dataset_->id(), H5P_DEFAULT, 0, start.data(), bytes.size(), bytes.data()));
    }
    pending_.clear();
}

template class GrowingArray<double>;
template class GrowingArray<std::int64_t>;
template class GrowingArray<std::uint8_t>;

void writeTexts(const Group& group, const std::string& name, const std::vector<std::string>& texts) {
    std::vector<const char*> starts(texts.size());
    std::ranges::transform(texts, starts.begin(), [](const std::string& text) { return text.c_str(); });
    const auto lock = lockLibrary();
    const Handle type(checkWrite(H5Tcopy(H5T_C_S1)));
    checkWrite(H5Tset_size(type.id(), H5T_VARIABLE));
    checkWrite(H5Tset_cset(type.id(), H5T_CSET_UTF8));
    const hsize_t count = texts.size();
    const Handle space(checkWrite(H5Screate_simple(1, &count, nullptr)));
    const Handle dataset(checkWrite(H5Dcreate2(group.id(), name.c_str(), type.id(), space.id(), H5P_DEFAULT,
                                               timelessCreation().id(), H5P_DEFAULT)));
    checkWrite(
        H5Dwrite(dataset.id(), type.id(), H5S_ALL, H5S_ALL, H5P_DEFAULT, static_cast<const void*>(starts.data())));
}

} // namespace mvt::hdf5
