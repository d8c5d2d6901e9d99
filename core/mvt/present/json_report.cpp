#include "mvt/present/json_report.hpp"

#include "mvt/present/findings.hpp"
#include "mvt/present/front_end_report.hpp"
#include "mvt/present/json_values.hpp"

namespace mvt::json {
namespace {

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
    object["family"] = kindOf(*scan.family).name;
    object["usable"] = scan.count(PulseStatus::Ok);
    object["trimmed"] = scan.trimmedCount();
    for (const PulseStatusKind& kind : pulseStatusKinds().subspan(1)) {
        object["set_aside"][std::string(kind.name)] = scan.count(kind.status);
    }
    return object;
}

Json statisticsJson(const Trial& trial, Target target) {
    Json object = withErrors(Json::object(), trial.measured.statistics[target]);
    object["predicted_sigma"] = trial.bound(target);
    return object;
}

Json bandsJson(const std::vector<EnergyBand>& bands) {
    Json list = Json::array();
    for (const EnergyBand& band : bands) {
        list.push_back(withErrors({{"peaks_v", {band.peaks.low, band.peaks.high}}}, band.statistics));
    }
    return list;
}

Json resultJson(const StudyResult& result, const Study& study) {
    const Trial& trial = result.trial;
    Json object{{"ladder", result.label.name},
                {"thresholds_v", trial.estimator->usesLadder() ? trial.ladder().levels() : std::vector<double>()},
                {"estimator", trial.estimator->name}};
    object.update(statisticsJson(trial, study.target()));
    const auto& [median, sigma, within1, within5, error68] = result.intervals;
    object["intervals"] = {{"median", {median.low, median.high}},
                           {"sigma", {sigma.low, sigma.high}},
                           {"within_1", {within1.low, within1.high}},
                           {"within_5", {within5.low, within5.high}},
                           {"error_68", {error68.low, error68.high}}};
    if (study.coincidence) {
        object["ctr_fwhm_s"] = result.coincidence.fwhm;
        object["intervals"]["ctr_fwhm_s"] = {result.coincidence.interval.low, result.coincidence.interval.high};
    }
    for (const TargetKind& kind : targetKinds()) {
        object["by_target"][std::string(kind.name)] = statisticsJson(trial, kind.target);
    }
    object["by_energy"] = bandsJson(result.byEnergy);
    object["by_crossed"] = Json::array();
    for (const CrossedBand& band : result.byCrossedCount) {
        object["by_crossed"].push_back(withErrors({{"crossed", band.crossed}}, band.statistics));
    }
    return object;
}

Json breakdownJson(const ErrorBreakdown& breakdown) {
    const std::string_view quantity = kindOf(breakdown.energy).name;
    Json object{{"linearity",
                 {{"of", quantity},
                  {"largest_median", nonlinearity(breakdown.linearity)},
                  {"answered", breakdown.answered},
                  {"bands", bandsJson(breakdown.linearity)}}},
                {"energy_resolution",
                 {{"of", quantity},
                  {"fwhm", breakdown.resolution.estimated},
                  {"waveform_fwhm", breakdown.resolution.waveform}}}};
    for (const RuleResult& rule : breakdown.rules) {
        object["crossing_rules"].push_back(
            withErrors({{"rule", rule.name}, {"hysteresis_v", rule.frontEnd.hysteresis}}, rule.statistics));
    }
    return object;
}

Json mismatchJson(const Mismatch& mismatch) {
    const CrossingResiduals& crossings = mismatch.crossings;
    Json object{{"pulses", mismatch.pulses.size()},
                {"rho_median", mismatch.quantileOf(&PulseMismatch::rho, 0.5)},
                {"rho_p95", mismatch.quantileOf(&PulseMismatch::rho, 0.95)},
                {"rho_noise_only_median", mismatch.rhoNoiseOnlyMedian},
                {"rho_systematic", mismatch.rhoSystematic},
                {"rho_multi_event", mismatch.rhoMultiEvent},
                {"rho_crossing_times", crossings.rho},
                {"departure_over_noise", mismatch.departureOverNoise},
                {"scatter_over_bound", crossings.scatterOverBound},
                {"mean_residual_median_v", mismatch.quantileOf(&PulseMismatch::meanResidual, 0.5)},
                {"max_residual_median_v", mismatch.quantileOf(&PulseMismatch::maxResidual, 0.5)},
                {"bias_median_v", mismatch.quantileOf(&PulseMismatch::bias, 0.5)},
                {"bias_limit_median_v", mismatch.quantileOf(&PulseMismatch::biasLimit, 0.5)},
                {"bound_median_v", mismatch.quantileOf(&PulseMismatch::sigma, 0.5)},
                {"crossing_bias_s", crossings.bias},
                {"crossing_spread_s", crossings.spread}};
    for (auto row = crossings.correlation.begin(); row != crossings.correlation.end();
         row += std::ssize(crossings.bias)) {
        object["crossing_correlation"].push_back(std::vector(row, row + std::ssize(crossings.bias)));
    }
    return object;
}

Json familyChoiceJson(const Recording& recording) {
    Json object{{"automatic", recording.familyRule == FamilyRule::Automatic}, {"notes", Json::array()}};
    for (const Message& note : recording.familyNotes()) {
        object["notes"].push_back(note.text());
    }
    const ModelCheck check = recording.modelCheck.value_or(ModelCheck());
    object.update({{"degenerate_share", check.degenerateShare},
                   {"charge_ratio", check.chargeRatio},
                   {"baseline_shift", check.baselineShift},
                   {"residual", check.residual},
                   {"template_residual", check.templateResidual},
                   {"ringing", check.ringing}});
    return object;
}

Json setupJson(const StudySetup& setup) {
    const PulseSplit& split = setup.split.value();
    const bool byCharge = split.selection.axis == SpectrumAxis::Charge;
    return {{"window_v", {split.window.low, split.window.high}},
            {"window_by", byCharge ? "charge" : "height"},
            {"window_charge", byCharge ? Json{split.selection.low, split.selection.high} : Json()},
            {"in_window", split.pulsesInWindow},
            {"trained_on", split.training.window().size()},
            {"top_v", setup.problem.constraints().top},
            {"noise_floor_v", setup.problem.defaultFloor()},
            {"tdc_step_s", setup.frontEnd.tdcStep},
            {"family_choice", familyChoiceJson(*setup.source.recording())},
            {"design_point", shapeJson(setup.problem.pulse())},
            {"noise", noiseJson(setup.problem.point().noise)}};
}

} // namespace

std::string report(const DataSet& data) { return dump(dataJson(&data)); }

std::string report(const Scan& scan) { return dump(scanJson(scan)); }

std::string report(const EnergySpectrum& spectrum, const EnergyCalibration& lines) {
    const std::optional<EnergyScale> scale = spectrum.scale(lines);
    const Histogram& bins = spectrum.histogram();
    Json object = Json::parse(report(spectrum.recording().scan));
    object.update({{"by", spectrum.axis() == SpectrumAxis::Height ? "height" : "charge"},
                   {"spectrum", {{"low", bins.low}, {"bin_width", bins.binWidth}, {"counts", bins.counts}}},
                   {"lines", Json::array()},
                   {"peaks", Json::array()}});
    for (const EnergyLine& line : lines) {
        object["lines"].push_back({{"energy_ev", line.energy}, {"level_v", line.level}});
    }
    for (const FittedPeak& peak : spectrum.peaks()) {
        object["peaks"].push_back({{"centre", peak.centre},
                                   {"fwhm", peak.fwhm()},
                                   {"resolution", spectrum.resolution(peak, scale)},
                                   {"pulses", peak.pulses},
                                   {"energy_ev", scale ? scale->energyAt(peak.centre) : noValue}});
    }
    return dump(object);
}

std::string report(const TableSummary& summary) {
    Json object{{"events", summary.events}, {"unit", symbol(summary.unit)}, {"simulated", summary.simulated}};
    for (std::size_t i = 0; i < estimateStatusKinds().size(); ++i) {
        const auto found = summary.statuses.find(static_cast<EstimateStatus>(i));
        object["statuses"][std::string(estimateStatusKinds()[i].name)] =
            found != summary.statuses.end() ? found->second : 0;
    }
    for (std::size_t i = 1; i < estimateFlagKinds().size(); ++i) {
        const auto found = summary.flags.find(static_cast<EstimateFlag>(i));
        object["flags"][std::string(estimateFlagKinds()[i].name)] = found != summary.flags.end() ? found->second : 0;
    }
    object["calibrated"] = summary.calibrated;
    object["warnings"] = Json::array();
    for (const Message& warning : summary.warnings) {
        object["warnings"].push_back(warning.text());
    }
    object["shape"] = summary.shape ? shapeJson(*summary.shape) : Json();
    object["spectrum"] = {{"bin_width", summary.spectrum.binWidth},
                          {"counts", summary.spectrum.counts},
                          {"above", summary.spectrum.outside}};
    object["channels"] = Json::array();
    for (const auto& [name, spectrum] : summary.channels) {
        object["channels"].push_back(
            {{"name", name}, {"answered", spectrum.entries()}, {"median_charge", spectrum.median()}});
    }
    return dump(object);
}

std::string report(const Study& study) {
    const Recording& recording = study.recording();
    Json object = scanJson(recording.scan);
    object["photopeak_v"] = recording.spectrum.photopeak.value_or(noValue);
    object["photopeak_charge"] = recording.chargeSpectrum.photopeak.value_or(noValue);
    object.update(setupJson(study.setup));
    object["mismatch"] = mismatchJson(study.mismatch);
    object["target"] = kindOf(study.target()).name;
    const Gate& gate = recording.scan.gate.value();
    object["reference"] = {
        {"score_against", referenceChoices()[static_cast<std::size_t>(study.settings.reference)].name},
        {"gate_s", {gate.from, gate.to}},
        {"noise", study.referenceNoise}};
    object["answered_of_all"] = study.breakdown.answered;
    for (const StudyResult& result : study.results) {
        object["results"].push_back(resultJson(result, study));
    }
    object["recommended"] = resultJson(study.best(), study);
    object["clearly_better_than_uniform"] = study.clearlyBeatsUniform;
    object.update(breakdownJson(study.breakdown));
    if (study.board) {
        object.update(keysOf(*study.board));
    }
    if (const auto& pair = study.coincidence) {
        object["pair"] = {{"channel", pair->partner},
                          {"tested", pair->heldOutEvents},
                          {"cfd_fraction", pair->fraction},
                          {"cfd_ctr_fwhm_s", pair->fractionResolution}};
    }
    for (const Message& finding : findingsOf(study)) {
        object["findings"].push_back(finding.text());
    }
    return dump(object);
}

std::string writtenFile(const std::filesystem::path& path, const DataSet* data) {
    Json object = dataJson(data);
    object["output"] = path.string();
    return dump(object);
}

std::string writtenCrossings(const std::filesystem::path& path, const DataSet& data, std::size_t trimmedRecords) {
    Json object = Json::parse(writtenFile(path, &data));
    object["trimmed"] = trimmedRecords;
    return dump(object);
}

} // namespace mvt::json
