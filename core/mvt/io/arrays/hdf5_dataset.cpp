#include "mvt/io/arrays/hdf5.hpp"
#include "mvt/io/arrays/hdf5_filters.hpp"
#include "mvt/io/arrays/hdf5_library.hpp"
#include "mvt/io/binary_file.hpp"

#include <hdf5.h>

#include <algorithm>
#include <array>

namespace mvt::hdf5 {
namespace {

hid_t nativeType(SampleType type) {
    const std::array types{H5T_NATIVE_INT8,  H5T_NATIVE_UINT8,  H5T_NATIVE_INT16, H5T_NATIVE_UINT16,
                           H5T_NATIVE_INT32, H5T_NATIVE_UINT32, H5T_NATIVE_INT64, H5T_NATIVE_UINT64,
                           H5T_NATIVE_FLOAT, H5T_NATIVE_DOUBLE};
    return types.at(static_cast<std::size_t>(type));
}

std::optional<SampleType> sampleTypeOf(hid_t type) {
    const std::size_t size = H5Tget_size(type);
    if (H5Tget_class(type) == H5T_FLOAT) {
        return size <= sizeof(float) ? SampleType::Float32 : SampleType::Float64;
    }
    if (H5Tget_class(type) != H5T_INTEGER) {
        return std::nullopt;
    }
    using enum SampleType;
    const bool isSigned = H5Tget_sign(type) != H5T_SGN_NONE;
    for (const SampleType candidate :
         isSigned ? std::array{Int8, Int16, Int32, Int64} : std::array{UInt8, UInt16, UInt32, UInt64}) {
        if (size <= bytesPerSample(candidate)) {
            return candidate;
        }
    }
    return std::nullopt;
}

struct RowSelection {
    Handle inFile;
    Handle inMemory;
};

RowSelection selectRows(hid_t dataset, std::size_t first, std::size_t rows, std::size_t rowLength) {
    Handle inFile(checkRead(H5Dget_space(dataset)));
    const int rank = H5Sget_simple_extent_ndims(inFile.id());
    if (rank == 0) {
        return {std::move(inFile), Handle(checkRead(H5Screate(H5S_SCALAR)))};
    }
    const std::array<hsize_t, 2> start{first, 0};
    const std::array<hsize_t, 2> count{rows, rowLength};
    checkRead(H5Sselect_hyperslab(inFile.id(), H5S_SELECT_SET, start.data(), nullptr, count.data(), nullptr));
    Handle inMemory(checkRead(H5Screate_simple(rank, count.data(), nullptr)));
    return {std::move(inFile), std::move(inMemory)};
}

} // namespace

Dataset::Dataset(Handle handle) : Object(std::move(handle)) {
    const auto lock = lockLibrary();
    const Handle space(checkRead(H5Dget_space(id())));
    std::array<hsize_t, H5S_MAX_RANK> extents{};
    const int rank = checkRead(H5Sget_simple_extent_dims(space.id(), extents.data(), nullptr));
    shape_.assign(extents.begin(), extents.begin() + rank);

    const Handle type(checkRead(H5Dget_type(id())));
    type_ = sampleTypeOf(type.id());
    const Handle creation(checkRead(H5Dget_create_plist(id())));
    if (H5Pget_layout(creation.id()) == H5D_CHUNKED) {
        const int chunkRank = checkRead(H5Pget_chunk(creation.id(), H5S_MAX_RANK, extents.data()));
        chunkBytes_ = H5Tget_size(type.id());
        for (const hsize_t extent : std::span(extents).first(static_cast<std::size_t>(chunkRank))) {
            chunkBytes_ = std::min(chunkBytes_, maxChunkBytes + 1) * std::min<std::size_t>(extent, maxChunkBytes + 1);
        }
    }
}

void Dataset::requireReadable() const {
    if (!type_ || shape_.size() > 2) {
        throw Error(Message("A data set is not a vector or a matrix of numbers."),
                    Message("Store pulses x samples as plain numbers."));
    }
    if (chunkBytes_ > maxChunkBytes) {
        throw Error(Message("A chunk of the data set unpacks to more than %1 MB.", maxChunkBytes >> 20U),
                    Message("Save it in smaller chunks, for example with h5repack."));
    }
}

std::string Dataset::readStored(std::size_t firstRow, std::size_t count) const {
    requireRecordsWithinLimits(1, count * rowLength());
    std::string stored(count * rowLength() * bytesPerSample(*type_), '\0');
    const auto lock = lockLibrary();
    expectChunksOf(chunkBytes_);
    const auto [inFile, inMemory] = selectRows(id(), firstRow, count, rowLength());
    checkRead(H5Dread(id(), nativeType(*type_), inMemory.id(), inFile.id(), H5P_DEFAULT, stored.data()));
    return stored;
}

std::vector<double> Dataset::readRows(std::size_t firstRow, std::size_t count, double gain, double offset) const {
    requireReadable();
    const std::size_t rows = shape_.empty() ? 1 : shape_[0];
    if (firstRow > rows || count > rows - firstRow || rowLength() == 0 || rowLength() > maxSamplesPerRecord) {
        throw Error(Message("A record lies outside its data set."),
                    Message("The file is damaged or incomplete: copy it from the instrument again."));
    }
    if (count == 0) {
        return {};
    }
    const SampleCoding coding{*type_, gain, offset};
    const std::size_t rowBytes = rowLength() * bytesPerSample(*type_);
    // A call into the library costs as much as converting thousands of samples, and holds up every other thread.
    constexpr std::size_t blockBytes = std::size_t{128} << 10U;
    const std::size_t blockRows = std::max<std::size_t>(blockBytes / rowBytes, 1);
    const std::size_t block = firstRow / blockRows;
    if (blockRows == 1 || (firstRow + count - 1) / blockRows != block) {
        return Bytes(readStored(firstRow, count), std::endian::native).samples(0, count * rowLength(), coding);
    }
    const auto stored = blocks_->get(block, [&] {
        return std::make_shared<const Bytes>(
            readStored(block * blockRows, std::min(blockRows, rows - block * blockRows)), std::endian::native);
    });
    return stored->samples(firstRow % blockRows * rowBytes, count * rowLength(), coding);
}

void Dataset::writeRows(std::size_t firstRow, std::span<const double> values) const {
    const auto lock = lockLibrary();
    const auto [inFile, inMemory] = selectRows(id(), firstRow, values.size() / rowLength(), rowLength());
    checkWrite(H5Dwrite(id(), H5T_NATIVE_DOUBLE, inMemory.id(), inFile.id(), H5P_DEFAULT, values.data()));
}

Dataset Group::createDataset(const std::string& name, SampleType type, const std::vector<std::size_t>& shape) const {
    const auto lock = lockLibrary();
    const std::vector<hsize_t> extents(shape.begin(), shape.end());
    const Handle space(checkWrite(H5Screate_simple(static_cast<int>(extents.size()), extents.data(), nullptr)));
    const Handle creation(checkWrite(H5Pcreate(H5P_DATASET_CREATE)));
    // Without time stamps, the same records give the same bytes.
    checkWrite(H5Pset_obj_track_times(creation.id(), false));
    return Dataset(Handle(checkWrite(
        H5Dcreate2(id(), name.c_str(), nativeType(type), space.id(), H5P_DEFAULT, creation.id(), H5P_DEFAULT))));
}

} // namespace mvt::hdf5
