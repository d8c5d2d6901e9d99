#include "ui/plots/ladder_plot.hpp"

#include "ui/plots/colours.hpp"

#include "mvt/present/threshold_review.hpp"

namespace mvt::ui {

LadderPlot::LadderPlot(QWidget* parent)
    : HandlePlot(Qt::Horizontal, parent), errorFrame_(addFrameBeside()), informationFrame_(addFrameBeside()),
      heightsFrame_(addFrameBeside()), model_(addLine(axisRect(), modelColour())),
      crossings_(addLine(axisRect(), modelColour())), errors_(addGraph(yAxisOf(errorFrame_), xAxisOf(errorFrame_))),
      errorNote_(new QCPItemText(this)), information_(addHistogram(informationFrame_, accentColour(), true)),
      heights_(addHistogram(heightsFrame_, emphasised(recordColour()), true)) {
    plotLayout()->setColumnStretchFactors({7, 2, 1.3, 1.1});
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
    errors_->setName(tr("Error on the training pulses"));
    errors_->setPen(QPen(modelColour(), 1.6));
    errors_->setAdaptiveSampling(false);
    errorNote_->setClipAxisRect(errorFrame_);
    errorNote_->position->setAxisRect(errorFrame_);
    errorNote_->position->setType(QCPItemPosition::ptAxisRectRatio);
    errorNote_->position->setCoords(0.5, 0.5);
    errorNote_->setRotation(-90);
    errorNote_->setFont(font());
    errorNote_->setBrush(paperColour());
    errorNote_->setColor(recordColour());
    errorFrame_->setMinimumMargins({8, 15, 10, 15});
    xAxisOf(errorFrame_)->ticker()->setTickCount(2);
    xAxisOf(informationFrame_)->setLabel(tr("Information"));
    xAxisOf(heightsFrame_)->setLabel(tr("Peaks"));
    for (const QCPAxisRect* frame : {informationFrame_, heightsFrame_}) {
        xAxisOf(frame)->setTicks(false);
        xAxisOf(frame)->grid()->setVisible(false);
    }
    xAxisOf(informationFrame_)->setRange(0, 1);
}

void LadderPlot::showPulses(const DesignBasis& basis, const AlignedTraces* traces) {
    const DisplayUnit time = time_ = DisplayUnit::ofTimesUpTo(basis.problem().pulse().extent().fall);
    const DisplayUnit signal = DisplayUnit::of(basis.source().unit());
    xAxis->setLabel(time.label(tr("Time from the onset")));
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
    setModel(model_, pulse, extent.rise, extent.fall, time, signal);
    double top = pulse.peakLevel();
    for (const WeightedPulse& bin : basis.problem().goal().population) {
        records_ << addLine(axisRect(), faded(accentColour(), 90));
        records_.back()->setLayer("records");
        setModel(records_.back(), bin.pulse, extent.rise, extent.fall, time, signal);
        top = std::max(top, bin.pulse.peakLevel());
    }
    const Spectrum* spectrum = basis.spectrum();
    setBins(heights_, spectrum != nullptr ? spectrum->histogram : Histogram(), signal);
    xAxisOf(heightsFrame_)->setLabel(spectrum != nullptr ? tr("Peaks") : tr("No spectrum"));
    if (spectrum != nullptr) {
        // The few largest pulses of a wide window would squeeze the thresholds into a corner.
        constexpr double shownShare = 0.9;
        constexpr double headroom = 1.06;
        const double high = quantile(peaksOf(basis.setup.split->training.window()), shownShare);
        top = std::max(top, std::lerp(pulse.baseline(), high, headroom));
    }
    yAxis->setLabel(signal.label(tr("Level")));
    setHome(xAxis, {time.shown(extent.rise), time.shown(extent.fall)});
    levels_ = {pulse.baseline(), top};
    setHomeToData(xAxisOf(heightsFrame_));
    replot(rpQueuedReplot);
}

void LadderPlot::fitLevels(const Ladder& ladder, Unit signal) {
    const DisplayUnit unit = DisplayUnit::of(signal);
    // A ladder that was dragged to the upper edge leaves the view as it is.
    constexpr double margin = 0.04;
    const double usual = std::lerp(levels_.low, levels_.high, 1 + margin);
    const double highest = ladder.levels().back();
    const double top = highest <= usual ? usual : std::lerp(levels_.low, highest, 1 + margin);
    const QCPRange before = yAxis->range();
    setHome(yAxis, {unit.shown(std::lerp(levels_.low, top, -margin)), unit.shown(top)});
    if (yAxis->range() != before) {
        replot(rpQueuedReplot);
    }
}

void LadderPlot::showScan(const ThresholdScan* scan, const QString& note, Target target, Unit signal) {
    const DisplayUnit unit = DisplayUnit::ofError(target);
    const QString label = unit.label(tr("Error"));
    const std::vector<double> errors = scan != nullptr ? scan->errors : std::vector<double>();
    const QString text = scan != nullptr ? QString() : note;
    QCPAxis* axis = xAxisOf(errorFrame_);
    // This frame is not on the layer of the handles, so a drag step must leave it alone.
    if (errors == shownErrors_ && text == errorNote_->text() && label == axis->label()) {
        return;
    }
    shownErrors_ = errors;
    errorNote_->setText(text);
    errorNote_->setVisible(!text.isEmpty());
    axis->setLabel(label);
    const std::vector<double> finite = finiteValues(errors);
    axis->setTicks(!finite.empty());
    errors_->data()->clear();
    if (!finite.empty()) {
        // The scale shows the valley, whose walls can be a hundred times higher, and does not magnify chance.
        const double least = std::ranges::min(finite);
        const double most = std::clamp(std::ranges::max(finite), 1.3 * least, 2.5 * least);
        std::vector<double> drawn = errors;
        std::ranges::replace_if(
            drawn, [&](double error) { return error > 10 * most; }, 10 * most);
        setPoints(errors_, scan->levels, DisplayUnit::of(signal), drawn, unit);
        setHome(axis, {unit.shown(std::lerp(least, most, -0.15)), unit.shown(std::lerp(least, most, 1.05))});
    }
    replot(rpQueuedReplot);
}

void LadderPlot::showLadders(const DesignBasis& basis, const LadderEntry& active,
                             const std::vector<LadderEntry>& others) {
    const DisplayUnit& time = time_;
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
    // New lines come out on top, and would strike the note through.
    if (handleLayer()->children().back() != errorNote_) {
        errorNote_->setLayer(handleLayer());
        replot(rpQueuedReplot);
    }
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
