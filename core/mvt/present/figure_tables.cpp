#include "mvt/present/figure_tables.hpp"

namespace mvt {
namespace {

Message answeredOf(const ErrorStatistics& statistics) {
    return Message("%1/%2", statistics.reconstructed, statistics.tested);
}

TextTable breakdownTable(Message title, Message firstHeading) {
    return {std::move(title),
            {{std::move(firstHeading), Message("68% within"), Message("Answered"), Message("Median"), Message("Sigma"),
              Message("Within 5%")}}};
}

void addBreakdownRow(TextTable& table, Message name, const ErrorStatistics& statistics, Target target) {
    table.rows.push_back({std::move(name), Message::verbatim(formatError(statistics.error68, target)),
                          answeredOf(statistics), Message::verbatim(formatError(statistics.median, target, true)),
                          Message::verbatim(formatError(statistics.sigma, target)),
                          Message::verbatim(formatShare(statistics.within5))});
}

} // namespace

TextTable comparisonTable(const Study& study, Naming naming, Margins margins) {
    const Target target = study.target();
    TextTable table{Message("Error of the %1 on held-out pulses, against %2 (± is half the 95% interval; * is "
                            "recommended; sigma leaves out outliers and failures; the bound is for a fit that does not "
                            "know the pulse's shape)",
                            kindOf(target).noun, kindOf(target).referenceName(study.settings.reference)),
                    {{Message("Ladder"), Message("Estimator"), Message("68% within"), Message("Answered"),
                      Message("Fit's bound"), Message("Median"), Message("Sigma"), Message("Within 5%")}},
                    2};
    if (study.coincidence) {
        table.rows.front().push_back(Message("CTR"));
    }
    for (const StudyResult& result : study.results) {
        const ErrorStatistics& statistics = result.trial.measured.statistics[target];
        const auto [error68, median, sigma, within5] = errorTexts(
            statistics,
            margins == Margins::All ? result.intervals : ErrorIntervals{.error68 = result.intervals.error68}, target);
        const bool titled = naming == Naming::Titles;
        const Message ladder = titled ? result.label.title : Message::verbatim(result.label.name);
        std::vector<Message>& row = table.rows.emplace_back(
            std::vector{&result == &study.best() ? Message("%1 *", ladder) : ladder,
                        titled ? result.trial.estimator->title : Message::verbatim(result.trial.estimator->name),
                        Message::verbatim(error68), answeredOf(statistics),
                        Message::verbatim(formatBound(result.trial.bound(target), target)), Message::verbatim(median),
                        Message::verbatim(sigma), Message::verbatim(within5)});
        if (study.coincidence) {
            const double fwhm = result.coincidence.fwhm;
            const Interval& interval = result.coincidence.interval;
            const std::string margin = " ±" + formatQuantity((interval.high - interval.low) / 2, Unit::Second, 2);
            row.push_back(Message::verbatim(formatQuantity(fwhm, Unit::Second, 3) + (std::isnan(fwhm) ? "" : margin)));
        }
    }
    return table;
}

TextTable energyTable(std::span<const EnergyBand> bands, Target target, Unit signal) {
    TextTable table = breakdownTable(Message("By energy"), Message("Peak"));
    for (const EnergyBand& band : bands) {
        addBreakdownRow(
            table, Message("%1 to %2", formatQuantity(band.peaks.low, signal), formatQuantity(band.peaks.high, signal)),
            band.statistics, target);
    }
    return table;
}

TextTable crossedTable(std::span<const CrossedBand> bands, Target target) {
    TextTable table = breakdownTable(Message("By the number of thresholds crossed"), Message("Crossed"));
    for (const CrossedBand& band : bands) {
        addBreakdownRow(table, Message("%1", band.crossed), band.statistics, target);
    }
    return table;
}

TextTable ruleTable(const ErrorBreakdown& breakdown, Target target) {
    TextTable table =
        breakdownTable(Message("By the rule for the falling edge"), Message("Rule, on up to 1,000 pulses"));
    for (const RuleResult& rule : breakdown.rules) {
        addBreakdownRow(table, rule.title, rule.statistics, target);
    }
    return table;
}

TextTable peakTable(const EnergySpectrum& spectrum, const EnergyCalibration& lines) {
    const std::optional<EnergyScale> energies = spectrum.scale(lines);
    const auto shown = [&](double position, int digits) {
        return Message::verbatim(formatTarget(position,
                                              spectrum.axis() == SpectrumAxis::Height ? Target::Peak : Target::Charge,
                                              spectrum.recording().scan.unit(), digits));
    };
    TextTable table{Message("Peaks, each fitted as a Gaussian on its background"),
                    {{Message("Peak at"), Message("FWHM"),
                      energies ? Message("Resolution in energy") : Message("Resolution"), Message("Pulses")}}};
    if (energies) {
        table.rows.front().insert(table.rows.front().end(), {Message("Energy"), Message("FWHM in energy")});
    }
    for (const FittedPeak& peak : spectrum.peaks()) {
        // The area under a fitted peak can exceed the pulses that there are, by its tails.
        const double pulses = std::min(peak.pulses, static_cast<double>(spectrum.histogram().entries()));
        table.rows.push_back({shown(peak.centre, 4), shown(peak.fwhm(), 3),
                              Message::verbatim(formatShare(spectrum.resolution(peak, energies))),
                              Message("%1", std::lround(pulses))});
        if (energies) {
            table.rows.back().insert(
                table.rows.back().end(),
                {Message("%1 keV", formatNumber(energies->energyAt(peak.centre) / 1.0_keV)),
                 Message("%1 keV", formatNumber(energies->energyPerUnit * peak.fwhm() / 1.0_keV, 3))});
        }
    }
    return table;
}

std::string formatBound(double bound, Target target) {
    return kindOf(target).isSize() && bound > 1 ? ">100%" : formatError(bound, target);
}

ErrorTexts errorTexts(const ErrorStatistics& statistics, const ErrorIntervals& intervals, Target target) {
    const auto withMargin = [](const std::string& value, const Interval& interval, const auto& format) {
        return !std::isfinite(interval.high - interval.low) ? value
                                                            : value + " ±" + format((interval.high - interval.low) / 2);
    };
    const auto asError = [&](double error) { return formatError(error, target); };
    return {withMargin(asError(statistics.error68), intervals.error68, asError),
            withMargin(formatError(statistics.median, target, true), intervals.median, asError),
            withMargin(asError(statistics.sigma), intervals.sigma, asError),
            withMargin(formatShare(statistics.within5), intervals.within5, formatShare)};
}

} // namespace mvt
