#include "ui/plots/answer_plots.hpp"

#include "ui/plots/colours.hpp"

#include "mvt/present/answer_text.hpp"

namespace mvt::ui {
namespace {

/// Leaves room above the fullest bin for a legend, which would otherwise hide a peak.
QCPRange countsUnderLegend(std::initializer_list<const Histogram*> histograms) {
    constexpr double headroom = 1.35;
    double fullest = 1;
    for (const Histogram* histogram : histograms) {
        fullest = histogram->counts.empty() ? fullest : std::max(fullest, std::ranges::max(histogram->counts));
    }
    return {0, headroom * fullest};
}

} // namespace

SpectraPlot::SpectraPlot()
    : waveforms_(addHistogram(axisRect(), recordColour())), crossings_(addHistogram(axisRect(), accentColour())) {
    setToolTip(tr("Every held-out pulse, in the window or not."));
    crossings_->setBrush(Qt::NoBrush);
    crossings_->addToLegend();
    waveforms_->addToLegend();
    legend->setIconSize(16, 12);
    legend->setRowSpacing(3);
    legend->setVisible(true);
    axisRect()->insetLayout()->setMargins({4, 0, 0, 0});
    yAxis->setLabel(tr("Pulses"));
    xAxis->ticker()->setTickCount(4);
}

void SpectraPlot::showAnswer(const Answer& answer, const QColor& colour) {
    const auto& [estimated, waveform] = answer.spectra;
    const DisplayUnit unit = answer.energy == Target::Charge ? DisplayUnit::ofChargesUpTo(waveform.high(), answer.unit)
                                                             : DisplayUnit::of(answer.unit);
    setBins(waveforms_, waveform, unit);
    setBins(crossings_, estimated, unit);
    waveforms_->setName(translated(waveformsLegend(answer)));
    crossings_->setName(translated(crossingsLegend(answer)));
    crossings_->setPen(QPen(colour, 1.6));
    xAxis->setLabel(unit.label(translated(kindOf(answer.energy).title)));
    setHome(xAxis, {0, waveform.counts.empty() ? 1 : unit.shown(waveform.high())});
    setHome(yAxis, countsUnderLegend({&estimated, &waveform}));
    replot(rpQueuedReplot);
}

RankingPlot::RankingPlot() {
    setToolTip(tr("The error on held-out pulses, with its 95% interval. The recommendation is chosen on the training "
                  "pulses, so another ladder may come out ahead by chance."));
    yAxis->grid()->setVisible(false);
    yAxis->setTickLength(0);
    xAxis->ticker()->setTickCount(3);
}

void RankingPlot::showAnswer(const Answer& answer, const std::vector<QColor>& colours) {
    clearPlottables();
    const DisplayUnit unit = DisplayUnit::ofError(answer.target);
    const double reach = answer.rankingReach();
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    for (std::size_t row = 0; row < answer.ranking.size(); ++row) {
        const RankedLadder& entry = answer.ranking[row];
        const double position = -static_cast<double>(row);
        const bool isDesign = entry.ladder == answer.design.ladder;
        const QString name = translated(rankLabel(entry, answer));
        names->addTick(position,
                       fontMetrics().elidedText(name, Qt::ElideMiddle, 28 * fontMetrics().averageCharWidth()));
        auto* point = addGraph(yAxis, xAxis);
        point->setName(translated(entry.title()));
        if (entry.error68 > reach) {
            // An arrow at the edge stands for an error that lies beyond it.
            QPainterPath arrow;
            arrow.addPolygon(QPolygonF({{-12, -4}, {-2, 0}, {-12, 4}, {-12, -4}}));
            point->setScatterStyle({arrow, QPen(colours[row]), colours[row]});
            point->addData(position, unit.shown(reach));
            continue;
        }
        point->setScatterStyle({QCPScatterStyle::ssDisc, colours[row], isDesign ? 11.0 : 7.0});
        point->addData(position, unit.shown(entry.error68));
        auto* interval = new QCPErrorBars(yAxis, xAxis);
        interval->setDataPlottable(point);
        interval->setPen(QPen(colours[row], isDesign ? 2.5 : 1.5));
        interval->addData(unit.shown(entry.error68 - entry.interval.low),
                          unit.shown(std::min(entry.interval.high, 2 * reach) - entry.error68));
    }
    yAxis->setTicker(names);
    xAxis->setLabel(unit.label(tr("68% within")));
    setHome(xAxis, {0, unit.shown(reach)});
    setHome(yAxis, {0.4 - static_cast<double>(answer.ranking.size()), 0.6});
    replot(rpQueuedReplot);
}

CoincidencePlot::CoincidencePlot() : differences_(addHistogram(axisRect(), accentColour())) {
    differences_->addToLegend();
    legend->setIconSize(8, 8);
    legend->setVisible(true);
    axisRect()->insetLayout()->setMargins({4, 0, 0, 0});
    yAxis->setLabel(tr("Events"));
    yAxis->ticker()->setTickCount(3);
}

void CoincidencePlot::showTiming(const PairTiming& timing, const QColor& colour) {
    const Histogram& bins = timing.resolution.differences;
    const DisplayUnit unit = DisplayUnit::ofTimesUpTo(bins.high());
    setBins(differences_, bins, unit);
    differences_->setPen(QPen(colour, 1));
    differences_->setBrush(faded(colour, 110));
    differences_->setName(translated(timingWidth(timing.resolution)));
    xAxis->setLabel(unit.label(tr("Time against \"%1\"").arg(fromUtf8(timing.pair.partner))));
    setHome(xAxis, {unit.shown(bins.low), unit.shown(bins.high())});
    setHome(yAxis, countsUnderLegend({&bins}));
    replot(rpQueuedReplot);
}

} // namespace mvt::ui
