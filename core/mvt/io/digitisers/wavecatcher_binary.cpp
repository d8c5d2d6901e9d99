// WaveCatcher binary: a few lines of text, then events that each hold a block for every channel.

#include "mvt/io/digitisers/wavecatcher_header.hpp"
#include "mvt/io/file_format.hpp"
#include "mvt/io/record_index.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <array>
#include <bitset>

namespace mvt {
namespace {

constexpr std::string_view waveCatcherTag = "=== DATA FILE SAVED WITH SOFTWARE VERSION";

/// The sizes of the headers changed with the software's version, which the file does not describe.
struct WaveCatcherLayout {
    /// An event begins with its number and date. Later versions add a time counter and the number of its channels.
    static constexpr std::size_t datedEventHeader = 40;
    static constexpr std::size_t countedEventHeader = 52;
    /// A block begins with its channel, event and first cell. Six measurements may follow.
    static constexpr std::size_t bareBlockHeader = 12;
    static constexpr std::size_t measuredBlockHeader = 36;

    std::size_t firstEvent;
    std::size_t samples;
    std::size_t statedChannels;
    std::size_t eventHeader;
    std::size_t blockHeader;

    [[nodiscard]] std::size_t blockSize() const { return blockHeader + samples * sizeof(std::int16_t); }

    [[nodiscard]] static bool hasCredibleDate(const Bytes& header) {
        // These are the month, day, hour, minute and second. A board without a clock writes zeros.
        constexpr std::size_t monthAt = 16;
        constexpr std::array<std::uint32_t, 5> highest{12, 31, 24, 60, 61};
        for (std::size_t i = 0; i < highest.size(); ++i) {
            if (header.number<std::uint32_t>(monthAt + 4 * i) > highest.at(i)) {
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] EventChain chain() const {
        return {firstEvent, eventHeader, [*this](const Bytes& header) {
                    const std::size_t channels = eventHeader == countedEventHeader
                                                     ? header.number<std::uint32_t>(eventHeader - 4)
                                                     : statedChannels;
                    // Padding of zeros is no event.
                    const bool plausible = channels <= waveCatcherChannelLimit && hasCredibleDate(header) &&
                                           (channels > 0 || header.number<std::int32_t>(0) > 0);
                    return plausible ? std::optional(eventHeader + channels * blockSize()) : std::nullopt;
                }};
    }

    /// Returns the channel of each of an event's blocks, or nothing if they are not different channels.
    [[nodiscard]] std::optional<std::vector<std::uint32_t>>
    channelsOfEvent(const BinaryFile& file, std::size_t position, std::size_t size) const {
        std::vector<std::uint32_t> numbers;
        std::bitset<waveCatcherChannelLimit> seen;
        for (std::size_t at = position + eventHeader; at < position + size; at += blockSize()) {
            const auto number = Bytes(file.read(at, sizeof(std::uint32_t))).number<std::uint32_t>(0);
            if (number >= seen.size() || seen[number]) {
                return std::nullopt;
            }
            seen.set(number);
            numbers.push_back(number);
        }
        return numbers;
    }

    [[nodiscard]] bool fits(const BinaryFile& file) const {
        // A wrong layout hardly ever survives a second event.
        constexpr std::size_t eventsTried = 4;
        bool valid = true;
        std::size_t blocks = 0;
        const auto check = [&](const Bytes& /*header*/, std::size_t position, std::size_t size) {
            valid = valid && channelsOfEvent(file, position, size).has_value();
            blocks += (size - eventHeader) / blockSize();
        };
        const EventChain::Walk walk = chain().walk(file, check, eventsTried);
        return valid && blocks > 0 && walk.end != EventChain::End::Broken;
    }
};

class WaveCatcherBinaryFile final : public IndexedBinaryFile {
public:
    explicit WaveCatcherBinaryFile(const std::filesystem::path& path) : IndexedBinaryFile(path) {
        const WaveCatcherLayout layout = findLayout(readHeader());
        const auto add = [&](const Bytes& /*header*/, std::size_t position, std::size_t size) {
            const auto numbers = layout.channelsOfEvent(file, position, size);
            if (!numbers) {
                throw damagedFile(Message("An event's header is not valid."), position);
            }
            position += layout.eventHeader;
            for (const std::uint32_t number : *numbers) {
                const auto describe = [&] {
                    return countsChannel(std::to_string(number), SampleType::Int16, header_.interval);
                };
                index.add(index.channel(number, describe), {position + layout.blockHeader, layout.samples});
                position += layout.blockSize();
            }
        };
        layout.chain().walk(file, add).report(notes);
        if (index.records() == 0) {
            throw fileWithoutRecords();
        }
        index.sortChannels();
        notes.push_back(Message("The file does not state the volts per count. For a WaveCatcher, 61.035 µV is usual."));
    }

private:
    /// Returns where the first event begins.
    std::size_t readHeader() {
        const std::string start = lowerCase(file.readAtMost(0, probeBytes));
        std::size_t position = 0;
        // The line that gives the samples is the last.
        while (!header_.samples) {
            const std::size_t end = start.find('\n', position);
            if (end == std::string::npos || start[position] != '=') {
                throw damagedFile(Message("The header does not state the number of samples."), position);
            }
            header_.read(std::string_view(start).substr(position, end - position));
            position = end + 1;
        }
        if (header_.samples == 0U) {
            throw Error(Message("The file holds a list of events without waveforms."),
                        Message("Switch on the saving of waveforms, and record again."));
        }
        return position;
    }

    /// If no layout fits, the likeliest is returned, so that reading it shows where the damage is.
    [[nodiscard]] WaveCatcherLayout findLayout(std::size_t firstEvent) const {
        using Layout = WaveCatcherLayout;
        std::vector<Layout> layouts;
        for (const std::size_t eventHeader : {Layout::countedEventHeader, Layout::datedEventHeader}) {
            // The versions that do not say so mostly write the measurements.
            for (const bool measured : {true, false}) {
                if (header_.measurements.value_or(measured) == measured) {
                    layouts.push_back({firstEvent, *header_.samples, header_.channels.value_or(0), eventHeader,
                                       measured ? Layout::measuredBlockHeader : Layout::bareBlockHeader});
                }
            }
        }
        const auto found = std::ranges::find_if(layouts, [&](const Layout& layout) { return layout.fits(file); });
        return found != layouts.end() ? *found : layouts.front();
    }

    WaveCatcherHeader header_;
};

} // namespace

FileFormat waveCatcherBinaryFormat() {
    return {.name = "wavecatcher",
            .title = Message("WaveCatcher binary"),
            .patterns = "*.bin *.dat",
            .recognises =
                [](const FileProbe& probe) { return probe.text.empty() && probe.start.starts_with(waveCatcherTag); },
            .makeSource = selfDescribing<WaveCatcherBinaryFile>};
}

} // namespace mvt
