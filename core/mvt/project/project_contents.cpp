#include "mvt/project/project_contents.hpp"

#include "mvt/hardware/estimator/estimator_export.hpp"
#include "mvt/study/answer.hpp"
#include "mvt/study/hardware_setup.hpp"

#include <algorithm>

namespace mvt {
namespace {

void storeEstimator(Project& project, const StudySetup& setup, const Trial& trial) {
    const Target target = project.settings.target;
    const LibraryTrainer trainer = setup.libraryTrainer();
    StoredEstimator stored{trial.ladder(),
                           trial.estimator,
                           trial.trained,
                           target,
                           setup.reference,
                           trial.measured.statistics[target],
                           estimatorExportOf(setup, trial.ladder(), *trial.estimator)};
    if (!setup.boards.model.isIdeal()) {
        Progress unreported;
        stored.kind = &stored.exported->kind();
        stored.estimator = stored.exported->estimator;
        stored.heldOutError =
            uncalibratedErrors(setup.scorer(), trainer, trial.ladder(), {target}, unreported).ofMedianBoard;
    }
    project.data.library = trainer.library;
    project.data.trained = std::move(stored);
}

/// A save must not put a project without its estimator over a whole one, only because a file could not be read.
void requireReadable(const Recording& recording, Progress& progress) {
    try {
        for (const RecordedPulse& pulse : recording.scan.usable()) {
            progress.throwIfCancelled();
            static_cast<void>(pulse.waveform());
        }
    } catch (const Error& error) {
        throw Error(Message("The project was not saved, because its data can no longer be read: %1", error.cause()),
                    Message("Put the data back, or locate or reload it, and save again."), error.source(),
                    error.place());
    }
}

StoredLadder storedLadder(const Project& project, const NamedLadder& named) {
    StoredLadder stored{std::string(named.label.name), named.ladder, project.data.unit};
    if (named.label.keepsLocks()) {
        stored.lockNearest(project.settings.locked);
    }
    return stored;
}

std::vector<StoredLadder> automaticLadders(const StudySetup& setup, Progress& progress) {
    const auto stored = [&](const NamedLadder& named) {
        return StoredLadder{std::string(named.label.name), named.ladder, setup.source.unit(), true};
    };
    const StandardLadders standard = standardLadders(setup, progress);
    std::vector ladders{stored(standard.uniform)};
    if (standard.dOptimal) {
        ladders.push_back(stored(*standard.dOptimal));
    }
    return ladders;
}

/// The settings may be half-way between two that make sense, which must not stop a save. Says whether it worked.
template <typename Action> bool tryWithTheSettings(const Action& action) {
    try {
        action();
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace

Project newProject(const OpenData& open, const StudySettings& settings, const EnergyCalibration& energy) {
    return {open.away ? *open.away : StoredData{open.reference()}, settings, energy};
}

Project withTrial(Project project, const StudySetup& setup, const LadderLabel& label, const Trial& trial) {
    project.data.setup = StoredSetup::of(setup);
    storeEstimator(project, setup, trial);
    project.ladders = {storedLadder(project, {label, trial.ladder()})};
    project.recommended = 0;
    return project;
}

Project withStudy(Project project, const Study& study) {
    project = withTrial(std::move(project), study.setup, study.best().label, study.best().trial);
    project.chosenByStudy = true;
    project.answer = std::make_shared<const Answer>(answerOf(study));
    project.ladders.clear();
    for (const NamedLadder& named : study.ladders()) {
        project.recommended = named.label == study.best().label ? project.ladders.size() : project.recommended;
        project.ladders.emplace_back(storedLadder(project, named)).automatic = named.label.isStandard();
    }
    return project;
}

Project withLadders(Project project, const OpenData& open, const LadderList& ladders, Training training,
                    Progress& progress) {
    std::optional<StudySetup> setup;
    const auto attempt = [&](const auto& action) {
        if (!tryWithTheSettings(action) && training == Training::Include && open.recording) {
            requireReadable(*open.recording, progress);
        }
    };
    attempt([&] {
        setup = open.setUp(project.settings, progress);
        project.data.setup = project.data.setup.value_or(StoredSetup::of(*setup));
        project.ladders = automaticLadders(*setup, progress);
    });
    if (ladders.active < project.ladders.size()) {
        project.recommended = ladders.active;
    } else if (ladders.active >= LadderList::automaticCount &&
               ladders.active < LadderList::automaticCount + ladders.own.size()) {
        project.recommended = project.ladders.size() + ladders.active - LadderList::automaticCount;
    }
    project.ladders.insert(project.ladders.end(), ladders.own.begin(), ladders.own.end());
    if (!setup || !project.recommended) {
        return project;
    }
    // The window shows, and the estimator must learn, the levels that the DAC really gives.
    StoredLadder& active = project.ladders[*project.recommended];
    const bool reachable =
        !setup->problem.grid() || active.automatic || tryWithTheSettings([&] { active.putOn(*setup->problem.grid()); });
    if (reachable && training == Training::Include && setup->split) {
        const EstimatorKind& chosen = *project.settings.estimator;
        attempt([&] {
            storeEstimator(
                project, *setup,
                runTrial(*setup, active.ladder, chosen.seesOnlyCrossings() ? chosen : defaultEstimator(), progress));
        });
    }
    return project;
}

LadderList laddersOf(const Project& project, const OpenData& open, Progress& progress) {
    std::vector<StoredLadder> automatic;
    tryWithTheSettings([&] { automatic = automaticLadders(open.setUp(project.settings, progress), progress); });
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

} // namespace mvt
