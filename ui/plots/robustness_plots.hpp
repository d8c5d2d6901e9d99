#pragma once

#include "ui/plots/plot.hpp"

#include "mvt/study/tolerance_analysis.hpp"

namespace mvt::ui {

/// One bar per parameter: what its tolerance adds to the mean squared error.
class FragilityPlot : public Plot {
    Q_OBJECT

public:
    /// Null clears it.
    void showFragility(const ToleranceAnalysis* audit, const QColor& colour);
};

/// The simulated boards by the shift of their estimates.
class BoardPlot : public Plot {
    Q_OBJECT

public:
    void showBoards(const ToleranceAnalysis& audit, const QColor& colour);
};

} // namespace mvt::ui
