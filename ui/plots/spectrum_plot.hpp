#pragma once

#include "ui/plots/handle_plot.hpp"

#include "mvt/characterise/spectrum.hpp"

namespace mvt::ui {

/// The pulse-height spectrum. Handles 0 and 1 are the window's ends.
class SpectrumPlot : public HandlePlot {
    Q_OBJECT

public:
    explicit SpectrumPlot(QWidget* parent = nullptr);

    void showSpectrum(const Spectrum& spectrum, const DisplayUnit& unit);
    void showWindow(const Window& window, const DisplayUnit& unit);

private:
    QCPGraph* bins_;
    QCPItemStraightLine* photopeak_;
    QCPItemRect* band_;
};

} // namespace mvt::ui
