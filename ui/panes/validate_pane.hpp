#pragma once

#include "ui/panes/pane.hpp"

class QComboBox;

namespace mvt::ui {

class ErrorHistograms;
class FigureTable;
class PulsePicker;
class RecordPlot;

/// Shows how the ladders do on the held-out pulses: one pulse in detail, and the errors of all.
class ValidatePane : public Pane {
    Q_OBJECT

public:
    explicit ValidatePane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    void showNextWorst();
    void showPulse(const Scan& scan, const LadderEntry& entry, const Trial& trial);
    void showComparison(const LadderTrials& constant);

    PulsePicker* picker_;
    QLabel* pulseErrors_;
    RecordPlot* plot_;
    ErrorHistograms* histograms_;
    FigureTable* table_;
    QLabel* findings_;
    /// The rank, from zero, of the pulse that "Next worst" showed last.
    std::size_t rank_ = 0;
};

} // namespace mvt::ui
