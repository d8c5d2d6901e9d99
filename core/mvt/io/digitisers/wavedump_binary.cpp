// CAEN WaveDump with headers, and WaveDump2, which is another program with another layout. Neither has a tag.

#include "mvt/io/file_format.hpp"
#include "mvt/io/record_index.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

namespace mvt {
namespace {

constexpr std::size_t waveDumpHeaderSize = 24;
constexpr std::size_t x742LongHeaderSize = 32;

/// The files have no tag, so a header is known by its fields staying within what real boards write.
constexpr std::uint32_t waveDumpBoardLimit = 256;
constexpr std::uint32_t waveDumpChannelLimit = 128;
constexpr std::size_t mostWaveDump2Channels = 256;
constexpr std::uint64_t longestWaveDump2IntervalNs = 1'000'000;
/// The sample type is judged by the start of the first few records, which keeps opening quick.
constexpr std::size_t eventsForSampleType = 16;
constexpr std::size_t bytesForSampleType = 8192;

EventChain waveDumpChain() {
    return {0, waveDumpHeaderSize, [](const Bytes& header) {
                const std::size_t size = header.number<std::uint32_t>(0);
                const bool plausible = size >= waveDumpHeaderSize + 4 && size <= 4 * maxSamplesPerRecord &&
                                       header.number<std::uint32_t>(4) < waveDumpBoardLimit &&
                                       header.number<std::uint32_t>(12) < waveDumpChannelLimit;
                return plausible ? std::optional(size) : std::nullopt;
            }};
}

/// Bare samples of a steady level can pass for headers, but their "event counter" does not count.
bool countsEvents(const BinaryFile& file) {
    // Only a low level gives such small "events", so larger ones need no counter to be believed.
    constexpr std::size_t trustedEventBytes = 256;
    constexpr std::size_t eventsChecked = 4;
    std::map<std::uint32_t, std::uint32_t> lastOfChannel;
    bool counts = true;
    const auto check = [&](const Bytes& header, std::size_t /*position*/, std::size_t size) {
        const auto counter = header.number<std::uint32_t>(16);
        const auto [last, isFirst] = lastOfChannel.try_emplace(header.number<std::uint32_t>(12), counter);
        counts &=
            isFirst || size >= trustedEventBytes || counter != std::exchange(last->second, counter) || counter == 0;
    };
    static_cast<void>(waveDumpChain().walk(file, check, eventsChecked));
    return counts;
}

/// Pairs of 16-bit codes, read as floats, are vanishingly small or, near the top of 14 bits, all between 0 and 2.
bool holdsX742Floats(const Bytes& samples, std::size_t length) {
    // True floats are corrected 12-bit codes: mostly above that range, or noise on both sides of zero.
    constexpr double leastHighCode = 4;
    constexpr double leastNoise = 0.1;
    constexpr std::size_t samplesPerNoisyOne = 8;
    constexpr double largestCorrectedCode = 8192;
    const std::vector<double> values = samples.samples(0, length / sizeof(float), {SampleType::Float32});
    const auto count = [&](const auto& holds) {
        return static_cast<std::size_t>(std::ranges::count_if(values, holds));
    };
    const bool high = 2 * count([](double value) { return value >= leastHighCode; }) > values.size();
    const bool aroundZero = samplesPerNoisyOne * std::min(count([](double value) { return value > leastNoise; }),
                                                          count([](double value) { return value < -leastNoise; })) >
                            values.size();
    return length % sizeof(float) == 0 &&
           count([](double value) { return std::abs(value) > largestCorrectedCode; }) == 0 && (high || aroundZero);
}

/// In 16-bit samples the high bytes hardly move; in 8-bit ones every byte moves alike, and little.
bool holdsSingleBytes(const Bytes& samples, std::size_t length) {
    // A shorter record says too little. Neighbouring bytes that differ by more are the halves of 16-bit samples.
    constexpr std::size_t leastBytes = 32;
    constexpr double mostNeighbourRatio = 4;
    constexpr double mostMeanNeighbourStep = 32;
    const std::vector<double> bytes = samples.samples(0, length, {SampleType::UInt8});
    std::array<double, 2> movement{};
    double neighbours = 0;
    for (std::size_t i = 2; i < length; ++i) {
        movement.at(i % 2) += std::abs(bytes[i] - bytes[i - 2]);
        neighbours += std::abs(bytes[i] - bytes[i - 1]);
    }
    return length % 2 != 0 ||
           (length >= leastBytes && movement[1] > movement[0] / 2 && neighbours < mostNeighbourRatio * movement[0] &&
            neighbours < mostMeanNeighbourStep * static_cast<double>(length));
}

/// An x742 numbers the channels within their group, and the group's trigger input after them, as 8. Where the run also
/// has a true channel 8, the trigger goes by the name of its file, so that it cannot be taken for that.
std::string waveDumpChannelName(const std::filesystem::path& path, std::uint32_t number) {
    constexpr std::uint32_t triggerInput = 8;
    std::error_code ignored;
    const std::string stem = path.stem().string();
    const bool clashes = number == triggerInput && stem.starts_with("TR_") &&
                         std::filesystem::exists(path.parent_path() / ("wave_8" + path.extension().string()), ignored);
    return clashes ? stem : std::to_string(number);
}

class WaveDumpBinaryFile final : public IndexedBinaryFile {
public:
    explicit WaveDumpBinaryFile(const std::filesystem::path& path) : IndexedBinaryFile(path) {
        findSampleType();
        const auto add = [&](const Bytes& header, std::size_t position, std::size_t size) {
            const std::size_t sampleSize = bytesPerSample(type_);
            if (size <= headerSize_ || (size - headerSize_) % sampleSize != 0) {
                throw damagedFile(Message("A record is no whole number of samples."), position);
            }
            const auto number = header.number<std::uint32_t>(12);
            const auto describe = [&] { return countsChannel(waveDumpChannelName(path, number), type_); };
            index.add(index.channel(number, describe), {position + headerSize_, (size - headerSize_) / sampleSize});
        };
        waveDumpChain().walk(file, add).report(notes);
        index.sortChannels();
    }

private:
    /// The header does not state the sample type, so the content must show it. A flat record does not, and is skipped.
    void findSampleType() {
        const auto examine = [this](const Bytes& /*header*/, std::size_t position, std::size_t size) {
            if (type_ == SampleType::UInt16 && !typeIsKnown_) {
                examineRecord(position, size);
            }
        };
        static_cast<void>(waveDumpChain().walk(file, examine, eventsForSampleType));
    }

    void examineRecord(std::size_t position, std::size_t size) {
        const std::size_t length = std::min<std::size_t>(size - waveDumpHeaderSize, bytesForSampleType + size % 4);
        const std::string bytes = file.read(position + waveDumpHeaderSize, length);
        const Bytes samples(bytes);
        if (holdsX742Floats(samples, length)) {
            type_ = SampleType::Float32;
            // The long header's two further words are small whole numbers, which no float sample is but zero.
            if (size > x742LongHeaderSize) {
                constexpr std::uint32_t largestHeaderWord = 0xfffff;
                constexpr std::array x742RecordLengths{1024U, 520U, 256U, 136U};
                const std::uint32_t words = samples.number<std::uint32_t>(0) | samples.number<std::uint32_t>(4);
                const bool usualLength = std::ranges::count(x742RecordLengths, (size - x742LongHeaderSize) / 4) > 0;
                headerSize_ =
                    words <= largestHeaderWord && (words != 0 || usualLength) ? x742LongHeaderSize : headerSize_;
            }
        } else if (holdsSingleBytes(samples, length)) {
            type_ = SampleType::UInt8;
            notes.push_back(
                Message("The samples look like 8-bit ones and are read so. If they are not, read the file as "
                        "raw uint16 with a record header of 24 bytes."));
        } else {
            typeIsKnown_ = bytes.find_first_not_of(bytes.front()) != std::string::npos;
        }
    }

    SampleType type_ = SampleType::UInt16;
    bool typeIsKnown_ = false;
    std::size_t headerSize_ = waveDumpHeaderSize;
};

/// Files of one channel have no channel count in their headers.
struct WaveDump2Layout {
    bool countsChannels;

    [[nodiscard]] std::size_t headerSize() const { return countsChannels ? 28 : 24; }
    [[nodiscard]] static std::size_t samples(const Bytes& header) { return header.number<std::uint32_t>(12); }
    [[nodiscard]] static std::uint64_t nanoseconds(const Bytes& header) { return header.number<std::uint64_t>(16); }
    [[nodiscard]] std::size_t channels(const Bytes& header) const {
        return countsChannels ? header.number<std::uint32_t>(24) : 1;
    }

    [[nodiscard]] EventChain chain() const {
        return {0, headerSize(), [*this](const Bytes& header) -> std::optional<std::size_t> {
                    if (samples(header) < 2 || samples(header) > maxSamplesPerRecord || nanoseconds(header) == 0 ||
                        nanoseconds(header) > longestWaveDump2IntervalNs || channels(header) == 0 ||
                        channels(header) > mostWaveDump2Channels) {
                        return std::nullopt;
                    }
                    return headerSize() + channels(header) * samples(header) * sizeof(float);
                }};
    }

    [[nodiscard]] static std::optional<WaveDump2Layout> of(const BinaryFile& file) {
        for (const WaveDump2Layout layout : {WaveDump2Layout{true}, WaveDump2Layout{false}}) {
            if (layout.chain().fits(file)) {
                return layout;
            }
        }
        return std::nullopt;
    }
};

class WaveDump2File final : public IndexedBinaryFile {
public:
    explicit WaveDump2File(const std::filesystem::path& path) : IndexedBinaryFile(path) {
        const WaveDump2Layout layout = WaveDump2Layout::of(file).value_or(WaveDump2Layout{true});
        const auto add = [&](const Bytes& header, std::size_t position, std::size_t /*size*/) {
            const std::size_t samples = WaveDump2Layout::samples(header);
            const double interval = static_cast<double>(WaveDump2Layout::nanoseconds(header)) / 1e9;
            for (std::size_t block = 0; block < layout.channels(header); ++block) {
                const ChannelInfo trace =
                    countsChannel("block " + std::to_string(block), SampleType::Float32, interval);
                const std::size_t channel = index.channel(block, [&] { return ChannelInfo(trace); });
                index.requireSameScale(channel, trace);
                index.add(channel, {position + layout.headerSize() + block * samples * sizeof(float), samples});
            }
        };
        layout.chain().walk(file, add).report(notes);
    }
};

} // namespace

FileFormat waveDumpBinaryFormat() {
    return {.name = "caen-wavedump",
            .title = Message("CAEN WaveDump binary"),
            .patterns = "*.dat",
            .recognises =
                [](const FileProbe& probe) { return waveDumpChain().fits(probe.file) && countsEvents(probe.file); },
            .makeSource = selfDescribing<WaveDumpBinaryFile>};
}

FileFormat waveDump2Format() {
    return {.name = "caen-wavedump2",
            .title = Message("CAEN WaveDump2 binary"),
            .patterns = "*.bin",
            .recognises = [](const FileProbe& probe) { return WaveDump2Layout::of(probe.file).has_value(); },
            .makeSource = selfDescribing<WaveDump2File>};
}

} // namespace mvt
