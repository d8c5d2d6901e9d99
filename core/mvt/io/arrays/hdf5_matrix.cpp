// Any other HDF5 file: each matrix of numbers in it is offered as a channel, named by its path.

#include "mvt/io/arrays/hdf5_arrays.hpp"
#include "mvt/io/arrays/hdf5_source.hpp"

#include <algorithm>

namespace mvt {
namespace {

bool isHdf5Matrix(const FileProbe& probe) {
    if (!isHdf5(probe)) {
        return false;
    }
    const hdf5::Group root = hdf5::Group::openFile(probe.path);
    return !hasNativeLayout(root) && std::ranges::any_of(root.paths(), [&](const std::string& path) {
        const auto dataset = root.dataset(path);
        return dataset && dataset->sampleType() && dataset->size() > 1;
    });
}

} // namespace

FileFormat hdf5MatrixFormat() {
    return {.name = "hdf5-matrix",
            .title = Message("any HDF5 matrix"),
            .patterns = "*.h5 *.hdf5",
            .recognises = isHdf5Matrix,
            .makeSource = openArrayFile<arraysInHdf5>,
            .glance = glanceAtArrayFile<arraysInHdf5>};
}

} // namespace mvt
