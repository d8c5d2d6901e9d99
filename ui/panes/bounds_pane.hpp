#pragma once

#include "ui/panes/pane.hpp"

#include <cstdint>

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
    /// This table is null on the page of bins.
    FigureTable* coupling_ = nullptr;
};

} // namespace mvt::ui
