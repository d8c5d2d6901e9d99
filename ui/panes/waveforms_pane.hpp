#pragma once

#include "ui/panes/pane.hpp"

#include <memory>
#include <optional>
#include <vector>

class QComboBox;

namespace mvt::ui {

class FigureTable;
class PulsePicker;
class RecordPlot;

/// Browses the records with their fits.
class WaveformsPane : public Pane {
    Q_OBJECT

public:
    explicit WaveformsPane(Workspace& workspace);

    void showRecords(const std::vector<std::size_t>& records);

protected:
    QString refresh() override;

private:
    [[nodiscard]] std::vector<std::size_t> filteredRecords(const Recording& recording) const;
    void showRecord(const Scan& scan, std::size_t index);

    QComboBox* filter_;
    PulsePicker* picker_;
    RecordPlot* plot_;
    QLabel* details_;
    FigureTable* families_;
    std::weak_ptr<const Recording> shownRecording_;
    std::optional<std::size_t> shownRecord_;
    std::vector<std::size_t> picked_;
    std::weak_ptr<const Recording> pickedFrom_;
};

} // namespace mvt::ui
