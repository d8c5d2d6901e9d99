#pragma once

#include "ui/plots/plot.hpp"

#include "mvt/validate/aligned_traces.hpp"
#include "mvt/validate/mismatch.hpp"

namespace mvt::ui {

/// Record minus fit along the pulse: single pulses, and the mean with its spread.
class ResidualPlot : public Plot {
    Q_OBJECT

public:
    using Plot::Plot;
    void showTraces(const AlignedTraces& traces, Unit unit);
};

/// The distribution of rho on a logarithmic axis.
class RhoPlot : public Plot {
    Q_OBJECT

public:
    explicit RhoPlot(QWidget* parent = nullptr);
    void showMismatch(const Mismatch& mismatch, const QColor& colour);
};

} // namespace mvt::ui
