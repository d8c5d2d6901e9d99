#include "mvt/io/arrays/hdf5.hpp"

#include "mvt/io/arrays/hdf5_library.hpp"

#include <hdf5.h>

#include <algorithm>
#include <utility>

namespace mvt::hdf5 {
namespace {

static_assert(std::is_same_v<hid_t, std::int64_t>);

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
    H5L_info_t link{};
    checkRead(H5Lget_info(group, name.c_str(), &link, H5P_DEFAULT));
    if (link.type != H5L_TYPE_HARD &&
        (failureOfLink(group, name) || H5Oexists_by_name(group, name.c_str(), H5P_DEFAULT) <= 0)) {
        return std::nullopt;
    }
    Handle member(checkRead(H5Oopen(group, name.c_str(), H5P_DEFAULT)));
    return H5Iget_type(member.id()) == kind ? std::optional(std::move(member)) : std::nullopt;
}

struct ListedLinks {
    std::vector<std::string> all;
    std::vector<std::string> external;
};

/// Soft links are left out, since they are second names of what is listed.
ListedLinks linksBelow(hid_t group) {
    ListedLinks links;
    const H5L_iterate_t collect = [](hid_t, const char* name, const H5L_info_t* link, void* list) -> herr_t {
        if (link->type == H5L_TYPE_HARD || link->type == H5L_TYPE_EXTERNAL) {
            static_cast<ListedLinks*>(list)->all.emplace_back(name);
        }
        if (link->type == H5L_TYPE_EXTERNAL) {
            static_cast<ListedLinks*>(list)->external.emplace_back(name);
        }
        return 0;
    };
    checkRead(H5Lvisit(group, H5_INDEX_NAME, H5_ITER_INC, collect, &links));
    return links;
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

std::vector<std::string> Object::attributeNames() const {
    const auto lock = lockLibrary();
    std::vector<std::string> names;
    const H5A_operator2_t collect = [](hid_t, const char* name, const H5A_info_t*, void* list) -> herr_t {
        static_cast<std::vector<std::string>*>(list)->emplace_back(name);
        return 0;
    };
    checkRead(H5Aiterate2(id(), H5_INDEX_NAME, H5_ITER_NATIVE, nullptr, collect, &names));
    return names;
}

AttributeKind Object::kindOf(const std::string& attribute) const {
    const auto lock = lockLibrary();
    const Handle handle(checkRead(H5Aopen(id(), attribute.c_str(), H5P_DEFAULT)));
    const Handle space(checkRead(H5Aget_space(handle.id())));
    const Handle type(checkRead(H5Aget_type(handle.id())));
    const H5T_class_t kind = H5Sget_simple_extent_npoints(space.id()) == 1 ? H5Tget_class(type.id()) : H5T_NO_CLASS;
    if (kind == H5T_INTEGER || kind == H5T_FLOAT) {
        return AttributeKind::Number;
    }
    return kind == H5T_STRING ? AttributeKind::Text : AttributeKind::Other;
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

Group Group::openFile(const std::filesystem::path& path, std::size_t cacheBytes) {
    const auto lock = lockLibrary();
    const Handle access(checkRead(H5Pcreate(H5P_FILE_ACCESS)));
    constexpr std::size_t cacheSlots = 10007;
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

std::vector<std::string> Group::paths() const {
    const auto lock = lockLibrary();
    ListedLinks links = linksBelow(id());
    // Groups in other files are entered, but not those that these link to, which may lead back here.
    for (const std::string& link : links.external) {
        if (const auto linked = openMember(id(), link, H5I_GROUP)) {
            for (const std::string& name : linksBelow(linked->id()).all) {
                links.all.emplace_back(link).append("/").append(name);
            }
        }
    }
    return std::move(links.all);
}

std::optional<Error> Group::linkFailure(const std::string& name) const {
    const auto lock = lockLibrary();
    return failureOfLink(id(), name);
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

void Group::flush() const {
    const auto lock = lockLibrary();
    checkWrite(H5Fflush(id(), H5F_SCOPE_GLOBAL));
}

} // namespace mvt::hdf5
