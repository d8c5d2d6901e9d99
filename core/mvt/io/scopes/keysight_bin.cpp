// Keysight and Agilent .bin, and Rigol's copy of it. Every segment of every channel is a waveform of its own.

#include "mvt/io/file_format.hpp"
#include "mvt/io/record_index.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>

namespace mvt {
namespace {

/// Offsets within a waveform's header.
namespace agilent {
constexpr std::size_t shortestHeader = 128;
constexpr std::size_t usualHeader = 140;
constexpr std::size_t kind = 4;
constexpr std::size_t bufferCount = 8;
constexpr std::size_t sampleCount = 12;
constexpr std::size_t interval = 32;
constexpr std::size_t start = 40;
constexpr std::size_t timeUnit = 48;
constexpr std::size_t valueUnit = 52;
constexpr std::size_t label = 112;
constexpr std::size_t segment = 136;
} // namespace agilent

class KeysightBinFile final : public IndexedBinaryFile {
public:
    explicit KeysightBinFile(const std::filesystem::path& path) : IndexedBinaryFile(path) {
        const Bytes header(file.readAtMost(0, 16));
        rigol_ = header.view(0, 2) == "RG";
        wideSizes_ = header.view(2, 2) == "03";
        position_ = wideSizes_ ? 16 : 12;
        const std::size_t announced = header.number<std::uint32_t>(position_ - 4);
        std::size_t whole = 0;
        while (whole < announced && readWaveform(whole)) {
            ++whole;
        }
        // Some Rigol firmware writes false counts and types, which shows only in the total.
        if (rigol_ && (whole < announced || position_ != file.size())) {
            throw Error(Message("The blocks of this Rigol file do not add up to its size."),
                        Message("Copy it again, or save the waveform as CSV."));
        }
        if (segments_.empty()) {
            throw whole == 0 ? fileWithoutRecords()
                             : notAVoltageTrace(Message("The file holds only logic channels, extremes or traces in "
                                                        "other units, not a voltage trace."));
        }
        std::ranges::sort(segments_, {},
                          [](const Segment& segment) { return std::pair(segment.number, segment.place.position); });
        for (const Segment& segment : segments_) {
            index.add(segment.channel, segment.place);
        }
        if (whole < announced) {
            notes.push_back(cutRecordWarning(segments_.size()));
        }
    }

private:
    struct Segment {
        std::size_t channel;
        std::uint32_t number;
        RecordPlace place;
    };
    struct Buffer {
        std::size_t position;
        std::size_t length;
        bool holdsSamples;
    };

    [[nodiscard]] std::size_t remaining() const { return file.size() - position_; }

    /// Moves past a header that begins with its own length; absent if the file ends within it.
    std::optional<Bytes> takeHeader(std::size_t shortest) {
        if (remaining() < shortest) {
            return std::nullopt;
        }
        const std::string bytes = file.readAtMost(position_, agilent::usualHeader);
        const std::size_t length = Bytes(bytes).number<std::uint32_t>(0);
        // Later versions may lengthen a header, but a length far above the usual one is damage.
        constexpr std::size_t longest = 4096;
        if (length < shortest || length > longest) {
            throw damagedFile(Message("A header has an impossible length."), position_);
        }
        if (length > remaining()) {
            return std::nullopt;
        }
        position_ += length;
        return Bytes(bytes.substr(0, length) + std::string(agilent::usualHeader, '\0'));
    }

    std::optional<Buffer> takeBuffer() {
        const auto header = takeHeader(wideSizes_ ? 16 : 12);
        if (!header) {
            return std::nullopt;
        }
        const std::size_t length = wideSizes_ ? header->number<std::uint64_t>(8) : header->number<std::uint32_t>(8);
        if (length > remaining()) {
            return std::nullopt;
        }
        position_ += length;
        return Buffer{position_ - length, length,
                      header->number<std::uint16_t>(4) == 1 && header->number<std::uint16_t>(6) == sizeof(float)};
    }

    /// Returns false if the file ends within the waveform.
    bool readWaveform(std::size_t number) {
        const auto header = takeHeader(agilent::shortestHeader);
        if (!header) {
            return false;
        }
        std::optional<Buffer> samples;
        for (auto left = header->number<std::uint32_t>(agilent::bufferCount); left > 0; --left) {
            const auto buffer = takeBuffer();
            if (!buffer) {
                return false;
            }
            samples = buffer->holdsSamples && !samples ? buffer : samples;
        }
        const std::string label(withoutPadding(toUtf8(header->text(agilent::label, 16))));
        const std::string name = label.empty() ? "waveform " + std::to_string(number + 1) : label;
        const auto kind = header->number<std::uint32_t>(agilent::kind);
        const auto timeUnit = header->number<std::uint32_t>(agilent::timeUnit);
        const bool voltage =
            kind <= 3 && header->number<std::uint32_t>(agilent::valueUnit) <= 1 && (timeUnit == 0 || timeUnit == 2);
        if (samples && samples->length > 0 && voltage) {
            addSegment(*header, name, *samples);
        } else if (const Message note = notAVoltageWarning(name);
                   notes.size() < mostNotes && std::ranges::count(notes, note) == 0) {
            notes.push_back(note);
        }
        return true;
    }

    void addSegment(const Bytes& header, const std::string& name, const Buffer& buffer) {
        const std::size_t samples = header.number<std::uint32_t>(agilent::sampleCount);
        if (samples * sizeof(float) != buffer.length) {
            throw damagedFile(Message("The number of samples disagrees with the length of their buffer."),
                              buffer.position);
        }
        const ChannelInfo info{
            .name = name, .interval = header.number<double>(agilent::interval), .coding = {SampleType::Float32}};
        const double start = (rigol_ ? -1 : 1) * header.number<double>(agilent::start);
        requireValidScales(info, start, buffer.position);
        const std::size_t channel = index.channelNamed(info);
        segments_.push_back(
            {channel, header.number<std::uint32_t>(agilent::segment), {buffer.position, samples, start}});
    }

    /// A file may hold any number of other traces, and the warnings name only the first few.
    static constexpr std::size_t mostNotes = 8;

    bool rigol_ = false;
    bool wideSizes_ = false;
    std::size_t position_ = 0;
    std::vector<Segment> segments_;
};

} // namespace

FileFormat keysightBinFormat() {
    return {.name = "keysight-bin",
            .title = Message("Keysight or Rigol .bin"),
            .patterns = "*.bin",
            .recognises =
                [](const FileProbe& probe) {
                    const std::string& tag = probe.start;
                    return probe.text.empty() && tag.size() >= 4 && (tag.starts_with("AG") || tag.starts_with("RG")) &&
                           isDigit(tag[2]) && isDigit(tag[3]);
                },
            .makeSource = selfDescribing<KeysightBinFile>};
}

} // namespace mvt
