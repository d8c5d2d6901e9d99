#include "mvt/io/native_writer.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/error.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/io/hdf5.hpp"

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
    if (!std::ranges::all_of(truths, [](const auto& truth) { return truth.has_value(); })) {
        return;
    }
    const hdf5::Group group = channel.createGroup("truth");
    std::vector<double> column(truths.size());
    for (std::size_t field = 0; field < Truth::names.size(); ++field) {
        std::ranges::transform(truths, column.begin(), [&](const auto& truth) { return truth->row().at(field); });
        group.createDataset(Truth::names.at(field), SampleType::Float64, {column.size()}).writeRows(0, column);
    }
}

void writeChannel(const hdf5::Group& group, const DataSet& data, const SampleCoding& coding, Progress& progress) {
    const ChannelInfo& info = data.channel();
    const std::vector shape{info.records, info.samples};
    const hdf5::Dataset waveforms = group.createDataset("waveforms", coding.type, shape);
    waveforms.setNumber("dt_s", data.interval());
    waveforms.setNumber("gain", coding.gain);
    waveforms.setNumber("offset", coding.offset);
    waveforms.setText("unit", std::string(symbol(info.unit)));
    std::optional<hdf5::Dataset> times;
    if (info.unevenSampling) {
        times = group.createDataset("times_s", SampleType::Float64, shape);
    }

    std::vector<double> starts(info.records);
    std::vector<std::optional<Truth>> truths(info.records);
    const auto writeRecord = [&](std::size_t index) {
        Record record = data.read(index);
        Waveform& waveform = record.waveform;
        if (waveform.size() != info.samples) {
            throw Error(Message("The records differ in length (%1 and %2 samples), and one file holds one length.",
                                info.samples, waveform.size()),
                        Message("Convert the files separately."));
        }
        starts[index] = waveform.start;
        truths[index] = record.truth;
        encode(waveform.values, coding);
        waveforms.writeRows(index, waveform.values);
        if (times) {
            std::vector<double> row(waveform.size());
            for (std::size_t i = 0; i < row.size(); ++i) {
                row[i] = waveform.time(i);
            }
            times->writeRows(index, row);
        }
    };
    progress.begin(Message("Writing records"), info.records);
    forEachIndex(info.records, progress, writeRecord);
    group.createDataset("t0_s", SampleType::Float64, {info.records}).writeRows(0, starts);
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
                    writeChannel(root.createGroup(data.channel().name), data, coding, progress);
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
