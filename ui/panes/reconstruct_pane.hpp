#pragma once

#include "ui/panes/pane.hpp"

#include "mvt/study/table_reconstruction.hpp"

#include <QTemporaryDir>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace mvt::ui {

class ChargeSpectrumPlot;
class TablePicker;

/// Applies an estimator to a table of crossing times, and shows the spectrum.
class ReconstructPane : public Pane {
    Q_OBJECT

public:
    explicit ReconstructPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    enum class Source : std::uint8_t { ActiveLadder, Project, TypedLadder };

    [[nodiscard]] Source source() const;
    /// A function, because a project is read on the worker. Throws if something is missing.
    [[nodiscard]] std::function<TableJob()> jobFromControls() const;
    void run(const std::optional<std::filesystem::path>& output);
    void tryOpenPulses();
    /// The spectrum on show must not outlive the choices that it came from.
    void forgetSummary();
    void showSummary();
    void showSpectrum();

    TablePicker* table_;
    QComboBox* source_;
    QLineEdit* detail_;
    QPushButton* browseProject_;
    QPushButton* run_;
    QPushButton* save_;
    QComboBox* channel_;
    ChargeSpectrumPlot* plot_;
    QLabel* text_;
    OfferBox* offer_;
    /// The table of the open pulses is written here. Its job shares the folder, since it can outlive the pane.
    std::shared_ptr<QTemporaryDir> scratch_;
    std::optional<TableSummary> summary_;
};

} // namespace mvt::ui
