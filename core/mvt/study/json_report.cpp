#include "mvt/study/json_report.hpp"

#include <nlohmann/json.hpp>

namespace mvt::json {
namespace {

// NaN and infinity are written as null.
using Json = nlohmann::ordered_json;

std::string dump(const Json& object) { return object.dump(2, ' ', false, Json::error_handler_t::replace) + "\n"; }

Json dataJson(const DataSet* data) {
    if (data == nullptr) {
        return Json::object();
    }
    const ChannelInfo& channel = data->channel();
    return {{"format", data->format()},     {"channels", data->channelNames()},
            {"channel", channel.name},      {"pulses", channel.records},
            {"samples", channel.samples},   {"dt_s", channel.interval.value_or(noValue)},
            {"unit", symbol(channel.unit)}, {"simulated", channel.simulated}};
}

Json scanJson(const Scan& scan) {
    Json object = dataJson(&scan.data);
    object["polarity"] = nameOf(scan.polarity);
    object["usable"] = scan.count(PulseStatus::Ok);
    for (const PulseStatusKind& kind : pulseStatusKinds().subspan(1)) {
        object["set_aside"][std::string(kind.name)] = scan.count(kind.status);
    }
    return object;
}

Json sigmaJson(const Evaluation& evaluation) {
    const auto& precision = evaluation.precision;
    Json sigma;
    for (std::size_t i = 0; i < evaluation.pulse.parameterCount(); ++i) {
        sigma[std::string(evaluation.pulse.family().parameters()[i].name)] =
            precision ? precision->parameterSigma.at(i) : noValue;
    }
    sigma["charge"] = precision ? precision->sigma[Target::Charge] : noValue;
    sigma["peak"] = precision ? precision->sigma[Target::Peak] : noValue;
    return sigma;
}

Json evaluationJson(const Evaluation& evaluation) {
    const auto& precision = evaluation.precision;
    Json object{{"thresholds_v", evaluation.ladder.levels()}};
    for (const auto& pair : evaluation.crossings) {
        object["rise_s"].push_back(pair ? pair->rise - evaluation.pulse.onset() : noValue);
        object["fall_s"].push_back(pair ? pair->fall - evaluation.pulse.onset() : noValue);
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
    return object;
}

Json statisticsJson(const Trial& trial, Target target) {
    const ErrorStatistics& statistics = trial.measured.statistics[target];

    return {{"tested", statistics.tested},
            {"reconstructed", statistics.reconstructed},
            {"median", statistics.median},
            {"mean", statistics.mean},
            {"sigma", statistics.sigma},
            {"within_1", statistics.within1},
            {"within_5", statistics.within5},
            {"error_68", statistics.error68},
            {"predicted_sigma", trial.bound(target)}};
}

Json resultJson(const StudyResult& result, Target target) {
    const Trial& trial = result.trial;
    Json object{{"ladder", result.ladderName},
                {"thresholds_v", trial.estimator->usesLadder ? trial.predicted.ladder.levels() : std::vector<double>()},
                {"estimator", trial.estimator->name}};
    object.update(statisticsJson(trial, target));
    for (const TargetKind& kind : targetKinds()) {
        object["by_target"][std::string(kind.name)] = statisticsJson(trial, kind.target);
    }
    return object;
}

Json mismatchJson(const Mismatch& mismatch) {
    return {{"pulses", mismatch.pulses.size()},
            {"rho_median", mismatch.quantileOf(&PulseMismatch::rho, 0.5)},
            {"rho_p95", mismatch.quantileOf(&PulseMismatch::rho, 0.95)},
            {"rho_noise_only_median", mismatch.rhoNoiseOnlyMedian},
            {"rho_systematic", mismatch.rhoSystematic},
            {"mean_residual_median_v", mismatch.quantileOf(&PulseMismatch::meanResidual, 0.5)},
            {"max_residual_median_v", mismatch.quantileOf(&PulseMismatch::maxResidual, 0.5)},
            {"bias_median_v", mismatch.quantileOf(&PulseMismatch::bias, 0.5)},
            {"bound_median_v", mismatch.quantileOf(&PulseMismatch::sigma, 0.5)}};
}

Json calibrationJson(const Calibration& calibration) {
    Json object{{"window_v", {calibration.window.low, calibration.window.high}},
                {"in_window", calibration.training.size() + calibration.heldOut.size()},
                {"trained_on", calibration.training.size()},
                {"top_v", calibration.constraints.top}};
    const Pulse& pulse = calibration.point.pulse;
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        if (i != parameter::onset) {
            object["design_point"][std::string(pulse.family().parameters()[i].name)] = pulse[i];
        }
    }
    for (const NoiseTerm& term : noiseTerms) {
        object["noise"][std::string(term.name)] = calibration.point.noise.*term.member;
    }
    return object;
}

} // namespace

std::string report(const DataSet& data) { return dump(dataJson(&data)); }

std::string report(const Scan& scan) { return dump(scanJson(scan)); }

std::string report(const Evaluation& evaluation) { return dump(evaluationJson(evaluation)); }

std::string report(const DesignResult& design, const Evaluation& evaluation, const DataSet* data) {
    Json object = dataJson(data);
    object.update(evaluationJson(evaluation));
    object["efficiency_bound"] = design.efficiencyBound.value_or(noValue);
    object["stop_reason"] = nameOf(design.stopReason);
    object["iterations"] = design.iterations;
    return dump(object);
}

std::string report(const Recording& recording, const Study& study) {
    Json object = scanJson(recording.scan);
    object["photopeak_v"] = recording.spectrum.photopeak.value_or(noValue);
    object.update(calibrationJson(study.calibration));
    object["mismatch"] = mismatchJson(study.mismatch);
    object["target"] = kindOf(study.target).name;
    for (const StudyResult& result : study.results) {
        object["results"].push_back(resultJson(result, study.target));
    }
    object["recommended"] = resultJson(study.results[study.recommended], study.target);
    for (const Message& finding : study.findings) {
        object["findings"].push_back(finding.text());
    }
    return dump(object);
}

std::string writtenFile(const std::filesystem::path& path, const DataSet* data) {
    Json object = dataJson(data);
    object["output"] = path.string();
    return dump(object);
}

} // namespace mvt::json
