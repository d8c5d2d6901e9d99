#include "mvt/present/report/study_charts.hpp"

#include <algorithm>

namespace mvt {
namespace {

using ChartInk = Chart::Ink;
using ChartMark = Chart::Mark;

double levelUnit(Unit signal) { return signal == Unit::Volt ? 1_mV : 1; }

Message levelLabel(const Message& quantity, Unit signal) {
    return Message("%1 (%2)", quantity, signal == Unit::Volt ? "mV" : symbol(signal));
}

void addSample(Chart::Series& series, double time, double level, Unit signal) {
    series.x.push_back(time / 1_ns);
    series.y.push_back(level / levelUnit(signal));
}

Chart::Series modelSeries(Message name, ChartInk ink, const Pulse& pulse, const CrossingPair& span, Unit signal) {
    Chart::Series series{std::move(name), ChartMark::Line, ink};
    constexpr int points = 500;
    for (int point = 0; point <= points; ++point) {
        const double time = std::lerp(span.rise, span.fall, static_cast<double>(point) / points);
        addSample(series, time, pulse.value(time), signal);
    }
    return series;
}

Chart::Series crossingSeries(const CrossingTimes& times, const Ladder& ladder, Unit signal) {
    Chart::Series dots{Message("Crossings"), ChartMark::Dots, ChartInk::Orange};
    for (std::size_t i = 0; i < times.size(); ++i) {
        if (times[i]) {
            addSample(dots, times[i]->rise, ladder[i], signal);
            addSample(dots, times[i]->fall, ladder[i], signal);
        }
    }
    return dots;
}

/// Draws the lowest and the highest sample of each pixel's stretch, so that a long record keeps its look at a small
/// size.
Chart::Series recordSeries(const Waveform& waveform, const CrossingPair& span, Unit signal) {
    Chart::Series series{Message("Record"), ChartMark::Line, ChartInk::Grey};
    const auto pixelOf = [&](std::size_t i) {
        return std::floor(chartWidth * (waveform.time(i) - span.rise) / (span.fall - span.rise));
    };
    for (std::size_t first = 0, end = 0; first < waveform.size(); first = end) {
        for (end = first + 1; end < waveform.size() && pixelOf(end) == pixelOf(first);) {
            ++end;
        }
        if (pixelOf(first) >= 0 && pixelOf(first) < chartWidth) {
            const auto [lowest, highest] = std::ranges::minmax(std::span(waveform.values).subspan(first, end - first));
            addSample(series, waveform.time(first), lowest, signal);
            if (highest > lowest) {
                addSample(series, waveform.time(first), highest, signal);
            }
        }
    }
    return series;
}

Chart exampleChart(const Study& study, std::size_t place, const Message& which) {
    const Scan& scan = study.recording().scan;
    const Trial& trial = study.best().trial;
    const Target target = study.target();
    const std::size_t record = trial.measured.records[place];
    const RecordedPulse pulse(scan, record);
    const Estimate& estimate = trial.measured.estimates[place];
    const Waveform waveform = pulse.waveform();
    const CrossingPair extent = pulse.fit().extent();
    const CrossingPair span{std::max(extent.rise, waveform.start), std::min(extent.fall, waveform.end())};
    const Unit signal = scan.unit();
    Chart chart{
        estimate.status == EstimateStatus::Ok
            ? Message("%1: record %2, whose %3 is off by %4", which, record, kindOf(target).noun,
                      formatError(trial.measured.errors[target][place], target, true))
            : Message("%1: record %2, which gets no answer (%3)", which, record, kindOf(estimate.status).description),
        Message("%1 (%2)", Message("Time"), "ns"),
        levelLabel(Message("Signal"), signal),
        {recordSeries(waveform, span, signal),
         modelSeries(Message("Full-waveform fit"), ChartInk::Black, pulse.fit(), span, signal)}};
    if (const auto drawn = drawnPulse(estimate, trial.predicted.point.pulse)) {
        chart.series.push_back(modelSeries(Message("From the crossings"), ChartInk::Blue, *drawn, span, signal));
    }
    chart.series.push_back(
        crossingSeries(study.setup.frontEnd.switchingTimes(pulse, trial.ladder()), trial.ladder(), signal));
    return chart;
}

} // namespace

Chart spectrumChart(const EnergySpectrum& spectrum, const PulseWindow& window) {
    const Unit signal = spectrum.recording().scan.unit();
    const bool byHeight = spectrum.axis() == SpectrumAxis::Height;
    const double unit = byHeight ? levelUnit(signal) : 1_ns;
    Chart chart{byHeight ? Message("All usable pulses by height") : Message("All usable pulses by charge"),
                byHeight ? levelLabel(Message("Highest sample of the pulse"), signal)
                         : Message("%1 (%2)", Message("Area in the gate"), std::string(symbol(signal)) + "·ns"),
                Message("Pulses")};
    chart.addHistogram(Message("All pulses"), ChartInk::Grey, spectrum.histogram(), unit);
    chart.addHistogram(Message("In the window"), ChartInk::Blue, spectrum.histogramWithin(window), unit);
    if (!spectrum.peaks().empty()) {
        auto [positions, counts] = spectrum.fittedCurve();
        for (double& position : positions) {
            position /= unit;
        }
        chart.series.push_back({Message("Fitted peaks"), ChartMark::Line, ChartInk::Orange, positions, counts});
    }
    return chart;
}

Chart ladderChart(const Trial& trial, Unit signal) {
    const Pulse& pulse = trial.predicted.point.pulse;
    const CrossingPair span = pulse.extent();
    Chart::Series levels{Message("Thresholds"), ChartMark::Line, ChartInk::Blue};
    for (const double level : trial.ladder().levels()) {
        for (const double time : {span.rise, span.fall, noValue}) {
            addSample(levels, time, level, signal);
        }
    }
    return {Message("The recommended ladder on the typical pulse"),
            Message("%1 (%2)", Message("Time from the onset"), "ns"),
            levelLabel(Message("Level"), signal),
            {levels, modelSeries(Message("The typical pulse"), ChartInk::Black, pulse, span, signal),
             crossingSeries(trial.predicted.crossings, trial.ladder(), signal)}};
}

Chart rateChart(const BoardStudy& study) {
    const ErrorUnit unit = kindOf(study.target).errorUnit();
    Chart::Series errors{Message("68% within (%1)", unit.symbol), ChartMark::Line, ChartInk::Blue};
    Chart::Series losses{Message("Lost (%)"), ChartMark::Line, ChartInk::Orange};
    for (const RatePoint& point : study.rates) {
        errors.x.push_back(losses.x.emplace_back(std::log10(point.rate)));
        errors.y.push_back(point.error68 / unit.inSi);
        losses.y.push_back(100 * point.lost);
    }
    Chart::Series dots{{}, ChartMark::Dots, ChartInk::Blue, errors.x, errors.y};
    return {Message("Error and loss against the count rate."),
            Message("Count rate (powers of ten of Hz)"),
            Message("Error and loss"),
            {std::move(errors), std::move(dots), std::move(losses)}};
}

Chart errorChart(const Study& study) {
    const auto errorsOf = [&](std::size_t result) {
        return study.results[result].trial.measured.errors[study.target()];
    };
    const std::vector<Histogram> bins = sharedHistograms({errorsOf(study.recommended), errorsOf(study.bestUniform)});
    const ErrorUnit unit = kindOf(study.target()).errorUnit();
    Chart chart{Message("Errors of the held-out pulses; the outer bins hold the outliers"),
                Message("%1 (%2)", Message("Error of the %1", kindOf(study.target()).noun), unit.symbol),
                Message("Pulses")};
    if (study.bestUniform != study.recommended) {
        chart.addHistogram(Message("Uniform, with its best estimator"), ChartInk::Grey, bins[1], unit.inSi);
    }
    chart.addHistogram(Message("Recommended"), ChartInk::Blue, bins[0], unit.inSi);
    return chart;
}

std::vector<Chart> exampleCharts(const Study& study) {
    const std::vector<std::size_t> order = bySizeOfError(study.best().trial.measured.errors[study.target()]);
    return {exampleChart(study, order[order.size() / 2], Message("The median error")),
            exampleChart(study, order[order.size() * 9 / 10], Message("Worse than nine in ten")),
            exampleChart(study, order.back(), Message("The worst"))};
}

Chart residualChart(const AlignedTraces& traces, Unit signal) {
    Chart::Series spread{Message("± one sigma"), ChartMark::Line, ChartInk::Grey};
    Chart::Series mean{Message("Mean"), ChartMark::Line, ChartInk::Blue};
    for (const double side : {-1.0, 1.0}) {
        for (std::size_t i = 0; i < traces.times.size(); ++i) {
            addSample(spread, traces.times[i], traces.meanResidual[i] + side * traces.residualSpread[i], signal);
        }
        addSample(spread, noValue, noValue, signal);
    }
    for (std::size_t i = 0; i < traces.times.size(); ++i) {
        addSample(mean, traces.times[i], traces.meanResidual[i], signal);
    }
    return {Message("How the pulses in the window depart from their model"),
            Message("%1 (%2)", Message("Time from the onset"), "ns"),
            levelLabel(Message("Record − fit"), signal),
            {spread, mean}};
}

} // namespace mvt
