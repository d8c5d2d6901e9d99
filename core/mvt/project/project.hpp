#pragma once

#include "mvt/characterise/energy_spectrum.hpp"
#include "mvt/project/stored_data.hpp"

namespace mvt {

struct Answer;

struct StoredLadder {
    std::string name;
    Ladder ladder;
    Unit unit = Unit::Volt;
    /// The uniform and the D-optimal ladder follow the data, and are stored only for use without it.
    bool automatic = false;
    std::vector<double> locked;
    /// These are the levels before they were put on a DAC's grid.
    std::optional<Ladder> wanted;

    /// Locks the threshold that is nearest to each of these levels, and no other.
    void lockNearest(std::vector<double> levels);
    /// Each level goes to its nearest code, and each lock with it.
    void putOn(const DacGrid& grid);

    bool operator==(const StoredLadder&) const = default;
};

/// All that is needed to take up the work again, and to digitise, reconstruct and export without the waveforms.
struct Project {
    StoredData data;
    StudySettings settings;
    EnergyCalibration energy;
    std::vector<StoredLadder> ladders;
    /// This is the place in `ladders` of a study's recommendation, or of the window's active ladder.
    std::optional<std::size_t> recommended;
    /// A study chose that ladder, and its estimator too, which need not be the one in the settings.
    bool chosenByStudy = false;
    /// A real board's corrections are kept even while another ladder is the active one, but then not used.
    std::shared_ptr<const CalibratedBoard> board;
    /// This is what was last measured of the recommended ladder, to show on opening. It is null if nothing was.
    std::shared_ptr<const Answer> answer;

    /// These are for the recommended ladder. Each throws if the project does not hold what it needs.
    [[nodiscard]] const Ladder& ladder() const;
    [[nodiscard]] const StoredEstimator& estimator() const;
    [[nodiscard]] ReadoutBasis readoutBasis() const { return data.readoutBasis(estimator(), board); }
    /// Of a calibrated array, the export holds the estimator of `channel`, and none if that is empty.
    [[nodiscard]] LadderExport exportFor(const std::optional<HardwareProfile>& hardware,
                                         std::string_view channel = {}) const;
    /// The job uses the estimator of this kind, or else the recommended one.
    [[nodiscard]] TableJob tableJob(std::filesystem::path table, const EstimatorKind* kind = nullptr) const;

    /// There is a warning if the project holds corrections that are for another ladder than its own.
    [[nodiscard]] std::optional<Message> unusedCalibration() const;
    /// Returns the level at which the recording has a line of this energy. Throws if the project has no scale in keV.
    [[nodiscard]] double levelOfEnergy(double electronVolts) const;

    /// Makes the locks that a study gave all its ladders each ladder's own, as the window has them.
    void moveLocksToLadders();
    /// Adds those of its ladders that this one lacks, under free names. One that a study compared as the current ladder
    /// gets its own name and locks back. A board's corrections are kept too.
    void keepLaddersOf(const Project& earlier);
};

/// Gives the estimator that an export of this channel holds: the calibrated one if there is a calibration, and
/// otherwise `uncalibrated`. It is null for an array whose channel is not named, or not calibrated.
[[nodiscard]] std::shared_ptr<const EstimatorExport>
estimatorForChannel(const ReadoutBasis& basis, std::string_view channel,
                    std::shared_ptr<const EstimatorExport> uncalibrated);

} // namespace mvt
