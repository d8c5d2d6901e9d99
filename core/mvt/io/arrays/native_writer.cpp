#include "mvt/io/arrays/native_writer.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/error.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/io/arrays/hdf5.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace mvt {
namespace {

/// A sample that the channel's coding cannot hold exactly, as when the range changed during a run.
struct NotCodable : std::exception {};

void encode(std::vector<double>& values, const SampleCoding& coding) {
    withSampleType(coding.type, [&](auto sample) {
        using Sample = decltype(sample);
        using Limits = std::numeric_limits<Sample>;
        for (double& value : values) {
            double stored = (value - coding.offset) / coding.gain;
            if constexpr (Limits::is_integer) {
                stored = std::clamp(std::round(stored), static_cast<double>(Limits::lowest()),
                                    static_cast<double>(Limits::max()));
            } else {
                stored = static_cast<Sample>(stored);
            }
            if (coding.decode(stored) != value && (Limits::is_integer || !std::isnan(value))) {
                throw NotCodable();
            }
            value = stored;
        }
    });
}

void writeTruth(const hdf5::Group& channel, const std::vector<std::optional<Truth>>& truths) {
    if (truths.empty() || !std::ranges::all_of(truths, [](const auto& truth) { return truth.has_value(); })) {
        return;
    }
    const hdf5::Group group = channel.createGroup("truth");
    std::vector<double> column(truths.size());
    for (std::size_t field = 0; field < Truth::names.size(); ++field) {
        std::ranges::transform(truths, column.begin(), [&](const auto& truth) { return truth->row().at(field); });
        group.createDataset(Truth::names.at(field), SampleType::Float64, {column.size()}).writeRows(0, column);
    }
}

/// What is known of each record besides its samples. A column is written only if a reader could not assume it.
class RecordNotes {
public:
    explicit RecordNotes(std::size_t records)
        : starts_(records), lengths_(records), clockShifts_(records), ranges_(2 * records) {}

    void keep(std::size_t index, const Record& record) {
        starts_[index] = record.waveform.start;
        lengths_[index] = static_cast<double>(record.waveform.size());
        clockShifts_[index] = record.clockShift;
        ranges_[2 * index] = record.lowestValue;
        ranges_[2 * index + 1] = record.highestValue;
    }

    void write(const hdf5::Group& group, std::size_t longest, const SampleCoding& coding) const {
        const std::size_t records = starts_.size();
        const auto all = [&](const std::vector<double>& column, double value) {
            return static_cast<std::size_t>(std::ranges::count(column, value)) == records;
        };
        group.createDataset("t0_s", SampleType::Float64, {records}).writeRows(0, starts_);
        if (!all(lengths_, static_cast<double>(longest))) {
            group.createDataset("lengths", SampleType::UInt32, {records}).writeRows(0, lengths_);
        }
        if (!all(clockShifts_, 0)) {
            group.createDataset("clock_shift_s", SampleType::Float64, {records}).writeRows(0, clockShifts_);
        }
        Record usual;
        usual.setRange(coding);
        if (!all(ranges_, usual.lowestValue) || !all(ranges_, usual.highestValue)) {
            group.createDataset("range", SampleType::Float64, {records, 2}).writeRows(0, ranges_);
        }
    }

private:
    std::vector<double> starts_;
    std::vector<double> lengths_;
    std::vector<double> clockShifts_;
    std::vector<double> ranges_;
};

/// HDF5 would take a slash for a path. The channel's true name goes into an attribute.
hdf5::Group createChannelGroup(const hdf5::Group& root, const std::string& channel) {
    std::string name = channel == "." ? "_" : channel;
    std::ranges::replace(name, '/', '_');
    while (root.group(name)) {
        name += '_';
    }
    hdf5::Group group = root.createGroup(name);
    if (name != channel) {
        group.setText("channel", channel);
    }
    return group;
}

void writeChannel(const hdf5::Group& group, const DataSet& data, const SampleCoding& coding, Progress& progress) {
    const ChannelInfo& info = data.channel();
    const std::vector shape{info.records, info.longestRecord};
    const hdf5::Dataset waveforms = group.createDataset("waveforms", coding.type, shape);
    waveforms.setNumber("dt_s", data.interval());
    waveforms.setNumber("gain", coding.gain);
    waveforms.setNumber("offset", coding.offset);
    waveforms.setText("unit", std::string(symbol(info.unit)));
    std::optional<hdf5::Dataset> times;
    if (info.unevenSampling) {
        times = group.createDataset("times_s", SampleType::Float64, shape);
    }

    RecordNotes notes(info.records);
    std::vector<std::optional<Truth>> truths(info.simulated ? info.records : 0);
    const auto writeRecord = [&](std::size_t index) {
        Record record = data.read(index);
        Waveform& waveform = record.waveform;
        notes.keep(index, record);
        if (info.simulated) {
            truths[index] = record.truth;
        }
        if (times) {
            std::vector<double> row(info.longestRecord);
            for (std::size_t i = 0; i < row.size(); ++i) {
                row[i] = i < waveform.size() ? waveform.time(i) : row[i - 1] + waveform.interval;
            }
            times->writeRows(index, row);
        }
        encode(waveform.values, coding);
        // To a reader that ignores the lengths, a level tail does the least harm.
        waveform.values.resize(info.longestRecord, double{waveform.values.back()});
        waveforms.writeRows(index, waveform.values);
    };
    progress.begin(Message("Writing records"), info.records);
    forEachIndex(info.records, progress, writeRecord);
    notes.write(group, info.longestRecord, coding);
    writeTruth(group, truths);
}

} // namespace

void writeNativeFile(const std::filesystem::path& path, std::span<const DataSet> channels, Progress& progress,
                     const std::map<std::string, std::string>& notes) {
    const auto write = [&](bool asDoubles) {
        replaceFile(path, [&](const std::filesystem::path& temporary) {
            const hdf5::Group root = hdf5::Group::createFile(temporary);
            root.setInteger("format_version", nativeFormatVersion);
            if (std::ranges::any_of(channels, [](const DataSet& data) { return data.channel().simulated; })) {
                root.setInteger("simulated", 1);
            }
            for (const auto& [name, text] : notes) {
                root.setText(name, text);
            }
            for (const DataSet& data : channels) {
                const SampleCoding coding = asDoubles ? SampleCoding{} : data.channel().coding;
                if (channels.size() == 1) {
                    root.setText("channel", data.channel().name);
                    writeChannel(root, data, coding, progress);
                } else {
                    writeChannel(createChannelGroup(root, data.channel().name), data, coding, progress);
                }
            }
            root.flush();
        });
    };
    try {
        write(false);
    } catch (const NotCodable&) {
        write(true);
    }
}

} // namespace mvt
