#include "mvt/study/hardware_setup.hpp"

#include "mvt/hardware/estimator_export.hpp"
#include "mvt/hardware/grid_design.hpp"
#include "mvt/hardware/ladder_import.hpp"
#include "mvt/study/array_channels.hpp"

namespace mvt {
namespace {

std::string inputOfScan(const std::optional<HardwareProfile>& profile, const std::string& typed, const Scan* scan) {
    if (scan == nullptr) {
        return typed;
    }
    const std::vector<std::filesystem::path> files = scan->data.channelFiles();
    return inputNameOf(profile, typed, scan->data.channel().name, files.empty() ? "" : files.front());
}

const Scan* recordsOf(const PulseSource& source) { return source.recording() ? &source.recording()->scan : nullptr; }

} // namespace

std::string inputNameOf(const std::optional<HardwareProfile>& profile, const std::string& typed,
                        const std::string& channel, const std::filesystem::path& file) {
    const auto listed = [&](const std::string& name) {
        return profile && std::ranges::count(profile->inputs, name, &BoardInput::name) > 0;
    };
    if (!typed.empty()) {
        return typed;
    }
    return !listed(channel) && listed(file.stem().string()) ? file.stem().string() : channel;
}

DacGrid gridOf(const HardwareProfile& profile, const std::string& input, const Scan* scan, Unit unit) {
    const std::string name = inputOfScan(profile, input, scan);
    return {profile, name.empty() ? 0 : profile.positionOf(name), scan != nullptr ? scan->polarity : Polarity::Positive,
            scan != nullptr ? scan->unit() : unit};
}

void applyHardware(Calibration& calibration, const StudySettings& settings, const Scan* scan) {
    if (!settings.hardware) {
        return;
    }
    const DacGrid& grid =
        calibration.grid.emplace(gridOf(*settings.hardware, settings.input, scan, calibration.constraints.unit));
    calibration.constraints = withinReach(calibration.constraints, grid);
    calibration.populationTop =
        std::min(calibration.populationTop, grid.reach(std::min(settings.thresholds, grid.capacity())).back());
}

LadderExport exportOf(const PulseSource& source, const StudySettings& settings, const Ladder& ladder,
                      const std::string& name) {
    const Scan* scan = recordsOf(source);
    return {.channels = {{ladder, scan != nullptr ? scan->polarity : Polarity::Positive,
                          inputOfScan(settings.hardware, settings.input, scan)}},
            .unit = source.unit(),
            .simulated = source.simulated(),
            .profile = settings.hardware,
            .name = name,
            .origin =
                scan != nullptr ? scan->data.title() + ", channel " + scan->data.channel().name : "a typed pulse"};
}

std::shared_ptr<const EstimatorExport> estimatorExportOf(const Scan& scan, const Calibration& calibration,
                                                         const Ladder& ladder, const EstimatorKind& chosen) {
    const auto trained = train(calibration.trainingData(scan), ladder, calibratedEstimator());
    return std::make_shared<const EstimatorExport>(
        EstimatorExport{std::dynamic_pointer_cast<const CalibratedEstimator>(trained),
                        checkEvents(scan, calibration.heldOut, ladder, calibration.digitiser), calibration.point.pulse,
                        calibration.digitiser.tdcStep, &chosen});
}

CurrentLadder importLadderFor(const std::filesystem::path& path, const PulseSource& source,
                              const StudySettings& settings) {
    const Scan* scan = recordsOf(source);
    std::string input = inputOfScan(settings.hardware, settings.input, scan);
    LadderImport imported =
        importLadders(path, {settings.hardware, scan != nullptr ? std::optional(scan->polarity) : std::nullopt, input});
    const std::vector<ChannelLadder>& ladders = imported.design.channels;
    if (scan != nullptr && ladders.size() > 1 && std::ranges::count(ladders, input, &ChannelLadder::channel) == 0 &&
        ladders.front().channel == LadderImport::placeName(0)) {
        // A memory has no names, but a board is wired in the array's order.
        const std::vector<ArrayChannel> channels = arrayOf(scan->data).channels;
        if (channels.size() == ladders.size()) {
            const auto own = std::ranges::find(channels, scan->data.channel().name, &ArrayChannel::name);
            input = LadderImport::placeName(static_cast<std::size_t>(own - channels.begin()));
        }
    }
    return blaming(path.string(), [&] {
        if (imported.design.unit != source.unit()) {
            throw Error(Message("Its ladder is in %1, but the data is in %2.", symbol(imported.design.unit),
                                symbol(source.unit())),
                        Message("Open the data with its volts per count, or as the ladder was designed."));
        }
        const ChannelLadder& found = imported.ladderFor(input);
        if (ladders.size() == 1 && !found.channel.empty() && !input.empty() && found.channel != input) {
            imported.warnings.emplace_back("The ladder was made for channel \"%1\".", found.channel);
        }
        if (imported.design.simulated && !source.simulated()) {
            imported.warnings.emplace_back("The ladder was designed on simulated data.");
        }
        return CurrentLadder{found.ladder, imported.warnings};
    });
}

} // namespace mvt
