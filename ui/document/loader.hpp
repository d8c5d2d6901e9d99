#pragma once

#include "ui/document/document.hpp"
#include "ui/jobs/job_runner.hpp"

#include "mvt/study/load_preview.hpp"

namespace mvt::ui {

/// Loads data in the background. The document changes only when a load succeeds, and then by one undo step.
class Loader : public QObject {
    Q_OBJECT

public:
    Loader(Document& document, JobRunner& jobs) : document_(document), jobs_(jobs) {}

    void openFiles(const QStringList& paths, const ReadOptions& options = {});
    /// Asks again how the open files are read. They must be recorded pulses, from files.
    void reviewImport();
    void openData(const DataSet& data);
    void openDemo();
    /// Closes the data, and designs from typed values.
    void typePulse();
    /// Fits the records again. An automatic choice starts from the family given, which must be the bi-exponential.
    void setFamily(const PulseFamily& family, FamilyRule rule = FamilyRule::Given);
    /// Measures the areas again. Without a gate, one is found. A partner channel keeps its own.
    void setGate(const std::optional<Gate>& gate);
    /// With nobody to ask, counts stay counts, and a missing interval or layout makes the load fail.
    void stopAsking() { asking_ = false; }
    void setChannel(const QString& name);
    /// An empty name removes the partner.
    void setPartner(const QString& channel);
    /// Without a polarity, it is detected.
    void setPolarity(std::optional<Polarity> polarity);

signals:
    /// The files leave something open; pass the data set to openData() once it is settled. `opened` is absent if
    /// they cannot be read until their layout is stated.
    void answersNeeded(const QStringList& paths, const std::optional<mvt::DataSet>& opened);
    /// This comes now and then during a load.
    void previewed(const mvt::LoadPreview& preview);
    void loaded(const QStringList& warnings);
    /// New data, or a typed pulse, has been opened.
    void opened();

private:
    /// `isNew` tells opening from reading the open data in another way.
    void load(const QString& title, const std::function<DataSet()>& open, const ScanOptions& options,
              bool isNew = false);

    Document& document_;
    JobRunner& jobs_;
    bool asking_ = true;
};

} // namespace mvt::ui
