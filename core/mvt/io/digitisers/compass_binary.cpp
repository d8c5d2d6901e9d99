// CAEN CoMPASS binary. Version 2 begins with a word that lists its fields; version 1 must be tried in each layout.

#include "mvt/io/digitisers/compass_run.hpp"
#include "mvt/io/file_format.hpp"

namespace mvt {
namespace {

/// Each layout of version 1 is tried on only this many events, which keeps recognition quick.
constexpr std::size_t compassProbeEvents = 32;
/// This many events in a chain show a layout to be right, even if the first has no samples or damage follows.
constexpr std::size_t compassConvincingEvents = 8;
/// Fewer events without samples could be chance, and do not make a file a list.
constexpr std::size_t compassLeastListEvents = 3;

struct CompassLayout {
    static constexpr unsigned energy = 1;
    static constexpr unsigned calibratedEnergy = 2;
    static constexpr unsigned shortEnergy = 4;
    static constexpr unsigned waveform = 8;

    unsigned fields;
    bool tagged;

    [[nodiscard]] std::size_t flagsAt() const {
        const auto sizeIf = [&](unsigned field, std::size_t size) { return (fields & field) != 0 ? size : 0; };
        return 12 + sizeIf(energy, 2) + sizeIf(calibratedEnergy, 8) + sizeIf(shortEnergy, 2);
    }
    [[nodiscard]] std::size_t headerSize() const { return flagsAt() + (tagged ? 9 : 8); }

    [[nodiscard]] CompassEvent event(const Bytes& header, std::size_t position) const {
        return {.board = header.number<std::uint16_t>(0),
                .channel = header.number<std::uint16_t>(2),
                .flags = header.number<std::uint32_t>(flagsAt()),
                .probe = tagged ? header.number<std::uint8_t>(flagsAt() + 4) : std::uint8_t{1},
                .position = position + headerSize(),
                .samples = header.number<std::uint32_t>(headerSize() - 4)};
    }

    [[nodiscard]] EventChain chain() const {
        return {tagged ? 2U : 0U, headerSize(), [*this](const Bytes& header) {
                    const CompassEvent found = event(header, 0);
                    // Padding of zeros is no event. Without a tag, the time (under 100 days) must also be credible.
                    const auto time = header.number<std::uint64_t>(4);
                    const bool plausible = found.board < compassAddressLimit && found.channel < compassAddressLimit &&
                                           found.samples <= maxSamplesPerRecord && (time != 0 || found.samples != 0) &&
                                           (tagged || time < std::uint64_t{1} << 63U);
                    return plausible ? std::optional(headerSize() + 2 * found.samples) : std::nullopt;
                }};
    }

    [[nodiscard]] static std::optional<CompassLayout> of(const BinaryFile& file) {
        const Bytes start(file.readAtMost(0, 2) + "  ");
        if (const unsigned word = start.number<std::uint16_t>(0); (word & 0xfff0U) == 0xcae0U) {
            return CompassLayout{word & 0xfU, true};
        }
        // In a wrong layout zeros can pass for events without samples, so one that finds waveforms goes first.
        std::optional<CompassLayout> listOnly;
        for (const unsigned optional : {shortEnergy, 0U, shortEnergy | calibratedEnergy, calibratedEnergy}) {
            const CompassLayout layout{energy | waveform | optional, false};
            std::size_t samples = 0;
            bool firstHasSamples = false;
            const auto tally = [&](const Bytes& header, std::size_t position, std::size_t /*size*/) {
                samples += layout.event(header, position).samples;
                firstHasSamples |= position == 0 && samples > 0;
            };
            const EventChain::Walk walk = layout.chain().walk(file, tally, compassProbeEvents);
            if (walk.end == EventChain::End::Broken && walk.events < compassConvincingEvents) {
                continue;
            }
            if (samples > 0 && (firstHasSamples || walk.events >= compassConvincingEvents) &&
                layout.chain().fits(file)) {
                return layout;
            }
            if (samples == 0 && walk.events >= compassLeastListEvents && walk.end != EventChain::End::Broken &&
                walk.end != EventChain::End::Cut) {
                listOnly = layout;
            }
        }
        return listOnly;
    }
};

class CompassBinaryFile final : public IndexedBinaryFile {
public:
    explicit CompassBinaryFile(const std::filesystem::path& path) : IndexedBinaryFile(path) {
        const auto layout = CompassLayout::of(file);
        if (!layout) {
            throw fileWithoutRecords();
        }
        if ((layout->fields & CompassLayout::waveform) == 0) {
            throw listWithoutWaveforms();
        }
        CompassRun run(path);
        const auto add = [&](const Bytes& header, std::size_t position, std::size_t /*size*/) {
            run.add(layout->event(header, position), index);
        };
        layout->chain().walk(file, add).report(notes);
        run.finish(index, notes);
    }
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
