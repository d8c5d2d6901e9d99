#include "mvt/project/saved_answer.hpp"

#include "mvt/reconstruct/saved_values.hpp"

#include <charconv>

namespace mvt {
namespace {

using AnswerJson = nlohmann::json;

/// JSON has only null for a figure that is not finite.
double figureAt(const AnswerJson& json, const char* key, double otherwise = noValue) {
    return optionalAt<double>(json, key).value_or(otherwise);
}

/// The counts are one text, since a list would take a line for each in an indented file.
AnswerJson savedBins(const Histogram& bins) {
    std::string counts;
    for (const double count : bins.counts) {
        counts += (counts.empty() ? "" : " ") + std::to_string(std::llround(count));
    }
    return {{"low", bins.low}, {"bin_width", bins.binWidth}, {"counts", counts}};
}

Histogram loadedBins(const AnswerJson& json) {
    Histogram bins{json.at("low"), json.at("bin_width")};
    const std::string counts = json.at("counts");
    bool whole = bins.binWidth > 0;
    for (const std::string_view word : counts.empty() ? std::vector<std::string_view>() : splitAt(counts, ' ')) {
        std::size_t count = 0;
        const auto [end, failure] = std::from_chars(word.data(), word.data() + word.size(), count);
        whole = whole && failure == std::errc() && end == word.data() + word.size();
        bins.counts.push_back(static_cast<double>(count));
    }
    requireSaved(whole && std::isfinite(bins.high()), Message("a histogram of its result is damaged"));
    return bins;
}

AnswerJson savedRank(const RankedLadder& entry) {
    return {{"name", entry.name},
            {"thresholds_v", entry.ladder ? AnswerJson(entry.ladder->levels()) : AnswerJson()},
            {"error_68", entry.error68},
            {"low", entry.interval.low},
            {"high", entry.interval.high}};
}

RankedLadder loadedRank(const AnswerJson& json, Unit unit) {
    const auto levels = optionalAt<std::vector<double>>(json, "thresholds_v");
    return {json.at("name"),
            levels ? std::optional(Ladder(*levels, unit)) : std::nullopt,
            figureAt(json, "error_68", infinity),
            {figureAt(json, "low"), figureAt(json, "high")}};
}

AnswerJson savedTiming(const PairTiming& timing) {
    return {{"partner", timing.pair.partner},
            {"events", timing.pair.heldOutEvents},
            {"fraction", timing.pair.fraction},
            {"waveform_fwhm_s", timing.pair.fractionResolution},
            {"fwhm_s", timing.resolution.fwhm},
            {"core_fwhm_s", timing.resolution.coreFwhm},
            {"differences", savedBins(timing.resolution.differences)}};
}

PairTiming loadedTiming(const AnswerJson& json) {
    return {
        {json.at("partner"), countAt(json, "events"), figureAt(json, "fraction"), figureAt(json, "waveform_fwhm_s")},
        {.fwhm = figureAt(json, "fwhm_s"),
         .coreFwhm = figureAt(json, "core_fwhm_s"),
         .differences = loadedBins(json.at("differences"))}};
}

} // namespace

AnswerJson savedAnswer(const Answer& answer) {
    AnswerJson json{{"design", savedRank(answer.design)},
                    {"estimator", answer.estimator->name},
                    {"target", kindOf(answer.target).name},
                    {"tested", answer.tested},
                    {"trained_on", answer.trainedOn},
                    {"window_holds_all", answer.windowHoldsAll},
                    {"answered", answer.answered},
                    {"energy", kindOf(answer.energy).name},
                    {"resolution", answer.resolution.estimated},
                    {"waveform_resolution", answer.resolution.waveform},
                    {"spectrum", savedBins(answer.spectra.estimated)},
                    {"waveform_spectrum", savedBins(answer.spectra.waveform)},
                    {"timing", answer.timing ? savedTiming(*answer.timing) : AnswerJson()},
                    {"board", nullptr}};
    if (answer.board) {
        json["board"] = {{"uncalibrated", answer.board->uncalibrated}, {"calibrated", answer.board->calibrated}};
    }
    std::ranges::transform(answer.ranking, std::back_inserter(json["ranking"]), savedRank);
    return json;
}

Answer loadedAnswer(const AnswerJson& json, Unit unit, bool simulated) {
    const auto targetAt = [&](const char* key) {
        return rowNamed(targetKinds(), json.at(key).get<std::string>()).target;
    };
    Answer answer{.design = loadedRank(json.at("design"), unit),
                  .estimator = &rowNamed(estimatorKinds(), json.at("estimator").get<std::string>()),
                  .target = targetAt("target"),
                  .unit = unit,
                  .simulated = simulated,
                  .tested = countAt(json, "tested"),
                  .trainedOn = countAt(json, "trained_on"),
                  .windowHoldsAll = json.at("window_holds_all"),
                  .answered = json.at("answered"),
                  .energy = targetAt("energy"),
                  .resolution = {figureAt(json, "resolution"), figureAt(json, "waveform_resolution")},
                  .spectra = {loadedBins(json.at("spectrum")), loadedBins(json.at("waveform_spectrum"))}};
    requireSaved(answer.design.ladder.has_value(), Message("the recommended ladder is missing"));
    if (const AnswerJson& timing = json.at("timing"); !timing.is_null()) {
        answer.timing = loadedTiming(timing);
    }
    if (const AnswerJson& board = json.at("board"); !board.is_null()) {
        answer.board = {figureAt(board, "uncalibrated"), figureAt(board, "calibrated")};
    }
    answer.rank(answer.design);
    for (const AnswerJson& entry : listAt(json, "ranking")) {
        answer.rank(loadedRank(entry, unit));
    }
    return answer;
}

} // namespace mvt
