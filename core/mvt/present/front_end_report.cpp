#include "mvt/present/front_end_report.hpp"

#include "mvt/present/json_values.hpp"
#include "mvt/present/text_layout.hpp"

namespace mvt::text {

std::string report(const BoardStudy& study, Unit signal) {
    return (study.model.isIdeal() ? "" : section(boardErrorTable(study)) + section(budgetTable(study, signal))) +
           section(rateTable(study, signal));
}

std::string report(const CalibratedBoard& board, Unit signal) {
    if (board.channels.size() > 1) {
        return section(calibratedChannelTable(board));
    }
    const BoardCalibration& calibration = board.channels.begin()->second;
    std::string result = section(correctionTable(calibration, board.ladder, signal)) + '\n';
    for (const Message& finding : calibrationFindings(calibration)) {
        result += "- " + finding.text() + '\n';
    }
    return result;
}

std::string report(const TableCalibration& result) {
    return (result.simulated ? line("Pulses", "the project's are SIMULATED") : "") +
           line("Front end", result.board->model.isIdeal()
                                 ? "not stated, so wide spreads are assumed"
                                 : describeFrontEnd(result.board->model, result.unit).text()) +
           line("Channels", std::to_string(result.calibrated.size()) + " calibrated" +
                                (result.failed.empty() ? "" : ", " + std::to_string(result.failed.size()) + " not")) +
           report(*result.board, result.unit) + '\n';
}

std::string report(const EmulatedBoard& board, Unit signal) {
    std::vector<Row> rows{{"Threshold", "Offset", "Rise delay", "Fall delay"}};
    for (const ComparatorErrors& one : board.comparators) {
        rows.push_back({std::to_string(rows.size()), formatQuantity(one.offset, signal, 3),
                        formatQuantity(one.riseDelay, Unit::Second, 3),
                        formatQuantity(one.fallDelay, Unit::Second, 3)});
    }
    return line("Board", "SIMULATED: gain " + formatNumber(board.gain) + ", baseline " +
                             formatQuantity(board.baselineShift, signal, 3)) +
           '\n' + table(rows, 1);
}

} // namespace mvt::text

namespace mvt::json {
namespace {

Json boardErrorsJson(const BoardErrors& errors) {
    return {{"error_68", errors.error68},
            {"error_68_p95", errors.error68AtP95},
            {"answered", errors.answered},
            {"boards", errors.boards}};
}

Json determinedJson(const Determined& one) {
    return {{"determined", one.isKnown()}, {"value", one.isKnown() ? one.value : noValue}, {"sigma", one.sigma}};
}

Json calibrationJson(const std::string& name, const BoardCalibration& calibration) {
    const BoardFindings& found = calibration.findings;
    const double gain = std::exp(found.logGain.value);
    const double spread = calibration.gainSource == GainSource::None ? 0 : gain * found.logGain.spread;
    Json object{{"channel", name},
                {"events", calibration.events},
                {"as_designed", calibration.asDesigned},
                {"gain_from", gainSourceKinds()[static_cast<std::size_t>(calibration.gainSource)].name},
                {"gain", determinedJson({gain, gain * found.logGain.sigma, spread})},
                {"jitter_s", calibration.jitter},
                {"scale_sigma", found.scaleSigma},
                {"linearity_sigma", found.linearitySigma}};
    for (const ComparatorFindings& one : found.comparators) {
        object["comparators"].push_back({{"offset_v", determinedJson(one.offset)},
                                         {"skew_s", determinedJson(one.skew)},
                                         {"fall_delay_s", determinedJson(one.fallDelay)}});
    }
    for (const Message& finding : calibrationFindings(calibration)) {
        object["findings"].push_back(finding.text());
    }
    return object;
}

} // namespace

Json keysOf(const BoardStudy& study) {
    Json object = Json::object();
    if (!study.model.isIdeal()) {
        for (const FrontEndEffect& effect : frontEndEffects()) {
            object["front_end"][std::string(effect.name)] = study.model.*effect.member;
        }
        Json& board = object["board"] = {
            {"ideal", {{"error_68", study.ideal}}},
            {"uncalibrated", boardErrorsJson(study.uncalibrated)},
            {"calibrated", boardErrorsJson(study.calibrated.errors)},
            {"budget", {{"ideal_error_68", study.budget.ideal}, {"required", study.budget.required}}}};
        board["calibrated"].update({{"events", study.calibrated.events},
                                    {"refused", study.calibrated.refused},
                                    {"scale_sigma", study.calibrated.scaleSigma}});
        for (const BudgetRow& row : study.budget.rows) {
            board["budget"]["effects"].push_back({{"effect", row.effect->name},
                                                  {"value", row.value},
                                                  {"error_68", row.error68},
                                                  {"reachable", !std::isnan(row.limit)},
                                                  {"limit", row.limit}});
        }
    }
    for (const RatePoint& point : study.rates) {
        object["rate"].push_back({{"rate_hz", point.rate},
                                  {"error_68", point.error68},
                                  {"median", point.median},
                                  {"lost", point.lost},
                                  {"baseline_shift_v", -point.baselineShift},
                                  {"edges_per_s", point.edgesPerSecond},
                                  {"bytes_per_s", point.bytesPerSecond()}});
    }
    return object;
}

Json keysOf(const CalibratedBoard& board) {
    Json object{{"thresholds_v", board.ladder.levels()}};
    for (const auto& [name, calibration] : board.channels) {
        object["channels"].push_back(calibrationJson(name, calibration));
    }
    return object;
}

std::string report(const TableCalibration& result, const std::filesystem::path& saved) {
    Json object = keysOf(*result.board);
    object.update({{"unit", symbol(result.unit)},
                   {"simulated", result.simulated},
                   {"failed", Json::array()},
                   {"warnings", Json::array()}});
    for (const auto& [name, error] : result.failed) {
        object["failed"].push_back({{"channel", name}, {"reason", error.cause().text()}});
    }
    for (const Message& warning : calibrationWarnings(result)) {
        object["warnings"].push_back(warning.text());
    }
    object["spectrum"] = {
        {"bin_width", result.after.binWidth}, {"before", result.before.counts}, {"after", result.after.counts}};
    object["output"] = saved.empty() ? Json() : Json(saved.string());
    return dump(object);
}

std::string withBoard(const std::string& report, const EmulatedBoard& board) {
    Json object = Json::parse(report);
    object["board"] = {{"simulated", true}, {"gain", board.gain}, {"baseline_v", board.baselineShift}};
    for (const ComparatorErrors& one : board.comparators) {
        object["board"]["comparators"].push_back(
            {{"offset_v", one.offset}, {"rise_delay_s", one.riseDelay}, {"fall_delay_s", one.fallDelay}});
    }
    return dump(object);
}

} // namespace mvt::json
