#pragma once

#include "ui/panes/pane.hpp"

#include "mvt/present/next_steps.hpp"

#include <array>

class QPushButton;

namespace mvt::ui {

class CoincidencePlot;
class RankingPlot;
class SpectraPlot;

/// The answer for the active ladder: in words, in pictures, and with what to do next.
class ResultPane : public Pane {
    Q_OBJECT

public:
    explicit ResultPane(Workspace& workspace);

signals:
    /// The user wants to export the active ladder for the shipped profile of this name.
    void exportWanted(const QString& dac);
    void calibrationWanted();

protected:
    QString refresh() override;

private:
    struct StepRow {
        QLabel* reason = nullptr;
        QPushButton* button = nullptr;
    };

    void createHeadline();
    void createSteps();
    [[nodiscard]] QString whyNoAnswer();
    void showWords(const Answer& answer);
    void showPlots(const Answer& answer);
    void showSteps(const Answer& answer);
    void take(NextStep step);

    QLabel* headline_;
    QLabel* context_;
    QPushButton* exportForDac_;
    SpectraPlot* spectra_;
    RankingPlot* ranking_;
    CoincidencePlot* coincidence_;
    std::array<StepRow, 3> rows_;
    std::vector<Advice> steps_;
    Situation situation_;
};

} // namespace mvt::ui
