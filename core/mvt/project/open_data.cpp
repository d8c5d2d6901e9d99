#include "mvt/project/open_data.hpp"

#include "mvt/io/option_hint.hpp"
#include "mvt/simulate/simulator.hpp"
#include "mvt/study/pairing.hpp"
#include "mvt/study/partner_recording.hpp"

#include <algorithm>

namespace mvt {

std::optional<PulseSource> OpenData::source() const {
    if (recording) {
        return PulseSource(recording);
    }
    if (away && away->setup) {
        return PulseSource(away->standIn());
    }
    return typed ? std::optional(PulseSource(*typed)) : std::nullopt;
}

const PulseFamily& OpenData::family() const {
    if (away) {
        return *away->family;
    }
    return isOpen() ? source()->family() : *pulseFamilies().front().family;
}

Unit OpenData::unit() const {
    if (away) {
        return away->unit;
    }
    return isOpen() ? source()->unit() : Unit::Volt;
}

DataReference OpenData::reference() const {
    if (away) {
        return static_cast<const DataReference&>(*away);
    }
    if (!recording) {
        return {.typed = typed, .family = &family(), .unit = unit()};
    }
    const Scan& scan = recording->scan;
    DataReference reference{.reading = scan.data.options(),
                            .polarity = scan.polarity,
                            .polarityTyped = polarity.has_value(),
                            .partner = partner ? partner->scan.data.channel().name : "",
                            .family = scan.family,
                            .familyAutomatic = recording->familyRule == FamilyRule::Automatic,
                            .gate = recording->typedGate(),
                            .unit = scan.unit(),
                            .simulated = scan.data.channel().simulated};
    reference.reading.channel = scan.data.channel().name;
    if (files) {
        reference.files = *files;
    } else {
        for (const std::filesystem::path& path : scan.data.files()) {
            reference.files.push_back({path, {}});
        }
    }
    return reference;
}

StudySetup OpenData::setUp(const StudySettings& settings, Progress& progress) const {
    StudySetup setup = setUpStudy(away ? PulseSource(away->standIn()) : source().value(), settings);
    if (partner && setup.split && kindOf(settings.target).learnsFromPartner()) {
        return Pairing(std::move(setup), partner, settings, progress).setup();
    }
    return setup;
}

void OpenData::takeFingerprints(Fingerprint kind, Progress& progress) {
    files = std::make_shared<const std::vector<DataFile>>(fingerprinted(recording->scan.data, kind, progress));
}

OpenData openData(const DataSet& data, const ScanOptions& options, Progress& progress) {
    OpenData open{.recording = loadRecording(data, options, progress), .polarity = options.polarity};
    open.takeFingerprints(Fingerprint::WholeFile, progress);
    return open;
}

OpenData openData(const DataReference& reference, Progress& progress, std::vector<FileWarning>& warnings) {
    if (reference.typed) {
        return {.typed = reference.typed};
    }
    if (const auto missing = missingFiles(reference.files); !missing.empty()) {
        throw Error(missing.size() == 1
                        ? Message("This data file of the project is missing.")
                        : Message("This and %1 more of the project's data files are missing.", missing.size() - 1),
                    withOptionHint(Message("Say where the data is now, with Locate data."), "--relocate"),
                    missing[0].string());
    }
    std::vector<std::filesystem::path> paths(reference.files.size());
    std::ranges::transform(reference.files, paths.begin(), &DataFile::path);
    const DataSet data = paths.empty() ? demoData() : DataSet(paths, reference.reading, progress);
    if (data.channel().unit != reference.unit) {
        throw Error(
            Message("Its ladder is in %1, but the data is in %2.", symbol(reference.unit), symbol(data.channel().unit)),
            Message("Restore the data that the project was made with."), data.title());
    }
    const ScanOptions options{.polarity = reference.polarityTyped ? std::optional(reference.polarity) : std::nullopt,
                              .family = reference.family,
                              .gate = reference.gate,
                              .familyRule = reference.familyAutomatic ? FamilyRule::Restored : FamilyRule::Given};
    OpenData open = openData(data, options, progress);
    if (!reference.partner.empty()) {
        open.partner = loadPartner(*open.recording, reference.partner, options.polarity, progress);
    }
    if (const auto changed = changedFiles(reference.files, *open.files); !changed.empty()) {
        warnings.push_back({changed.front().string(),
                            Message("The data has changed since the project was saved (files: %1 of %2). It was read "
                                    "again, so the figures may differ.",
                                    changed.size(), paths.size())});
    }
    warnings.insert(warnings.end(), data.warnings().begin(), data.warnings().end());
    return open;
}

} // namespace mvt
