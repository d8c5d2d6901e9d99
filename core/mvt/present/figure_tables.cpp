#include "mvt/present/figure_tables.hpp"

namespace mvt {
namespace {

Message answeredOf(const ErrorStatistics& statistics) {
    return Message("%1/%2", statistics.reconstructed, statistics.tested);
}

TextTable breakdownTable(Message title, Message firstHeading) {
    return {
        std::move(title),
        {{std::move(firstHeading), Message("Answered"), Message("Median"), Message("Sigma"), Message("Within 5%")}}};
}

void addBreakdownRow(TextTable& table, Message name, const ErrorStatistics& statistics, Target target) {
    table.rows.push_back(
        {std::move(name), answeredOf(statistics), Message::verbatim(formatError(statistics.median, target, true)),
         Message::verbatim(formatError(statistics.sigma, target)), Message::verbatim(formatShare(statistics.within5))});
}

} // namespace

TextTable comparisonTable(const Study& study, Naming naming) {
    const Target target = study.target;
    TextTable table{Message("Error of the %1 on held-out pulses, against the full-waveform fit (± is half the 95% "
                            "interval; * is recommended)",
                            kindOf(target).noun),
                    {{Message("Ladder"), Message("Estimator"), Message("Answered"), Message("Bound"), Message("Median"),
                      Message("Sigma"), Message("Within 5%")}},
                    2};
    if (study.coincidence) {
        table.rows.front().push_back(Message("CTR"));
    }
    for (const StudyResult& result : study.results) {
        const ErrorStatistics& statistics = result.trial.measured.statistics[target];
        const auto [median, sigma, within5] = formatMedianSigmaWithin5(statistics, result.intervals, target);
        const bool titled = naming == Naming::Titles;
        const Message ladder = titled ? result.ladderTitle : Message::verbatim(result.ladderName);
        std::vector<Message>& row = table.rows.emplace_back(
            std::vector{&result == &study.results[study.recommended] ? Message("%1 *", ladder) : ladder,
                        titled ? result.trial.estimator->title : Message::verbatim(result.trial.estimator->name),
                        answeredOf(statistics), Message::verbatim(formatError(result.trial.bound(target), target)),
                        Message::verbatim(median), Message::verbatim(sigma), Message::verbatim(within5)});
        if (study.coincidence) {
            const auto& [fwhm, interval] = result.coincidence;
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
    TextTable table = breakdownTable(Message("By the rule for the falling edge"), Message("Rule"));
    for (const RuleResult& rule : breakdown.rules) {
        addBreakdownRow(table, rule.title, rule.statistics, target);
    }
    return table;
}

} // namespace mvt
