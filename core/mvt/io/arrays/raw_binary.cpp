// Bare samples in a layout that the user states.

#include "mvt/io/file_format.hpp"
#include "mvt/io/option_hint.hpp"

#include <algorithm>

namespace mvt {
namespace {

class RawBinaryFile final : public WaveformSource {
public:
    RawBinaryFile(const std::filesystem::path& path, const FileLayout& layout)
        : file_(path), layout_(layout), info_(unitlessChannel(unnamedChannel, *layout.rawType)) {
        const std::size_t available = file_.size() - std::min(layout.fileHeaderBytes, file_.size());
        info_.samples = *layout.recordLength;
        if (info_.samples == 0 || info_.samples > available || layout.recordHeaderBytes > available) {
            throw fileWithoutRecords();
        }
        stride_ = layout.recordHeaderBytes + info_.samples * bytesPerSample(*layout.rawType);
        info_.records = available / stride_;
        if (info_.records == 0) {
            throw fileWithoutRecords();
        }
        requireRecordsWithinLimits(info_.records, info_.samples);
        if (available % stride_ != 0) {
            warnings_.push_back(Message("%1 bytes are left over after %2 whole records: the file is cut "
                                        "short, or its layout is not the one stated.",
                                        available % stride_, info_.records));
        }
        // A few short records may be a trial file; this many more likely come of a mistyped length.
        constexpr std::size_t suspiciousRecords = 64;
        if (info_.samples < shortestPulse && info_.records >= suspiciousRecords) {
            warnings_.push_back(Message("This reads as %1 pulses of only %2 samples. Check the record length.",
                                        info_.records, info_.samples));
        }
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override { return {info_}; }
    [[nodiscard]] std::vector<Message> warnings() const override { return warnings_; }

    [[nodiscard]] Record read(std::size_t /*channel*/, std::size_t index) const override {
        Record record;
        record.setRange(info_.coding);
        record.waveform.values = file_.samples(layout_.fileHeaderBytes + index * stride_ + layout_.recordHeaderBytes,
                                               info_.samples, info_.coding, layout_.byteOrder);
        return record;
    }

private:
    BinaryFile file_;
    FileLayout layout_;
    ChannelInfo info_;
    std::size_t stride_ = 0;
    std::vector<Message> warnings_;
};

std::unique_ptr<WaveformSource> openRawBinary(const std::filesystem::path& path, const FileLayout& layout) {
    if (!layout.rawType || !layout.recordLength) {
        throw LayoutNeeded(Message("Raw binary needs its sample type and its record length."),
                           withOptionHint(Message("Give both."), "--raw uint16 --record-length 1024, for example"));
    }
    return std::make_unique<RawBinaryFile>(path, layout);
}

} // namespace

FileFormat rawBinaryFormat() {
    return {.name = "raw",
            .title = Message("raw binary"),
            .patterns = "*.bin *.dat *.raw",
            .recognises = [](const FileProbe& /*probe*/) { return false; },
            .makeSource = openRawBinary};
}

} // namespace mvt
