#include "mvt/present/json_report.hpp"
#include "mvt/present/json_values.hpp"

namespace mvt::json {
namespace {

template <typename Getter> Json byTarget(Getter value) {
    Json object;
    for (const TargetKind& kind : targetKinds()) {
        object[std::string(kind.name)] = value(kind.target);
    }
    return object;
}

Json sigmaJson(const Evaluation& evaluation) {
    const auto& precision = evaluation.precision;
    Parameters unknown{};
    unknown.fill(noValue);
    Json sigma = byParameter(evaluation.point.pulse.family(), precision ? precision->parameterSigma : unknown);
    sigma["charge"] = precision ? precision->sigma[Target::Charge] : noValue;
    sigma["peak"] = precision ? precision->sigma[Target::Peak] : noValue;
    return sigma;
}

Json evaluationJson(const Evaluation& evaluation) {
    const auto& precision = evaluation.precision;
    const Pulse& pulse = evaluation.point.pulse;
    Json object{{"thresholds_v", evaluation.ladder.levels()}};
    for (const auto& pair : evaluation.crossings) {
        object["rise_s"].push_back(pair ? pair->rise - pulse.onset() : noValue);
        object["fall_s"].push_back(pair ? pair->fall - pulse.onset() : noValue);
    }
    object["crossed"] = crossedCount(evaluation.crossings);
    object["log_det"] = precision ? precision->logDet : noValue;
    object["condition_number"] = precision ? precision->conditionNumber : noValue;
    object["sigma"] = sigmaJson(evaluation);
    object["information_share"] = precision ? Json(precision->share) : Json();
    for (const TargetKind& kind : targetKinds()) {
        object[std::string(kind.name) + "_information_share"] =
            precision ? Json(precision->targetShare[kind.target]) : Json();
    }
    object["projected_information"] = byTarget([&](Target target) {
        Json pairs;
        for (std::size_t i = 0; precision && i < evaluation.ladder.size(); ++i) {
            pairs.push_back(precision->projectedInformation(target, i));
        }
        return pairs;
    });
    object["gamma"] = byTarget(
        [&](Target target) { return precision ? byParameter(pulse.family(), precision->gamma[target]) : Json(); });
    return object;
}

Json predictedJson(const PredictedPerformance& predicted, const std::vector<Message>& warnings) {
    const DesignPoint& point = predicted.typical.point;
    Json object = evaluationJson(predicted.typical);
    object["family"] = kindOf(point.pulse.family()).name;
    object["design_point"] = shapeJson(point.pulse);
    object["noise"] = noiseJson(point.noise);
    for (const auto& [weight, evaluation] : predicted.bins) {
        object["bins"].push_back({{"weight", weight},
                                  {"pulse", shapeJson(evaluation.point.pulse)},
                                  {"peak_v", evaluation.point.pulse.peakLevel()},
                                  {"active", crossedCount(evaluation.crossings)},
                                  {"log_det", evaluation.precision ? evaluation.precision->logDet : noValue},
                                  {"sigma", sigmaJson(evaluation)}});
    }
    object["mean_log_det"] = predicted.meanLogDet;
    object["mean_sigma"] = byTarget([&](Target target) { return predicted.meanSigma[target]; });
    object["fwhm"] = byTarget([&](Target target) { return predicted.fwhm[target]; });
    object["warnings"] = Json::array();
    for (const Message& warning : warnings) {
        object["warnings"].push_back(warning.text());
    }
    return object;
}

Json boardsJson(const BoardOutcomes& outcomes) {
    if (outcomes.shift.empty()) {
        return {};
    }
    const BoardSummary summary = outcomes.summary();
    return {{"shift_sigma", summary.shiftSigma},
            {"shift_p95", summary.shift95},
            {"sigma_median", summary.sigmaMedian},
            {"sigma_p95", summary.sigma95},
            {"lost", summary.lost}};
}

Json toleranceJson(const ToleranceAnalysis& analysis) {
    const PulseFamily& family = analysis.pulse.family();
    const auto matrix = [&](const ParameterTable& table) {
        Json rows = byParameter(family, {});
        for (std::size_t i = 0; i < family.parameters().size(); ++i) {
            rows[std::string(family.parameters()[i].name)] = byParameter(family, table.at(i));
        }
        return rows;
    };
    Json object{{"target", kindOf(analysis.target).name}};
    if (const auto& found = analysis.parameters) {
        const auto& [information, correction, bias] = found->sensitivity;
        object.update({{"tolerances", byParameter(family, found->tolerances)},
                       {"information", information.value},
                       {"information_gradient", byParameter(family, information.gradient)},
                       {"information_hessian", matrix(information.hessian)},
                       {"gamma_correction", matrix(correction)},
                       {"bias", bias.value},
                       {"bias_gradient", byParameter(family, bias.gradient)},
                       {"bias_hessian", matrix(bias.hessian)},
                       {"fragility_information", byParameter(family, found->fisherFragility)},
                       {"fragility_bias", byParameter(family, found->biasFragility)},
                       {"rho", found->firstOrder},
                       {"rho_limit", found->firstOrderLimit},
                       {"rho_second_order", found->secondOrder},
                       {"rho_worst_corner", found->worstCorner},
                       {"most_fragile", family.parameters()[found->dominant].name},
                       {"advice", found->advice(family).text()}});
    }
    object["boards"] = {{"count", analysis.predicted.shift.size()},
                        {"offset_v", analysis.boards.offset},
                        {"gain_drift", analysis.boards.gain},
                        {"predicted", boardsJson(analysis.predicted)},
                        {"measured", boardsJson(analysis.measured)}};
    return object;
}

Json sizedJson(const SizedDesign& design, bool measured) {
    return {{"thresholds", design.thresholds},
            {"tdc_step_s", design.tdcStep},
            {"thresholds_v", design.ladder ? Json(design.ladder->levels()) : Json()},
            {"predicted_sigma", design.predicted},
            {"training_error_68_at_most", design.assuredInTraining},
            {"measured", measured ? withErrors({{"error_68_at_most", design.assured}}, design.measured) : Json()}};
}

} // namespace

std::string report(const LadderReport& ladder, const std::vector<Message>& warnings) {
    const PulseFamily& family = ladder.predicted.typical.point.pulse.family();
    Json object = predictedJson(ladder.predicted, warnings);
    for (const TargetKind& kind : targetKinds()) {
        const auto& gradient = ladder.informationGradient[kind.target];
        object[std::string(kind.name) + "_information_gradient"] = gradient ? withoutOnset(family, *gradient) : Json();
    }
    object.update({{"bias", ladder.bias ? byParameter(family, *ladder.bias) : Json()},
                   {"unit", symbol(ladder.unit)},
                   {"simulated", ladder.simulated}});
    if (const auto& design = ladder.design) {
        object.update({{"criterion_value", design->value},
                       {"efficiency_bound", design->efficiencyBound.value_or(noValue)},
                       {"stop_reason", nameOf(design->stopReason)},
                       {"iterations", design->iterations}});
    }
    if (const auto& loss = ladder.rounding) {
        object["codes"] = ladder.codes;
        object["rounding"] = {{"largest_shift_v", loss->largestShift}, {"d_efficiency_loss", loss->efficiency}};
        for (const TargetKind& kind : targetKinds()) {
            object["rounding"]["sigma_change"][std::string(kind.name)] = loss->sigma[kind.target];
        }
    }
    if (ladder.tolerances) {
        object["robustness"] = toleranceJson(*ladder.tolerances);
    }
    if (ladder.trial) {
        object["measured"] =
            withErrors({{"estimator", ladder.trial->estimator->name}, {"target", kindOf(ladder.target).name}},
                       ladder.trial->measured.statistics[ladder.target]);
    }
    return dump(object);
}

std::string report(const Sizing& sizing, std::optional<double> requirement) {
    Json object{{"target", kindOf(sizing.target).name},
                {"criterion", sizing.kind->name},
                {"unit", symbol(sizing.unit)},
                {"simulated", sizing.simulated}};
    for (const SizedDesign& design : sizing.designs) {
        object["designs"].push_back(sizedJson(design, sizing.measured));
    }
    const SizedDesign* smallest = requirement ? sizing.smallestMeeting(*requirement) : nullptr;
    object["requirement"] = requirement.value_or(noValue);
    object["smallest"] = smallest != nullptr ? sizedJson(*smallest, sizing.measured) : Json();
    return dump(object);
}

std::string report(const Scan& scan, const FamilyComparison& comparison) {
    Json object = Json::parse(report(scan));
    object.update({{"compared", comparison.pulses},
                   {"noise_v", comparison.noise},
                   {"best", comparison.fits[comparison.best].kind->name}});
    for (const FamilyFit& fit : comparison.fits) {
        object["families"].push_back({{"family", fit.kind->name},
                                      {"fitted", fit.converged},
                                      {"residual_v", fit.residual},
                                      {"bic_change", fit.informationCriterion},
                                      {"example", fit.example ? shapeJson(*fit.example) : Json()}});
    }
    return dump(object);
}

} // namespace mvt::json
