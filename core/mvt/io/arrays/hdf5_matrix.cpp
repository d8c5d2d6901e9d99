// Any other HDF5 file: each matrix of numbers in it is offered as a channel, named by its path.

#include "mvt/io/arrays/hdf5_source.hpp"
#include "mvt/io/file_list.hpp"
#include "mvt/io/text/column_store.hpp"
#include "mvt/io/text/table_head.hpp"

#include <algorithm>
#include <array>

namespace mvt {
namespace {

class MatrixChannel final : public Hdf5Channel {
public:
    MatrixChannel(hdf5::Dataset dataset, const FileLayout& layout) : dataset_(std::move(dataset)) {
        dataset_.requireReadable();
        const std::vector<std::size_t>& shape = dataset_.shape();
        info = unitlessChannel({}, *dataset_.sampleType());
        info.interval = dataset_.number("dt_s");
        requireValidScales(info, 0, 0);
        if (shape.size() == 1 || shape[1] == 1) {
            info.samples = layout.recordLength.value_or(shape[0]);
            info.records = shape[0] / std::max<std::size_t>(info.samples, 1);
            rowsPerRecord_ = info.samples;
        } else if (layout.pulsesIn == PulsesIn::Columns) {
            info.records = shape[1];
            info.samples = shape[0];
            columns_.emplace(shape[0], shape[1], [this](const ColumnStore::RowSink& sink) {
                for (std::size_t row = 0; row < info.samples; ++row) {
                    sink(dataset_.readRow(row));
                }
            });
        } else {
            info.records = shape[0];
            info.samples = shape[1];
        }
        if (info.records == 0 || info.samples == 0) {
            throw fileWithoutRecords();
        }
        requireRecordsWithinLimits(info.records, info.samples);
    }

    [[nodiscard]] Record read(std::size_t index) const override {
        Record record;
        record.setRange(info.coding);
        record.waveform.values =
            columns_ ? columns_->column(index) : dataset_.readRows(index * rowsPerRecord_, rowsPerRecord_);
        return record;
    }

private:
    hdf5::Dataset dataset_;
    std::size_t rowsPerRecord_ = 1;
    std::optional<ColumnStore> columns_;
};

/// The largest comes first, as the likeliest to hold the pulses. Vectors count only where there is no matrix.
std::vector<std::string> matricesIn(const hdf5::Group& root) {
    std::array<std::vector<std::pair<double, std::string>>, 2> found;
    for (const std::string& path : root.paths()) {
        const auto dataset = root.dataset(path);
        if (!dataset || !dataset->sampleType() || dataset->shape().empty() || dataset->shape().size() > 2) {
            continue;
        }
        const std::vector<std::size_t>& shape = dataset->shape();
        const bool matrix = shape.size() == 2 && shape[1] > 1;
        const double size = static_cast<double>(shape[0]) * static_cast<double>(shape.size() == 2 ? shape[1] : 1);
        if (size > 1) {
            found.at(matrix ? 0 : 1).emplace_back(size, path);
        }
    }
    auto& chosen = found.at(found[0].empty() ? 1 : 0);
    std::ranges::sort(chosen, [](const auto& left, const auto& right) {
        return left.first != right.first ? left.first > right.first : naturalLess(left.second, right.second);
    });
    std::vector<std::string> paths(chosen.size());
    std::ranges::transform(chosen, paths.begin(), [](const auto& entry) { return entry.second; });
    // Times stored beside the pulses are as large, and must not become the default channel.
    std::ranges::stable_partition(paths,
                                  [](const std::string& path) { return !namesTime(path.substr(path.rfind('/') + 1)); });
    return paths;
}

class Hdf5MatrixFile final : public Hdf5Source {
public:
    Hdf5MatrixFile(const std::filesystem::path& path, const FileLayout& layout) : Hdf5Source(path) {
        for (const std::string& name : matricesIn(root)) {
            addChannel(name,
                       [this, name, layout] { return std::make_shared<MatrixChannel>(*root.dataset(name), layout); });
        }
        requireChannels(fileWithoutRecords());
        warnIfTransposed(Hdf5Source::channels().front(), notes);
    }
};

bool isHdf5Matrix(const FileProbe& probe) {
    if (!isHdf5(probe)) {
        return false;
    }
    const hdf5::Group root = hdf5::Group::openFile(probe.path);
    return !hasNativeLayout(root) && !matricesIn(root).empty();
}

} // namespace

FileFormat hdf5MatrixFormat() {
    return {.name = "hdf5-matrix",
            .title = Message("any HDF5 matrix"),
            .patterns = "*.h5 *.hdf5 *.mat",
            .recognises = isHdf5Matrix,
            .makeSource = [](const std::filesystem::path& path, const FileLayout& layout)
                -> std::unique_ptr<WaveformSource> { return std::make_unique<Hdf5MatrixFile>(path, layout); }};
}

} // namespace mvt
