#include "mvt/present/theory_tables.hpp"

#include "mvt/pulse/parameter_words.hpp"

namespace mvt {
namespace {

Message numberCell(double value, int digits = 4) {
    return Message::verbatim(std::isfinite(value) ? formatNumber(value + 0.0, digits) : "–");
}

Message growthCell(double share) {
    return std::isinf(share) ? Message("unbounded") : Message::verbatim(formatShare(share));
}

std::vector<Message> boardRow(Message name, const BoardOutcomes& outcomes, Target target) {
    const BoardSummary summary = outcomes.summary();
    std::vector row{std::move(name)};
    for (const double figure : {summary.shiftSigma, summary.shift95, summary.sigmaMedian, summary.sigma95}) {
        row.push_back(Message::verbatim(formatError(figure, target)));
    }
    row.push_back(Message("%1", summary.lost));
    return row;
}

/// Returns the change of the target that is an error of one per cent, or for a time of its own unit.
double unitChangeOf(const Pulse& pulse, Target target) {
    return kindOf(target).errorDivisor(targetOf(pulse, target).value) * kindOf(target).errorUnit().inSi;
}

} // namespace

std::string formatEfficiency(double bound) { return formatNumber(std::floor(1e4 * bound) / 100, 4) + "%"; }

std::string formatShape(const Pulse& pulse, Unit signal) {
    std::vector<std::string> shape;
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        const ParameterInfo& info = pulse.family().parameters()[i];
        if (i != parameter::onset) {
            shape.push_back(std::string(info.name) + " = " + formatQuantity(pulse[i], info.unitFor(signal)));
        }
    }
    return commaSeparated(shape);
}

Message describeShape(const Pulse& pulse, Unit signal) {
    std::vector<Message> shape;
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        const ParameterInfo& info = pulse.family().parameters()[i];
        if (i != parameter::onset) {
            shape.push_back(Message("%1 %2", wordsFor(info.name).noun, formatQuantity(pulse[i], info.unitFor(signal))));
        }
    }
    return Message::listOf(shape);
}

std::string formatLevels(const Ladder& ladder, Unit signal) {
    std::vector<std::string> levels;
    for (const double level : ladder.levels()) {
        levels.push_back(formatQuantity(level, signal));
    }
    return commaSeparated(levels);
}

TextTable binTable(const PredictedPerformance& predicted, Unit signal) {
    TextTable table{Message("Bounds by bin"),
                    {{Message("Peak"), Message("Weight"), Message("Active"), Message("log det"), Message("Charge"),
                      Message("Amplitude"), Message("Time"), Message("Height")}}};
    for (const auto& [weight, evaluation] : predicted.bins) {
        const auto& precision = evaluation.precision;
        table.rows.push_back({Message::verbatim(formatQuantity(evaluation.point.pulse.peakLevel(), signal)),
                              Message::verbatim(formatShare(weight)), Message("%1", crossedCount(evaluation.crossings)),
                              numberCell(precision ? precision->logDet : noValue)});
        for (const Target target : allTargets) {
            table.rows.back().push_back(
                Message::verbatim(formatBound(precision ? precision->error[target] : noValue, target)));
        }
    }
    table.rows.push_back({Message("Mean sigma, absolute"), {}, {}, numberCell(predicted.meanLogDet)});
    for (const Target target : allTargets) {
        const double sigma = predicted.meanSigma[target];
        table.rows.back().push_back(
            Message::verbatim(std::isnan(sigma) ? "–" : formatTarget(sigma, target, signal, 3)));
    }
    table.rows.push_back({Message("FWHM with upstream"), {}, {}, {}});
    for (const Target target : allTargets) {
        table.rows.back().push_back(Message::verbatim(formatError(predicted.fwhm[target], target)));
    }
    return table;
}

TextTable couplingTable(const Evaluation& evaluation, Target target, Unit signal) {
    const Precision& precision = evaluation.precision.value();
    TextTable table{Message("Coupling to the %1", kindOf(target).noun),
                    {{Message("Nuisance"), Message("γ, per %1", "1 " + std::string(kindOf(target).errorUnit().symbol)),
                      Message("Mimics one sigma")}}};
    const std::span<const ParameterInfo> parameters = evaluation.point.pulse.family().parameters();
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (const double gamma = precision.gamma[target].at(i); std::isfinite(gamma)) {
            table.rows.push_back(
                {wordsFor(parameters[i].name).label(),
                 Message::verbatim(formatQuantity(gamma * unitChangeOf(evaluation.point.pulse, target),
                                                  parameters[i].unitFor(signal), 3)),
                 Message::verbatim(formatQuantity(gamma * precision.sigma[target], parameters[i].unitFor(signal), 3))});
        }
    }
    return table;
}

TextTable projectedTable(const Evaluation& evaluation, Target target, Unit signal) {
    const Precision& precision = evaluation.precision.value();
    TextTable table{
        Message("Projected information on the %1", kindOf(target).noun),
        {{Message("Threshold"), Message("Information, 1/%1²", kindOf(target).errorUnit().symbol), Message("Share")}}};
    for (std::size_t i = 0; i < evaluation.ladder.size(); ++i) {
        table.rows.push_back(
            {Message::verbatim(formatQuantity(evaluation.ladder[i], signal)),
             numberCell(
                 precision.projectedInformation(target, i) * square(unitChangeOf(evaluation.point.pulse, target)), 3),
             Message::verbatim(formatShare(precision.targetShare[target][i]))});
    }
    return table;
}

TextTable fragilityTable(const ToleranceAnalysis& analysis, Unit signal) {
    const RobustnessAudit& found = analysis.parameters.value();
    TextTable table{Message("How the information on the %1 and its bias change per tolerance, and what that adds to "
                            "the mean squared error",
                            kindOf(analysis.target).noun),
                    {{Message("Parameter"), Message("Tolerance"), Message("Info. slope"), Message("Bias slope"),
                      Message("MSE via info."), Message("MSE via bias")}}};
    const auto& [information, correction, bias] = found.sensitivity;
    const double size = kindOf(analysis.target).errorDivisor(targetOf(analysis.pulse, analysis.target).value);
    const std::span<const ParameterInfo> parameters = analysis.pulse.family().parameters();
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (const double tolerance = found.tolerances.at(i); i != parameter::onset) {
            table.rows.push_back(
                {wordsFor(parameters[i].name).label(),
                 Message::verbatim(formatQuantity(tolerance, parameters[i].unitFor(signal), 3)),
                 Message::verbatim(formatPercent(information.gradient.at(i) * tolerance / information.value, true)),
                 Message::verbatim(formatError(bias.gradient.at(i) * tolerance / size, analysis.target, true)),
                 growthCell(found.fisherFragility.at(i)), growthCell(found.biasFragility.at(i))});
        }
    }
    return table;
}

TextTable hessianTable(const ToleranceAnalysis& analysis) {
    const RobustnessAudit& found = analysis.parameters.value();
    const auto& [information, correction, bias] = found.sensitivity;
    const std::span<const ParameterInfo> parameters = analysis.pulse.family().parameters();
    TextTable table{Message("Hessian of the information over its value, per tolerance; γ's part in brackets"), {{{}}}};
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (i == parameter::onset) {
            continue;
        }
        table.rows.front().push_back(wordsFor(parameters[i].name).title);
        table.rows.push_back({wordsFor(parameters[i].name).label()});
        for (std::size_t j = 0; j < parameters.size(); ++j) {
            const double scale = found.tolerances.at(i) * found.tolerances.at(j) / information.value;
            if (j != parameter::onset) {
                table.rows.back().push_back(Message("%1 (%2)",
                                                    formatNumber(scale * information.hessian.at(i).at(j) + 0.0, 2),
                                                    formatNumber(scale * correction.at(i).at(j) + 0.0, 2)));
            }
        }
    }
    return table;
}

TextTable worstCaseTable(const ToleranceAnalysis& analysis) {
    const RobustnessAudit& found = analysis.parameters.value();
    return {Message("Worst case within the tolerances"),
            {{Message("Estimate"), Message("Growth of the MSE")},
             {Message("First order"), growthCell(found.firstOrder)},
             {Message("First order, effects added"), growthCell(found.firstOrderLimit)},
             {Message("Second order"), growthCell(found.secondOrder)},
             {Message("Worst corner, exact"), growthCell(found.worstCorner)}}};
}

TextTable boardTable(const ToleranceAnalysis& analysis, Unit signal) {
    TextTable table{Message("%1 simulated boards with offsets of %2 and a gain drift of %3",
                            analysis.predicted.shift.size(), formatQuantity(analysis.boards.offset, signal, 3),
                            formatShare(analysis.boards.gain)),
                    {{Message("Error of the %1", kindOf(analysis.target).noun), Message("Shift: sigma"),
                      Message("Shift: 95%"), Message("Sigma: median"), Message("Sigma: 95%"), Message("Boards lost")},
                     boardRow(Message("Predicted"), analysis.predicted, analysis.target)}};
    if (!analysis.measured.shift.empty()) {
        table.rows.push_back(boardRow(Message("Measured"), analysis.measured, analysis.target));
    }
    return table;
}

TextTable sizingTable(const Sizing& sizing) {
    TextTable table{Message("Error of the %1 with %2 ladders", kindOf(sizing.target).noun, sizing.kind->title),
                    {{Message("TDC step"), Message("N"), Message("Bound")}}};
    if (sizing.measured) {
        table.rows.front().insert(table.rows.front().end(),
                                  {Message("Training: at most"), Message("Held out: 68% within"), Message("At most"),
                                   Message("Median"), Message("Sigma")});
    }
    for (const SizedDesign& design : sizing.designs) {
        const auto error = [&](double value, bool withSign = false) {
            return Message::verbatim(formatError(std::isinf(value) ? noValue : value, sizing.target, withSign));
        };
        table.rows.push_back(
            {Message::verbatim(formatQuantity(design.tdcStep, Unit::Second, 3)), Message("%1", design.thresholds),
             design.ladder ? Message::verbatim(formatBound(design.predicted, sizing.target)) : Message("no ladder")});
        if (sizing.measured) {
            table.rows.back().insert(table.rows.back().end(),
                                     {error(design.assuredInTraining), error(design.measured.error68),
                                      error(design.assured), error(design.measured.median, true),
                                      error(design.measured.sigma)});
        }
    }
    return table;
}

TextTable familyTable(const FamilyComparison& comparison, Unit signal) {
    TextTable table{std::isnan(comparison.noise) ? Message("Pulse families")
                                                 : Message("Pulse families; the baseline's noise is %1",
                                                           formatQuantity(comparison.noise, signal, 3)),
                    {{Message("Family"), Message("Parameters"), Message("Fitted"), Message("Residual"),
                      Message("BIC change"), Message("Verdict")}}};
    for (const FamilyFit& fit : comparison.fits) {
        table.rows.push_back({fit.kind->title, Message("%1", fit.kind->family->parameters().size()),
                              Message("%1 of %2", fit.converged, comparison.pulses),
                              Message::verbatim(fit.example ? formatQuantity(fit.residual, signal, 3) : "–"),
                              numberCell(fit.informationCriterion),
                              &fit == &comparison.fits[comparison.best] ? Message("fits best") : Message()});
    }
    return table;
}

Message sizingVerdict(const Sizing& sizing, double requirement) {
    const SizedDesign* best = sizing.smallestMeeting(requirement);
    const std::string wanted = formatError(requirement, sizing.target);
    if (best == nullptr) {
        return Message("None of these designs meets %1.", wanted);
    }
    const std::string step = formatQuantity(best->tdcStep, Unit::Second, 3);
    if (!sizing.measured) {
        return Message(
            "The smallest design that meets %1 has N = %2 and a TDC step of %3: its bound is %4. Nothing was measured.",
            wanted, best->thresholds, step, formatError(best->predicted, sizing.target));
    }
    const Message found("The smallest design that meets %1 on the training pulses has N = %2 and a TDC step of %3: 68% "
                        "of the held-out pulses are within %4.",
                        wanted, best->thresholds, step, formatError(best->measured.error68, sizing.target));
    return best->measured.error68 <= requirement
               ? found
               : Message("%1 That misses the requirement, so allow for a larger design.", found);
}

} // namespace mvt
