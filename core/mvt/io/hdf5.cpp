#include "mvt/io/hdf5.hpp"

#include "mvt/base/error.hpp"

#include <hdf5.h>

#include <mutex>
#include <utility>

namespace mvt::hdf5 {
namespace {

static_assert(std::is_same_v<hid_t, std::int64_t>);

[[nodiscard]] std::unique_lock<std::recursive_mutex> lockLibrary() {
    static std::recursive_mutex mutex;
    std::unique_lock lock(mutex);
    // The library's exit handler crashes on a file whose closing failed, as on a full disk.
    [[maybe_unused]] static const herr_t withoutExitHandler = H5dont_atexit();
    // The setting is per thread. Failures are reported by exceptions, not printed.
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    return lock;
}

std::string innermostFailure() {
    std::string description;
    const H5E_walk2_t keepFirst = [](unsigned depth, const H5E_error2_t* error, void* text) -> herr_t {
        if (depth == 0 && error->desc != nullptr) {
            *static_cast<std::string*>(text) = error->desc;
        }
        return 0;
    };
    H5Ewalk2(H5E_DEFAULT, H5E_WALK_UPWARD, keepFirst, &description);
    // A system error comes inside a page of diagnostics.
    constexpr std::string_view mark = "error message = '";
    if (const auto start = description.find(mark); start != std::string::npos) {
        description.erase(0, start + mark.size());
        description.resize(std::min(description.size(), description.find('\'')));
    }
    return description;
}

template <typename Status> Status checkRead(Status status) {
    if (status < 0) {
        throw Error(Message("The HDF5 content cannot be read (%1).", innermostFailure()),
                    Message("If the file is cut short or damaged, copy it again; if it uses a compression "
                            "plug-in, save it with gzip or none."));
    }
    return status;
}

template <typename Status> Status checkWrite(Status status) {
    if (status < 0) {
        throw Error(Message("The file cannot be written: %1.", innermostFailure()),
                    Message("Choose a folder that exists, is writable and has free space."));
    }
    return status;
}

hid_t nativeType(SampleType type) {
    const std::array types{H5T_NATIVE_INT8,  H5T_NATIVE_UINT8,  H5T_NATIVE_INT16, H5T_NATIVE_UINT16,
                           H5T_NATIVE_INT32, H5T_NATIVE_UINT32, H5T_NATIVE_INT64, H5T_NATIVE_UINT64,
                           H5T_NATIVE_FLOAT, H5T_NATIVE_DOUBLE};
    return types.at(static_cast<std::size_t>(type));
}

Error wrongAttribute(const std::string& name, Message remedy) {
    return {Message("The attribute \"%1\" has the wrong type.", name), std::move(remedy)};
}

std::optional<Handle> openAttribute(hid_t owner, const std::string& name) {
    if (checkRead(H5Aexists(owner, name.c_str())) == 0) {
        return std::nullopt;
    }
    Handle attribute(checkRead(H5Aopen(owner, name.c_str(), H5P_DEFAULT)));
    const Handle space(checkRead(H5Aget_space(attribute.id())));
    if (H5Sget_simple_extent_npoints(space.id()) != 1) {
        throw wrongAttribute(name, Message("Store one value in it."));
    }
    return attribute;
}

void writeAttribute(hid_t owner, const std::string& name, hid_t type, const void* value) {
    const Handle space(checkWrite(H5Screate(H5S_SCALAR)));
    const Handle attribute(checkWrite(H5Acreate2(owner, name.c_str(), type, space.id(), H5P_DEFAULT, H5P_DEFAULT)));
    checkWrite(H5Awrite(attribute.id(), type, value));
}

std::optional<Handle> openMember(hid_t group, const std::string& name, H5I_type_t kind) {
    if (checkRead(H5Lexists(group, name.c_str(), H5P_DEFAULT)) == 0) {
        return std::nullopt;
    }
    Handle member(checkRead(H5Oopen(group, name.c_str(), H5P_DEFAULT)));
    return H5Iget_type(member.id()) == kind ? std::optional(std::move(member)) : std::nullopt;
}

struct RowSelection {
    Handle inFile;
    Handle inMemory;
};

RowSelection selectRows(hid_t dataset, std::size_t first, std::size_t rows, std::size_t rowLength) {
    Handle inFile(checkRead(H5Dget_space(dataset)));
    const std::array<hsize_t, 2> start{first, 0};
    const std::array<hsize_t, 2> count{rows, rowLength};
    checkRead(H5Sselect_hyperslab(inFile.id(), H5S_SELECT_SET, start.data(), nullptr, count.data(), nullptr));
    Handle inMemory(checkRead(H5Screate_simple(H5Sget_simple_extent_ndims(inFile.id()), count.data(), nullptr)));
    return {std::move(inFile), std::move(inMemory)};
}

} // namespace

Handle::Handle(Handle&& other) noexcept : id_(std::exchange(other.id_, H5I_INVALID_HID)) {}

Handle& Handle::operator=(Handle&& other) noexcept {
    std::swap(id_, other.id_);
    return *this;
}

Handle::~Handle() {
    if (id_ >= 0) {
        const auto lock = lockLibrary();
        H5Idec_ref(id_);
    }
}

std::optional<double> Object::number(const std::string& attribute) const {
    const auto lock = lockLibrary();
    const auto handle = openAttribute(id(), attribute);
    if (!handle) {
        return std::nullopt;
    }
    double value = 0;
    if (H5Aread(handle->id(), H5T_NATIVE_DOUBLE, &value) < 0) {
        throw wrongAttribute(attribute, Message("Store a number in it."));
    }
    return value;
}

std::optional<std::string> Object::text(const std::string& attribute) const {
    const auto lock = lockLibrary();
    const auto handle = openAttribute(id(), attribute);
    if (!handle) {
        return std::nullopt;
    }
    const Handle type(checkRead(H5Aget_type(handle->id())));
    if (H5Tget_class(type.id()) != H5T_STRING) {
        throw wrongAttribute(attribute, Message("Store text in it."));
    }
    if (H5Tis_variable_str(type.id()) > 0) {
        char* characters = nullptr;
        checkRead(H5Aread(handle->id(), type.id(), static_cast<void*>(&characters)));
        std::string value = characters != nullptr ? characters : "";
        H5free_memory(characters);
        return value;
    }
    std::string value(H5Tget_size(type.id()), '\0');
    checkRead(H5Aread(handle->id(), type.id(), value.data()));
    value.resize(std::min(value.size(), value.find('\0')));
    return value.substr(0, value.find_last_not_of(' ') + 1);
}

void Object::setNumber(const std::string& attribute, double value) const {
    const auto lock = lockLibrary();
    writeAttribute(id(), attribute, H5T_NATIVE_DOUBLE, &value);
}

void Object::setInteger(const std::string& attribute, std::int64_t value) const {
    const auto lock = lockLibrary();
    writeAttribute(id(), attribute, H5T_NATIVE_INT64, &value);
}

void Object::setText(const std::string& attribute, const std::string& value) const {
    const auto lock = lockLibrary();
    const Handle type(checkWrite(H5Tcopy(H5T_C_S1)));
    checkWrite(H5Tset_size(type.id(), H5T_VARIABLE));
    checkWrite(H5Tset_cset(type.id(), H5T_CSET_UTF8));
    const char* characters = value.c_str();
    writeAttribute(id(), attribute, type.id(), static_cast<const void*>(&characters));
}

Dataset::Dataset(Handle handle) : Object(std::move(handle)) {
    const auto lock = lockLibrary();
    const Handle space(checkRead(H5Dget_space(id())));
    std::array<hsize_t, H5S_MAX_RANK> extents{};
    const int rank = checkRead(H5Sget_simple_extent_dims(space.id(), extents.data(), nullptr));
    shape_.assign(extents.begin(), extents.begin() + rank);
}

std::optional<SampleType> Dataset::sampleType() const {
    const auto lock = lockLibrary();
    const Handle type(checkRead(H5Dget_type(id())));
    const std::size_t size = H5Tget_size(type.id());
    if (H5Tget_class(type.id()) == H5T_FLOAT) {
        return size <= sizeof(float) ? SampleType::Float32 : SampleType::Float64;
    }
    if (H5Tget_class(type.id()) != H5T_INTEGER) {
        return std::nullopt;
    }
    using enum SampleType;
    const bool isSigned = H5Tget_sign(type.id()) != H5T_SGN_NONE;
    for (const SampleType candidate :
         isSigned ? std::array{Int8, Int16, Int32, Int64} : std::array{UInt8, UInt16, UInt32, UInt64}) {
        if (size <= bytesPerSample(candidate)) {
            return candidate;
        }
    }
    return std::nullopt;
}

std::vector<double> Dataset::readRow(std::size_t row) const {
    std::vector<double> values(rowLength());
    const auto lock = lockLibrary();
    const auto [inFile, inMemory] = selectRows(id(), row, 1, rowLength());
    checkRead(H5Dread(id(), H5T_NATIVE_DOUBLE, inMemory.id(), inFile.id(), H5P_DEFAULT, values.data()));
    return values;
}

void Dataset::writeRows(std::size_t firstRow, std::span<const double> values) const {
    const auto lock = lockLibrary();
    const auto [inFile, inMemory] = selectRows(id(), firstRow, values.size() / rowLength(), rowLength());
    checkWrite(H5Dwrite(id(), H5T_NATIVE_DOUBLE, inMemory.id(), inFile.id(), H5P_DEFAULT, values.data()));
}

Group Group::openFile(const std::filesystem::path& path) {
    const auto lock = lockLibrary();
    const Handle access(checkRead(H5Pcreate(H5P_FILE_ACCESS)));
    // Rows are read one by one, so a whole band of compressed chunks must stay in the cache.
    constexpr std::size_t cacheSlots = 10007;
    constexpr std::size_t cacheBytes = std::size_t{64} << 20U;
    checkRead(H5Pset_cache(access.id(), 0, cacheSlots, cacheBytes, 1.0));
    const Handle file(checkRead(H5Fopen(path.c_str(), H5F_ACC_RDONLY, access.id())));
    return Group(Handle(checkRead(H5Gopen2(file.id(), "/", H5P_DEFAULT))));
}

Group Group::createFile(const std::filesystem::path& path) {
    const auto lock = lockLibrary();
    const Handle creation(checkWrite(H5Pcreate(H5P_FILE_CREATE)));
    checkWrite(H5Pset_link_creation_order(creation.id(), H5P_CRT_ORDER_TRACKED | H5P_CRT_ORDER_INDEXED));
    checkWrite(H5Pset_obj_track_times(creation.id(), false));
    const Handle file(checkWrite(H5Fcreate(path.c_str(), H5F_ACC_TRUNC, creation.id(), H5P_DEFAULT)));
    return Group(Handle(checkWrite(H5Gopen2(file.id(), "/", H5P_DEFAULT))));
}

std::vector<std::string> Group::memberNames() const {
    const auto lock = lockLibrary();
    const Handle creation(checkRead(H5Gget_create_plist(id())));
    unsigned order = 0;
    checkRead(H5Pget_link_creation_order(creation.id(), &order));
    std::vector<std::string> names;
    const H5L_iterate_t collect = [](hid_t, const char* name, const H5L_info_t*, void* list) -> herr_t {
        static_cast<std::vector<std::string>*>(list)->emplace_back(name);
        return 0;
    };
    checkRead(H5Literate(id(), order != 0 ? H5_INDEX_CRT_ORDER : H5_INDEX_NAME, H5_ITER_INC, nullptr, collect, &names));
    return names;
}

std::optional<Group> Group::group(const std::string& name) const {
    const auto lock = lockLibrary();
    auto member = openMember(id(), name, H5I_GROUP);
    return member ? std::optional(Group(std::move(*member))) : std::nullopt;
}

std::optional<Dataset> Group::dataset(const std::string& name) const {
    const auto lock = lockLibrary();
    auto member = openMember(id(), name, H5I_DATASET);
    return member ? std::optional(Dataset(std::move(*member))) : std::nullopt;
}

Group Group::createGroup(const std::string& name) const {
    const auto lock = lockLibrary();
    const Handle creation(checkWrite(H5Pcreate(H5P_GROUP_CREATE)));
    checkWrite(H5Pset_obj_track_times(creation.id(), false));
    return Group(Handle(checkWrite(H5Gcreate2(id(), name.c_str(), H5P_DEFAULT, creation.id(), H5P_DEFAULT))));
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

void Group::flush() const {
    const auto lock = lockLibrary();
    checkWrite(H5Fflush(id(), H5F_SCOPE_GLOBAL));
}

} // namespace mvt::hdf5
