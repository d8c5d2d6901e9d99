#pragma once

#include "ui/document/active_answer.hpp"

#include <QDateTime>

namespace mvt::ui {

/// The document as a project file. Reading and writing run in the background, and a failure changes nothing.
class ProjectStore : public QObject {
    Q_OBJECT
public:
    ProjectStore(Document& document, JobRunner& jobs, ActiveAnswer& answers);

    /// The path is empty until the work is first saved.
    [[nodiscard]] const QString& path() const { return path_; }
    /// Whether leaving would lose something. Data that was merely opened is not lost.
    [[nodiscard]] bool modified() const;
    /// Says what a save under the present name would destroy, beyond the user's edits, and is empty if nothing.
    [[nodiscard]] QString riskOfSaving() const;
    /// Lists the files of the open data, or of the data that is missing.
    [[nodiscard]] std::vector<DataFile> dataFiles() const;

    /// These three give up the present work, and its undo history.
    void startNew();
    void open(const QString& path);
    /// Opens a copy as unsaved changes to the project at `path`, which may be empty.
    void recover(const QString& copy, const QString& path);

    /// A save waits for the study whose ladder is the active one. `then` runs once the file is written.
    void save(const QString& path, const std::function<void()>& then = {});
    /// Reads the data again, from `place` if it has moved there. It is one undo step.
    void reload(const QString& place = {});

signals:
    /// The path has changed, or whether the work is modified.
    void changed();
    void aboutToOpen();
    void opened(const QString& path);
    void recovered(const QString& copy);
    void saved(const QString& path);
    void warned(const QStringList& warnings);

private:
    struct Snapshot {
        DocumentState state;
        LadderId active;
        /// The recommended ladder is saved only while it is the active one.
        std::optional<Ladder> recommended;
        bool recommendedIsCurrent = false;

        bool operator==(const Snapshot&) const = default;
    };

    [[nodiscard]] Snapshot snapshot() const;
    [[nodiscard]] bool awaitsTheStudy() const;
    void read(const QString& file, const QString& path);
    void replaceDocument(const DocumentState& state, LadderId active, const QString& path,
                         std::optional<RecommendedLadder> recommended = {});

    Document& document_;
    JobRunner& jobs_;
    ActiveAnswer& answers_;
    QString path_;
    /// This is what the file holds, if that is known.
    std::optional<Snapshot> onDisk_;
    /// These two describe the file as it was last read or written here.
    QDateTime fileDate_;
    std::vector<DataFile> fileData_;
    /// The generation tells a save that ends late whether its project is still the open one.
    int generation_ = 0;
    /// This save waits for the one before it, or for the study.
    std::function<void()> nextSave_;
};

} // namespace mvt::ui
