#include "mvt/io/digitisers/compass_run.hpp"

#include "mvt/io/text/table_cells.hpp"

#include <fmt/format.h>
#include <pugixml.hpp>

#include <set>

namespace mvt {
namespace {

/// Returns no interval unless all the run's boards agree on it.
std::optional<double> intervalInSettings(const std::filesystem::path& path) {
    std::error_code failure;
    pugi::xml_document settings;
    if (std::filesystem::file_size(path, failure) > maxLineBytes || failure || !settings.load_file(path.c_str())) {
        return std::nullopt;
    }
    constexpr double picosecondsPerSecond = 1e12;
    std::set<double> picoseconds;
    for (const pugi::xpath_node& found : settings.select_nodes("//sampleTime")) {
        const double value = parseNumber(found.node().child_value()).value_or(0);
        picoseconds.insert(value >= 1 && value < picosecondsPerSecond ? value : 0);
    }
    return picoseconds.size() == 1 && *picoseconds.begin() > 0
               ? std::optional(*picoseconds.begin() / picosecondsPerSecond)
               : std::nullopt;
}

} // namespace

Error listWithoutWaveforms() {
    return {Message("The file holds a list of events without waveforms."),
            Message("Switch on the saving of waveforms in CoMPASS, and record again.")};
}

CompassRun::CompassRun(const std::filesystem::path& path) {
    std::error_code ignored;
    const std::filesystem::path folder = std::filesystem::absolute(path, ignored).parent_path();
    const bool beside = std::filesystem::exists(folder / "settings.xml", ignored);
    // Only these folders are part of a run; the settings above any other may be another run's.
    if (beside || std::set<std::filesystem::path>{"RAW", "FILTERED", "UNFILTERED"}.contains(folder.filename())) {
        interval_ = intervalInSettings((beside ? folder : folder.parent_path()) / "settings.xml");
    }
}

void CompassRun::add(const CompassEvent& event, RecordIndex& index) {
    constexpr std::uint32_t madeUp = 0x8;
    constexpr std::uint32_t saturated = 0x80 | 0x400;
    if (event.samples == 0 || (event.flags & madeUp) != 0) {
        ++withoutPulse_;
        return;
    }
    const auto describe = [&] {
        const std::string probe = event.probe == 1 ? "" : fmt::format(" (probe {})", event.probe);
        return countsChannel(fmt::format("board {} channel {}{}", event.board, event.channel, probe),
                             SampleType::UInt16, interval_);
    };
    const std::uint64_t key = std::uint64_t{event.probe} << 32U | std::uint64_t{event.board} << 16U | event.channel;
    index.add(index.channel(key, describe),
              {.position = event.position, .samples = event.samples, .saturated = (event.flags & saturated) != 0});
}

void CompassRun::finish(RecordIndex& index, std::vector<Message>& warnings) const {
    if (index.records() == 0) {
        throw withoutPulse_ > 0 ? listWithoutWaveforms() : fileWithoutRecords();
    }
    if (withoutPulse_ > 0) {
        warnings.push_back(Message("Events that are made up or have no waveform are left out: %1.", withoutPulse_));
    }
    index.sortChannels();
}

} // namespace mvt
