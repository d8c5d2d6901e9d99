#include "mvt/calibrate/channel_readouts.hpp"

#include "mvt/base/parallel.hpp"

namespace mvt {

BoardReadout ReadoutBasis::uncalibrated() const {
    // What was stated to calibrate some channels, such as a fall delay, holds for the others too.
    return {estimator, EdgeCorrections::nominal(ladder.size(), calibration ? calibration->model : model, tdcStep),
            library ? trainerFor(model).substitutes(ladder, BoardKnowledge::Series) : BoardReadout::MakerWithout()};
}

BoardReadout ReadoutBasis::calibrated(const BoardCalibration& channel) const {
    const LibraryTrainer trainer = trainerFor(calibration->model);
    // On a board that is as designed, the project's own estimator has learned from more pulses than the library holds.
    const bool keepsEstimator = channel.asDesigned && channel.findings.logGain.value == 0 && channel.jitter == 0 &&
                                model.isIdeal() && calibration->model.isIdeal() &&
                                dynamic_cast<const RegressionEstimator*>(estimator.get()) != nullptr;
    return keepsEstimator
               ? BoardReadout(estimator, channel.corrections, trainer.substitutes(ladder, BoardKnowledge::Calibrated))
               : channel.readout(trainer);
}

void ChannelReadouts::prepare(std::span<const std::string_view> channels, Progress& progress) {
    std::vector<const BoardCalibration*> missing;
    for (const std::string_view channel : channels) {
        if (const BoardCalibration* own = calibrationOf(channel);
            own != nullptr && calibrated_.try_emplace(own).second) {
            missing.push_back(own);
        }
    }
    Progress unreported;
    forEachIndex(missing.size(), unreported, [&](std::size_t i) {
        progress.throwIfCancelled();
        calibrated_.at(missing[i]) = basis_.calibrated(*missing[i]);
    });
}

void ChannelReadouts::estimate(const EventBlock& events, BlockEstimates& estimates) const {
    std::vector<const BoardReadout*> readouts;
    for (const std::string& channel : events.channels.names()) {
        const BoardCalibration* own = calibrationOf(channel);
        readouts.push_back(own != nullptr ? &*calibrated_.at(own) : &uncalibrated_);
    }
    estimates.reset(events.size());
    Event workingSpace;
    for (std::size_t event = 0; event < events.size(); ++event) {
        const BoardReadout* readout = readouts[events.channels.of(event)];
        Estimate result = readout->estimateIn(workingSpace, events.edgesOf(event));
        if (basis_.calibration && readout == &uncalibrated_ && result.status == EstimateStatus::Ok) {
            result.flag = EstimateFlag::Uncalibrated;
        }
        estimates.set(event, result);
    }
}

std::optional<Message> ChannelReadouts::drift(std::string_view channel, std::span<const EdgeTimes> events) const {
    const BoardCalibration* own = calibrationOf(channel);
    Progress unreported;
    return own != nullptr ? driftSince(*own, *calibrated_.at(own), basis_.trainerFor(basis_.calibration->model), events,
                                       unreported)
                          : std::nullopt;
}

} // namespace mvt
