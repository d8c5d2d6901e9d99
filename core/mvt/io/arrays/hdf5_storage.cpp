#include "mvt/io/arrays/hdf5_storage.hpp"

#include "mvt/io/arrays/hdf5.hpp"
#include "mvt/io/arrays/hdf5_library.hpp"

#include <hdf5.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <set>

namespace mvt::hdf5 {
namespace {

/// Virtual data sets are nested once or twice. Deeper ones lead in a circle, on which the library crashes.
constexpr int deepestSource = 8;

/// The library gives a text's length when it is asked without a buffer.
template <typename Fetch> std::string fetchedText(const Fetch& fetch) {
    std::string text(static_cast<std::size_t>(checkRead(fetch(nullptr, 0))) + 1, '\0');
    checkRead(fetch(text.data(), text.size()));
    text.pop_back();
    return text;
}

/// Seeks a file where the library will, and takes only an ordinary one: opening a pipe would wait for ever.
std::optional<std::filesystem::path> linkedFile(hid_t holder, const std::filesystem::path& name) {
    namespace fs = std::filesystem;
    const fs::path own = fetchedText([&](char* text, std::size_t size) { return H5Fget_name(holder, text, size); });
    const fs::path relative = name.is_absolute() ? name.filename() : name;
    std::error_code ignored;
    for (const fs::path& tried : {own.parent_path() / name, own.parent_path() / relative, relative,
                                  fs::canonical(own, ignored).parent_path() / relative}) {
        if (fs::exists(tried, ignored)) {
            return fs::is_regular_file(tried, ignored) ? std::optional(tried) : std::nullopt;
        }
    }
    return std::nullopt;
}

Error missingPart(Message cause) {
    return {std::move(cause), Message("Put the files that belong together into one folder.")};
}

ChunkSizes sizesOfOwnChunks(hid_t dataset, hid_t creation) {
    std::array<hsize_t, H5S_MAX_RANK> extents{};
    const int rank = checkRead(H5Pget_chunk(creation, H5S_MAX_RANK, extents.data()));
    const Handle type(checkRead(H5Dget_type(dataset)));
    std::size_t bytes = H5Tget_size(type.id());
    for (const hsize_t extent : std::span(extents).first(static_cast<std::size_t>(rank))) {
        bytes = std::min(bytes, maxChunkBytes + 1) * std::min<std::size_t>(extent, maxChunkBytes + 1);
    }
    // Only the last compression is checked, and only if all before it keep the size.
    int resizing = 0;
    for (int i = 0; i < H5Pget_nfilters(creation); ++i) {
        const H5Z_filter_t filter =
            H5Pget_filter2(creation, static_cast<unsigned>(i), nullptr, nullptr, nullptr, 0, nullptr, nullptr);
        resizing += filter == H5Z_FILTER_SHUFFLE || filter == H5Z_FILTER_FLETCHER32 ? 0 : 1;
    }
    return {resizing > 1 ? 0 : bytes, bytes};
}

Handle openSource(hid_t dataset, const std::string& file, const std::string& name) {
    const auto path = file == "." ? std::nullopt : linkedFile(dataset, file);
    if (file != "." && !path) {
        throw missingPart(Message("The virtual data set takes values from the file \"%1\", which is missing.", file));
    }
    const Handle holder(
        checkRead(path ? H5Fopen(path->c_str(), H5F_ACC_RDONLY, H5P_DEFAULT) : H5Iget_file_id(dataset)));
    Handle source(H5Dopen2(holder.id(), name.c_str(), H5P_DEFAULT));
    if (source.id() < 0) {
        throw missingPart(
            Message(R"(The virtual data set takes values from "%1" in "%2", which is missing.)", name, file));
    }
    return source;
}

/// A source's name has "%%" for a percent sign, and "%b" where it stands for a series, of which the first is checked.
std::string nameOfFirstSource(std::string name) {
    for (std::size_t at = name.find('%'); at != std::string::npos && at + 1 < name.size();
         at = name.find('%', at + 1)) {
        name.replace(at, 2, name[at + 1] == 'b' ? "0" : "%");
    }
    return name;
}

ChunkSizes inspectAtDepth(hid_t dataset, int depth) {
    const Handle creation(checkRead(H5Dget_create_plist(dataset)));
    const H5D_layout_t layout = H5Pget_layout(creation.id());
    if (layout != H5D_VIRTUAL) {
        return layout == H5D_CHUNKED ? sizesOfOwnChunks(dataset, creation.id()) : ChunkSizes();
    }
    if (depth > deepestSource) {
        throw Error(Message("The virtual data set is among its own sources."),
                    Message("Open the files that hold the values."));
    }
    std::size_t mappings = 0;
    checkRead(H5Pget_virtual_count(creation.id(), &mappings));
    ChunkSizes sizes;
    std::set<std::pair<std::string, std::string>> seen;
    double mapped = 0;
    for (std::size_t i = 0; i < mappings; ++i) {
        const Handle part(checkRead(H5Pget_virtual_vspace(creation.id(), i)));
        const hssize_t points = H5Sget_select_npoints(part.id());
        // A part without an end grows with its sources.
        mapped += points < 0 ? infinity : static_cast<double>(points);
        const std::string file = nameOfFirstSource(fetchedText(
            [&](char* text, std::size_t size) { return H5Pget_virtual_filename(creation.id(), i, text, size); }));
        const std::string name = nameOfFirstSource(fetchedText(
            [&](char* text, std::size_t size) { return H5Pget_virtual_dsetname(creation.id(), i, text, size); }));
        if (seen.emplace(file, name).second) {
            const ChunkSizes source = inspectAtDepth(openSource(dataset, file, name).id(), depth + 1);
            sizes = {std::min(sizes.least, source.least), std::max(sizes.most, source.most)};
        }
    }
    const Handle space(checkRead(H5Dget_space(dataset)));
    if (mapped < static_cast<double>(H5Sget_simple_extent_npoints(space.id()))) {
        throw Error(Message("Part of the virtual data set has no source, and so no values."),
                    Message("Open the files that hold the values."));
    }
    return sizes;
}

} // namespace

ChunkSizes inspectStorage(std::int64_t dataset) { return inspectAtDepth(dataset, 0); }

std::optional<Error> failureOfLink(std::int64_t group, const std::string& name) {
    H5L_info_t link{};
    checkRead(H5Lget_info(group, name.c_str(), &link, H5P_DEFAULT));
    if (link.type != H5L_TYPE_EXTERNAL) {
        return std::nullopt;
    }
    std::string value(link.u.val_size, '\0');
    const char* file = nullptr;
    const char* object = nullptr;
    checkRead(H5Lget_val(group, name.c_str(), value.data(), value.size(), H5P_DEFAULT));
    checkRead(H5Lunpack_elink_val(value.data(), value.size(), nullptr, &file, &object));
    if (!linkedFile(group, file)) {
        return missingPart(Message("It links to the file \"%1\", which is missing.", file));
    }
    if (H5Oexists_by_name(group, name.c_str(), H5P_DEFAULT) <= 0) {
        return missingPart(Message(R"(It links to "%1" in "%2", which cannot be opened.)", object, file));
    }
    return std::nullopt;
}

} // namespace mvt::hdf5
