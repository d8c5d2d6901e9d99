#pragma once

#include "ui/dialogs/import_preview.hpp"
#include "ui/dialogs/import_table.hpp"
#include "ui/jobs/job_runner.hpp"

#include <QDialog>

#include <filesystem>
#include <optional>
#include <vector>

namespace mvt::ui {

/// Asks for what files do not state, and shows how they read with each answer.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `opened` is absent if the files cannot be read until their layout is stated.
    ImportDialog(const QStringList& paths, std::optional<DataSet> opened, JobRunner& jobs, QWidget* parent);

    /// Does nothing until the preview shows a data set with an interval.
    void accept() override;
    void reject() override;

signals:
    void chosen(const mvt::DataSet& data);

private:
    /// How the files look and read with one set of answers.
    struct Reading {
        ReadOptions options;
        std::optional<TableGlance> glance;
        std::optional<ImportPreview::Records> records;
        QString problem;
        std::string_view format;
    };
    /// Reads the files, so call it from a job. What is known from before is not read again.
    [[nodiscard]] static Reading read(const std::vector<std::filesystem::path>& paths,
                                      const std::optional<DataSet>& opened, Reading reading, bool glanceHolds,
                                      Progress& progress);

    void addScaleRows();
    void addArrayRows();
    /// Fills the fields with what was stated of files that are open already.
    void showOptions(const ReadOptions& options);
    /// Another layout can have other channels, so their list is made anew.
    void readAnew();
    void showChannels(const DataSet& shown);
    void showDirection(const FileLayout& layout);
    void takeDirection(FileLayout& layout) const;
    void changeRole(PulsesIn lines, std::size_t index, LineRole role);
    void showReading(const Reading& reading);
    void addLayoutRows();
    void applyPreset();
    /// Throws Error for a value that cannot be read.
    [[nodiscard]] ReadOptions typedOptions() const;
    void refresh();
    void showRecords(const ImportPreview::Records& records);
    void showProblem(const QString& text);
    void showRowsThatApply();

    std::vector<std::filesystem::path> paths_;
    JobRunner& jobs_;
    /// The files in the last layout that could be read, kept so that a new scale need not open them again.
    std::optional<DataSet> opened_;
    std::optional<DataSet> ready_;
    /// This holds what no field does: the roles that were chosen in the table.
    FileLayout roles_;
    std::optional<Reading> shown_;
    bool acceptWhenReady_ = false;
    bool reading_ = false;

    QFormLayout* form_ = new QFormLayout;
    QComboBox* channel_ = new QComboBox;
    QComboBox* preset_ = new QComboBox;
    QLineEdit* interval_ = new QLineEdit;
    QLineEdit* scale_ = new QLineEdit;
    QComboBox* pulsesIn_ = new QComboBox;
    QComboBox* rawType_ = new QComboBox;
    QComboBox* byteOrder_ = new QComboBox;
    QSpinBox* recordLength_ = new QSpinBox;
    QSpinBox* fileHeader_ = new QSpinBox;
    QSpinBox* recordHeader_ = new QSpinBox;
    QLineEdit* timeUnit_ = new QLineEdit;
    QComboBox* axes_ = new QComboBox;
    QComboBox* waveformArray_ = new QComboBox;
    QComboBox* timeArray_ = new QComboBox;
    QComboBox* channelArray_ = new QComboBox;
    QPushButton* forgetRoles_ = new QPushButton;
    QLabel* tableHint_ = new QLabel;
    ImportTable* table_ = new ImportTable;
    ImportPreview* preview_ = new ImportPreview;
    QLabel* status_ = new QLabel;
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
};

} // namespace mvt::ui
