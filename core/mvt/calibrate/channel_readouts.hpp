#pragma once

#include "mvt/calibrate/calibrated_board.hpp"
#include "mvt/reconstruct/block_estimates.hpp"

namespace mvt {

/// All that is known of how to read one ladder's edges. Copies are cheap.
struct ReadoutBasis {
    Ladder ladder;
    /// This one serves a board that is not calibrated.
    std::shared_ptr<const Estimator> estimator;
    /// The estimator was trained for this front end and TDC step.
    FrontEndModel model;
    double tdcStep = 0;
    /// Without a library, an event that lacks an edge gets no answer, and no board can be calibrated.
    std::shared_ptr<const PulseLibrary> library;
    /// The calibration is null unless there is one for this ladder, and then there is a library too.
    std::shared_ptr<const CalibratedBoard> calibration;

    /// There must be a library.
    [[nodiscard]] LibraryTrainer trainerFor(const FrontEndModel& frontEnd) const {
        return {library, BoardSeries::of(frontEnd, {.tdcStep = tdcStep})};
    }
    [[nodiscard]] BoardReadout uncalibrated() const;
    /// The channel must be one of the calibration's.
    [[nodiscard]] BoardReadout calibrated(const BoardCalibration& channel) const;
};

/// Keeps each channel's readout, which is trained when it is first asked for.
class ChannelReadouts {
public:
    ChannelReadouts(ReadoutBasis basis, BoardReadout uncalibrated)
        : basis_(std::move(basis)), uncalibrated_(std::move(uncalibrated)) {}

    /// Makes the readouts of these channels. Throws if it is not clear which calibration one of them has.
    void prepare(std::span<const std::string_view> channels, Progress& progress);
    /// The block's channels must have been prepared. Threads may share this call.
    void estimate(const EventBlock& events, BlockEstimates& estimates) const;

    /// Returns null if the channel is not calibrated.
    [[nodiscard]] const BoardCalibration* calibrationOf(std::string_view channel) const {
        return basis_.calibration ? basis_.calibration->of(channel) : nullptr;
    }
    /// Says how a prepared channel has changed since it was calibrated, if these events show that.
    [[nodiscard]] std::optional<Message> drift(std::string_view channel, std::span<const EdgeTimes> events) const;

private:
    ReadoutBasis basis_;
    BoardReadout uncalibrated_;
    std::map<const BoardCalibration*, std::optional<BoardReadout>> calibrated_;
};

} // namespace mvt
