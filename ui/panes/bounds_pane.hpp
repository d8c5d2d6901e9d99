#pragma once

#include "ui/panes/pane.hpp"

namespace mvt::ui {

class FigureTable;

/// Figures of the theory for the active ladder, on a page under the Design plot.
class BoundsPane : public Pane {
    Q_OBJECT

public:
    enum class Page : std::uint8_t { Bins, Coupling };

    BoundsPane(Workspace& workspace, Page page);

protected:
    QString refresh() override;

private:
    FigureTable* table_;
    /// Null on the page of bins.
    FigureTable* coupling_ = nullptr;
};

} // namespace mvt::ui
