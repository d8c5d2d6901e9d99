// PSI DRS4 evaluation board, binary. The file states no counts: each tag says what follows.

#include "mvt/io/binary_file.hpp"
#include "mvt/io/digitisers/drs4_cells.hpp"
#include "mvt/io/file_format.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace mvt {
namespace {

constexpr std::size_t cells = Drs4Cells::count;
constexpr std::size_t tagSize = 4;
constexpr std::size_t eventHeaderSize = 24;
constexpr std::size_t rangeCentreAt = 22;
constexpr std::size_t boardHeaderSize = 8;

class Drs4File final : public WaveformSource {
public:
    explicit Drs4File(const std::filesystem::path& path) : file_(path) {
        readCalibration();
        records_ = (file_.size() - firstEvent_) / eventSize_;
        if (records_ == 0) {
            throw fileWithoutRecords();
        }
        firstCoding_ = codingOf(Bytes(file_.read(firstEvent_, eventHeaderSize)));
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override {
        std::vector<ChannelInfo> result;
        result.reserve(channels_.size());
        for (const Channel& channel : channels_) {
            result.push_back({.name = channel.name,
                              .records = records_,
                              .samples = cells,
                              .interval = channel.timing.meanInterval(),
                              .unevenSampling = channel.timing.calibrated(),
                              .coding = firstCoding_});
        }
        return result;
    }

    [[nodiscard]] std::vector<Message> warnings() const override {
        std::vector<Message> result;
        if ((file_.size() - firstEvent_) % eventSize_ != 0) {
            result.push_back(cutRecordWarning(records_));
        }
        for (const Channel& channel : channels_) {
            if (channel.timing.mended() > 0) {
                result.push_back(Message("In the time calibration of %1, cells with a width at or below zero are "
                                         "widened at the cost of the next: %2.",
                                         channel.name, channel.timing.mended()));
            }
        }
        if (!std::ranges::all_of(channels_, &Drs4Cells::calibrated, &Channel::timing)) {
            result.push_back(Message("The board has no time calibration, so the file does not show whether it ran in "
                                     "2048-cell mode. If it did, give twice the sample interval."));
        }
        return result;
    }

    [[nodiscard]] Record read(std::size_t channelIndex, std::size_t index) const override {
        const Channel& channel = channels_.at(channelIndex);
        const std::size_t position = firstEvent_ + index * eventSize_;
        const Bytes event(file_.read(position, eventSize_));
        // Bytes lost or gained among the samples show only in where the next event begins.
        const std::string nextTag = file_.readAtMost(position + eventSize_, tagSize);
        const std::size_t triggerCell = event.number<std::uint16_t>(channel.boardAt + 6);
        if (event.view(0, tagSize) != "EHDR" || event.view(channel.boardAt, tagSize) != channel.boardTag ||
            event.view(channel.boardAt + tagSize, 2) != "T#" || event.view(channel.tagAt, tagSize) != channel.tag ||
            triggerCell >= cells * channel.timing.cellsPerSample() || !std::string_view("EHDR").starts_with(nextTag)) {
            throw damagedFile(Message("Event %1 does not have the layout that the header announces.", index), position);
        }

        const SampleCoding coding = codingOf(event);
        Record record;
        record.setRange(coding);
        Waveform& waveform = record.waveform;
        waveform.values = event.samples(channel.samplesAt, cells, coding);
        waveform.interval = channel.timing.meanInterval();
        if (channel.timing.calibrated()) {
            waveform.times = channel.timing.sampleTimes(triggerCell);
        }
        const Channel& first = *std::ranges::find(channels_, channel.boardAt, &Channel::boardAt);
        if (&first != &channel) {
            record.clockShift = first.timing.timeOfCellZero(triggerCell) - channel.timing.timeOfCellZero(triggerCell);
        }
        return record;
    }

private:
    struct Channel {
        std::string name;
        std::string boardTag;
        std::string tag;
        Drs4Cells timing;
        std::size_t boardAt; ///< These three offsets count from the start of an event.
        std::size_t tagAt;
        std::size_t samplesAt;
    };

    static SampleCoding codingOf(const Bytes& event) {
        return {.type = SampleType::UInt16,
                .gain = 1.0 / 65536,
                .offset = event.number<std::int16_t>(rangeCentreAt) / 1000.0 - 0.5};
    }

    [[nodiscard]] Drs4Cells readWidths(std::size_t position) const {
        return {file_.samples(position, cells, {SampleType::Float32, 1_ns, 0}, std::endian::little), position};
    }

    void readCalibration() {
        // Files without the leading tag are older, and their channels have no rate counter.
        const std::string fileTag = file_.read(0, tagSize);
        const bool tagged = fileTag != "TIME";
        std::size_t position = tagged ? 2 * tagSize : tagSize;
        std::string boardTag;
        std::size_t boardAt = 0;
        while (true) {
            const std::string tag = file_.readAtMost(position, tagSize);
            if (tag.size() < tagSize) {
                throw fileWithoutRecords();
            }
            if (tag == "EHDR" && !channels_.empty()) {
                firstEvent_ = position;
                return;
            }
            if (tag.starts_with("B#")) {
                boardTag = tag;
                boardAt = eventSize_;
                eventSize_ += boardHeaderSize;
            } else if (tag.starts_with("C00") && tag[3] >= '1' && tag[3] <= '9' && !boardTag.empty()) {
                const std::size_t samplesAt = eventSize_ + tagSize + (tagged ? sizeof(std::uint32_t) : 0);
                channels_.push_back(
                    {.name = fmt::format("board {} channel {}", Bytes(boardTag).number<std::uint16_t>(2), tag[3]),
                     .boardTag = boardTag,
                     .tag = tag,
                     .timing = readWidths(position + tagSize),
                     .boardAt = boardAt,
                     .tagAt = eventSize_,
                     .samplesAt = samplesAt});
                requireChannelsWithinLimit(channels_.size());
                eventSize_ = samplesAt + cells * sizeof(std::uint16_t);
                position += cells * sizeof(float);
            } else {
                throw damagedFile(Message("A board, channel or event tag is missing."), position);
            }
            position += tagSize;
        }
    }

    BinaryFile file_;
    std::vector<Channel> channels_;
    SampleCoding firstCoding_;
    std::size_t firstEvent_ = 0;
    std::size_t eventSize_ = eventHeaderSize;
    std::size_t records_ = 0;
};

} // namespace

FileFormat drs4Format() {
    return {.name = "drs4",
            .title = Message("DRS4 binary"),
            .patterns = "*.bin *.dat",
            .recognises =
                [](const FileProbe& probe) {
                    return probe.start.starts_with("DRS2TIME") || probe.start.starts_with("TIMEB#");
                },
            .makeSource = selfDescribing<Drs4File>};
}

} // namespace mvt
