#pragma once

#include "ui/dialogs/profile_form.hpp"

#include "mvt/hardware/formats/export_formats.hpp"

#include <QDialog>

class QCheckBox;
class QLabel;
class QPlainTextEdit;

namespace mvt::ui {

class SortableTable;

/// What the last export was made with, for the next to start from.
struct ExportChoices {
    std::optional<HardwareProfile> profile;
    const ExportFormat* format = exportFormats().data();
    bool bareCodes = false;
    QString templatePath;
    /// This is as it was typed, for a ladder in ADC counts.
    QString voltsPerCount;
};

/// Shows what each threshold becomes, and the file as it will be, before anything is written.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `inputs` are the files that must not be written over.
    ExportDialog(LadderExport design, const ExportChoices& choices, std::vector<std::filesystem::path> inputs,
                 QWidget* parent);

    [[nodiscard]] ExportChoices choices() const;

signals:
    void exported(const QString& path);

private:
    void addFileRows(const ExportChoices& choices);
    [[nodiscard]] const ExportFormat& format() const;
    [[nodiscard]] QLayout* createSaveRow();
    /// Gives the design with all that was chosen here. Throws Error if something typed is not valid.
    [[nodiscard]] LadderExport chosenDesign() const;
    [[nodiscard]] bool invertingWouldHelp() const;
    [[nodiscard]] QString suggestedName() const;
    void refresh();
    void showThresholds(const Board& board);
    void showStatus(const QString& text, bool failed);
    void askWhereToSave();
    void saveWhereShown();
    void save(const QString& path);

    LadderExport design_;
    std::vector<std::filesystem::path> inputs_;
    QString templatePath_;
    ProfileForm* profile_;
    QComboBox* format_;
    QLineEdit* name_;
    QCheckBox* bareCodes_;
    QPushButton* template_;
    SortableTable* table_;
    QPlainTextEdit* preview_;
    QLabel* status_;
    QLineEdit* scale_;
    QLineEdit* path_;
    QPushButton* invert_;
    QPushButton* saveAs_;
    QPushButton* save_;
};

} // namespace mvt::ui
