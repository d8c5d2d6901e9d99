#pragma once

#include "ui/panes/figure_table.hpp"
#include "ui/panes/pane.hpp"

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
    /// What a project without its data remembers, in place of the last row.
    void addSaved(Rows& rows, const Pair& ladders) const;
    void addMeasured(Rows& rows, const DesignBasis& basis, const Pair& ladders) const;

    QComboBox* comparison_;
    FigureTable* table_;
    QLabel* note_;
};

} // namespace mvt::ui
