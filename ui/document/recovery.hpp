#pragma once

#include "ui/document/project_store.hpp"

#include <QDateTime>
#include <QDir>
#include <QLockFile>
#include <QTimer>

#include <future>

namespace mvt::ui {

/// Keeps a copy of unsaved work, which outlives the program only if that is killed. Each running program locks its
/// own copy, so one without a lock is lost work.
class Recovery : public QObject {
    Q_OBJECT
public:
    struct LostWork {
        QString copy;
        /// The copy belongs to this project, which is empty if it was never saved.
        QString project;
        QDateTime time;
    };

    Recovery(Document& document, ProjectStore& store);
    ~Recovery() override;

    /// Until this is called, nothing is kept or found.
    void keepCopiesIn(const QString& folder);

    /// The latest comes first.
    [[nodiscard]] const std::vector<LostWork>& lostWork() const { return lost_; }
    void discard(const LostWork& work);

signals:
    void changed();
    void failed(const QString& text);

private:
    void findLostWork();
    void updateCopy();
    void adopt(const QString& copy);
    [[nodiscard]] QString ownCopy() const { return folder_.filePath(name_ + ".mvt"); }

    Document& document_;
    ProjectStore& store_;
    QDir folder_;
    QString name_;
    std::unique_ptr<QLockFile> lock_;
    std::vector<LostWork> lost_;
    QTimer timer_;
    bool outdated_ = false;
    bool failureShown_ = false;
    Progress progress_;
    /// The result says what went wrong, or nothing.
    std::future<QString> writing_;
};

} // namespace mvt::ui
