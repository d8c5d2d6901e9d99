#include "mvt/project/work.hpp"

#include "mvt/simulate/simulator.hpp"
#include "mvt/study/hardware_setup.hpp"

namespace mvt {
namespace {

/// Without ladders.
Project describedData(const Work& work) {
    Project project = work.withoutData ? *work.withoutData : Project();
    if (work.recording) {
        const Scan& scan = work.recording->scan;
        for (const std::filesystem::path& path : scan.data.files()) {
            project.files.push_back({path, {}});
        }
        project = {.files = work.files ? *work.files : project.files,
                   .reading = scan.data.options(),
                   .polarity = scan.polarity,
                   .polarityTyped = work.polarity.has_value(),
                   .partner = work.partner ? work.partner->scan.data.channel().name : "",
                   .simulated = scan.data.channel().simulated};
        project.reading.channel = scan.data.channel().name;
    }
    project.typed = work.typed;
    project.family = &work.family();
    project.unit = work.unit();
    project.settings = work.settings;
    project.energy = work.energy;
    project.ladders.clear();
    project.recommended.reset();
    project.chosenByStudy = false;
    return project;
}

StoredEstimator storedEstimator(const Work& work, const Calibration& calibration, const Trial& trial) {
    return {trial.ladder(),
            trial.estimator,
            trial.trained,
            work.settings.target,
            trial.measured.statistics[work.settings.target],
            estimatorExportOf(work.recording->scan, calibration, trial.ladder(), *trial.estimator)};
}

std::vector<StoredLadder> automaticLadders(const Work& work, const Calibration& calibration, Progress& progress) {
    const auto stored = [&](const NamedLadder& named) {
        return StoredLadder{std::string(named.name), named.ladder, work.unit(), true};
    };
    const StandardLadders standard = standardLadders(calibration, work.settings, progress);
    return {stored(standard.uniform), stored(standard.dOptimal)};
}

/// The settings may be half-way between two that make sense, which must not stop a save.
template <typename Action> void tryWithTheSettings(const Action& action) {
    try {
        action();
    } catch (const Error&) {
        return;
    }
}

} // namespace

std::optional<PulseSource> Work::source() const {
    if (recording) {
        return PulseSource(recording);
    }
    if (withoutData && withoutData->calibration) {
        return PulseSource(withoutData->standIn());
    }
    return typed ? std::optional(PulseSource(*typed)) : std::nullopt;
}

const PulseFamily& Work::family() const {
    if (withoutData) {
        return *withoutData->family;
    }
    return isOpen() ? source()->family() : *pulseFamilies().front().family;
}

Unit Work::unit() const {
    if (withoutData) {
        return withoutData->unit;
    }
    return isOpen() ? source()->unit() : Unit::Volt;
}

Calibration Work::calibrate(Progress& progress) const {
    const PulseSource from = withoutData ? PulseSource(withoutData->standIn()) : source().value();
    Calibration calibration = from.calibrate(settings);
    if (partner && from.pulses() != nullptr && settings.target == Target::Time) {
        calibration = Pairing(*recording, calibration, *partner, settings, progress).calibration();
    }
    return calibration;
}

void Work::takeFingerprints(Fingerprint kind, Progress& progress) {
    files = std::make_shared<const std::vector<DataFile>>(fingerprinted(recording->scan.data, kind, progress));
}

Work loadWork(const DataSet& data, const ScanOptions& options, Progress& progress) {
    Work work{.recording = std::make_shared<const Recording>(loadRecording(data, options, progress)),
              .polarity = options.polarity};
    work.takeFingerprints(Fingerprint::WholeFile, progress);
    return work;
}

Work reopen(const Project& project, Progress& progress, std::vector<FileWarning>& warnings) {
    if (project.typed) {
        return {.typed = project.typed, .settings = project.settings};
    }
    if (const auto missing = missingFiles(project.files); !missing.empty()) {
        throw Error(missing.size() == 1
                        ? Message("This data file of the project is missing.")
                        : Message("This and %1 more of the project's data files are missing.", missing.size() - 1),
                    Message("Say where the data is now: with Locate data, or with --relocate."), missing[0].string());
    }
    std::vector<std::filesystem::path> paths(project.files.size());
    std::ranges::transform(project.files, paths.begin(), &DataFile::path);
    const DataSet data = paths.empty() ? demoData() : DataSet(paths, project.reading, progress);
    if (data.channel().unit != project.unit) {
        throw Error(
            Message("Its ladder is in %1, but the data is in %2.", symbol(project.unit), symbol(data.channel().unit)),
            Message("Restore the data that the project was made with."), data.title());
    }
    const ScanOptions options{project.polarityTyped ? std::optional(project.polarity) : std::nullopt, project.family};
    Work work = loadWork(data, options, progress);
    if (!project.partner.empty()) {
        work.partner =
            std::make_shared<const Recording>(loadRecording(data.withChannel(project.partner), options, progress));
    }
    work.settings = project.settings;
    work.energy = project.energy;
    if (const auto changed = changedFiles(project.files, *work.files); !changed.empty()) {
        warnings.push_back({changed.front().string(),
                            Message("The data has changed since the project was saved (files: %1 of %2). It was read "
                                    "again, so the figures may differ.",
                                    changed.size(), paths.size())});
    }
    warnings.insert(warnings.end(), data.warnings().begin(), data.warnings().end());
    return work;
}

Work reopenWithoutData(const Project& project) {
    return {.withoutData = std::make_shared<const Project>(project),
            .settings = project.settings,
            .energy = project.energy};
}

LadderList laddersOf(const Project& project, const Work& reopened, Progress& progress) {
    std::vector<StoredLadder> automatic;
    tryWithTheSettings([&] { automatic = automaticLadders(reopened, reopened.calibrate(progress), progress); });
    LadderList list;
    for (std::size_t i = 0; i < project.ladders.size(); ++i) {
        StoredLadder stored = project.ladders[i];
        const auto same = std::ranges::find(automatic, stored);
        const bool active = i == project.recommended;
        if (active && same != automatic.end()) {
            list.active = static_cast<std::size_t>(same - automatic.begin());
        } else if (active || !stored.automatic) {
            list.active = active ? LadderList::automaticCount + list.own.size() : list.active;
            stored.automatic = false;
            list.own.push_back(std::move(stored));
        }
    }
    return list;
}

Project projectOf(const Work& work, const LadderList& ladders, Training training, Progress& progress) {
    Project project = describedData(work);
    std::optional<Calibration> calibration;
    tryWithTheSettings([&] {
        calibration = work.calibrate(progress);
        project.calibration = project.calibration.value_or(StoredCalibration::of(*calibration));
        project.ladders = automaticLadders(work, *calibration, progress);
    });
    if (const std::size_t leftOut = LadderList::automaticCount - project.ladders.size();
        ladders.active >= leftOut && ladders.active < LadderList::automaticCount + ladders.own.size()) {
        project.recommended = ladders.active - leftOut;
    }
    project.ladders.insert(project.ladders.end(), ladders.own.begin(), ladders.own.end());
    if (!calibration || !project.recommended) {
        return project;
    }
    tryWithTheSettings([&] {
        // The window shows, and the estimator must learn, the levels that the DAC really gives.
        StoredLadder& active = project.ladders[*project.recommended];
        if (calibration->grid && !active.automatic) {
            active.putOn(*calibration->grid);
        }
        if (training == Training::Include && work.source()->pulses() != nullptr) {
            const EstimatorKind& chosen = *work.settings.estimator;
            project.trained =
                storedEstimator(work, *calibration,
                                runTrial(work.recording->scan, *calibration, active.ladder,
                                         chosen.seesOnlyCrossings() ? chosen : calibratedEstimator(), progress));
        }
    });
    return project;
}

Project projectOf(const Work& work, const Calibration& calibration, std::string_view ladderName, const Trial& trial) {
    Project project = describedData(work);
    project.calibration = StoredCalibration::of(calibration);
    project.ladders = {{std::string(ladderName), trial.ladder(), work.unit()}};
    project.ladders.front().lockNearest(ladderName == "shared" ? std::vector<double>() : work.settings.locked);
    project.recommended = 0;
    project.trained = storedEstimator(work, calibration, trial);
    return project;
}

Project projectOf(const Work& work, const Study& study) {
    const StudyResult& best = study.results[study.recommended];
    Project project = projectOf(work, study.calibration, best.ladderName, best.trial);
    project.chosenByStudy = true;
    project.ladders.clear();
    for (const StudyResult& result : std::span(study.results).subspan(1)) {
        if (project.ladders.empty() || project.ladders.back().name != result.ladderName) {
            project.ladders.push_back({std::string(result.ladderName), result.trial.ladder(), work.unit(),
                                       isAutomaticLadderName(result.ladderName)});
            if (result.ladderName != "current") {
                project.ladders.back().lockNearest(work.settings.locked);
            }
        }
        project.recommended = &result == &best ? project.ladders.size() - 1 : project.recommended;
    }
    return project;
}

} // namespace mvt
