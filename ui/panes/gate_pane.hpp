#pragma once

#include "ui/panes/pane.hpp"

class QComboBox;
class QPushButton;

namespace mvt::ui {

class GatePlot;
class QuantityField;

/// The gate in which each pulse's area is taken, and the choice of what errors are measured against.
class GatePane : public Pane {
    Q_OBJECT

public:
    explicit GatePane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    void createControls();
    /// End 0 is the earlier one. Only the drawing moves, until applyDraft(). Throws if the ends would cross.
    void moveEnd(int end, double time);
    void typeEnd(int end, std::optional<double> time);
    void applyDraft();
    /// Returns the gate on show, of which there must be one.
    [[nodiscard]] Gate shownGate() const;
    [[nodiscard]] QString summary() const;

    GatePlot* plot_;
    std::array<QuantityField*, 2> ends_;
    QPushButton* automatic_;
    QComboBox* reference_;
    QLabel* summary_;
    /// This gate is being dragged, or its areas are being measured. The document gets it when they are.
    std::optional<Gate> draft_;
    bool dragging_ = false;
    std::weak_ptr<const Recording> shownRecording_;
};

} // namespace mvt::ui
