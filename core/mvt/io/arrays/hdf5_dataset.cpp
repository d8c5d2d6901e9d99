#include "mvt/io/arrays/hdf5.hpp"
#include "mvt/io/arrays/hdf5_filters.hpp"
#include "mvt/io/arrays/hdf5_library.hpp"
#include "mvt/io/binary_file.hpp"

#include <hdf5.h>

#include <algorithm>
#include <array>
#include <stdexcept>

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

/// The largest box of values that begins at a place in the stored order, and is no longer than wanted.
struct BoxSelection {
    Handle inFile;
    Handle inMemory;
    std::size_t values = 1;
};

BoxSelection selectBox(hid_t dataset, const std::vector<std::size_t>& shape, std::size_t first, std::size_t wanted) {
    Handle inFile(checkRead(H5Dget_space(dataset)));
    if (shape.empty()) {
        return {std::move(inFile), Handle(checkRead(H5Screate(H5S_SCALAR)))};
    }
    std::vector<hsize_t> start(shape.size());
    std::vector<hsize_t> count(shape.size(), 1);
    std::size_t values = 1;
    bool growing = true;
    for (std::size_t axis = shape.size(); axis-- > 0; first /= shape[axis]) {
        start[axis] = first % shape[axis];
        if (growing) {
            count[axis] = std::min<hsize_t>(shape[axis] - start[axis], wanted / values);
            values *= count[axis];
            growing = count[axis] == shape[axis];
        }
    }
    checkRead(H5Sselect_hyperslab(inFile.id(), H5S_SELECT_SET, start.data(), nullptr, count.data(), nullptr));
    Handle inMemory(checkRead(H5Screate_simple(static_cast<int>(count.size()), count.data(), nullptr)));
    return {std::move(inFile), std::move(inMemory), values};
}

Error outsideDataset() {
    return {Message("A record lies outside its data set."),
            Message("The file is damaged or incomplete: copy it from the instrument again.")};
}

} // namespace

Dataset::Dataset(Handle handle) : Object(std::move(handle)) {
    const auto lock = lockLibrary();
    const Handle space(checkRead(H5Dget_space(id())));
    std::array<hsize_t, H5S_MAX_RANK> extents{};
    const int rank = checkRead(H5Sget_simple_extent_dims(space.id(), extents.data(), nullptr));
    shape_.assign(extents.begin(), extents.begin() + rank);
    for (std::size_t axis = 1; axis < shape_.size(); ++axis) {
        rowLength_ *= std::min(shape_[axis], largestSize / std::max<std::size_t>(rowLength_, 1));
    }
    const Handle type(checkRead(H5Dget_type(id())));
    type_ = sampleTypeOf(type.id());
    try {
        chunks_ = inspectStorage(id());
    } catch (const Error& failure) {
        missingSource_ = failure;
    }
}

void Dataset::requireReadable() const {
    if (!type_ || shape_.size() > 2) {
        throw Error(Message("A data set is not a vector or a matrix of numbers."),
                    Message("Store pulses x samples as plain numbers."));
    }
    requireWholeStorage();
}

void Dataset::requireWholeStorage() const {
    if (missingSource_) {
        throw Error(*missingSource_);
    }
    if (chunks_.most > maxChunkBytes) {
        throw Error(Message("A chunk of the data set unpacks to more than %1 MB.", maxChunkBytes >> 20U),
                    Message("Save it in smaller chunks, for example with h5repack."));
    }
}

std::string Dataset::readStored(std::size_t first, std::size_t count) const {
    requireRecordsWithinLimits(1, count);
    const std::size_t valueBytes = bytesPerSample(*type_);
    std::string stored(count * valueBytes, '\0');
    const auto lock = lockLibrary();
    expectChunksOf(chunks_);
    for (std::size_t done = 0; done < count;) {
        const BoxSelection box = selectBox(id(), shape_, first + done, count - done);
        checkRead(H5Dread(id(), nativeType(*type_), box.inMemory.id(), box.inFile.id(), H5P_DEFAULT,
                          &stored[done * valueBytes]));
        done += box.values;
    }
    return stored;
}

std::vector<double> Dataset::readRows(std::size_t firstRow, std::size_t count, double gain, double offset) const {
    requireReadable();
    const std::size_t rows = shape_.empty() ? 1 : shape_[0];
    if (firstRow > rows || count > rows - firstRow || rowLength_ == 0 || rowLength_ > maxSamplesPerRecord) {
        throw outsideDataset();
    }
    return readDecoded(firstRow * rowLength_, count * rowLength_, {*type_, gain, offset});
}

void Dataset::readRowsInto(std::size_t firstRow, std::span<double> values) const {
    requireReadable();
    if (firstRow * rowLength_ + values.size() > size()) {
        throw outsideDataset();
    }
    const auto lock = lockLibrary();
    expectChunksOf(chunks_);
    const BoxSelection box = selectBox(id(), shape_, firstRow * rowLength_, values.size());
    checkRead(H5Dread(id(), H5T_NATIVE_DOUBLE, box.inMemory.id(), box.inFile.id(), H5P_DEFAULT, values.data()));
}

std::vector<double> Dataset::readValues(std::size_t first, std::size_t count) const {
    requireWholeStorage();
    if (!type_ || first > size() || count > size() - first) {
        throw outsideDataset();
    }
    return readDecoded(first, count, {*type_});
}

std::vector<double> Dataset::readDecoded(std::size_t first, std::size_t count, const SampleCoding& coding) const {
    if (count == 0) {
        return {};
    }
    const std::size_t valueBytes = bytesPerSample(*type_);
    // A call into the library costs as much as converting thousands of samples, and holds up every other thread.
    constexpr std::size_t blockBytes = std::size_t{128} << 10U;
    const std::size_t blockRows = blockBytes / valueBytes / rowLength_;
    const std::size_t blockValues = blockRows * rowLength_;
    if (blockRows <= 1 || (first + count - 1) / blockValues != first / blockValues) {
        return Bytes(readStored(first, count), std::endian::native).samples(0, count, coding);
    }
    const std::size_t start = first - first % blockValues;
    const auto stored = blocks_->get(start, [&] {
        return std::make_shared<const Bytes>(readStored(start, std::min(blockValues, size() - start)),
                                             std::endian::native);
    });
    return stored->samples((first - start) * valueBytes, count, coding);
}

bool Dataset::holdsReferences() const {
    const auto lock = lockLibrary();
    return H5Tequal(Handle(checkRead(H5Dget_type(id()))).id(), H5T_STD_REF_OBJ) > 0;
}

std::optional<Dataset> Dataset::referredTo(std::size_t element) const {
    requireWholeStorage();
    const auto lock = lockLibrary();
    expectChunksOf(chunks_);
    const BoxSelection box = selectBox(id(), shape_, element, 1);
    hobj_ref_t reference{};
    checkRead(H5Dread(id(), H5T_STD_REF_OBJ, box.inMemory.id(), box.inFile.id(), H5P_DEFAULT, &reference));
    Handle object(checkRead(H5Rdereference2(id(), H5P_DEFAULT, H5R_OBJECT, &reference)));
    return H5Iget_type(object.id()) == H5I_DATASET ? std::optional(Dataset(std::move(object))) : std::nullopt;
}

void Dataset::writeRows(std::size_t firstRow, std::span<const double> values) const {
    const auto lock = lockLibrary();
    if (firstRow * rowLength_ + values.size() > size()) {
        throw std::out_of_range("rows beyond the data set");
    }
    if (!values.empty()) {
        const BoxSelection box = selectBox(id(), shape_, firstRow * rowLength_, values.size());
        checkWrite(H5Dwrite(id(), H5T_NATIVE_DOUBLE, box.inMemory.id(), box.inFile.id(), H5P_DEFAULT, values.data()));
    }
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
