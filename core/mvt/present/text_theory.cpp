#include "mvt/present/text_layout.hpp"
#include "mvt/present/text_report.hpp"
#include "mvt/present/theory_tables.hpp"

#include <fmt/format.h>

namespace mvt::text {
namespace {

std::string thresholdLines(const Evaluation& evaluation, Unit signal) {
    const auto& precision = evaluation.precision;
    std::vector<Row> rows{{"#", "Threshold", "Rise", "Fall", "Share of all", "Share of A"}};
    for (std::size_t i = 0; i < evaluation.ladder.size(); ++i) {
        const auto& pair = evaluation.crossings[i];
        const auto time = [&](double CrossingPair::*edge) {
            return pair ? formatQuantity((*pair).*edge - evaluation.point.pulse.onset(), Unit::Second) : "not crossed";
        };
        rows.push_back({std::to_string(i + 1), formatQuantity(evaluation.ladder[i], signal), time(&CrossingPair::rise),
                        time(&CrossingPair::fall), formatShare(precision ? precision->share[i] : noValue),
                        formatShare(precision ? precision->targetShare[Target::Amplitude][i] : noValue)});
    }
    return "\n" + table(rows, 0) + "\n";
}

std::string boundLines(const LadderReport& ladder) {
    const Evaluation& evaluation = ladder.predicted.typical;
    const auto& precision = evaluation.precision;
    if (!precision) {
        return line("Bounds", evaluation.whyNotIdentifiable().text());
    }
    std::string result = line("log det", formatNumber(precision->logDet, 6)) +
                         line("Condition", formatNumber(precision->conditionNumber, 3));
    for (std::size_t i = 0; i < evaluation.point.pulse.parameterCount(); ++i) {
        const ParameterInfo& info = evaluation.point.pulse.family().parameters()[i];
        const Unit unit = info.unitFor(ladder.unit);
        const std::string bias = ladder.bias ? ", bias " + formatQuantity(ladder.bias->at(i), unit, 3) : "";
        result += line(fmt::format("sigma {}", info.name),
                       evaluation.point.fixed[i] ? "held fixed"
                                                 : formatQuantity(precision->parameterSigma.at(i), unit) + bias);
    }
    for (const Target target : {Target::Charge, Target::Peak}) {
        result += line(fmt::format("sigma {}", kindOf(target).name),
                       fmt::format("{} ({})", formatTarget(precision->sigma[target], target, ladder.unit),
                                   formatError(precision->error[target], target)));
    }
    return result;
}

std::string toleranceLines(const ToleranceAnalysis& analysis, Unit signal) {
    const std::string boards = section(boardTable(analysis, signal));
    if (!analysis.parameters) {
        return "\nThere is no bound on the target whose robustness could be judged.\n" + boards;
    }
    return section(fragilityTable(analysis, signal)) + section(hessianTable(analysis)) +
           section(worstCaseTable(analysis)) + analysis.parameters->advice(analysis.pulse.family()).text() + "\n" +
           boards;
}

} // namespace

std::string report(const LadderReport& ladder) {
    const Evaluation& typical = ladder.predicted.typical;
    std::string result = (ladder.simulated ? line("Data", "SIMULATED") : "") + pointLines(typical.point, ladder.unit) +
                         thresholdLines(typical, ladder.unit) + boundLines(ladder);
    if (const auto& design = ladder.design) {
        result += line("Solver", fmt::format("{}; iterations: {}", nameOf(design->stopReason), design->iterations)) +
                  line("Efficiency", design->efficiencyBound
                                         ? "proven to be at least " + formatEfficiency(*design->efficiencyBound)
                                         : "not proven");
    }
    if (const auto& loss = ladder.rounding) {
        result += line("DAC codes", fmt::format("{}", fmt::join(ladder.codes, ", "))) +
                  line("Rounding",
                       fmt::format("moves a level by up to {}, the D-efficiency by {}, and the bound on the {} by {}",
                                   formatQuantity(loss->largestShift, Unit::Volt, 3), formatChange(-loss->efficiency),
                                   kindOf(ladder.target).name, formatChange(loss->sigma[ladder.target])));
    }
    if (ladder.trial) {
        const ErrorStatistics& statistics = ladder.trial->measured.statistics[ladder.target];
        result += line("Measured",
                       fmt::format("{} by {}, {} of {} held-out pulses answered: 68% within {}, median {}, sigma {}",
                                   kindOf(ladder.target).name, ladder.trial->estimator->name, statistics.reconstructed,
                                   statistics.tested, formatError(statistics.error68, ladder.target),
                                   formatError(statistics.median, ladder.target, true),
                                   formatError(statistics.sigma, ladder.target)));
    }
    result += section(binTable(ladder.predicted, ladder.unit));
    if (typical.precision && typical.precision->sigma[ladder.target] > 0) {
        result += section(projectedTable(typical, ladder.target, ladder.unit)) +
                  section(couplingTable(typical, ladder.target, ladder.unit));
    }
    return result + (ladder.tolerances ? toleranceLines(*ladder.tolerances, ladder.unit) : "");
}

std::string report(const Sizing& sizing, std::optional<double> requirement) {
    std::string result = (sizing.simulated ? line("Data", "SIMULATED") : "") + section(sizingTable(sizing));
    result += sizing.whyNoLadder.empty() ? "" : line("No ladder", sizing.whyNoLadder.text());
    if (requirement) {
        result += "\n" + sizingVerdict(sizing, *requirement).text() + "\n";
        if (const SizedDesign* smallest = sizing.smallestMeeting(*requirement)) {
            result += line("Its ladder", formatLevels(*smallest->ladder, sizing.unit));
        }
    }
    return result;
}

std::string report(const Scan& scan, const FamilyComparison& comparison) {
    const FamilyFit& best = comparison.fits[comparison.best];
    return report(scan) + section(familyTable(comparison, scan.unit())) + "\n" + line("Best", best.kind->name) +
           (best.example ? line("A typical fit", formatShape(*best.example, scan.unit())) : "");
}

} // namespace mvt::text
