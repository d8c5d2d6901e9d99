#include "ui/plots/error_histograms.hpp"

#include "ui/plots/colours.hpp"

#include "mvt/validate/error_statistics.hpp"

namespace mvt::ui {

ErrorHistograms::ErrorHistograms(QWidget* parent) : Plot(parent) {
    setToolTip(tr("Click a bin to see its pulses. The outer bins hold the outliers."));
    connect(this, &Plot::clicked, this, [this](int frame, double x) {
        if (frame < std::ssize(series_)) {
            const Series& picked = series_[static_cast<std::size_t>(frame)];
            emit recordsPicked(
                recordsInBin(bins_[static_cast<std::size_t>(frame)], x * unit_.inSi, picked.errors, picked.records));
        }
    });
}

void ErrorHistograms::showErrors(const std::vector<Series>& series, Target target) {
    clearGraphs();
    clearItems();
    while (axisRectCount() > 1) {
        plotLayout()->remove(axisRects().back());
    }
    plotLayout()->simplify();

    std::vector<std::vector<double>> lists(series.size());
    std::ranges::transform(series, lists.begin(), &Series::errors);
    // The first series is the constant answer, whose errors would dwarf the others'. It gets bins of its own.
    std::vector<Histogram> histograms = sharedHistograms({lists.begin() + 1, lists.end()});
    histograms.insert(histograms.begin(), sharedHistograms(lists).front());
    double tallest = 1;
    for (const Histogram& histogram : histograms) {
        tallest = std::max(tallest, std::ranges::max(histogram.counts));
    }
    const DisplayUnit unit = DisplayUnit::ofError(target);
    series_ = series;
    bins_ = histograms;
    unit_ = unit;
    for (std::size_t i = 0; i < series.size(); ++i) {
        QCPAxisRect* frame = i == 0 ? axisRect() : addFrameBeside();
        frame->setRangeDrag(Qt::Horizontal);
        frame->setRangeZoom(Qt::Horizontal);
        QCPGraph* steps = addHistogram(frame, series[i].colour);
        steps->setName(series[i].name);
        setBins(steps, histograms[i], unit);
        addMarker(frame, Qt::Vertical, 0, QPen(modelColour(), 1, Qt::DashLine));
        xAxisOf(frame)->setLabel(unit.label(tr("Error")));
        xAxisOf(frame)->ticker()->setTickCount(3);
        setHome(xAxisOf(frame), {unit.shown(histograms[i].low), unit.shown(histograms[i].high())});
        setHome(yAxisOf(frame), {0, 1.25 * tallest});

        auto* title = new QCPItemText(this);
        title->setClipAxisRect(frame);
        title->position->setAxisRect(frame);
        title->position->setType(QCPItemPosition::ptAxisRectRatio);
        title->position->setCoords(0.5, 0);
        title->setPositionAlignment(Qt::AlignHCenter | Qt::AlignTop);
        title->setText(fontMetrics().elidedText(series[i].name, Qt::ElideRight,
                                                (width() - 70) / static_cast<int>(series.size()) - 12));
        title->setFont(font());
        title->setColor(emphasised(series[i].colour));
        title->setBrush(faded(paperColour(), 220));
    }
    // The first frame also holds the shared axis, in about 50 pixels.
    plotLayout()->setColumnStretchFactor(0, 1 + 50.0 * static_cast<double>(series.size()) / std::max(width(), 400));
    yAxis->setLabel(tr("Pulses"));
    yAxis->ticker()->setTickCount(3);
    replot(rpQueuedReplot);
}

} // namespace mvt::ui
