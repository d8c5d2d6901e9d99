#include "ui/plots/ladder_plot.hpp"

#include "ui/plots/colours.hpp"

#include "mvt/present/threshold_review.hpp"

namespace mvt::ui {

LadderPlot::LadderPlot(QWidget* parent)
    : HandlePlot(Qt::Horizontal, parent), informationFrame_(addFrameBeside()), heightsFrame_(addFrameBeside()),
      model_(addLine(axisRect(), modelColour())), crossings_(addLine(axisRect(), modelColour())),
      information_(addHistogram(informationFrame_, accentColour(), true)),
      heights_(addHistogram(heightsFrame_, emphasised(recordColour()), true)) {
    plotLayout()->setColumnStretchFactors({6, 1, 1});
    addLayer("records", layer("main"), limBelow);
    model_->setName(tr("The typical pulse"));
    crossings_->setName(tr("Crossings"));
    information_->setName(tr("Relative information"));
    heights_->setName(tr("Spectrum"));
    crossings_->setLineStyle(QCPGraph::lsNone);
    crossings_->setAdaptiveSampling(false);
    crossings_->setLayer(handleLayer());
    information_->setLineStyle(QCPGraph::lsLine);
    information_->setLayer(handleLayer());
    xAxis->setLabel(DisplayUnit::of(Unit::Second).label(tr("Time from the onset")));
    xAxisOf(informationFrame_)->setLabel(tr("Information"));
    xAxisOf(heightsFrame_)->setLabel(tr("Peaks"));
    for (const QCPAxisRect* frame : {informationFrame_, heightsFrame_}) {
        xAxisOf(frame)->setTicks(false);
        xAxisOf(frame)->grid()->setVisible(false);
    }
    xAxisOf(informationFrame_)->setRange(0, 1);
}

void LadderPlot::showPulses(const DesignBasis& basis, const AlignedTraces* traces) {
    const DisplayUnit time = DisplayUnit::of(Unit::Second);
    const DisplayUnit signal = DisplayUnit::of(basis.source().unit());
    for (QCPGraph* record : std::exchange(records_, {})) {
        removeGraph(record);
    }
    for (std::size_t i = 0; traces != nullptr && i < traces->examples.size(); ++i) {
        records_ << addLine(axisRect(), faded(recordColour(), 50));
        records_.back()->setLayer("records");
        setPoints(records_.back(), traces->times, time, traces->examples[i], signal);
    }
    const Pulse& pulse = basis.problem().pulse();
    const CrossingPair extent = pulse.extent();
    setModel(model_, pulse, extent.rise, extent.fall, signal);
    double top = pulse.peakLevel();
    for (const WeightedPulse& bin : basis.problem().goal().population) {
        records_ << addLine(axisRect(), faded(accentColour(), 90));
        records_.back()->setLayer("records");
        setModel(records_.back(), bin.pulse, extent.rise, extent.fall, signal);
        top = std::max(top, bin.pulse.peakLevel());
    }
    const Spectrum* spectrum = basis.spectrum();
    setBins(heights_, spectrum != nullptr ? spectrum->histogram : Histogram(), signal);
    xAxisOf(heightsFrame_)->setLabel(spectrum != nullptr ? tr("Peaks") : tr("No spectrum"));
    if (spectrum != nullptr) {
        top = std::max(top, std::min(basis.setup.split->window.high, spectrum->peaks.back()));
    }
    yAxis->setLabel(signal.label(tr("Level")));
    setHome(xAxis, {time.shown(extent.rise), time.shown(extent.fall)});
    setHome(yAxis, {signal.shown(std::lerp(pulse.baseline(), top, -0.04)),
                    signal.shown(std::lerp(pulse.baseline(), top, 1.03))});
    setHomeToData(xAxisOf(heightsFrame_));
    replot(rpQueuedReplot);
}

void LadderPlot::showLadders(const DesignBasis& basis, const LadderEntry& active,
                             const std::vector<LadderEntry>& others) {
    const DisplayUnit time = DisplayUnit::of(Unit::Second);
    const DisplayUnit signal = DisplayUnit::of(basis.source().unit());
    const Pulse& pulse = basis.problem().pulse();
    const QColor colour = ladderColour(active.id);
    showOthers(others, signal);

    const std::vector<ThresholdReview> reviews = reviewThresholds(basis.setup, active.ladder);
    std::vector<Handle> handles;
    crossings_->data()->clear();
    crossings_->setScatterStyle({QCPScatterStyle::ssCircle, colour, paperColour(), 7});
    for (std::size_t i = 0; i < active.ladder.size(); ++i) {
        const double level = active.ladder[i];
        const bool flagged = !reviews[i].warning.empty();
        handles.push_back({level, (flagged ? "! " : "") + signal.number(level), active.isLocked(i), flagged});
        if (const auto pair = pulse.crossings(level)) {
            crossings_->addData(time.shown(pair->rise), signal.shown(level));
            crossings_->addData(time.shown(pair->fall), signal.shown(level));
        }
    }
    setHandles(handles, colour, signal);
}

void LadderPlot::showInformation(const DesignBasis& basis, const Ladder& ladder, const CriterionKind& criterion) {
    const DesignGoal& goal = basis.problem().goal();
    double top = -infinity;
    for (const WeightedPulse& bin : goal.bins()) {
        top = std::max(top, bin.pulse.peakLevel());
    }
    constexpr std::size_t count = 160;
    std::vector<double> probes(count);
    for (std::size_t i = 0; i < count; ++i) {
        probes[i] = std::lerp(goal.point.pulse.baseline(), top, static_cast<double>(i + 1) / (count + 1));
    }
    std::vector<double> shares;
    try {
        shares = informationByLevel(criterion, goal, ladder.levels(), probes);
        setToolTip(tr("Information: what one more threshold at each level would add for the criterion \"%1\".")
                       .arg(translated(criterion.title)));
    } catch (const Error& error) {
        setToolTip(translated(error));
    }
    // The curve soars towards the baseline; scaling to its bulk keeps its shape readable.
    setPoints(information_, probes, DisplayUnit::of(basis.source().unit()), shares,
              {.inSi = 1.6 * quantile(shares, 0.9)});
}

void LadderPlot::showOthers(const std::vector<LadderEntry>& others, const DisplayUnit& unit) {
    if (others == others_) {
        return;
    }
    others_ = others;
    for (QCPItemLine* mark : std::exchange(otherMarks_, {})) {
        removeItem(mark);
    }
    const double width = std::min(0.02, 0.06 / static_cast<double>(std::max<std::size_t>(others.size(), 1)));
    for (std::size_t column = 0; column < others.size(); ++column) {
        for (const double level : others[column].ladder.levels()) {
            auto* mark = new QCPItemLine(this);
            mark->setPen(QPen(ladderColour(others[column].id), 3, Qt::SolidLine, Qt::FlatCap));
            mark->start->setTypeX(QCPItemPosition::ptAxisRectRatio);
            mark->end->setTypeX(QCPItemPosition::ptAxisRectRatio);
            mark->start->setCoords(static_cast<double>(column) * width, unit.shown(level));
            mark->end->setCoords(static_cast<double>(column + 1) * width, unit.shown(level));
            otherMarks_ << mark;
        }
    }
    replot(rpQueuedReplot);
}

} // namespace mvt::ui
