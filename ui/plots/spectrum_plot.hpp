#pragma once

#include "ui/plots/handle_plot.hpp"

#include "mvt/characterise/energy_spectrum.hpp"

namespace mvt::ui {

/// A spectrum with its fitted peaks. On the window's own axis, handles 0 and 1 are its ends; on the other, its pulses
/// are coloured.
class SpectrumPlot : public HandlePlot {
    Q_OBJECT
public:
    explicit SpectrumPlot(QWidget* parent = nullptr);

    /// Shows a spectrum by height, without marking its peaks.
    void showBins(const Histogram& histogram, Unit signal);
    void showSpectrum(const EnergySpectrum& spectrum);
    void showWindow(const EnergySpectrum& spectrum, const PulseWindow& window);
    /// Adds an axis in keV along the top.
    void showScale(const std::optional<EnergyScale>& scale);
    void setLogarithmic(bool logarithmic);

private:
    void drawBins(const Histogram& histogram, const DisplayUnit& unit, const QString& quantity);
    void fitCounts();
    void followWithScale();

    QCPGraph* bins_;
    QCPGraph* inWindow_;
    QCPGraph* fits_;
    QCPItemRect* band_;
    DisplayUnit unit_;
    std::optional<EnergyScale> scale_;
    double fullest_ = 1;
};

} // namespace mvt::ui
