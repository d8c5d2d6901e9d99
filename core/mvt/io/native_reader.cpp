// The native waveform file; docs/formats.md has its layout.

#include "mvt/io/binary_file.hpp"
#include "mvt/io/file_format.hpp"
#include "mvt/io/hdf5.hpp"
#include "mvt/io/native_writer.hpp"

#include <cmath>

namespace mvt {
namespace {

Error badLayout(Message cause) {
    return {std::move(cause), Message("Write /waveforms as pulses x samples with the attribute dt_s, /t0_s with one "
                                      "time per pulse, and /times_s with one per sample.")};
}

std::optional<hdf5::Dataset> companion(const hdf5::Group& group, const std::string& name,
                                       const std::vector<std::size_t>& shape) {
    auto dataset = group.dataset(name);
    if (dataset && (dataset->shape() != shape || !dataset->sampleType())) {
        throw badLayout(Message("The shape or type of \"%1\" does not match the waveforms.", name));
    }
    return dataset;
}

class NativeChannel {
public:
    NativeChannel(const hdf5::Group& group, hdf5::Dataset waveforms, std::string name, bool simulated)
        : waveforms_(std::move(waveforms)) {
        const std::vector<std::size_t>& shape = waveforms_.shape();
        const auto type = waveforms_.sampleType();
        if (shape.size() != 2 || !type) {
            throw badLayout(Message("\"waveforms\" is not a matrix of numbers."));
        }
        if (shape[0] == 0 || shape[1] == 0) {
            throw fileWithoutRecords();
        }
        info_ = {.name = std::move(name), .records = shape[0], .samples = shape[1], .simulated = simulated};
        readScale(*type);
        starts_ = companion(group, "t0_s", {shape[0]});
        times_ = companion(group, "times_s", shape);
        readInterval();
        readTruthColumns(group);
    }

    [[nodiscard]] const ChannelInfo& info() const { return info_; }

    [[nodiscard]] Record read(std::size_t index) const {
        Record record;
        record.setRange(info_.coding);
        Waveform& waveform = record.waveform;
        waveform.values = waveforms_.readRow(index);
        for (double& value : waveform.values) {
            value = info_.coding.decode(value);
        }
        waveform.interval = info_.interval.value_or(0);
        waveform.start = starts_ ? starts_->readRow(index).front() : 0;
        if (!std::isfinite(waveform.start)) {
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
    void readScale(SampleType type) {
        info_.coding = {.type = type,
                        .gain = waveforms_.number("gain").value_or(1),
                        .offset = waveforms_.number("offset").value_or(0)};
        if (!std::isnormal(info_.coding.gain) || !std::isfinite(info_.coding.offset)) {
            throw Error(Message("The gain or the offset is not valid."),
                        Message("Store finite numbers, and a gain other than zero."));
        }
        const std::string unit = waveforms_.text("unit").value_or("V");
        if (unit == "counts") {
            info_.unit = Unit::Count;
        } else if (unit == "mV") {
            info_.coding.gain *= 1_mV;
            info_.coding.offset *= 1_mV;
        } else if (unit != "V") {
            throw Error(Message("The unit \"%1\" is not known.", unit),
                        Message("Set the attribute \"unit\" to V, mV or counts."));
        }
    }

    void readInterval() {
        info_.interval = waveforms_.number("dt_s");
        info_.unevenSampling = times_.has_value();
        if (!info_.interval && times_ && info_.samples > 1 && info_.samples <= maxSamplesPerRecord) {
            const std::vector<double> times = readTimes(0);
            info_.interval = (times.back() - times.front()) / static_cast<double>(times.size() - 1);
        }
        if (info_.interval && (!std::isnormal(*info_.interval) || *info_.interval < 0)) {
            throw badLayout(Message("dt_s is not a positive time."));
        }
    }

    void readTruthColumns(const hdf5::Group& channel) {
        const auto group = info_.simulated ? channel.group("truth") : std::nullopt;
        for (const char* name : Truth::names) {
            auto column = group ? companion(*group, name, {info_.records}) : std::nullopt;
            if (!column) {
                truth_.clear();
                return;
            }
            truth_.push_back(std::move(*column));
        }
    }

    [[nodiscard]] std::vector<double> readTimes(std::size_t index) const {
        std::vector<double> times = times_->readRow(index);
        const auto outOfOrder = [](double earlier, double later) { return !(later > earlier); };
        if (!std::isfinite(times.back() - times.front()) ||
            std::ranges::adjacent_find(times, outOfOrder) != times.end()) {
            throw badLayout(Message("The sample times of record %1 do not rise.", index));
        }
        return times;
    }

    ChannelInfo info_;
    hdf5::Dataset waveforms_;
    std::optional<hdf5::Dataset> starts_;
    std::optional<hdf5::Dataset> times_;
    std::vector<hdf5::Dataset> truth_;
};

class NativeFile final : public WaveformSource {
public:
    explicit NativeFile(const std::filesystem::path& path) {
        const hdf5::Group root = hdf5::Group::openFile(path);
        if (const double version = root.number("format_version").value_or(1); version != nativeFormatVersion) {
            throw Error(Message("The file has format version %1; this program reads version %2.", formatExact(version),
                                nativeFormatVersion),
                        Message("Open it with a newer MVT Workbench."));
        }
        const bool simulated = root.number("simulated").value_or(0) != 0;
        if (auto waveforms = root.dataset("waveforms")) {
            channels_.emplace_back(root, std::move(*waveforms), root.text("channel").value_or(unnamedChannel),
                                   simulated);
        }
        for (const std::string& name : root.memberNames()) {
            const auto group = root.group(name);
            if (auto waveforms = group ? group->dataset("waveforms") : std::nullopt) {
                channels_.emplace_back(*group, std::move(*waveforms), name, simulated);
            }
        }
        if (channels_.empty()) {
            throw badLayout(Message("This HDF5 file has no data set named \"waveforms\"."));
        }
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override {
        std::vector<ChannelInfo> result(channels_.size());
        std::ranges::transform(channels_, result.begin(), &NativeChannel::info);
        return result;
    }

    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        return channels_.at(channel).read(index);
    }

private:
    std::vector<NativeChannel> channels_;
};

} // namespace

FileFormat nativeHdf5Format() {
    return {.name = "hdf5",
            .title = "native HDF5",
            .patterns = "*.h5 *.hdf5",
            .recognises = [](std::string_view start) { return start.starts_with("\x89HDF"); },
            .open = [](const std::filesystem::path& path) -> std::unique_ptr<WaveformSource> {
                return std::make_unique<NativeFile>(path);
            }};
}

} // namespace mvt
