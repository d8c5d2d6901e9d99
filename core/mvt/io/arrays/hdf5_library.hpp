#pragma once

#include "mvt/base/error.hpp"

#include <mutex>

/// What the files that call the HDF5 C API share.
namespace mvt::hdf5 {

[[nodiscard]] std::unique_lock<std::recursive_mutex> lockLibrary();
/// These errors quote the library's own account of its last failure.
[[nodiscard]] Error readError();
[[nodiscard]] Error writeError();

template <typename Status> Status checkRead(Status status) {
    if (status < 0) {
        throw readError();
    }
    return status;
}

template <typename Status> Status checkWrite(Status status) {
    if (status < 0) {
        throw writeError();
    }
    return status;
}

} // namespace mvt::hdf5
