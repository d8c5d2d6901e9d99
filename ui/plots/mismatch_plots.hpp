#pragma once

#include "ui/plots/plot.hpp"

#include "mvt/validate/aligned_traces.hpp"
#include "mvt/validate/mismatch.hpp"

#include <vector>

namespace mvt::ui {

/// Record minus fit along the pulse: single pulses, and the mean with its spread.
class ResidualPlot : public Plot {
    Q_OBJECT

public:
    using Plot::Plot;
    void showTraces(const AlignedTraces& traces, Unit unit);
};

/// The distribution of rho, a pulse's squared bias over its bound, on a logarithmic axis.
class RhoPlot : public Plot {
    Q_OBJECT

public:
    explicit RhoPlot(QWidget* parent = nullptr);
    void showMismatch(const Mismatch& mismatch, const QColor& colour);

signals:
    void recordsPicked(const std::vector<std::size_t>& records);

private:
    Histogram bins_;
    std::vector<double> logRhos_;
    std::vector<std::size_t> records_;
};

/// Rho against the fitted amplitude.
class RhoMapPlot : public Plot {
    Q_OBJECT

public:
    explicit RhoMapPlot(QWidget* parent = nullptr);
    void showMismatch(const Mismatch& mismatch, Unit unit);

signals:
    void recordsPicked(const std::vector<std::size_t>& records);

private:
    QCPColorMap* cells_;
    RhoMap map_;
    DisplayUnit unit_;
};

} // namespace mvt::ui
