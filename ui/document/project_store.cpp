#include "ui/document/project_store.hpp"

#include "ui/text.hpp"

#include "mvt/project/project_file.hpp"
#include "mvt/study/ladder_kinds.hpp"

#include <QFileInfo>

namespace mvt::ui {
namespace {

struct ReadProject {
    Work work;
    LadderList ladders;
    QStringList warnings;
};

/// A study names its ladders as JSON does.
std::string titleOfStudied(const std::string& name) {
    const auto kind = std::ranges::find(ladderKinds(), name, &LadderKind::name);
    return kind != ladderKinds().end() ? translated(kind->title).toStdString() : name;
}

ReadProject readProject(const std::filesystem::path& path, Progress& progress) {
    const Project project = loadProject(path);
    ReadProject read;
    try {
        std::vector<FileWarning> warnings;
        read.work = reopen(project, progress, warnings);
        read.warnings = translated(warnings);
    } catch (const Error& error) {
        read.work = reopenWithoutData(project);
        // That files are missing has a notice of its own.
        read.warnings = missingFiles(project.files).empty() ? QStringList(translated(error)) : QStringList();
    }
    StudySettings& settings = read.work.settings;
    // A study's recommendation is a pair of ladder and estimator. Its "current" ladder is in the list like any other.
    if (project.chosenByStudy && project.trained) {
        settings.estimator = project.trained->kind;
    }
    settings.current.reset();
    read.ladders = laddersOf(project, read.work, progress);
    for (StoredLadder& stored : read.ladders.own) {
        stored.name = project.chosenByStudy ? titleOfStudied(stored.name) : stored.name;
    }
    progress.throwIfCancelled();
    return read;
}

} // namespace

ProjectStore::ProjectStore(Document& document, JobRunner& jobs) : document_(document), jobs_(jobs) {
    connect(&document, &Document::changed, this, &ProjectStore::changed);
    connect(&jobs, &JobRunner::activityChanged, this, [this] {
        if (nextSave_ && !jobs_.busy(Lane::Save)) {
            std::exchange(nextSave_, {})();
        }
    });
}

bool ProjectStore::modified() const {
    const DocumentState& state = document_.state();
    if (!state.isOpen()) {
        return false;
    }
    if (!path_.isEmpty()) {
        return !onDisk_ || onDisk_->first != state || onDisk_->second != document_.selection().active;
    }
    return !state.ladders.empty() || state.settings != StudySettings() || !state.energy.empty();
}

std::vector<DataFile> ProjectStore::dataFiles() const {
    const DocumentState& state = document_.state();
    if (state.withoutData) {
        return state.withoutData->files;
    }
    return state.files ? *state.files : std::vector<DataFile>();
}

void ProjectStore::replaceDocument(const DocumentState& state, LadderId active, const QString& path) {
    ++generation_;
    nextSave_ = {};
    path_ = path;
    onDisk_ = {state, active};
    document_.replace(state, active);
}

void ProjectStore::startNew() {
    jobs_.drop(Lane::Load);
    replaceDocument({}, LadderSelection().active, {});
}

void ProjectStore::open(const QString& path) {
    const QString whole = QFileInfo(path).absoluteFilePath();
    read(whole, whole);
}

void ProjectStore::recover(const QString& copy, const QString& path) { read(copy, path); }

void ProjectStore::read(const QString& file, const QString& path) {
    // Either would end in an edit of the work that is being left.
    jobs_.cancel(Lane::Recommend);
    emit aboutToOpen();
    const auto work = [file](JobRunner::Job& job) { return readProject(toPath(file), job.progress); };
    jobs_.start(Lane::Load, work, [this, file, path, before = document_.state()](const ReadProject& project) {
        if (document_.state() != before && modified()) {
            emit jobs_.failed(tr("%1 was not opened, because the work here was edited meanwhile. Open it again.")
                                  .arg(QFileInfo(file).fileName()));
            return;
        }
        DocumentState state{project.work};
        for (const StoredLadder& stored : project.ladders.own) {
            state.ladders.push_back(
                LadderEntry::of(firstUserLadderId + static_cast<int>(state.ladders.size()), stored));
        }
        replaceDocument(state, static_cast<LadderId>(project.ladders.active), path);
        if (file == path) {
            emit opened(path);
        } else {
            onDisk_.reset();
            emit recovered(file);
            emit changed();
        }
        emit warned(project.warnings);
    });
}

void ProjectStore::save(const QString& path, const std::function<void()>& then) {
    if (jobs_.busy(Lane::Save)) {
        nextSave_ = [=, this] { save(path, then); };
        return;
    }
    if (!document_.state().isOpen()) {
        return;
    }
    const auto work = [file = toPath(path), state = document_.state(),
                       ladders = document_.ladderList()](JobRunner::Job& job) {
        if (!isProjectName(file)) {
            throw Error(Message("A project is known by the ending of its name."), Message("End the name in .mvt."),
                        file.string());
        }
        const Project project = projectOf(state, ladders, Training::Include, job.progress);
        saveProject(project, file);
        return project.trained || !state.recording || state.recording->isSingleTrace();
    };
    jobs_.start(Lane::Save, work, [=, this, written = snapshot(), generation = generation_](bool whole) {
        const QString absolute = QFileInfo(path).absoluteFilePath();
        emit saved(absolute);
        if (generation != generation_) {
            return;
        }
        path_ = absolute;
        onDisk_ = written;
        emit changed();
        if (!whole) {
            emit warned(
                {tr("The project was saved without an estimator, since none can be trained with these settings.")});
        }
        if (then) {
            then();
        }
    });
}

void ProjectStore::reload(const QString& place) {
    const DocumentState before = document_.state();
    const auto work = [before, place](JobRunner::Job& job) {
        Project project = projectOf(before, {}, Training::Skip, job.progress);
        if (!place.isEmpty()) {
            project.files = relocated(project.files, toPath(place));
        }
        std::vector<FileWarning> warnings;
        Work reread = reopen(project, job.progress, warnings);
        return ReadProject{std::move(reread), {}, translated(warnings)};
    };
    jobs_.start(Lane::Load, work, [this, before](const ReadProject& read) {
        const DocumentState& now = document_.state();
        if (now.recording != before.recording || now.withoutData != before.withoutData) {
            return;
        }
        document_.edit(tr("Reload the data"), [&](DocumentState& state) {
            Work reread = read.work;
            reread.settings = state.settings;
            reread.energy = state.energy;
            static_cast<Work&>(state) = std::move(reread);
        });
        emit warned(read.warnings);
    });
}

} // namespace mvt::ui
