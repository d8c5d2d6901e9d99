// The native waveform file; docs/formats.md has its layout.

#include "mvt/io/arrays/hdf5_arrays.hpp"
#include "mvt/io/arrays/hdf5_source.hpp"
#include "mvt/io/arrays/native_writer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace mvt {
namespace {

Error badLayout(Message cause) {
    return {std::move(cause), Message("Write /waveforms as pulses x samples with the attribute dt_s, /t0_s with one "
                                      "time per pulse, and /times_s with one per sample.")};
}

std::optional<hdf5::Dataset> datasetOfShape(const hdf5::Group& group, const std::string& name,
                                            const std::vector<std::size_t>& shape) {
    auto dataset = group.dataset(name);
    if (dataset && (dataset->shape() != shape || !dataset->sampleType())) {
        throw badLayout(Message("The shape or type of \"%1\" does not match the waveforms.", name));
    }
    return dataset;
}

class NativeChannel final : public Hdf5Channel {
public:
    NativeChannel(const hdf5::Group& group, bool simulated) : waveforms_(*group.dataset("waveforms")) {
        const std::vector<std::size_t>& shape = waveforms_.shape();
        const auto type = waveforms_.sampleType();
        if (shape.size() != 2 || !type) {
            throw badLayout(Message("\"waveforms\" is not a matrix of numbers."));
        }
        if (shape[0] == 0 || shape[1] == 0) {
            throw fileWithoutRecords();
        }
        waveforms_.requireReadable();
        requireRecordsWithinLimits(shape[0], shape[1]);
        info = {.records = shape[0], .samples = shape[1], .simulated = simulated, .longestRecord = shape[1]};
        readScale(*type);
        starts_ = datasetOfShape(group, "t0_s", {shape[0]});
        times_ = datasetOfShape(group, "times_s", shape);
        lengths_ = datasetOfShape(group, "lengths", {shape[0]});
        ranges_ = datasetOfShape(group, "range", {shape[0], 2});
        clockShifts_ = datasetOfShape(group, "clock_shift_s", {shape[0]});
        info.samples = lengthOf(0);
        readInterval();
        readTruthColumns(group);
    }

    [[nodiscard]] Record read(std::size_t index) const override {
        Record record;
        record.setRange(info.coding);
        if (ranges_) {
            const std::vector<double> range = ranges_->readRow(index);
            record.lowestValue = range[0];
            record.highestValue = range[1];
        }
        record.clockShift = clockShifts_ ? clockShifts_->readRow(index).front() : 0;
        Waveform& waveform = record.waveform;
        waveform.values = waveforms_.readRows(index, 1, info.coding.gain, info.coding.offset);
        waveform.values.resize(lengthOf(index));
        waveform.interval = info.interval.value_or(0);
        waveform.start = starts_ ? starts_->readRow(index).front() : 0;
        if (!std::isfinite(waveform.start + record.clockShift)) {
            throw badLayout(Message("The start time of record %1 is not a number.", index));
        }
        if (times_) {
            waveform.times = readTimes(index);
            // t0_s is the time of the first sample, whether or not times_s already counts it in.
            const double shift = starts_ ? waveform.start - waveform.times.front() : 0;
            for (double& time : waveform.times) {
                time += shift;
            }
            waveform.start = waveform.times.front();
        }
        if (!truth_.empty()) {
            Truth::Row row{};
            std::ranges::transform(truth_, row.begin(),
                                   [&](const auto& column) { return column.readRow(index).front(); });
            record.truth = Truth::fromRow(row);
        }
        return record;
    }

private:
    [[nodiscard]] std::size_t lengthOf(std::size_t index) const {
        if (!lengths_) {
            return info.longestRecord;
        }
        const double length = lengths_->readRow(index).front();
        if (!(length >= 1 && length <= static_cast<double>(info.longestRecord))) {
            throw badLayout(Message("The length of record %1 is not valid.", index));
        }
        return static_cast<std::size_t>(length);
    }

    void readScale(SampleType type) {
        info.coding = {.type = type,
                       .gain = waveforms_.number("gain").value_or(1),
                       .offset = waveforms_.number("offset").value_or(0)};
        if (!std::isnormal(info.coding.gain) || !std::isfinite(info.coding.offset)) {
            throw Error(Message("The gain or the offset is not valid."),
                        Message("Store finite numbers, and a gain other than zero."));
        }
        const std::string unit = waveforms_.text("unit").value_or("V");
        if (!waveforms_.text("unit") && !waveforms_.number("gain")) {
            // Without even an interval, the name "waveforms" is a coincidence and promises no volts.
            const bool foreign = !waveforms_.number("dt_s") && isInteger(type);
            info.unitBasis = foreign ? UnitBasis::Missing : UnitBasis::Convention;
            info.unit = foreign ? Unit::Count : Unit::Volt;
        }
        if (unit == "counts") {
            info.unit = Unit::Count;
        } else if (unit == "mV") {
            info.coding.gain *= 1_mV;
            info.coding.offset *= 1_mV;
        } else if (unit != "V") {
            throw Error(Message("The unit \"%1\" is not known.", unit),
                        Message("Set the attribute \"unit\" to V, mV or counts."));
        }
    }

    void readInterval() {
        info.interval = waveforms_.number("dt_s");
        info.unevenSampling = times_.has_value();
        if (!info.interval && times_ && info.samples > 1) {
            const std::vector<double> times = readTimes(0);
            info.interval = (times.back() - times.front()) / static_cast<double>(times.size() - 1);
        }
        if (info.interval && (!std::isnormal(*info.interval) || *info.interval < 0)) {
            throw badLayout(Message("dt_s is not a positive time."));
        }
    }

    void readTruthColumns(const hdf5::Group& channel) {
        const auto group = info.simulated ? channel.group("truth") : std::nullopt;
        for (const char* name : Truth::names) {
            auto column = group ? datasetOfShape(*group, name, {info.records}) : std::nullopt;
            if (!column) {
                truth_.clear();
                return;
            }
            truth_.push_back(std::move(*column));
        }
    }

    [[nodiscard]] std::vector<double> readTimes(std::size_t index) const {
        std::vector<double> times = times_->readRow(index);
        times.resize(lengthOf(index));
        const auto outOfOrder = [](double earlier, double later) { return !(later > earlier); };
        if (!std::isfinite(times.back() - times.front()) ||
            std::ranges::adjacent_find(times, outOfOrder) != times.end()) {
            throw badLayout(Message("The sample times of record %1 do not rise.", index));
        }
        return times;
    }

    hdf5::Dataset waveforms_;
    std::optional<hdf5::Dataset> starts_;
    std::optional<hdf5::Dataset> times_;
    std::optional<hdf5::Dataset> lengths_;
    std::optional<hdf5::Dataset> ranges_;
    std::optional<hdf5::Dataset> clockShifts_;
    std::vector<hdf5::Dataset> truth_;
};

class NativeFile final : public Hdf5Source {
public:
    explicit NativeFile(const std::filesystem::path& path) : Hdf5Source(path) {
        if (const double version = root.number("format_version").value_or(1); version != nativeFormatVersion) {
            throw Error(Message("The file has format version %1; this program reads version %2.", formatExact(version),
                                nativeFormatVersion),
                        Message("Open it with a newer MVT Workbench."));
        }
        const bool simulated = root.number("simulated").value_or(0) != 0;
        if (root.dataset("waveforms")) {
            addChannel(root.text("channel").value_or(unnamedChannel),
                       [this, simulated] { return std::make_shared<NativeChannel>(root, simulated); });
        }
        for (const std::string& name : root.memberNames()) {
            if (const auto group = root.group(name); group && group->dataset("waveforms")) {
                addChannel(group->text("channel").value_or(name), [this, name, simulated] {
                    return std::make_shared<NativeChannel>(*root.group(name), simulated);
                });
            }
        }
        requireChannels(
            badLayout(Message("This HDF5 file has no data set named \"waveforms\", nor any other matrix.")));
    }
};

bool bearsNativeMarks(const hdf5::Group& group) {
    const std::vector<std::string> attributes = group.dataset("waveforms")->attributeNames();
    return std::ranges::any_of(std::array{"dt_s", "gain", "offset", "unit"},
                               [&](const char* name) { return std::ranges::count(attributes, name) > 0; }) ||
           std::ranges::any_of(std::array{"t0_s", "times_s", "lengths", "range"},
                               [&](const char* name) { return group.dataset(name).has_value(); });
}

/// Many call their array "waveforms" without knowing this layout. Returns the arrays of such a file, whose times and
/// labels must be sought, with the channels named as in a native one.
std::optional<ArraySet> arraysNamedLikeNative(const std::filesystem::path& path) {
    const hdf5::Group root = hdf5::Group::openFile(path);
    if (root.number("format_version") || root.number("simulated")) {
        return std::nullopt;
    }
    std::map<std::string, std::string> channels;
    std::vector<std::string> groups = root.memberNames();
    groups.emplace_back(".");
    for (const std::string& name : groups) {
        if (const auto group = name == "." ? hdf5::Group::openFile(path) : root.group(name);
            group && group->dataset("waveforms")) {
            if (bearsNativeMarks(*group)) {
                return std::nullopt;
            }
            channels[name == "." ? "waveforms" : name + "/waveforms"] =
                group->text("channel").value_or(name == "." ? unnamedChannel : name);
        }
    }
    if (channels.empty()) {
        return std::nullopt;
    }
    ArraySet set = arraysInHdf5(path);
    set.basisOfVolts = UnitBasis::Convention;
    for (StoredArray& array : set.arrays) {
        array.channel = channels[array.path];
    }
    return set;
}

std::unique_ptr<WaveformSource> openNativeFile(const std::filesystem::path& path, const FileLayout& layout) {
    std::optional<ArraySet> foreign = arraysNamedLikeNative(path);
    return foreign ? openArrays(std::move(*foreign), layout) : std::make_unique<NativeFile>(path);
}

std::optional<TableGlance> glanceAtNativeFile(const std::filesystem::path& path, const ReadOptions& options) {
    const std::optional<ArraySet> foreign = arraysNamedLikeNative(path);
    return foreign ? glanceAtArrays(*foreign, options) : std::nullopt;
}

} // namespace

FileFormat nativeHdf5Format() {
    return {.name = "hdf5",
            .title = Message("native HDF5"),
            .patterns = "*.h5 *.hdf5",
            .recognises = isHdf5,
            .makeSource = openNativeFile,
            .glance = glanceAtNativeFile};
}

} // namespace mvt
