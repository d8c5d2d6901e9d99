#pragma once

#include "mvt/project/project.hpp"

/// Between a project and the work in memory.
namespace mvt {

/// The data as it was loaded, and what the user has decided about it. Copies are cheap.
struct Work {
    std::shared_ptr<const Recording> recording;
    /// Of the recording, as they were when it was read.
    std::shared_ptr<const std::vector<DataFile>> files;
    /// In place of a recording: the values that the user types over.
    std::optional<KnownPulse> typed;
    /// In place of both: a project whose data is away.
    std::shared_ptr<const Project> withoutData;
    /// What the recording was loaded with; absent if it was detected.
    std::optional<Polarity> polarity;
    /// Another channel of the same events, for coincidence timing.
    std::shared_ptr<const Recording> partner;
    StudySettings settings;
    EnergyCalibration energy;

    /// Absent while nothing is open.
    [[nodiscard]] std::optional<PulseSource> source() const;
    [[nodiscard]] const PulseFamily& family() const;
    [[nodiscard]] Unit unit() const;
    /// There is something to save.
    [[nodiscard]] bool isOpen() const { return recording || typed || withoutData; }
    /// With the partner's help, if the time is the target.
    [[nodiscard]] Calibration calibrate(Progress& progress) const;

    void takeFingerprints(Fingerprint kind, Progress& progress);

    bool operator==(const Work&) const = default;
};

/// Reads the records and takes the files' fingerprints. The settings are left at their defaults.
[[nodiscard]] Work loadWork(const DataSet& data, const ScanOptions& options, Progress& progress);

/// Loads the project's data again, and adds to `warnings` if it has changed. Throws if it is missing or unreadable.
[[nodiscard]] Work reopen(const Project& project, Progress& progress, std::vector<FileWarning>& warnings);

/// With the stored pulse and noise in place of the data.
[[nodiscard]] Work reopenWithoutData(const Project& project);

/// The user's own ladders, which are listed after the uniform and the D-optimal one.
struct LadderList {
    static constexpr std::size_t automaticCount = 2;

    std::vector<StoredLadder> own;
    /// A place in the whole list.
    std::size_t active = 1;
};

/// If the project's ladder was an automatic one that now comes out otherwise, it becomes one of the user's own.
[[nodiscard]] LadderList laddersOf(const Project& project, const Work& reopened, Progress& progress);

enum class Training : std::uint8_t { Skip, Include };

/// Whatever cannot be worked out with the present settings is left out, so that the rest can always be saved.
[[nodiscard]] Project projectOf(const Work& work, const LadderList& ladders, Training training, Progress& progress);

[[nodiscard]] Project projectOf(const Work& work, const Study& study);

/// Of a single trial.
[[nodiscard]] Project projectOf(const Work& work, const Calibration& calibration, std::string_view ladderName,
                                const Trial& trial);

} // namespace mvt
