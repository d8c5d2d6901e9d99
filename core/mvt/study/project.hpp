#pragma once

#include "mvt/hardware/ladder_export.hpp"
#include "mvt/study/study.hpp"
#include "mvt/study/table_reconstruction.hpp"

namespace mvt {

inline constexpr int projectFormatVersion = 1;

/// The outcome of a study: all that is needed to digitise, reconstruct and export without the waveforms.
struct Project {
    struct DataFile {
        /// Absolute here; relative to the project in its file.
        std::filesystem::path path;
        /// The size, and a checksum of both ends.
        std::string fingerprint;
    };
    struct StoredLadder {
        std::string name;
        Ladder ladder;
    };

    std::vector<DataFile> files;
    /// With the channel named in full.
    ReadOptions reading;
    Polarity polarity = Polarity::Positive;
    Unit unit = Unit::Volt;
    bool simulated = false;

    StudySettings settings;
    Window window;
    DesignPoint point;
    double top = 0;
    /// NaN if it is not known.
    double bandwidth = noValue;
    Digitiser digitiser;

    std::vector<StoredLadder> ladders;
    /// The recommendation: an index of `ladders`, the estimator trained for it, and its held-out error.
    std::size_t recommended = 0;
    const EstimatorKind* estimatorKind = nullptr;
    std::shared_ptr<const Estimator> estimator;
    ErrorStatistics heldOutError;
    /// For the recommended ladder, whichever estimator is recommended. An older project may lack it.
    std::shared_ptr<const EstimatorExport> calibrated;

    /// The recommended ladder, for this hardware.
    [[nodiscard]] LadderExport exportFor(const std::optional<HardwareProfile>& hardware) const;
    /// The project's name for the input of this hardware.
    [[nodiscard]] std::string inputOf(const std::optional<HardwareProfile>& hardware) const;
    /// Takes this one in place of the recommended one. Throws if the project does not hold it.
    void useEstimator(const EstimatorKind& kind);

    [[nodiscard]] const Ladder& ladder() const { return ladders.at(recommended).ladder; }
    [[nodiscard]] TableJob tableJob(std::filesystem::path table) const {
        return {.table = std::move(table),
                .ladder = ladder(),
                .estimator = estimator,
                .unit = unit,
                .simulated = simulated};
    }
};

[[nodiscard]] Project projectOf(const Scan& scan, const StudySettings& settings, const Study& study);
/// Of a single trial.
[[nodiscard]] Project projectOf(const Scan& scan, const StudySettings& settings, const Calibration& calibration,
                                std::string_view ladderName, const Trial& trial);

/// As a project saves them: other settings give another text.
[[nodiscard]] std::string settingsText(const StudySettings& settings);

/// Replaces the file whole or not at all.
void saveProject(const Project& project, const std::filesystem::path& path);
/// Throws if the file is damaged, or of a newer version.
[[nodiscard]] Project loadProject(const std::filesystem::path& path);

} // namespace mvt
