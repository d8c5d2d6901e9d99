#pragma once

#include "ui/panes/pane.hpp"

namespace mvt::ui {

class BandPlot;
class FigureTable;

/// Shows for which pulses the active ladder and the estimator do well or badly.
class BreakdownPane : public Pane {
    Q_OBJECT

public:
    explicit BreakdownPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    BandPlot* inWindow_;
    BandPlot* linearity_;
    FigureTable* byCount_;
    FigureTable* byRule_;
    QLabel* findings_;
};

} // namespace mvt::ui
