#pragma once

#include "ui/panes/pane.hpp"

class QPushButton;

namespace mvt::ui {

class QuantityField;
class SpectrumPlot;

/// The spectrum, and the window of pulses to design for.
class SpectrumPane : public Pane {
    Q_OBJECT

public:
    explicit SpectrumPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    void chooseWindow(const WindowChoice& choice);
    /// End 0 is the lower one. Returns false, changing nothing, if the ends would cross.
    bool moveEnd(int end, double level);

    SpectrumPlot* plot_;
    std::array<QuantityField*, 2> ends_;
    QPushButton* photopeak_;
    QLabel* summary_;
    std::weak_ptr<const Recording> shownRecording_;
};

} // namespace mvt::ui
