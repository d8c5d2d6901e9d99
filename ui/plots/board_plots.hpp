#pragma once

#include "ui/plots/plot.hpp"

#include "mvt/study/board_study.hpp"

namespace mvt::ui {

/// A bar for the error with each effect of the front end alone.
class BudgetPlot : public Plot {
    Q_OBJECT

public:
    void showBudget(const BoardStudy& study, const QColor& colour);
};

/// The error above the loss, against the count rate.
class RatePlot : public Plot {
    Q_OBJECT

public:
    RatePlot();
    void showRates(const BoardStudy& study, const QColor& colour);

private:
    QCPAxisRect* lossFrame_;
};

/// A board's spectrum before and after its calibration.
class CorrectedSpectrumPlot : public Plot {
    Q_OBJECT

public:
    CorrectedSpectrumPlot();
    void showSpectra(const Histogram& before, const Histogram& after, Unit signal);

private:
    QCPGraph* before_;
    QCPGraph* after_;
};

} // namespace mvt::ui
