#pragma once

#include "ui/plots/handle_plot.hpp"

#include "mvt/characterise/mean_shape.hpp"

namespace mvt::ui {

/// The mean pulse under its gate. Handles 0 and 1 are the gate's ends.
class GatePlot : public HandlePlot {
    Q_OBJECT

public:
    explicit GatePlot(QWidget* parent = nullptr);

    /// The view stays as it is while it holds the gate, so that it does not move under a nudge.
    void showShape(const MeanShape& shape, const Gate& gate);
    void showGate(const Gate& gate);

private:
    QCPGraph* shape_;
    QCPItemRect* band_;
    std::vector<double> times_;
    Gate inView_;
};

} // namespace mvt::ui
