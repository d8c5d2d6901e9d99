#include "ui/plots/sizing_plot.hpp"

#include "ui/plots/colours.hpp"

namespace mvt::ui {

void SizingPlot::showSizing(const Sizing* sizing, std::optional<double> requirement) {
    clearPlottables();
    clearItems();
    legend->setVisible(false);
    xAxis->setLabel(tr("Comparators"));
    xAxis->setTicker(QSharedPointer<QCPAxisTickerFixed>::create());
    yAxis->setScaleType(QCPAxis::stLogarithmic);
    const auto decades = QSharedPointer<QCPAxisTickerLog>::create();
    decades->setLogBase(2);
    decades->setSubTickCount(0);
    yAxis->setTicker(decades);
    yAxis->setNumberPrecision(3);
    xAxis->setTickLabels(sizing != nullptr);
    yAxis->setTickLabels(sizing != nullptr);
    replot(rpQueuedReplot);
    if (sizing == nullptr) {
        return;
    }
    const DisplayUnit unit = DisplayUnit::ofError(sizing->target);
    std::vector<double> shown;
    const auto addPoint = [&](QCPGraph* graph, std::size_t count, double error) {
        if (error > 0 && std::isfinite(error)) {
            graph->addData(static_cast<double>(count), shown.emplace_back(unit.shown(error)));
        }
    };
    QCPGraph* measured = nullptr;
    QCPGraph* predicted = nullptr;
    for (const SizedDesign& design : sizing->designs) {
        if (design.thresholds == sizing->designs.front().thresholds) {
            const QColor colour = ladderColour(graphCount() / 2);
            const QString name = tr("TDC step %1").arg(fromUtf8(formatQuantity(design.tdcStep, Unit::Second, 3)));
            measured = addLine(axisRect(), colour, sizing->measured ? name : QString());
            measured->setScatterStyle({QCPScatterStyle::ssDisc, colour, 7});
            predicted = addLine(axisRect(), colour, sizing->measured ? QString() : name);
            predicted->setPen(QPen(colour, 1, Qt::DashLine));
            predicted->setScatterStyle({QCPScatterStyle::ssCircle, colour, 5});
        }
        addPoint(measured, design.thresholds, design.measured.error68);
        addPoint(predicted, design.thresholds, design.predicted);
    }
    if (requirement) {
        addMarker(axisRect(), Qt::Horizontal, shown.emplace_back(unit.shown(*requirement)),
                  QPen(modelColour(), 1, Qt::DotLine));
    }
    yAxis->setLabel(
        unit.label(sizing->measured ? tr("Error: measured solid, bound dashed") : tr("Bound on the error")));
    setHome(xAxis, {static_cast<double>(sizing->designs.front().thresholds) - 0.4,
                    static_cast<double>(sizing->designs.back().thresholds) + 0.4});
    if (!shown.empty()) {
        setHome(yAxis, {std::ranges::min(shown) / 1.3, std::ranges::max(shown) * 1.6});
    }
}

} // namespace mvt::ui
