#pragma once

#include "ui/plots/plot.hpp"

namespace mvt::ui {

class ChargeSpectrumPlot : public Plot {
    Q_OBJECT

public:
    explicit ChargeSpectrumPlot(QWidget* parent = nullptr);
    void showSpectrum(const Histogram& spectrum, Unit signal);

private:
    QCPGraph* bins_;
};

} // namespace mvt::ui
