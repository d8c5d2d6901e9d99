// MATLAB .mat files. matio reads versions 4 and 5. Version 7.3 is HDF5, whose reader streams it under the one lock.

#include "mvt/io/arrays/hdf5_arrays.hpp"
#include "mvt/io/arrays/hdf5_source.hpp"
#include "mvt/io/matlab/mat_structure.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <matio.h>

#include <algorithm>
#include <mutex>
#include <numeric>

namespace mvt {
namespace {

/// The header of 128 bytes ends with the version and a mark of the byte order.
bool hasMatVersion(std::string_view start, char version) {
    constexpr std::size_t markPosition = 124;
    const std::string_view mark = start.substr(std::min(start.size(), markPosition), 4);
    return mark == std::string{'\0', version, 'I', 'M'} || mark == std::string{version, '\0', 'M', 'I'};
}

bool isMatlabHdf5(const FileProbe& probe) { return probe.start.starts_with("MATLAB 7.3") && isHdf5(probe); }

std::optional<SampleType> sampleTypeOfClass(matio_classes kind) {
    using enum SampleType;
    constexpr std::array types{Float64, Float32, Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64};
    return kind >= MAT_C_DOUBLE && kind <= MAT_C_UINT64 ? std::optional(types.at(kind - MAT_C_DOUBLE)) : std::nullopt;
}

std::size_t valuesInVariable(const matvar_t& variable) {
    return variable.dims == nullptr
               ? 0
               : std::reduce(variable.dims, variable.dims + variable.rank, std::size_t{1}, std::multiplies());
}

/// A file that matio has open. It has one position in the file, so reads take turns.
class MatFile {
public:
    explicit MatFile(const std::filesystem::path& path) {
        // Failures are reported by exceptions, not printed.
        [[maybe_unused]] static const int silenced = Mat_LogInitFunc("mvt", [](int /*level*/, char* /*message*/) {});
        const BinaryFile original(path);
        if (hasMatVersion(original.readAtMost(0, probeBytes), 1)) {
            inflated_ = inflatedMatlab5(original);
            checkMatlab5(BinaryFile(inflated_ ? inflated_->path() : path));
        } else {
            checkMatlab4(original);
        }
        file_.reset(Mat_Open((inflated_ ? inflated_->path() : path).c_str(), MAT_ACC_RDONLY));
        if (!file_) {
            throw damagedFile(Message("A variable's header is not valid."), 0);
        }
        while (matvar_t* variable = Mat_VarReadNextInfo(file_.get())) {
            variables_.emplace_back(variable, Mat_VarFree);
        }
    }

    [[nodiscard]] const std::vector<std::shared_ptr<matvar_t>>& variables() const { return variables_; }

    [[nodiscard]] std::vector<double> read(matvar_t* variable, SampleType type, std::size_t first,
                                           std::size_t count) const {
        requireRecordsWithinLimits(1, count);
        std::string stored(count * bytesPerSample(type), '\0');
        if (const std::scoped_lock lock(mutex_);
            count > 0 && Mat_VarReadDataLinear(file_.get(), variable, stored.data(), static_cast<int>(first), 1,
                                               static_cast<int>(count)) != 0) {
            throw Error(Message("The file has changed since it was opened."), Message("Open it again."));
        }
        return Bytes(std::move(stored), std::endian::native).samples(0, count, {type});
    }

    /// Returns the ASCII letters, which are all that a unit has here.
    [[nodiscard]] std::string text(matvar_t* variable) const {
        const std::scoped_lock lock(mutex_);
        if (Mat_VarReadDataAll(file_.get(), variable) != 0 || variable->data == nullptr) {
            return {};
        }
        std::string letters(static_cast<const char*>(variable->data), variable->nbytes);
        std::erase(letters, '\0');
        return letters;
    }

private:
    std::shared_ptr<ScratchFile> inflated_;
    std::unique_ptr<mat_t, int (*)(mat_t*)> file_{nullptr, Mat_Close};
    std::vector<std::shared_ptr<matvar_t>> variables_;
    mutable std::mutex mutex_;
};

void listMatVariable(ArraySet& set, const std::shared_ptr<const MatFile>& file, matvar_t* variable,
                     const std::string& path);

/// The second element of "events" gives "events/2/volts", and a single struct "scope/volts".
void listMatMembers(ArraySet& set, const std::shared_ptr<const MatFile>& file, matvar_t* variable,
                    const std::string& path) {
    const std::size_t count = variable->data != nullptr ? valuesInVariable(*variable) : 0;
    for (std::size_t index = 0; index < count; ++index) {
        const std::string element = path + '/' + std::to_string(index + 1);
        if (variable->class_type == MAT_C_CELL) {
            listMatVariable(set, file, Mat_VarGetCell(variable, static_cast<int>(index)), element);
            continue;
        }
        for (unsigned field = 0; field < Mat_VarGetNumberOfFields(variable); ++field) {
            listMatVariable(set, file, Mat_VarGetStructFieldByIndex(variable, field, index),
                            (count > 1 ? element : path) + '/' + toUtf8(Mat_VarGetStructFieldnames(variable)[field]));
        }
    }
}

void listMatVariable(ArraySet& set, const std::shared_ptr<const MatFile>& file, matvar_t* variable,
                     const std::string& path) {
    constexpr std::size_t longestUnit = 64;
    const std::size_t count = variable != nullptr ? valuesInVariable(*variable) : 0;
    if (count == 0 || variable->isLogical != 0) {
        return;
    }
    const std::optional<SampleType> type = sampleTypeOfClass(variable->class_type);
    if (variable->class_type == MAT_C_CELL || variable->class_type == MAT_C_STRUCT) {
        listMatMembers(set, file, variable, path);
    } else if (variable->isComplex != 0) {
        set.unreadable.push_back(
            {path, notAVoltageTrace(Message("The array holds complex numbers (I/Q pairs), not a voltage trace."))});
    } else if (variable->class_type == MAT_C_CHAR && count <= longestUnit && describesArrays(path)) {
        set.texts[lowerCase(path)] = file->text(variable);
    } else if (type && count == 1 && describesArrays(path)) {
        set.numbers[lowerCase(path)] = file->read(variable, *type, 0, 1).front();
    } else if (type && count > 1) {
        set.arrays.push_back({.path = path,
                              .shape = std::vector(variable->dims, variable->dims + variable->rank),
                              .columnMajor = true,
                              .type = *type,
                              .read = [=](std::size_t first, std::size_t values) {
                                  return file->read(variable, *type, first, values);
                              }});
    }
}

ArraySet arraysInMatlab(const std::filesystem::path& path) {
    if (isMatlabHdf5(FileProbe(path))) {
        return arraysInMatlabHdf5(path);
    }
    const auto file = std::make_shared<const MatFile>(path);
    ArraySet set{.usual = std::nullopt};
    for (const std::shared_ptr<matvar_t>& variable : file->variables()) {
        // The one variable without a name holds the innards of objects.
        if (variable->name != nullptr && *variable->name != '\0') {
            listMatVariable(set, file, variable.get(), toUtf8(variable->name));
        }
    }
    return set;
}

} // namespace

FileFormat matlabFormat() {
    return {.name = "matlab",
            .title = Message("MATLAB .mat"),
            .patterns = "*.mat",
            .recognises =
                [](const FileProbe& probe) {
                    return isMatlabHdf5(probe) ||
                           (hasMatVersion(probe.start, 1) && looksLikeText(probe.start.substr(0, 4))) ||
                           isMatlab4(probe.file);
                },
            .makeSource = openArrayFile<arraysInMatlab>,
            .glance = glanceAtArrayFile<arraysInMatlab>};
}

} // namespace mvt
