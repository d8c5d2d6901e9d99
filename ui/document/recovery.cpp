#include "ui/document/recovery.hpp"

#include "ui/text.hpp"

#include "mvt/project/project_file.hpp"

#include <QUuid>

namespace mvt::ui {
namespace {

/// Beside a copy lie its lock and the path of its project.
QString lockOf(const QString& copy) { return copy + ".lock"; }
QString originOf(const QString& copy) { return copy + ".origin"; }

void removeCopy(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(originOf(copy));
}

} // namespace

Recovery::Recovery(Document& document, ProjectStore& store)
    : document_(document), store_(store), name_(QUuid::createUuid().toString(QUuid::Id128)) {
    timer_.setInterval(1000);
    connect(&timer_, &QTimer::timeout, this, &Recovery::updateCopy);
    connect(&store, &ProjectStore::changed, this, [this] { outdated_ = true; });
    connect(&store, &ProjectStore::recovered, this, &Recovery::adopt);
}

Recovery::~Recovery() {
    progress_.cancel();
    if (writing_.valid()) {
        writing_.wait();
    }
    if (lock_) {
        removeCopy(ownCopy());
    }
}

void Recovery::keepCopiesIn(const QString& folder) {
    folder_.setPath(folder);
    folder_.mkpath(".");
    findLostWork();
    lock_ = std::make_unique<QLockFile>(lockOf(ownCopy()));
    lock_->tryLock();
    timer_.start();
}

void Recovery::findLostWork() {
    for (const QFileInfo& file : folder_.entryInfoList({"*.lock"}, QDir::Files)) {
        // Taking the lock of a program that has died, and giving it back, removes it.
        QLockFile lock(file.filePath());
        lock.setStaleLockTime(0);
        lock.tryLock();
    }
    for (const QFileInfo& file : folder_.entryInfoList({"*.mvt"}, QDir::Files, QDir::Time)) {
        if (QFile origin(originOf(file.filePath())); !QFile::exists(lockOf(file.filePath()))) {
            lost_.push_back({file.filePath(),
                             origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : "",
                             file.lastModified()});
        }
    }
    emit changed();
}

void Recovery::discard(const LostWork& work) {
    const QString copy = work.copy;
    removeCopy(copy);
    std::erase_if(lost_, [&](const LostWork& lost) { return lost.copy == copy; });
    emit changed();
}

void Recovery::adopt(const QString& copy) {
    if (writing_.valid()) {
        writing_.wait();
    }
    // The copy is renamed and not deleted, so that a second kill straight away loses nothing either.
    removeCopy(ownCopy());
    QFile::rename(originOf(copy), originOf(ownCopy()));
    QFile::rename(copy, ownCopy());
    discard({copy});
}

void Recovery::updateCopy() {
    if (writing_.valid()) {
        if (writing_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
            return;
        }
        if (const QString problem = writing_.get(); !problem.isEmpty() && !std::exchange(failureShown_, true)) {
            emit failed(tr("Unsaved work cannot be kept for recovery, so save it often. %1").arg(problem));
        }
    }
    if (document_.inGesture() || !std::exchange(outdated_, false)) {
        return;
    }
    if (!store_.modified()) {
        removeCopy(ownCopy());
        return;
    }
    const auto write = [this, copy = ownCopy(), origin = store_.path(), state = document_.state(),
                        ladders = document_.ladderList()] {
        try {
            const Project project = state.project(ladders, Training::Skip, progress_);
            // Should the program die between these, the copy must not pass for a change to the wrong project.
            QFile::remove(originOf(copy));
            saveProject(project, toPath(copy));
            writeFile(originOf(copy), origin.toUtf8());
        } catch (const Error& error) {
            return translated(error);
        } catch (const std::exception& failure) {
            return QString::fromUtf8(failure.what());
        }
        return QString();
    };
    writing_ = std::async(std::launch::async, write);
}

} // namespace mvt::ui
