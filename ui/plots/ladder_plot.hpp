#pragma once

#include "ui/document/analysis.hpp"
#include "ui/plots/handle_plot.hpp"

#include <vector>

namespace mvt::ui {

/// Thresholds over the pulse and, on the same axis, the information at each level and the pulse heights.
class LadderPlot : public HandlePlot {
    Q_OBJECT

public:
    explicit LadderPlot(QWidget* parent = nullptr);

    /// `traces` may be null.
    void showPulses(const DesignBasis& basis, const AlignedTraces* traces);
    /// Call it before showLadders(), which redraws.
    void showInformation(const DesignBasis& basis, const Ladder& ladder, const CriterionKind& criterion);
    /// The other ladders appear as marks at the left edge.
    void showLadders(const DesignBasis& basis, const LadderEntry& active, const std::vector<LadderEntry>& others);

private:
    void showOthers(const std::vector<LadderEntry>& others, const DisplayUnit& unit);

    QCPAxisRect* informationFrame_;
    QCPAxisRect* heightsFrame_;
    QList<QCPGraph*> records_;
    QCPGraph* model_;
    QCPGraph* crossings_;
    QCPGraph* information_;
    QCPGraph* heights_;
    QList<QCPItemLine*> otherMarks_;
    std::vector<LadderEntry> others_;
};

} // namespace mvt::ui
