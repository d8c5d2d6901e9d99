#include "mvt/io/arrays/hdf5_library.hpp"

#include "mvt/io/arrays/hdf5_filters.hpp"

#include <hdf5.h>

#include <algorithm>

namespace mvt::hdf5 {
namespace {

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

} // namespace

std::unique_lock<std::recursive_mutex> lockLibrary() {
    static std::recursive_mutex mutex;
    std::unique_lock lock(mutex);
    // The library's exit handler crashes on a file whose closing failed, as on a full disk.
    [[maybe_unused]] static const herr_t withoutExitHandler = H5dont_atexit();
    // The setting is per thread. Failures are reported by exceptions, not printed.
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    [[maybe_unused]] static const bool withFilters = registerFilters();
    return lock;
}

Error readError() {
    return {Message("The HDF5 content cannot be read (%1).", innermostFailure()),
            Message("If the file is cut short or damaged, copy it again; if it uses a compression "
                    "plug-in, save it with gzip, Zstandard, LZF or none.")};
}

Error writeError() {
    return {Message("The file cannot be written: %1.", innermostFailure()),
            Message("Choose a folder that exists, is writable and has free space.")};
}

} // namespace mvt::hdf5
