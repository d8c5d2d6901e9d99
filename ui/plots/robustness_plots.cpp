#include "ui/plots/robustness_plots.hpp"

#include "ui/plots/colours.hpp"

#include "mvt/pulse/parameter_words.hpp"

namespace mvt::ui {

void FragilityPlot::showFragility(const ToleranceAnalysis* audit, const QColor& colour) {
    clearPlottables();
    legend->setVisible(false);
    yAxis->setLabel(tr("MSE growth (%)"));
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    xAxis->setTicker(names);
    xAxis->grid()->setVisible(false);
    replot(rpQueuedReplot);
    if (audit == nullptr || !audit->parameters) {
        return;
    }
    const auto addBars = [&](const QString& name, const QColor& fill) {
        auto* bars = new QCPBars(xAxis, yAxis);
        bars->setName(name);
        bars->setPen(Qt::NoPen);
        bars->setBrush(fill);
        bars->setWidth(0.6);
        bars->addToLegend();
        return bars;
    };
    QCPBars* information = addBars(tr("Through the information"), colour);
    QCPBars* bias = addBars(tr("Through the bias"), recordColour());
    bias->moveAbove(information);
    const std::span<const ParameterInfo> parameters = audit->pulse.family().parameters();
    double position = 0;
    double tallest = 1e-3;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (i != parameter::onset) {
            const double first = 100 * audit->parameters->fisherFragility.at(i);
            const double second = 100 * audit->parameters->biasFragility.at(i);
            names->addTick(++position, translated(wordsFor(parameters[i].name).title));
            information->addData(position, first);
            bias->addData(position, second);
            tallest = std::max(tallest, first + second);
        }
    }
    legend->setVisible(true);
    xAxis->setLabel(
        tr("Sensitivity of the bound on the %1, per tolerance").arg(translated(kindOf(audit->target).noun)));
    setHome(xAxis, {0.4, position + 0.6});
    setHome(yAxis, {0, 1.35 * tallest});
}

void BoardPlot::showBoards(const ToleranceAnalysis& audit, const QColor& colour) {
    clearPlottables();
    const std::vector<Histogram> histograms = sharedHistograms({audit.predicted.shift, audit.measured.shift});
    const DisplayUnit unit = DisplayUnit::ofError(audit.target);
    const auto add = [&](const Histogram& histogram, const QString& name, const QColor& fill) {
        if (histogram.entries() > 0) {
            QCPGraph* steps = addHistogram(axisRect(), fill);
            setBins(steps, histogram, unit);
            steps->setName(name);
            steps->addToLegend();
        }
    };
    add(histograms[0], tr("Predicted, all parameters fitted"), recordColour());
    add(histograms[1], tr("Measured, with your estimator"), colour);
    legend->setVisible(graphCount() > 0);
    xAxis->setLabel(unit.label(tr("Shift of the %1").arg(translated(kindOf(audit.target).noun))));
    yAxis->setLabel(tr("Simulated boards"));
    setHome(xAxis, {unit.shown(histograms[0].low), unit.shown(histograms[0].high())});
    setHomeToData(yAxis);
    replot(rpQueuedReplot);
}

} // namespace mvt::ui
