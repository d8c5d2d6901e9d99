#include "ui/plots/board_plots.hpp"

#include "ui/plots/colours.hpp"

namespace mvt::ui {

void BudgetPlot::showBudget(const BoardStudy& study, const QColor& colour) {
    clearPlottables();
    clearItems();
    const DisplayUnit unit = DisplayUnit::ofError(study.target);
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    auto* bars = new QCPBars(yAxis, xAxis);
    bars->setName(tr("68% within"));
    bars->setPen(Qt::NoPen);
    bars->setBrush(colour);
    bars->setWidth(0.6);
    double longest = std::isfinite(study.budget.required) ? study.budget.required : 0;
    auto position = static_cast<double>(study.budget.rows.size());
    for (const BudgetRow& row : study.budget.rows) {
        names->addTick(position, translated(row.effect->title));
        if (std::isfinite(row.error68)) {
            bars->addData(position, unit.shown(row.error68));
            longest = std::max(longest, row.error68);
        }
        position -= 1;
    }
    yAxis->setTicker(names);
    yAxis->grid()->setVisible(false);
    if (std::isfinite(study.budget.ideal)) {
        addMarker(axisRect(), Qt::Vertical, unit.shown(study.budget.ideal), QPen(modelColour(), 1));
        addMarker(axisRect(), Qt::Vertical, unit.shown(study.budget.required), QPen(modelColour(), 1, Qt::DotLine));
    }
    xAxis->setLabel(unit.label(tr("Error with one effect; ideal solid, required dotted")));
    setHome(xAxis, {0, longest > 0 ? 1.1 * unit.shown(longest) : 1});
    setHome(yAxis, {0.4, static_cast<double>(study.budget.rows.size()) + 0.6});
    replot(rpQueuedReplot);
}

RatePlot::RatePlot() : lossFrame_(addFrameBelow()) {
    for (QCPAxis* axis : {xAxis, xAxisOf(lossFrame_)}) {
        axis->setScaleType(QCPAxis::stLogarithmic);
        axis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    }
    xAxisOf(lossFrame_)->setLabel(tr("Count rate (kHz)"));
    yAxisOf(lossFrame_)->setLabel(tr("Lost (%)"));
}

void RatePlot::showRates(const BoardStudy& study, const QColor& colour) {
    clearPlottables();
    constexpr double kilohertz = 1e3;
    const DisplayUnit unit = DisplayUnit::ofError(study.target);
    QCPGraph* errors = addLine(axisRect(), colour);
    QCPGraph* losses = addLine(lossFrame_, colour);
    errors->setName(tr("68% within"));
    losses->setName(tr("Lost"));
    for (QCPGraph* graph : {errors, losses}) {
        graph->setScatterStyle({QCPScatterStyle::ssDisc, colour, 6});
    }
    for (const RatePoint& point : study.rates) {
        errors->addData(point.rate / kilohertz, unit.shown(point.error68));
        losses->addData(point.rate / kilohertz, 100 * point.lost);
    }
    yAxis->setLabel(unit.label(tr("Error")));
    constexpr double margin = 1.3;
    setHome(xAxis, {study.rates.front().rate / kilohertz / margin, study.rates.back().rate / kilohertz * margin});
    setHomeToData(yAxis);
    setHomeToData(yAxisOf(lossFrame_));
    replot(rpQueuedReplot);
}

CorrectedSpectrumPlot::CorrectedSpectrumPlot()
    : before_(addHistogram(axisRect(), recordColour())), after_(addHistogram(axisRect(), accentColour())) {
    before_->setName(tr("Before calibration"));
    after_->setName(tr("After calibration"));
    before_->addToLegend();
    after_->addToLegend();
    legend->setVisible(true);
    yAxis->setLabel(tr("Events"));
}

void CorrectedSpectrumPlot::showSpectra(const Histogram& before, const Histogram& after, Unit signal) {
    const DisplayUnit unit = DisplayUnit::ofChargesUpTo(after.high(), signal);
    setBins(before_, before, unit);
    setBins(after_, after, unit);
    xAxis->setLabel(unit.label(tr("Charge")));
    setHome(xAxis, {0, unit.shown(after.high())});
    setHomeToData(yAxis);
    replot(rpQueuedReplot);
}

} // namespace mvt::ui
