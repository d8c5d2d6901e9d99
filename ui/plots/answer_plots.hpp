#pragma once

#include "ui/plots/plot.hpp"

#include "mvt/study/answer.hpp"

namespace mvt::ui {

/// The spectrum from the crossings, drawn over the spectrum from the full waveforms.
class SpectraPlot : public Plot {
    Q_OBJECT

public:
    SpectraPlot();
    void showAnswer(const Answer& answer, const QColor& colour);

private:
    QCPGraph* waveforms_;
    QCPGraph* crossings_;
};

/// The ladders by their error, each with its interval.
class RankingPlot : public Plot {
    Q_OBJECT

public:
    RankingPlot();
    /// There is a colour for each entry of the ranking.
    void showAnswer(const Answer& answer, const std::vector<QColor>& colours);
};

/// The differences between the times of two channels.
class CoincidencePlot : public Plot {
    Q_OBJECT

public:
    CoincidencePlot();
    void showTiming(const PairTiming& timing, const QColor& colour);

private:
    QCPGraph* differences_;
};

} // namespace mvt::ui
