#include "ui/document/project_store.hpp"

#include "ui/text.hpp"

#include "mvt/project/project_file.hpp"

#include <QFileInfo>

namespace mvt::ui {
namespace {

struct ReadProject {
    DocumentState state;
    LadderId active = uniformLadderId;
    QStringList warnings;
    /// These two are of the project's own file, which is not the one that was read if that is a copy.
    QDateTime date;
    std::vector<DataFile> data;
    std::optional<RecommendedLadder> recommended;
    std::shared_ptr<const Answer> answer;
};

bool sameData(const DataFile& one, const DataFile& other) {
    return one.path == other.path || one.fingerprint == other.fingerprint;
}

/// A study's choice comes back as the recommended ladder, and needs no new study. It becomes one of the user's own
/// instead if the pulses are away or have changed, or if a board has been calibrated with it.
void takeLadders(ReadProject& read, const Project& project, const LadderList& ladders, bool savedAsRecommended) {
    DocumentState& state = read.state;
    const bool samePulses = state.recording && (!state.files || changedFiles(project.data.files, *state.files).empty());
    read.answer = samePulses || state.away ? project.answer : nullptr;
    if ((savedAsRecommended || project.chosenByStudy) && samePulses && state.canBeStudied()) {
        const StoredLadder& chosen = project.ladders.at(project.recommended.value());
        read.recommended = {chosen.ladder, chosen.locked, state.settings.estimator, state};
    }
    const bool isOnABoard = project.board && !project.unusedCalibration();
    const bool follows = read.recommended && !isOnABoard;
    read.active = ladders.active == 1 ? dOptimalLadderId : uniformLadderId;
    for (std::size_t place = LadderList::automaticCount; StoredLadder stored : ladders.own) {
        const bool isActive = place++ == ladders.active;
        if (isActive && savedAsRecommended) {
            if (follows) {
                continue;
            }
            stored.name = (isOnABoard ? ProjectStore::tr("On the board") : ProjectStore::tr("As saved")).toStdString();
        } else if (project.chosenByStudy) {
            // A study names its ladders as JSON does.
            stored.name = translated(RankedLadder{stored.name, stored.ladder}.title()).toStdString();
        }
        const LadderId id = firstUserLadderId + static_cast<int>(state.ladders.size());
        state.ladders.push_back(LadderEntry::of(id, stored));
        read.active = isActive ? id : read.active;
    }
    read.active = follows ? recommendedLadderId : read.active;
}

bool isSavedAsRecommended(const Project& project) {
    const StoredLadder* active = project.recommended ? &project.ladders[*project.recommended] : nullptr;
    return active != nullptr && active->automatic && active->name == recommendedName;
}

/// A copy for recovery holds no estimator, which may be the only one left if the data is away.
void completeFromItsFile(Project& copy, const QString& path, ReadProject& read) {
    try {
        const Project saved = loadProject(toPath(path));
        read.data = saved.data.files;
        if (!copy.data.trained && copy.data.setup && std::ranges::equal(copy.data.files, saved.data.files, sameData)) {
            copy.data.trained = saved.data.trained;
            copy.data.library = saved.data.library;
        }
    } catch (const Error&) {
        read.date = {};
    }
}

ReadProject readProject(const QString& file, const QString& path, Progress& progress) {
    ReadProject read{.date = QFileInfo(path).lastModified()};
    Project project = loadProject(toPath(file));
    read.data = project.data.files;
    if (file != path && !path.isEmpty()) {
        // A file that is newer than the copy has been changed by someone else.
        read.date = std::min(read.date, QFileInfo(file).lastModified());
        completeFromItsFile(project, path, read);
    }
    const bool savedAsRecommended = isSavedAsRecommended(project);
    project.moveLocksToLadders();
    read.state.energy = project.energy;
    read.state.board = project.board;
    OpenData& open = read.state;
    try {
        std::vector<FileWarning> warnings;
        open = openData(project.data, progress, warnings);
        read.warnings = translated(warnings);
    } catch (const Error& error) {
        open = {.away = std::make_shared<const StoredData>(project.data)};
        // That files are missing has a notice of its own.
        read.warnings = missingFiles(project.data.files).empty() ? QStringList(translated(error)) : QStringList();
        // The settings are kept whole, for when the data is back.
        DesignSettings usable = project.settings.design;
        read.warnings << translated(dropWhatNeedsRecords(usable)).split('\n', Qt::SkipEmptyParts);
    }
    StudySettings& settings = project.settings;
    // A study's recommendation is a pair of ladder and estimator. Its "current" ladder is in the list like any other.
    if (project.chosenByStudy && project.data.trained) {
        settings.estimator = project.data.trained->kind;
    }
    settings.current.reset();
    read.state.settings = settings;
    takeLadders(read, project, laddersOf(project, open, progress), savedAsRecommended);
    progress.throwIfCancelled();
    return read;
}

} // namespace

ProjectStore::ProjectStore(Document& document, JobRunner& jobs, ActiveAnswer& answers)
    : document_(document), jobs_(jobs), answers_(answers) {
    connect(&document, &Document::changed, this, &ProjectStore::changed);
    connect(&jobs, &JobRunner::activityChanged, this, [this] {
        if (nextSave_ && !jobs_.busy(Lane::Save)) {
            std::exchange(nextSave_, {})();
        }
    });
}

ProjectStore::Snapshot ProjectStore::snapshot() const {
    const LadderId active = document_.selection().active;
    const auto& recommended = document_.recommended();
    return active == recommendedLadderId && recommended
               ? Snapshot{document_.state(), active, recommended->ladder, document_.recommendedIsCurrent()}
               : Snapshot{document_.state(), active};
}

bool ProjectStore::awaitsTheStudy() const {
    constexpr std::array lanes{Lane::SetUp, Lane::Recommend, Lane::Replay, Lane::Breakdown, Lane::Boards};
    return document_.selection().active == recommendedLadderId &&
           std::ranges::any_of(lanes, [this](Lane lane) { return jobs_.busy(lane); }) &&
           (document_.activeIsProvisional() || !answers_.answer());
}

bool ProjectStore::modified() const {
    const DocumentState& state = document_.state();
    if (!state.isOpen()) {
        return false;
    }
    if (!path_.isEmpty()) {
        return onDisk_ != snapshot();
    }
    return !state.ladders.empty() || state.settings != StudySettings() || !state.energy.empty() || state.board;
}

QString ProjectStore::riskOfSaving() const {
    const QFileInfo file(path_);
    if (!file.exists() || jobs_.busy(Lane::Save)) {
        return {};
    }
    if (file.lastModified() != fileDate_) {
        return tr("%1 has been changed by another program since it was opened here.").arg(file.fileName());
    }
    const std::vector<DataFile> files = dataFiles();
    const bool related = fileData_.empty() || std::ranges::find_first_of(files, fileData_, sameData) != files.end();
    return related ? QString() : tr("%1 was made with other data than is open now.").arg(file.fileName());
}

std::vector<DataFile> ProjectStore::dataFiles() const {
    const DocumentState& state = document_.state();
    if (state.away) {
        return state.away->files;
    }
    return state.files ? *state.files : std::vector<DataFile>();
}

void ProjectStore::replaceDocument(const DocumentState& state, LadderId active, const QString& path,
                                   std::optional<RecommendedLadder> recommended) {
    ++generation_;
    nextSave_ = {};
    path_ = path;
    document_.replace(state, active, std::move(recommended));
    onDisk_ = snapshot();
    emit changed();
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
    const auto work = [file, path](JobRunner::Job& job) { return readProject(file, path, job.progress); };
    jobs_.start(Lane::Load, work, [this, file, path, before = document_.state()](const ReadProject& project) {
        if (document_.state() != before && modified()) {
            emit jobs_.failed(tr("%1 was not opened, because the work here was edited meanwhile. Open it again.")
                                  .arg(QFileInfo(file).fileName()));
            return;
        }
        fileDate_ = project.date;
        fileData_ = project.data;
        answers_.takeSaved(project.answer, project.state);
        replaceDocument(project.state, project.active, path, project.recommended);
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
    if (jobs_.busy(Lane::Save) || awaitsTheStudy()) {
        nextSave_ = [=, this] { save(path, then); };
        return;
    }
    if (!document_.state().isOpen()) {
        return;
    }
    const auto work = [file = toPath(path), state = document_.state(), answer = answers_.answer(),
                       ladders = document_.ladderList()](JobRunner::Job& job) {
        if (!isProjectName(file)) {
            throw Error(Message("A project is known by the ending of its name."), Message("End the name in .mvt."),
                        file.string());
        }
        Project project = state.project(ladders, Training::Include, job.progress);
        project.answer = answer ? std::make_shared<const Answer>(*answer) : nullptr;
        saveProject(project, file);
        const bool couldHaveOne =
            state.recording ? !state.recording->isSingleTrace() : project.data.trained.has_value();
        return std::pair(project.data.files, !couldHaveOne || (project.recommended &&
                                                               project.data.estimatorFor(project.ladder()) != nullptr));
    };
    jobs_.start(Lane::Save, work, [=, this, written = snapshot(), generation = generation_](const auto& outcome) {
        const auto& [files, whole] = outcome;
        const QString absolute = QFileInfo(path).absoluteFilePath();
        emit saved(absolute);
        if (generation != generation_) {
            return;
        }
        path_ = absolute;
        onDisk_ = written;
        fileDate_ = QFileInfo(path).lastModified();
        fileData_ = files;
        emit changed();
        if (!whole) {
            emit warned({tr("The project was saved without an estimator for its active ladder. To train one takes the "
                            "data, and settings that allow an analysis.")});
        }
        if (then) {
            then();
        }
    });
}

void ProjectStore::reload(const QString& place) {
    const DocumentState before = document_.state();
    const auto work = [before, place](JobRunner::Job& job) {
        DataReference reference = before.reference();
        if (!place.isEmpty()) {
            reference.files = relocated(reference.files, toPath(place));
        }
        std::vector<FileWarning> warnings;
        OpenData reread = openData(reference, job.progress, warnings);
        return ReadProject{{std::move(reread)}, {}, translated(warnings)};
    };
    jobs_.start(Lane::Load, work, [this, before](const ReadProject& read) {
        const DocumentState& now = document_.state();
        if (now.recording != before.recording || now.away != before.away) {
            return;
        }
        document_.edit(tr("Reload the data"), [&](DocumentState& state) {
            static_cast<OpenData&>(state) = static_cast<const OpenData&>(read.state);
        });
        emit warned(read.warnings);
    });
}

} // namespace mvt::ui
