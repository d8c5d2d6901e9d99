#pragma once

#include "ui/panes/figure_table.hpp"
#include "ui/panes/pane.hpp"

#include <array>
#include <vector>

class QComboBox;

namespace mvt::ui {

/// Predicted and measured error of the active ladder, beside those of another.
class ReadoutsPane : public Pane {
    Q_OBJECT

public:
    explicit ReadoutsPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    using Rows = std::vector<FigureTable::Row>;
    using Pair = std::array<LadderEntry, 2>;

    void showChoices();
    void addRounding(Rows& rows, const DesignBasis& basis, const Pair& ladders) const;
    void addPredicted(Rows& rows, const DesignBasis& basis, const Pair& ladders);
    /// Replaces the last row with the errors that were saved in a project whose data is missing.
    void addSaved(Rows& rows, const Pair& ladders) const;
    void addBoards(Rows& rows, const Pair& ladders) const;
    void addMeasured(Rows& rows, const DesignBasis& basis, const Pair& ladders) const;

    QComboBox* comparison_;
    FigureTable* table_;
    QLabel* note_;
};

} // namespace mvt::ui
