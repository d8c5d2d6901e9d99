// Tektronix .wfm, versions 1 to 3, single or FastFrame, in either byte order.

#include "mvt/io/binary_file.hpp"
#include "mvt/io/file_format.hpp"

#include <array>
#include <cmath>

namespace mvt {
namespace {

/// Where the blocks that move with the version begin.
struct WfmLayout {
    std::size_t valueAxis;
    std::size_t timeAxis;
    std::size_t timeBase;
    std::size_t firstStamp;
    std::size_t firstCurve;
    std::size_t headerEnd;
};

constexpr std::array<WfmLayout, 3> wfmLayouts{
    {{166, 478, 742, 766, 790, 820}, {168, 480, 744, 768, 792, 822}, {168, 488, 760, 784, 808, 838}}};

constexpr std::size_t versionAt = 9;
constexpr std::size_t sampleSizeAt = 15;
constexpr std::size_t curveBufferAt = 16;
constexpr std::size_t extraFramesAt = 72;
constexpr std::size_t traceKindAt = 122;
constexpr std::size_t summaryFrameAt = 154;
constexpr std::size_t stampSize = 24;
constexpr std::size_t curveObjectSize = 30;

class TektronixWfmFile final : public WaveformSource {
public:
    explicit TektronixWfmFile(const std::filesystem::path& path) : file_(path) {
        const std::string start = file_.readAtMost(0, wfmLayouts.back().headerEnd);
        order_ = start.starts_with('\x0f') ? std::endian::little : std::endian::big;
        const Bytes header(start, order_);
        const int version = header.number<std::uint8_t>(versionAt) - '0';
        if (version < 1 || version > 3) {
            throw Error(Message("This version of the .wfm format is not known."),
                        Message("Save the waveform as WFM version 1, 2 or 3."));
        }
        layout_ = wfmLayouts.at(static_cast<std::size_t>(version - 1));
        requireVoltageTrace(header);
        readAxes(header);
        locateFrames(header, version > 1 && header.number<std::uint16_t>(summaryFrameAt) != 0);
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override { return {channel_}; }
    [[nodiscard]] std::vector<Message> warnings() const override { return warnings_; }

    [[nodiscard]] Record read(std::size_t /*channel*/, std::size_t index) const override {
        const std::size_t stamp = index == 0 ? layout_.firstStamp : layout_.headerEnd + (index - 1) * stampSize;
        const auto triggerFraction = Bytes(file_.read(stamp, stampSize), order_).number<double>(4);
        if (!(std::abs(triggerFraction) <= static_cast<double>(channel_.samples))) {
            throw damagedFile(Message("The trigger time of frame %1 is not valid.", index), stamp);
        }
        Record record;
        record.setRange(channel_.coding);
        record.waveform.values =
            file_.samples(firstSample_ + index * frameSize_, channel_.samples, channel_.coding, order_);
        record.waveform.interval = *channel_.interval;
        record.waveform.start = timeOffset_ + triggerFraction * *channel_.interval;
        return record;
    }

private:
    void requireVoltageTrace(const Bytes& header) const {
        const Message remedy("Save an analogue channel in sample mode.");
        constexpr std::uint32_t ordinaryTrace = 2;
        if (header.number<std::uint32_t>(traceKindAt) != ordinaryTrace) {
            throw Error(Message("The file holds logic channels or an image, not a voltage trace."), remedy);
        }
        if (header.number<std::uint32_t>(layout_.valueAxis + 76) != 0) {
            throw Error(Message("The file holds I/Q pairs, an envelope or a histogram, not a voltage trace."), remedy);
        }
        if (header.number<std::uint32_t>(layout_.timeBase + 8) != 0) {
            throw Error(Message("The file holds a frequency spectrum, not a voltage trace."), remedy);
        }
        requireVoltsAgainstSeconds(header.text(layout_.valueAxis + 20, 20), header.text(layout_.timeAxis + 20, 20));
    }

    void readAxes(const Bytes& header) {
        constexpr std::array types{SampleType::Int16,   SampleType::Int32,   SampleType::UInt32, SampleType::UInt64,
                                   SampleType::Float32, SampleType::Float64, SampleType::UInt8,  SampleType::Int8};
        const std::size_t typeAt = layout_.valueAxis + 72;
        const auto type = header.number<std::uint32_t>(typeAt);
        if (type >= types.size() || bytesPerSample(types.at(type)) != header.number<std::uint8_t>(sampleSizeAt)) {
            throw damagedFile(Message("The sample type is unknown, or disagrees with the sample size."), typeAt);
        }
        channel_.name = unnamedChannel;
        channel_.coding = {.type = types.at(type),
                           .gain = header.number<double>(layout_.valueAxis),
                           .offset = header.number<double>(layout_.valueAxis + 8)};
        channel_.interval = header.number<double>(layout_.timeAxis);
        timeOffset_ = header.number<double>(layout_.timeAxis + 8);
        requireValidScales(channel_, timeOffset_, layout_.valueAxis);
    }

    void locateFrames(const Bytes& header, bool hasSummaryFrame) {
        // Later frames' curve objects can be all zeros, so the first serves for every frame.
        const std::size_t recordStart = header.number<std::uint32_t>(layout_.firstCurve + 14);
        const std::size_t recordEnd = header.number<std::uint32_t>(layout_.firstCurve + 18);
        frameSize_ = header.number<std::uint32_t>(layout_.firstCurve + 26);
        const std::size_t sampleSize = bytesPerSample(channel_.coding.type);
        if (recordEnd == recordStart) {
            throw Error(Message("The file holds no samples."), Message("Acquire a waveform before saving it."));
        }
        channel_.samples = (recordEnd - recordStart) / sampleSize;
        if (recordEnd < recordStart || recordEnd > frameSize_ || (recordEnd - recordStart) % sampleSize != 0) {
            throw damagedFile(Message("The record does not fit its frame."), layout_.firstCurve);
        }

        const std::size_t extraFrames = header.number<std::uint32_t>(extraFramesAt);
        const std::size_t curveBuffer = header.number<std::uint32_t>(curveBufferAt);
        if (curveBuffer != layout_.headerEnd + extraFrames * (stampSize + curveObjectSize)) {
            throw damagedFile(Message("The number of frames disagrees with the size of the header."), extraFramesAt);
        }
        firstSample_ = curveBuffer + recordStart;
        if (file_.size() < curveBuffer + recordEnd) {
            throw fileWithoutRecords();
        }
        channel_.records = extraFrames + 1;
        if (hasSummaryFrame && extraFrames > 0) {
            --channel_.records;
            warnings_.push_back(Message("The last frame is a summary of the others and is left out."));
        }
        const std::size_t wholeFrames = (file_.size() - curveBuffer - recordEnd) / frameSize_ + 1;
        if (wholeFrames < channel_.records) {
            channel_.records = wholeFrames;
            warnings_.push_back(cutRecordWarning(wholeFrames));
        }
    }

    BinaryFile file_;
    std::endian order_ = std::endian::little;
    WfmLayout layout_{};
    ChannelInfo channel_;
    std::vector<Message> warnings_;
    double timeOffset_ = 0;
    std::size_t firstSample_ = 0;
    std::size_t frameSize_ = 0;
};

} // namespace

FileFormat tektronixWfmFormat() {
    return {.name = "tektronix-wfm",
            .title = Message("Tektronix .wfm"),
            .patterns = "*.wfm",
            .recognises =
                [](const FileProbe& probe) {
                    return probe.start.starts_with("\x0f\x0f:WFM#00") || probe.start.starts_with("\xf0\xf0:WFM#00");
                },
            .makeSource = selfDescribing<TektronixWfmFile>};
}

} // namespace mvt
