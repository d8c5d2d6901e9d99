#pragma once

#include "mvt/characterise/energy_spectrum.hpp"
#include "mvt/hardware/ladder_export.hpp"
#include "mvt/project/data_files.hpp"
#include "mvt/study/table_reconstruction.hpp"

namespace mvt {

struct StoredLadder {
    std::string name;
    Ladder ladder;
    Unit unit = Unit::Volt;
    /// The uniform and the D-optimal ladder follow the data, and are stored only for use without it.
    bool automatic = false;
    std::vector<double> locked;
    /// The levels before they were put on a DAC's grid.
    std::optional<Ladder> wanted;

    /// Locks the threshold that is nearest to each of these levels, and no other.
    void lockNearest(std::vector<double> levels);
    /// Each level goes to its nearest code, and each lock with it.
    void putOn(const DacGrid& grid);

    bool operator==(const StoredLadder&) const = default;
};

[[nodiscard]] inline bool isAutomaticLadderName(std::string_view name) {
    return name == "uniform" || name == "d-optimal";
}

/// What was found from the data, as far as it is of use without it.
struct StoredCalibration {
    Window window;
    DesignPoint point;
    double top = 0;
    /// NaN if it is not known.
    double bandwidth = noValue;
    FrontEnd digitiser;

    [[nodiscard]] static StoredCalibration of(const Calibration& calibration) {
        return {calibration.window, calibration.point, calibration.constraints.top, calibration.bandwidth,
                calibration.digitiser};
    }
};

struct StoredEstimator {
    Ladder ladder;
    const EstimatorKind* kind = nullptr;
    std::shared_ptr<const Estimator> estimator;
    Target target = Target::Charge;
    ErrorStatistics heldOutError;
    /// For the same ladder, whichever `kind` is. An older project may lack it.
    std::shared_ptr<const EstimatorExport> calibrated;
};

/// All that is needed to take up the work again, and to digitise, reconstruct and export without the waveforms.
struct Project {
    /// With neither files nor a typed pulse, the data is the demo.
    std::vector<DataFile> files;
    std::optional<KnownPulse> typed;
    /// With the channel named in full.
    ReadOptions reading;
    Polarity polarity = Polarity::Positive;
    /// As opposed to detected.
    bool polarityTyped = false;
    /// The channel for coincidence timing; empty if there is none.
    std::string partner;
    const PulseFamily* family = pulseFamilies().front().family;
    Unit unit = Unit::Volt;
    bool simulated = false;

    StudySettings settings;
    EnergyCalibration energy;
    /// Absent if the settings gave none, as with too narrow a window.
    std::optional<StoredCalibration> calibration;

    std::vector<StoredLadder> ladders;
    /// An index of `ladders`: a study's recommendation, or the window's active ladder.
    std::optional<std::size_t> recommended;
    /// A study chose it, and its estimator too, which need not be the one in the settings.
    bool chosenByStudy = false;
    /// For that ladder, unless another was chosen while the data was away.
    std::optional<StoredEstimator> trained;

    /// Each of these four throws if the project does not hold it.
    [[nodiscard]] const Ladder& ladder() const;
    [[nodiscard]] const StoredEstimator& estimator() const;
    /// The stored pulse and noise, in place of the recording.
    [[nodiscard]] KnownPulse standIn() const;
    /// The recommended ladder, for this hardware.
    [[nodiscard]] LadderExport exportFor(const std::optional<HardwareProfile>& hardware) const;

    /// Null unless one was trained for these levels.
    [[nodiscard]] const StoredEstimator* estimatorFor(const Ladder& levels) const {
        return trained && trained->ladder == levels ? &*trained : nullptr;
    }
    [[nodiscard]] SignalOrigin origin() const;
    /// With the estimator of this kind, or else the recommended one. Throws if the project does not hold it.
    [[nodiscard]] TableJob tableJob(std::filesystem::path table, const EstimatorKind* kind = nullptr) const;
    [[nodiscard]] TableJob tableJobOf(const StoredEstimator& stored, std::filesystem::path table) const {
        return {.table = std::move(table),
                .ladder = stored.ladder,
                .estimator = stored.estimator,
                .unit = unit,
                .simulated = simulated};
    }
    /// Makes the locks that a study gave all its ladders each ladder's own, as the window has them.
    void moveLocksToLadders();
    /// Adds those of its ladders that this one lacks, under free names.
    void keepLaddersOf(const Project& earlier);
    /// Throws if writing to `output` would destroy one of the data files.
    void requireNotAmongFiles(const std::filesystem::path& output) const;
};

} // namespace mvt
