#include "mvt/io/arrays/hdf5_arrays.hpp"

#include "mvt/io/arrays/hdf5.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>

namespace mvt {
namespace {

/// A unit or a type of waveform has a few letters.
constexpr std::size_t longestSettingText = 64;
/// A file with a data set for each pulse stays far below this many.
constexpr std::size_t mostListedArrays = 1'000'000;

class Hdf5Lister {
public:
    Hdf5Lister(const std::filesystem::path& path, bool matlab)
        : file_(std::make_shared<const OpenFile>(path)), matlab_(matlab) {}

    ArraySet run() {
        set_.usual = matlab_ ? std::nullopt : set_.usual;
        noteAttributes(file_->root, "");
        for (const std::string& path : file_->root.paths()) {
            if (const auto failure = file_->root.linkFailure(path)) {
                set_.unreadable.push_back({path, *failure});
            } else if (matlab_ && path.starts_with('#')) {
                continue;
            } else if (const auto dataset = file_->root.dataset(path)) {
                addDataset(*dataset, path);
            } else if (const auto group = file_->root.group(path)) {
                noteAttributes(*group, path + '/');
            }
        }
        return std::move(set_);
    }

private:
    /// Every open data set has a cache of its own, so only a pair of channels and their times stay open.
    struct OpenFile {
        explicit OpenFile(const std::filesystem::path& path) : root(hdf5::Group::openFile(path)) {}

        static constexpr std::size_t mostOpenDatasets = 4;
        hdf5::Group root;
        RecentlyUsed<hdf5::Dataset> datasets{mostOpenDatasets};
    };
    using Opener = std::function<hdf5::Dataset(const hdf5::Group& root)>;

    void noteAttributes(const hdf5::Object& object, const std::string& prefix) {
        for (const std::string& name : object.attributeNames()) {
            if (!describesArrays(name)) {
                continue;
            }
            const std::string key = lowerCase(prefix + name);
            const hdf5::AttributeKind kind = object.kindOf(name);
            if (kind == hdf5::AttributeKind::Number) {
                set_.numbers[key] = *object.number(name);
            } else if (kind == hdf5::AttributeKind::Text) {
                set_.texts[key] = *object.text(name);
            }
        }
    }

    void addDataset(const hdf5::Dataset& dataset, const std::string& path) {
        if (!matlab_ || !dataset.holdsReferences()) {
            noteAttributes(dataset, path + '/');
            add(dataset, path, [path](const hdf5::Group& root) { return root.dataset(path).value(); });
            return;
        }
        for (std::size_t cell = 0; cell < std::min(dataset.size(), mostListedArrays); ++cell) {
            if (const auto content = dataset.referredTo(cell)) {
                add(*content, path + '/' + std::to_string(cell + 1),
                    [path, cell](const hdf5::Group& root) { return root.dataset(path)->referredTo(cell).value(); });
            }
        }
    }

    void add(const hdf5::Dataset& dataset, const std::string& path, const Opener& open) {
        const std::string kind = matlab_ ? dataset.text("MATLAB_class").value_or("") : "";
        // MATLAB stores the shape of an empty array, and the handle of an object, as if they were its values.
        const bool notValues =
            matlab_ && (kind == "logical" || dataset.number("MATLAB_empty") || dataset.number("MATLAB_object_decode"));
        if (!dataset.sampleType() || notValues) {
            return;
        }
        if (kind == "char" || dataset.size() == 1) {
            noteSingleValue(dataset, path, kind == "char");
            return;
        }
        std::vector<std::size_t> shape = dataset.shape();
        if (matlab_) {
            std::ranges::reverse(shape);
        }
        if (set_.arrays.size() == mostListedArrays) {
            throw Error(Message("The file has more than %1 arrays.", mostListedArrays),
                        Message("Save the pulses as one matrix."));
        }
        const auto read = [file = file_, key = set_.arrays.size(), open](std::size_t first, std::size_t count) {
            return file->datasets.get(key, [&] { return std::make_shared<const hdf5::Dataset>(open(file->root)); })
                ->readValues(first, count);
        };
        set_.arrays.push_back({.path = path,
                               .shape = std::move(shape),
                               .columnMajor = matlab_,
                               .type = *dataset.sampleType(),
                               .read = read});
    }

    void noteSingleValue(const hdf5::Dataset& dataset, const std::string& path, bool isText) {
        if (!describesArrays(path)) {
            return;
        }
        const std::vector<double> values = dataset.readValues(0, std::min(dataset.size(), longestSettingText));
        if (!isText) {
            set_.numbers[lowerCase(path)] = values.front();
            return;
        }
        for (const double code : values) {
            set_.texts[lowerCase(path)] += code >= ' ' && code <= '~' ? static_cast<char>(code) : '?';
        }
    }

    std::shared_ptr<const OpenFile> file_;
    bool matlab_;
    ArraySet set_;
};

} // namespace

ArraySet arraysInHdf5(const std::filesystem::path& path) { return Hdf5Lister(path, false).run(); }
ArraySet arraysInMatlabHdf5(const std::filesystem::path& path) { return Hdf5Lister(path, true).run(); }

} // namespace mvt
