#pragma once

#include "mvt/project/stored_data.hpp"

namespace mvt {

/// The data in memory: a recording, a typed pulse, or what a project knows of data that is away. Copies are cheap.
struct OpenData {
    std::shared_ptr<const Recording> recording;
    /// These are the recording's files, as they were when it was read.
    std::shared_ptr<const std::vector<DataFile>> files;
    /// The user types over these values, in place of a recording.
    std::optional<KnownPulse> typed;
    /// A project whose data is away stands in for both.
    std::shared_ptr<const StoredData> away;
    /// The recording was loaded with this polarity. It is absent if it was detected.
    std::optional<Polarity> polarity;
    /// The partner is another channel of the same events, for coincidence timing.
    std::shared_ptr<const Recording> partner;

    [[nodiscard]] bool isOpen() const { return recording || typed || away; }
    /// There is no source while nothing is open.
    [[nodiscard]] std::optional<PulseSource> source() const;
    [[nodiscard]] const PulseFamily& family() const;
    [[nodiscard]] Unit unit() const;
    /// Says how to open the same data again.
    [[nodiscard]] DataReference reference() const;
    /// Takes the partner's help, if the target learns from one.
    [[nodiscard]] StudySetup setUp(const StudySettings& settings, Progress& progress) const;

    void takeFingerprints(Fingerprint kind, Progress& progress);

    bool operator==(const OpenData&) const = default;
};

/// Reads the records and takes the files' fingerprints.
[[nodiscard]] OpenData openData(const DataSet& data, const ScanOptions& options, Progress& progress);
/// Reads a project's data again, and adds to `warnings` if it has changed. Throws if it is missing or unreadable.
[[nodiscard]] OpenData openData(const DataReference& reference, Progress& progress, std::vector<FileWarning>& warnings);

} // namespace mvt
