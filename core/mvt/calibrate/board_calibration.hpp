#pragma once

#include "mvt/calibrate/library_trainer.hpp"

namespace mvt {

/// One of a board's errors, as far as the events show it.
struct Determined {
    double value = 0;
    double sigma = 0;
    /// This was the sigma before any event was seen.
    double spread = 0;

    /// Unless the events at least halve the sigma, the value owes too much to the assumed spread to be quoted.
    [[nodiscard]] bool isKnown() const { return sigma < spread / 2; }
};

struct ComparatorFindings {
    /// The offset includes any shift of the baseline.
    Determined offset;
    /// Only differences can be seen, so the skew counts from the first comparator.
    Determined skew;
    /// The fall is this much later than the comparator's own rise.
    Determined fallDelay;
};

/// What a calibration determined, and how well. Errors that look alike are known together far better than one by one.
struct BoardFindings {
    /// The comparators are in the board's order.
    std::vector<ComparatorFindings> comparators;
    Determined logGain;
    /// All charges together are uncertain by the first share, and against each other by the second.
    double scaleSigma = 0;
    double linearitySigma = 0;
};

enum class GainSource : std::uint8_t {
    /// The board saw the same source as the recording.
    Spectrum,
    Line,
    /// The gain is taken as the recording's.
    None,
};

struct GainChoice {
    GainSource source = GainSource::Spectrum;
    /// The line's pulses peak at this level in the recording.
    double lineLevel = 0;
};

/// One channel's corrections, learned from its own events.
struct BoardCalibration {
    /// The comparators switch at these levels of the recorded signal, which takes in the gain.
    Ladder levels;
    EdgeCorrections corrections;
    BoardFindings findings;
    std::size_t events = 0;
    /// This is where the gain really came from.
    GainSource gainSource = GainSource::None;
    /// The events showed no offset or delay beyond chance, so none is corrected.
    bool asDesigned = false;
    /// A sample of the events' corrected charges shows later whether the gain has drifted.
    std::vector<double> charges;
    /// The jitter is the front end's, or more if the events scatter more.
    double jitter = 0;
    /// Warnings are not stored.
    std::vector<Message> warnings;

    /// `trainer` is the one that the calibration was made with.
    [[nodiscard]] LibraryTrainer withJitter(LibraryTrainer trainer) const {
        trainer.boards.model.jitter = jitter;
        return trainer;
    }
    [[nodiscard]] BoardReadout readout(const LibraryTrainer& trainer, std::optional<Target> onlyTarget = {}) const {
        return withJitter(trainer).calibrated(levels, corrections, onlyTarget);
    }
};

/// Gives the model with a generous value for each spread that it lacks, since no real board is without one.
[[nodiscard]] FrontEndModel assumedSpreads(const FrontEndModel& model, const PulseLibrary& library);

/// Every event must have an edge. Throws if the events are too few, or cannot come from a sound board with this ladder.
[[nodiscard]] BoardCalibration calibrateBoard(const LibraryTrainer& trainer, const Ladder& ladder,
                                              std::span<const EdgeTimes> events, const GainChoice& gain,
                                              Progress& progress);

/// Says how the board has changed since it was calibrated, if these events show that. `readout` is the calibration's.
[[nodiscard]] std::optional<Message> driftSince(const BoardCalibration& calibration, const BoardReadout& readout,
                                                const LibraryTrainer& trainer, std::span<const EdgeTimes> events,
                                                Progress& progress);

/// Lists the charges of the events that get an answer.
[[nodiscard]] std::vector<double> chargesOf(std::span<const EdgeTimes> events, const BoardReadout& readout);

} // namespace mvt
