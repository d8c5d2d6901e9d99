#include "mvt/study/hardware_setup.hpp"

#include "mvt/hardware/detector_array.hpp"
#include "mvt/hardware/estimator/estimator_export.hpp"
#include "mvt/hardware/formats/ladder_import.hpp"
#include "mvt/study/board_input.hpp"

namespace mvt {

LadderExport exportOf(const PulseSource& source, const StudySettings& settings, const Ladder& ladder,
                      const std::string& name) {
    const SignalOrigin origin = source.origin();
    return {.channels = {{ladder, origin.polarity.value_or(Polarity::Positive),
                          inputNameOf(settings.hardware, settings.input, origin)}},
            .unit = source.unit(),
            .simulated = source.simulated(),
            .profile = settings.hardware,
            .name = name,
            .origin = origin.description()};
}

std::shared_ptr<const EstimatorExport> estimatorExportOf(const StudySetup& setup, const Ladder& ladder,
                                                         const EstimatorKind& chosen) {
    if (!setup.boards.model.isIdeal()) {
        const LibraryTrainer trainer = setup.libraryTrainer();
        return std::make_shared<const EstimatorExport>(
            EstimatorExport{.estimator = trainer.train(ladder, BoardKnowledge::Series),
                            .typical = setup.problem.pulse(),
                            .tdcStep = setup.frontEnd.tdcStep,
                            .corrections = trainer.nominalCorrections(ladder.size())});
    }
    const auto trained = setup.trainer().train(ladder, exportedEstimator(chosen));
    return std::make_shared<const EstimatorExport>(
        EstimatorExport{std::dynamic_pointer_cast<const RegressionEstimator>(trained),
                        setup.scorer().checkEvents(ladder), setup.problem.pulse(), setup.frontEnd.tdcStep, &chosen});
}

CurrentLadder importLadderFor(const std::filesystem::path& path, const PulseSource& source,
                              const StudySettings& settings) {
    const Scan* scan = source.recording() ? &source.recording()->scan : nullptr;
    std::string input = inputNameOf(settings.hardware, settings.input, source.origin());
    LadderImport imported = importLadders(path, {settings.hardware, source.origin().polarity, input});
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
    return withErrorSource(path.string(), [&] {
        if (imported.design.unit != source.unit()) {
            throw Error(Message("Its ladder is in %1, but the data is in %2.", symbol(imported.design.unit),
                                symbol(source.unit())),
                        Message("Open the data with its volts per count, or as the ladder was designed."));
        }
        const ChannelLadder& found = imported.ladderFor(input);
        if (ladders.size() == 1 && !found.channel.empty() && !input.empty() && found.channel != input) {
            imported.warnings.push_back(Message("The ladder was made for channel \"%1\".", found.channel));
        }
        if (imported.design.simulated && !source.simulated()) {
            imported.warnings.push_back(Message("The ladder was designed on simulated data."));
        }
        return CurrentLadder{found.ladder, imported.warnings};
    });
}

} // namespace mvt
