// CAEN CoMPASS binary. Version 2 begins with a word that lists its fields; version 1 must be tried in each layout,
// and so must the later files of a split run, which lack that word.

#include "mvt/io/digitisers/compass_run.hpp"
#include "mvt/io/digitisers/time_tags.hpp"
#include "mvt/io/file_format.hpp"

#include <limits>

namespace mvt {
namespace {

/// Each layout of a file without the word is tried on only this many events, which keeps recognition quick.
constexpr std::size_t compassProbeEvents = 32;
/// This many events in a chain show a layout to be right, even if the first has no samples or damage follows.
constexpr std::size_t compassConvincingEvents = 8;
/// Fewer events without samples could be chance, and do not make a file a list.
constexpr std::size_t compassLeastListEvents = 3;

/// The firmware has few signals to record, which are numbered from one.
constexpr unsigned compassProbeLimit = 32;

/// Bare samples on a baseline below 256 pass for a board, a channel and a length. A true header has larger words, in
/// its time tag at least.
bool couldBeLowSamples(const Bytes& header, std::size_t size) {
    constexpr unsigned highestSample = 2 * compassAddressLimit;
    for (std::size_t at = 0; at + 2 <= size; at += 2) {
        if (header.number<std::uint16_t>(at) >= highestSample) {
            return false;
        }
    }
    return true;
}

struct CompassLayout {
    static constexpr unsigned energy = 1;
    static constexpr unsigned calibratedEnergy = 2;
    static constexpr unsigned shortEnergy = 4;
    static constexpr unsigned waveform = 8;

    unsigned fields;
    /// Version 2 says which signal each waveform is of.
    bool withProbe;
    /// The file begins with the word that lists the fields.
    bool tagged;

    [[nodiscard]] std::size_t flagsAt() const {
        const auto sizeIf = [&](unsigned field, std::size_t size) { return (fields & field) != 0 ? size : 0; };
        return 12 + sizeIf(energy, 2) + sizeIf(calibratedEnergy, 8) + sizeIf(shortEnergy, 2);
    }
    [[nodiscard]] std::size_t headerSize() const { return flagsAt() + (withProbe ? 9 : 8); }

    [[nodiscard]] CompassEvent event(const Bytes& header, std::size_t position) const {
        return {.board = header.number<std::uint16_t>(0),
                .channel = header.number<std::uint16_t>(2),
                .flags = header.number<std::uint32_t>(flagsAt()),
                .probe = withProbe ? header.number<std::uint8_t>(flagsAt() + 4) : std::uint8_t{1},
                .position = position + headerSize(),
                .samples = header.number<std::uint32_t>(headerSize() - 4),
                .timeTag = header.number<std::uint64_t>(4)};
    }

    [[nodiscard]] EventChain chain() const {
        return {tagged ? 2U : 0U, headerSize(), [*this](const Bytes& header) {
                    const CompassEvent found = event(header, 0);
                    // Padding of zeros is no event. Without a tag, the time (under 100 days) and the
                    // probe must also be credible.
                    const std::uint64_t time = *found.timeTag;
                    const bool credible = time < std::uint64_t{1} << 63U &&
                                          (found.samples == 0 || (found.probe > 0 && found.probe < compassProbeLimit));
                    const bool plausible = found.board < compassAddressLimit && found.channel < compassAddressLimit &&
                                           found.samples <= maxSamplesPerRecord && (time != 0 || found.samples != 0) &&
                                           (tagged || credible);
                    return plausible ? std::optional(headerSize() + 2 * found.samples) : std::nullopt;
                }};
    }

    enum class Content : std::uint8_t { Other, List, Waveforms };

    /// Says what a file without the word holds, if it is read in this layout.
    [[nodiscard]] Content contentOf(const BinaryFile& file) const {
        std::size_t samples = 0;
        bool firstHasSamples = false;
        std::size_t lowHeaders = 0;
        bool lengthIsTwoSamples = false;
        const auto tally = [&](const Bytes& header, std::size_t position, std::size_t /*size*/) {
            const std::size_t length = event(header, position).samples;
            samples += length;
            firstHasSamples |= position == 0 && length > 0;
            if (couldBeLowSamples(header, headerSize())) {
                ++lowHeaders;
                lengthIsTwoSamples |= length > std::numeric_limits<std::uint16_t>::max();
            }
        };
        const EventChain::Walk walk = chain().walk(file, tally, compassProbeEvents);
        if ((walk.end == EventChain::End::Broken && walk.events < compassConvincingEvents) || lengthIsTwoSamples ||
            2 * lowHeaders > walk.events) {
            return Content::Other;
        }
        if (samples > 0) {
            const bool convincing = firstHasSamples || walk.events >= compassConvincingEvents;
            return convincing && chain().fits(file) ? Content::Waveforms : Content::Other;
        }
        const bool endsWell = walk.end != EventChain::End::Broken && walk.end != EventChain::End::Cut;
        return walk.events >= compassLeastListEvents && endsWell ? Content::List : Content::Other;
    }

    [[nodiscard]] static std::optional<CompassLayout> of(const BinaryFile& file) {
        const Bytes start(file.readAtMost(0, 4) + std::string(4, '\0'));
        // A 16-bit sample can equal the word too, but then the next one is no board's number.
        if (const unsigned word = start.number<std::uint16_t>(0);
            (word & 0xfff0U) == 0xcae0U && start.number<std::uint16_t>(2) < compassAddressLimit) {
            return CompassLayout{word & 0xfU, true, true};
        }
        // Only the size of the energies matters here, so layouts of equal size are tried once.
        std::vector<CompassLayout> layouts;
        for (const unsigned optional : {shortEnergy, 0U, shortEnergy | calibratedEnergy, calibratedEnergy}) {
            layouts.push_back({energy | waveform | optional, true, false});
            layouts.push_back({energy | waveform | optional, false, false});
        }
        layouts.push_back({waveform | calibratedEnergy, true, false});
        layouts.push_back({waveform, true, false});
        // In a wrong layout zeros can pass for events without samples, so one that finds waveforms goes first.
        std::optional<CompassLayout> listOnly;
        for (const CompassLayout& layout : layouts) {
            const Content content = layout.contentOf(file);
            if (content == Content::Waveforms) {
                return layout;
            }
            listOnly = content == Content::List ? layout : listOnly;
        }
        return listOnly;
    }
};

class CompassBinaryFile final : public IndexedBinaryFile, public TimeTagged {
public:
    explicit CompassBinaryFile(const std::filesystem::path& path) : IndexedBinaryFile(path), run_(path) {
        const auto layout = CompassLayout::of(file);
        if (!layout) {
            throw fileWithoutRecords();
        }
        if ((layout->fields & CompassLayout::waveform) == 0) {
            throw listWithoutWaveforms();
        }
        const auto add = [&](const Bytes& header, std::size_t position, std::size_t /*size*/) {
            run_.add(layout->event(header, position), index);
        };
        layout->chain().walk(file, add).report(notes);
        run_.finish(index, notes);
    }

    [[nodiscard]] std::span<const std::uint64_t> timeTags(const std::string& channel) const override {
        return run_.timeTags(channel);
    }

private:
    CompassRun run_;
};

} // namespace

FileFormat compassBinaryFormat() {
    return {.name = "caen-compass",
            .title = Message("CAEN CoMPASS binary"),
            .patterns = "*.bin *.BIN",
            .recognises = [](const FileProbe& probe) { return CompassLayout::of(probe.file).has_value(); },
            .makeSource = selfDescribing<CompassBinaryFile>};
}

} // namespace mvt
