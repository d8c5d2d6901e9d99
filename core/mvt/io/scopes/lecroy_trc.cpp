// LeCroy .trc, template LECROY_2_3, single or sequence, in either byte order.

#include "mvt/io/file_format.hpp"
#include "mvt/io/record_index.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace mvt {
namespace {

/// Offsets from the start of the descriptor.
namespace trc {
constexpr std::size_t size = 346;
constexpr std::size_t templateName = 16;
constexpr std::size_t sampleType = 32;
constexpr std::size_t byteOrder = 34;
constexpr std::size_t firstBlockLength = 36;
constexpr std::size_t triggerTableLength = 48;
constexpr std::size_t samplesLength = 60;
constexpr std::size_t sampleCount = 116;
constexpr std::size_t firstValid = 124;
constexpr std::size_t lastValid = 128;
constexpr std::size_t firstTransferred = 132;
constexpr std::size_t thinning = 136;
constexpr std::size_t segmentCount = 144;
constexpr std::size_t gain = 156;
constexpr std::size_t offset = 160;
constexpr std::size_t plannedSegmentCount = 174;
constexpr std::size_t interval = 176;
constexpr std::size_t start = 180;
constexpr std::size_t valueUnit = 196;
constexpr std::size_t timeUnit = 244;
constexpr std::size_t recordKind = 316;
constexpr std::size_t source = 344;
constexpr std::size_t triggerEntrySize = 16;
} // namespace trc

/// The descriptor's tag may follow the echo of a remote query and a length, which this many bytes cover.
constexpr std::size_t trcSearchBytes = 64 + 8;

std::size_t findTrcDescriptor(std::string_view start) { return start.substr(0, trcSearchBytes).find("WAVEDESC"); }

class LecroyTrcFile final : public IndexedBinaryFile {
public:
    explicit LecroyTrcFile(const std::filesystem::path& path) : IndexedBinaryFile(path) {
        // An answer to a remote query may hold several traces, one after another.
        for (std::size_t from = 0; from < file.size();) {
            const std::size_t found = findTrcDescriptor(file.readAtMost(from, trcSearchBytes));
            if (found == std::string::npos) {
                break;
            }
            descriptorAt_ = from + found;
            from = addTrace();
        }
        if (!hasSamples_) {
            throw Error(Message("The file holds no samples."), Message("Acquire a waveform before saving it."));
        }
    }

private:
    /// Returns where the trace ends.
    std::size_t addTrace() {
        const std::string bytes = file.readAtMost(descriptorAt_, trc::size);
        const auto own =
            Bytes(bytes).number<std::uint8_t>(trc::byteOrder) == 1 ? std::endian::little : std::endian::big;
        if (std::exchange(order, own) != own && hasSamples_) {
            throw damagedFile(Message("The traces differ in their byte order."), descriptorAt_ + trc::byteOrder);
        }
        const Bytes descriptor(bytes, order);
        if (const std::string_view name = descriptor.text(trc::templateName, 16); !name.starts_with("LECROY_2_")) {
            throw Error(Message("The template \"%1\" is not known.", toUtf8(name)),
                        Message("Save the trace with template LECROY_2_3, or as text."));
        }
        // Only single sweeps, sequences and the two kinds of interleaved sampling are voltage traces.
        if (std::ranges::count(std::array{0, 1, 7, 8}, descriptor.number<std::int16_t>(trc::recordKind)) == 0) {
            throw notAVoltageTrace(Message("The file holds a histogram, a spectrum or extremes, not a voltage trace."));
        }
        requireVoltsAgainstSeconds(descriptor.text(trc::valueUnit, 48), descriptor.text(trc::timeUnit, 48));
        if (count(descriptor, trc::sampleCount) > 0) {
            addSegments(descriptor, describe(descriptor));
            hasSamples_ = true;
        }
        return std::max(descriptorAt_ + trc::size, blockStart(descriptor, trc::samplesLength + 8));
    }

    [[nodiscard]] std::size_t count(const Bytes& descriptor, std::size_t field) const {
        const auto value = descriptor.number<std::int32_t>(field);
        if (value < 0) {
            throw damagedFile(Message("A length in the descriptor is negative."), descriptorAt_ + field);
        }
        return static_cast<std::size_t>(value);
    }

    /// Blocks follow in the order of their length fields.
    [[nodiscard]] std::size_t blockStart(const Bytes& descriptor, std::size_t lengthField) const {
        std::size_t position = descriptorAt_;
        for (std::size_t field = trc::firstBlockLength; field < lengthField; field += 4) {
            position += count(descriptor, field);
        }
        return position;
    }

    [[nodiscard]] ChannelInfo describe(const Bytes& descriptor) const {
        const auto type = descriptor.number<std::int16_t>(trc::sampleType);
        if (type != 0 && type != 1) {
            throw damagedFile(Message("The sample type is unknown, or disagrees with the sample size."),
                              descriptorAt_ + trc::sampleType);
        }
        const auto source = descriptor.number<std::uint16_t>(trc::source);
        const auto step = static_cast<double>(std::max<std::size_t>(count(descriptor, trc::thinning), 1));
        return {.name = source < 4 ? "C" + std::to_string(source + 1) : "source code " + std::to_string(source),
                .interval = step * descriptor.number<float>(trc::interval),
                .coding = {type == 0 ? SampleType::Int8 : SampleType::Int16, descriptor.number<float>(trc::gain),
                           -descriptor.number<float>(trc::offset)}};
    }

    /// Returns how many segments the samples have room for. A sequence that was stopped early may keep the room for all
    /// that were planned, so dividing by those acquired would run segments together.
    [[nodiscard]] std::size_t segmentPlaces(const Bytes& descriptor, std::size_t acquired) const {
        const std::size_t total = count(descriptor, trc::sampleCount);
        const std::size_t planned = descriptor.number<std::uint16_t>(trc::plannedSegmentCount);
        const std::size_t triggers = count(descriptor, trc::triggerTableLength) / trc::triggerEntrySize;
        if (triggers == 0 || std::max(planned, triggers) <= acquired) {
            return acquired;
        }
        if (count(descriptor, trc::segmentCount) == 0 && triggers > 1) {
            throw Error(Message("The sequence was stopped before its first segment."),
                        Message("Acquire a waveform before saving it."));
        }
        const std::size_t valid = std::size_t{descriptor.number<std::uint32_t>(trc::lastValid)} + 1;
        if (planned > acquired && total % planned == 0 && valid == total / planned * acquired) {
            return planned;
        }
        // Otherwise the table of triggers, which is cut to size together with the samples, must tell.
        return triggers > acquired && total % triggers == 0 ? triggers : acquired;
    }

    void addSegments(const Bytes& descriptor, const ChannelInfo& info) {
        const std::size_t sampleSize = bytesPerSample(info.coding.type);
        const std::size_t total = count(descriptor, trc::sampleCount);
        const std::size_t segments = std::max<std::size_t>(count(descriptor, trc::segmentCount), 1);
        const std::size_t places = segmentPlaces(descriptor, segments);
        const std::size_t tableLength = count(descriptor, trc::triggerTableLength);
        if (count(descriptor, trc::firstBlockLength) < trc::size || total % places != 0 ||
            total * sampleSize > count(descriptor, trc::samplesLength) ||
            (segments > 1 && tableLength < segments * trc::triggerEntrySize)) {
            throw damagedFile(Message("The counts of samples and segments disagree with the lengths of the blocks."),
                              descriptorAt_ + trc::sampleCount);
        }
        const std::size_t first = blockStart(descriptor, trc::samplesLength);
        const std::size_t length = total / places;
        const std::size_t whole =
            std::min(segments, (file.size() - std::min(first, file.size())) / (length * sampleSize));
        if (whole == 0) {
            throw damagedFile(Message("The descriptor promises %1 bytes, but the file has only %2.",
                                      first + total * sampleSize, file.size()),
                              file.size());
        }
        if (whole < segments) {
            notes.push_back(cutRecordWarning(whole));
        } else if (segments < places) {
            notes.push_back(Message("The sequence was stopped after %1 of its %2 segments.", segments, places));
        }

        // Samples outside the valid range are padding. Only a single sweep can have any.
        std::size_t skipped = 0;
        std::size_t kept = length;
        if (const auto last = descriptor.number<std::uint32_t>(trc::lastValid);
            places == 1 && last < length && descriptor.number<std::uint32_t>(trc::firstValid) < last) {
            skipped = count(descriptor, trc::firstValid);
            kept = last + 1 - skipped;
        }
        const double delay =
            static_cast<double>(skipped) * *info.interval +
            static_cast<double>(count(descriptor, trc::firstTransferred)) * descriptor.number<float>(trc::interval);
        const Bytes triggers(file.read(blockStart(descriptor, trc::triggerTableLength),
                                       segments > 1 ? whole * trc::triggerEntrySize : 0),
                             order);
        const std::size_t channel = index.channelNamed(info);
        for (std::size_t segment = 0; segment < whole; ++segment) {
            const double start = delay + (segments > 1 ? triggers.number<double>(segment * trc::triggerEntrySize + 8)
                                                       : descriptor.number<double>(trc::start));
            requireValidScales(info, start, descriptorAt_ + trc::gain);
            index.add(channel, {first + (segment * length + skipped) * sampleSize, kept, start});
        }
    }

    std::size_t descriptorAt_ = 0;
    bool hasSamples_ = false;
};

} // namespace

FileFormat lecroyTrcFormat() {
    return {.name = "lecroy-trc",
            .title = Message("LeCroy .trc"),
            .patterns = "*.trc",
            .recognises =
                [](const FileProbe& probe) {
                    return probe.text.empty() && findTrcDescriptor(probe.start) != std::string::npos;
                },
            .makeSource = selfDescribing<LecroyTrcFile>};
}

} // namespace mvt
