// Keysight Infiniium .h5: a group per trace under /Waveforms, with a data set per segment.

#include "mvt/io/arrays/hdf5_source.hpp"
#include "mvt/io/file_list.hpp"

#include <algorithm>

namespace mvt {
namespace {

class KeysightTrace final : public Hdf5Channel {
public:
    explicit KeysightTrace(hdf5::Group group) : group_(std::move(group)) {
        constexpr double digital = 6;
        if (group_.number("WaveformType") == digital) {
            throw notAVoltageTrace(Message("The trace holds logic channels, not a voltage."));
        }
        requireVoltsAgainstSeconds(group_.text("YUnits").value_or(""), group_.text("XUnits").value_or(""));
        segments_ = group_.memberNames();
        std::erase_if(segments_, [](const std::string& name) { return !name.ends_with("Data"); });
        segmented_ = std::ranges::any_of(segments_, isSegment);
        std::erase_if(segments_, [&](const std::string& name) { return isSegment(name) != segmented_; });
        std::ranges::sort(segments_, naturalLess);
        if (segments_.empty()) {
            throw fileWithoutRecords();
        }
        if (!segmented_ && segments_.size() > 1) {
            throw notAVoltageTrace(Message("The trace holds extremes or I/Q pairs, not one voltage per sample."));
        }
        const hdf5::Dataset first = open(0);
        info = {.records = segments_.size(),
                .samples = first.shape()[0],
                .interval = group_.number("XInc").value_or(0),
                .coding = codingOf(first)};
        start_ = group_.number("XOrg").value_or(0);
        requireValidScales(info, start_, 0);
        for (std::size_t segment = 0; segment < segments_.size(); ++segment) {
            info.longestRecord = std::max(info.longestRecord, open(segment).shape()[0]);
        }
    }

    [[nodiscard]] Record read(std::size_t index) const override {
        const hdf5::Dataset samples = open(index);
        const SampleCoding coding =
            isInteger(*samples.sampleType()) == isInteger(info.coding.type) ? info.coding : codingOf(samples);
        Record record{.waveform = {.values = samples.readRows(0, samples.shape()[0], coding.gain, coding.offset),
                                   .start = segmented_ ? samples.number("SegmentedXOrg").value_or(start_) : start_,
                                   .interval = *info.interval}};
        requireValidScales(info, record.waveform.start, 0);
        record.setRange(coding);
        return record;
    }

private:
    static bool isSegment(const std::string& name) { return name.find(" Seg") != std::string::npos; }

    [[nodiscard]] hdf5::Dataset open(std::size_t segment) const {
        auto dataset = group_.dataset(segments_.at(segment));
        if (!dataset || dataset->shape().size() != 1 || dataset->shape()[0] == 0 || !dataset->sampleType()) {
            throw notAVoltageTrace(Message("\"%1\" is not a run of samples.", segments_[segment]));
        }
        dataset->requireReadable();
        return std::move(*dataset);
    }

    /// Floats are already volts, although the file gives them a scale too.
    [[nodiscard]] SampleCoding codingOf(const hdf5::Dataset& samples) const {
        const SampleType type = *samples.sampleType();
        return isInteger(type)
                   ? SampleCoding{type, group_.number("YInc").value_or(0), group_.number("YOrg").value_or(0)}
                   : SampleCoding{type};
    }

    hdf5::Group group_;
    std::vector<std::string> segments_;
    bool segmented_ = false;
    double start_ = 0;
};

std::vector<std::string> keysightTraces(const hdf5::Group& root) {
    const auto traces = root.group("Waveforms");
    std::vector<std::string> names = traces ? traces->memberNames() : std::vector<std::string>();
    std::erase_if(names, [&](const std::string& name) {
        const auto trace = traces->group(name);
        return !trace || !trace->number("XInc");
    });
    return names;
}

class KeysightH5File final : public Hdf5Source {
public:
    explicit KeysightH5File(const std::filesystem::path& path) : Hdf5Source(path) {
        for (const std::string& name : keysightTraces(root)) {
            addChannel(name,
                       [this, name] { return std::make_shared<KeysightTrace>(*root.group("Waveforms/" + name)); });
        }
        requireChannels(fileWithoutRecords());
    }
};

} // namespace

FileFormat keysightH5Format() {
    return {.name = "keysight-h5",
            .title = Message("Keysight .h5"),
            .patterns = "*.h5",
            .recognises =
                [](const FileProbe& probe) {
                    return isHdf5(probe) && !keysightTraces(hdf5::Group::openFile(probe.path)).empty();
                },
            .makeSource = selfDescribing<KeysightH5File>};
}

} // namespace mvt
