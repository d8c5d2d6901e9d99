#pragma once

#include "ui/document/analysis.hpp"
#include "ui/plots/handle_plot.hpp"

#include "mvt/study/threshold_scan.hpp"

#include <vector>

namespace mvt::ui {

/// Thresholds over the pulse and, on the same axis, the error with the selected one at each level, the information
/// there, and the pulse heights.
class LadderPlot : public HandlePlot {
    Q_OBJECT

public:
    explicit LadderPlot(QWidget* parent = nullptr);

    /// `traces` may be null.
    void showPulses(const DesignBasis& basis, const AlignedTraces* traces);
    /// Call these two before showLadders(), which redraws. Without a scan, the note stands in its place.
    void showScan(const ThresholdScan* scan, const QString& note, Target target, Unit signal);
    void showInformation(const DesignBasis& basis, const Ladder& ladder, const CriterionKind& criterion);
    /// Makes room for the ladder above the pulses. It must not be called during a drag.
    void fitLevels(const Ladder& ladder, Unit signal);
    /// The other ladders appear as marks at the left edge.
    void showLadders(const DesignBasis& basis, const LadderEntry& active, const std::vector<LadderEntry>& others);

private:
    void showOthers(const std::vector<LadderEntry>& others, const DisplayUnit& unit);

    QCPAxisRect* errorFrame_;
    QCPAxisRect* informationFrame_;
    QCPAxisRect* heightsFrame_;
    QList<QCPGraph*> records_;
    QCPGraph* model_;
    QCPGraph* crossings_;
    QCPGraph* errors_;
    QCPItemText* errorNote_;
    QCPGraph* information_;
    QCPGraph* heights_;
    QList<QCPItemLine*> otherMarks_;
    std::vector<LadderEntry> others_;
    DisplayUnit time_;
    /// The pulses and their spectrum reach from the first of these levels to the second.
    Window levels_;
    std::vector<double> shownErrors_;
};

} // namespace mvt::ui
