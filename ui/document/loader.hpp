#pragma once

#include "ui/document/document.hpp"
#include "ui/jobs/job_runner.hpp"

namespace mvt::ui {

/// Loads data in the background. The document changes only when a load succeeds, and then by one undo step.
class Loader : public QObject {
    Q_OBJECT

public:
    Loader(Document& document, JobRunner& jobs) : document_(document), jobs_(jobs) {}

    void openFiles(const QStringList& paths, const ReadOptions& options = {});
    void openDemo();
    void setChannel(const QString& name);
    /// Empty for none.
    void setPartner(const QString& channel);
    /// Absent to have it detected.
    void setPolarity(std::optional<Polarity> polarity);

signals:
    /// The files state no sample interval; open them again with one.
    void intervalNeeded(const QStringList& paths, const QString& reason);
    void loaded(const QStringList& warnings);

private:
    void load(const QString& title, const std::function<DataSet()>& open, std::optional<Polarity> polarity);

    Document& document_;
    JobRunner& jobs_;
};

} // namespace mvt::ui
