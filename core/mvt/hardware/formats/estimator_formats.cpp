#include "mvt/hardware/estimator/estimator_export.hpp"
#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/formats/mustache.hpp"
#include "mvt/hardware/formats/safe_text.hpp"
#include "mvt/io/crossings/crossing_table.hpp"
#include "mvt/io/text/text_encoding.hpp"
#include "mvt/reconstruct/saved_values.hpp"

#include "mvt/io/option_hint.hpp"

#include <fmt/format.h>

#include <sstream>

namespace mvt {
namespace {

using EstimatorJson = nlohmann::json;

std::vector<Message> estimatorWarnings(const Board& board) {
    const EstimatorExport& exported = *board.design.estimator;
    std::vector<Message> warnings;
    if (!exported.chosen->exports) {
        warnings.push_back(withOptionHint(
            Message("The file holds the calibrated estimator, though \"%1\" is the chosen one.", exported.chosen->name),
            "mvt reconstruct --estimator calibrated"));
    }
    if (const double shift = board.largestShift(); shift > 1e-9) {
        warnings.push_back(
            Message("The estimator was trained for levels up to %1 from those that the DAC gives. Run the "
                    "study with this profile.",
                    formatQuantity(shift, Unit::Volt, 3)));
    }
    if (const auto& profile = board.design.profile;
        profile && profile->tdcStep.value_or(exported.tdcStep) != exported.tdcStep) {
        warnings.push_back(
            Message("The estimator was trained for another TDC step than the profile's. Run the study with "
                    "this profile."));
    }
    return warnings;
}

/// Writes "{1, 2}", and keeps every digit of a double.
template <typename Values> std::string bracedList(const Values& values) {
    return fmt::format("{{{}}}", fmt::join(values, ", "));
}

template <typename Value> std::span<const Value> standardPart(const PerTarget<Value>& all) {
    return std::span(all.values).first(standardTargets.size());
}

template <typename Row, typename Getter> std::string bracedByTarget(const Row& row, Getter get) {
    std::vector<std::string> items;
    items.reserve(standardTargets.size());
    for (const auto& model : standardPart(row.models)) {
        items.push_back(fmt::format("{}", get(model)));
    }
    return bracedList(items);
}

template <typename Row, typename Fields>
void addHeaderRows(EstimatorJson& values, const std::vector<std::vector<Row>>& rowsByCount, Fields fields) {
    std::vector<std::size_t> starts{0};
    for (const std::vector<Row>& rows : rowsByCount) {
        starts.push_back(starts.back() + rows.size());
        for (const Row& row : rows) {
            EstimatorJson item = fields(row);
            item.update({{"from", fmt::format("{}", row.from)},
                         {"lowest", bracedList(row.lowest)},
                         {"highest", bracedList(row.highest)},
                         {"intercepts", bracedByTarget(row, [](const auto& model) { return model.intercept; })},
                         {"slopes", bracedByTarget(row, [](const auto& model) { return bracedList(model.slopes); })}});
            values["rows"].push_back(std::move(item));
        }
    }
    if (starts.back() == 0) {
        throw Error(Message("The estimator has learned nothing: too few pulses cross the ladder."),
                    Message("Lower the thresholds, or record more pulses."));
    }
    values["row_count"] = starts.back();
    values["row_starts"] = bracedList(starts);
}

template <typename Convert> EstimatorJson vectorInputs(const TestVector& vector, Convert convert) {
    std::vector<decltype(convert(0.0))> rises;
    auto falls = rises;
    std::uint32_t crossed = 0;
    for (const auto& pair : vector.crossings) {
        crossed |= pair ? 1U << rises.size() : 0;
        rises.push_back(convert(pair ? pair->rise : 0));
        falls.push_back(convert(pair ? pair->fall : 0));
    }
    return {{"source", vector.source}, {"rise", bracedList(rises)}, {"fall", bracedList(falls)}, {"crossed", crossed}};
}

EstimatorJson headerValues(const Board& board, const std::string& suffix, std::size_t vectors) {
    const std::string identifier = identifierFor(board.design.name) + suffix;
    std::vector<double> levels;
    std::ranges::transform(board.inputs.front().thresholds, std::back_inserter(levels), &ThresholdSetting::wanted);
    std::vector<std::string> comments = originLines(board);
    if (board.design.estimator->realLevels) {
        comments.emplace_back("It holds one calibrated board's corrections, and is for no other board.");
    }
    return {{"comments", comments},
            {"id", identifier},
            {"ID", upperCase(identifier)},
            {"levels", fmt::format("{}", fmt::join(levels, ", "))},
            {"unit", symbol(board.design.unit)},
            {"thresholds", levels.size()},
            {"vector_count", vectors}};
}

EstimatorJson fixedPointJson(const EstimatorCheck& check) {
    EstimatorJson json{{"tick_s", check.fixed.tick()},
                       {"units", check.fixed.units()},
                       {"compared", check.compared},
                       {"compared_on", check.onHeldOut ? "held-out" : "model"}};
    for (const TargetKind& kind : targetKinds().first(standardTargets.size())) {
        const FixedPointLoss& loss = check.loss[kind.target];
        json["loss"][std::string(kind.name)] = {{"rms", loss.rms},
                                                {"largest", loss.largest},
                                                {"floating_sigma", loss.floatingSigma},
                                                {"fixed_sigma", loss.fixedSigma}};
    }
    const FixedEstimator::Corrections& corrections = check.fixed.corrections();
    json["corrections"] = {{"places", corrections.places},
                           {"rise_delays", corrections.riseDelays},
                           {"fall_delays", corrections.fallDelays},
                           {"allowed_disorder", corrections.allowedDisorder},
                           {"allowed_share", corrections.allowedShare}};
    for (const auto& rows : check.fixed.rowsByCount()) {
        EstimatorJson& list = json["rows_by_count"].emplace_back(EstimatorJson::array());
        for (const FixedEstimator::Row& row : rows) {
            EstimatorJson& item = list.emplace_back(EstimatorJson{
                {"from", row.from}, {"lowest", row.lowest}, {"highest", row.highest}, {"shifts", row.shifts}});
            for (const TargetKind& kind : targetKinds().first(standardTargets.size())) {
                const FixedEstimator::Model& model = row.models[kind.target];
                item["models"][std::string(kind.name)] = {
                    {"intercept", model.intercept}, {"shift", model.shift}, {"slopes", model.slopes}};
            }
        }
    }
    return json;
}

} // namespace

Rendering renderEstimatorJson(const Board& board) {
    const EstimatorCheck check = checkEstimator(board);
    EstimatorJson document = EstimatorJson::parse(renderJson(board).text);
    document.update({{"estimator", board.design.estimator->kind().name},
                     {"floating_point", board.design.estimator->estimator->save()},
                     {"corrections", savedCorrections(board.design.estimator->edgeCorrections())},
                     {"fixed_point", fixedPointJson(check)}});
    for (const TestVector& vector : check.vectors) {
        EstimatorJson item{{"source", vector.source},
                           {"status", kindOf(vector.floating.status).name},
                           {"floating_point", vector.floating.values},
                           {"fixed_point", vector.fixed.values}};
        for (const auto& pair : vector.crossings) {
            item["rise_s"].push_back(pair ? pair->rise : noValue);
            item["fall_s"].push_back(pair ? pair->fall : noValue);
        }
        document["vectors"].push_back(std::move(item));
    }
    return {document.dump(1) + "\n", estimatorWarnings(board)};
}

Rendering renderFloatEstimator(const Board& board) {
    const EstimatorCheck check = checkEstimator(board);
    EstimatorJson values = headerValues(board, "_float", check.vectors.size());
    const EdgeCorrections corrections = board.design.estimator->edgeCorrections();
    const auto listOf = [&](double EdgeCorrections::Comparator::*delay) {
        std::vector<double> delays(corrections.comparators.size());
        std::ranges::transform(corrections.comparators, delays.begin(), delay);
        return bracedList(delays);
    };
    values.update({{"places", bracedList(check.fixed.corrections().places)},
                   {"rise_delays", listOf(&EdgeCorrections::Comparator::riseDelay)},
                   {"fall_delays", listOf(&EdgeCorrections::Comparator::fallDelay)},
                   {"allowed_disorder", formatExact(corrections.allowedDisorder)},
                   {"allowed_share", formatExact(corrections.allowedShare)},
                   {"flagged_factor", formatExact(flaggedSigmaFactor)}});
    addHeaderRows(values, board.design.estimator->estimator->rowsByCount(), [](const RegressionEstimator::Row& row) {
        return EstimatorJson{{"sigmas", bracedByTarget(row, [](const LinearModel& model) { return model.sigma; })}};
    });
    for (const TestVector& vector : check.vectors) {
        const bool answered = vector.floating.status == EstimateStatus::Ok;
        values["vectors"]
            .emplace_back(vectorInputs(vector, [](double time) { return time; }))
            .update({{"status", static_cast<int>(vector.floating.status)},
                     {"values", answered ? bracedList(standardPart(vector.floating.values)) : "{0}"}});
    }
    return {fillShippedTemplate("estimator_float.h", values), estimatorWarnings(board)};
}

Rendering renderFixedEstimator(const Board& board) {
    const EstimatorCheck check = checkEstimator(board);
    EstimatorJson values = headerValues(board, "_fixed", check.vectors.size());
    for (const Message& line : check.lossSentences()) {
        values["comments"].push_back(commentText(line.text()));
    }
    const FixedEstimator::Corrections& corrections = check.fixed.corrections();
    values.update({{"tick", formatExact(check.fixed.tick())},
                   {"lowest_place", corrections.places.front()},
                   {"places", bracedList(corrections.places)},
                   {"rise_delays", bracedList(corrections.riseDelays)},
                   {"fall_delays", bracedList(corrections.fallDelays)},
                   {"allowed_disorder", corrections.allowedDisorder},
                   {"allowed_share", corrections.allowedShare},
                   {"time_fraction", FixedEstimator::timeFraction},
                   {"powers", bracedList(FixedEstimator::powerTable())},
                   {"feature_fraction", FixedEstimator::featureFraction},
                   {"log_fraction", FixedEstimator::logFraction},
                   {"widest", FixedEstimator::widestTicks}});
    for (const TargetKind& kind : targetKinds().first(standardTargets.size())) {
        values[std::string(kind.name) + "_unit"] = formatExact(check.fixed.units()[kind.target]);
    }
    addHeaderRows(values, check.fixed.rowsByCount(), [](const FixedEstimator::Row& row) {
        return EstimatorJson{
            {"feature_shifts", bracedList(row.shifts)},
            {"sum_shifts", bracedByTarget(row, [](const FixedEstimator::Model& model) { return model.shift; })}};
    });
    for (const TestVector& vector : check.vectors) {
        values["vectors"]
            .emplace_back(vectorInputs(vector, [&](double time) { return check.fixed.ticksOf(time); }))
            .update({{"status", static_cast<int>(vector.fixed.status)},
                     {"values", bracedList(standardPart(vector.fixed.values))}});
    }
    return {fillShippedTemplate("estimator_fixed.h", values), estimatorWarnings(board)};
}

Rendering renderEstimatorVectors(const Board& board) {
    std::ostringstream stream;
    stream.imbue(std::locale::classic());
    for (const std::string& line : originLines(board)) {
        stream << "# " << harmlessText(line) << '\n';
    }
    writeCrossingHeader(stream, board.thresholdCount());
    std::size_t event = 0;
    for (const TestVector& vector : checkEstimator(board).vectors) {
        writeCrossingRow(stream, event++, edgesOf(vector.crossings));
    }
    return {stream.str(), estimatorWarnings(board)};
}

} // namespace mvt
