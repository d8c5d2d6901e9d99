#include "mvt/present/report/answer_charts.hpp"

#include "mvt/present/answer_text.hpp"

namespace mvt {
namespace {

Chart spectraChart(const Answer& answer) {
    const bool isCharge = answer.energy == Target::Charge;
    const bool inMillivolts = !isCharge && answer.unit == Unit::Volt;
    const double levelScale = inMillivolts ? 1_mV : 1;
    const std::string unit = std::string(inMillivolts ? "mV" : symbol(answer.unit)) + (isCharge ? "·ns" : "");
    Chart chart{Message("The spectrum of all held-out pulses"), Message("%1 (%2)", kindOf(answer.energy).title, unit),
                Message("Pulses")};
    chart.addHistogram(waveformsLegend(answer), Chart::Ink::Grey, answer.spectra.waveform,
                       isCharge ? 1_ns : levelScale);
    chart.addHistogram(crossingsLegend(answer), Chart::Ink::Blue, answer.spectra.estimated,
                       isCharge ? 1_ns : levelScale);
    return chart;
}

Chart rankingChart(const Answer& answer) {
    const ErrorUnit unit = kindOf(answer.target).errorUnit();
    const double reach = answer.rankingReach();
    Chart chart{Message("The ladders by their error on held-out pulses, with its 95% interval"),
                Message("68% within (%1)", unit.symbol)};
    // These two points draw nothing. They keep zero in view, and room for the first row's name.
    constexpr double headroom = 0.7;
    chart.series.push_back({{},
                            Chart::Mark::Line,
                            Chart::Ink::Grey,
                            {0, noValue, reach / unit.inSi},
                            {headroom, noValue, headroom - static_cast<double>(answer.ranking.size())}});
    for (const RankedLadder& entry : answer.ranking) {
        const double y = -static_cast<double>(chart.rows.size());
        chart.rows.push_back(rankLabel(entry, answer));
        if (entry.error68 <= reach) {
            const Chart::Ink ink = entry.ladder == answer.design.ladder ? Chart::Ink::Blue : Chart::Ink::Grey;
            chart.series.push_back({{},
                                    Chart::Mark::Line,
                                    ink,
                                    {entry.interval.low / unit.inSi, std::min(entry.interval.high, reach) / unit.inSi},
                                    {y, y}});
            chart.series.push_back({{}, Chart::Mark::Dots, ink, {entry.error68 / unit.inSi}, {y}});
        }
    }
    return chart;
}

} // namespace

std::vector<Chart> answerCharts(const Answer& answer) {
    std::vector charts{spectraChart(answer), rankingChart(answer)};
    if (answer.timing && !std::isnan(answer.timing->resolution.fwhm)) {
        Chart& chart =
            charts.emplace_back(Chart{Message("Coincidences with \"%1\"", answer.timing->pair.partner),
                                      Message("%1 (%2)", Message("Time difference"), "ns"), Message("Events")});
        chart.addHistogram(timingWidth(answer.timing->resolution), Chart::Ink::Blue,
                           answer.timing->resolution.differences, 1_ns);
    }
    return charts;
}

} // namespace mvt
