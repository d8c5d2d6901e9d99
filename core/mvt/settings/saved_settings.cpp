#include "mvt/settings/saved_settings.hpp"

#include "mvt/hardware/profile_files.hpp"
#include "mvt/io/limits.hpp"
#include "mvt/reconstruct/saved_values.hpp"

namespace mvt {

// NOLINTBEGIN(misc-use-internal-linkage): the JSON library finds these by the type's namespace.
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Amount, value, relative)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TypedBin, values, scale, weight)
// NOLINTEND(misc-use-internal-linkage)

namespace {

template <typename Value> std::string_view choiceName(std::span<const Choice<Value>> table, Value value) {
    return table[static_cast<std::size_t>(value)].name;
}

template <typename Value>
Value savedChoice(const nlohmann::json& json, const char* key, std::span<const Choice<Value>> table) {
    return rowNamed(table, json.at(key).get<std::string>()).value;
}

std::optional<std::size_t> optionalCountAt(const nlohmann::json& json, const char* key, std::size_t most) {
    return json.at(key).is_null() ? std::nullopt : std::optional(countAt(json, key, 1, most));
}

nlohmann::json savedDesign(const DesignSettings& design) {
    return {{"fixed", design.fixed},
            {"subset", design.subset},
            {"population", choiceName(populationChoices(), design.population)},
            {"typed_bins", design.typedBins},
            {"pooling", choiceName(poolingChoices(), design.pooling)},
            {"relative", design.relative},
            {"bandwidth_hz", orNull(design.bandwidth)},
            {"correlation", choiceName(correlationChoices(), design.correlation)},
            {"spacing", choiceName(spacingChoices(), design.spacing)},
            {"lowest_v", orNull(design.lowest)},
            {"pair_gap_s", orNull(design.pairGap)},
            {"false_rate_hz", orNull(design.falseRate)},
            {"least_active", orNull(design.leastActive)}};
}

DesignSettings loadedDesign(const nlohmann::json& json) {
    if (json.empty()) {
        return {};
    }
    return {.fixed = json.at("fixed"),
            .subset = json.at("subset"),
            .population = savedChoice(json, "population", populationChoices()),
            .typedBins = json.at("typed_bins"),
            .pooling = savedChoice(json, "pooling", poolingChoices()),
            .relative = json.at("relative"),
            .bandwidth = optionalAt<double>(json, "bandwidth_hz"),
            .correlation = savedChoice(json, "correlation", correlationChoices()),
            .spacing = savedChoice(json, "spacing", spacingChoices()),
            .lowest = optionalAt<double>(json, "lowest_v"),
            .pairGap = optionalAt<double>(json, "pair_gap_s"),
            .falseRate = optionalAt<double>(json, "false_rate_hz"),
            .leastActive = optionalCountAt(json, "least_active", maxThresholds)};
}

nlohmann::json savedAudit(const ToleranceSettings& audit) {
    return {{"tolerances", audit.tolerances},
            {"offset", audit.offset},
            {"gain_drift", audit.gain},
            {"upstream", audit.upstream}};
}

ToleranceSettings loadedAudit(const nlohmann::json& json) {
    return json.empty() ? ToleranceSettings()
                        : ToleranceSettings{json.at("tolerances"), json.at("offset"), json.at("gain_drift"),
                                            json.at("upstream")};
}

} // namespace

nlohmann::json savedReading(const ReadOptions& reading) {
    const FileLayout& layout = reading.layout;
    const auto rawType = std::ranges::find(sampleTypeNames(), layout.rawType, &SampleTypeName::type);
    return {{"channel", reading.channel},
            {"dt_s", orNull(reading.interval)},
            {"volts_per_count", orNull(reading.voltsPerCount)},
            {"raw_type", layout.rawType ? nlohmann::json(rawType->name) : nlohmann::json()},
            {"big_endian", layout.byteOrder == std::endian::big},
            {"file_header_bytes", layout.fileHeaderBytes},
            {"record_header_bytes", layout.recordHeaderBytes},
            {"record_length", orNull(layout.recordLength)},
            {"pulses_in_rows", layout.pulsesIn ? nlohmann::json(layout.pulsesIn == PulsesIn::Rows) : nlohmann::json()}};
}

ReadOptions loadedReading(const nlohmann::json& json) {
    ReadOptions reading{
        .channel = json.at("channel"),
        .interval = optionalAt<double>(json, "dt_s"),
        .voltsPerCount = optionalAt<double>(json, "volts_per_count"),
        .layout = {.byteOrder = json.at("big_endian").get<bool>() ? std::endian::big : std::endian::little,
                   .fileHeaderBytes = countAt(json, "file_header_bytes", 0, maxChunkBytes),
                   .recordHeaderBytes = countAt(json, "record_header_bytes", 0, maxChunkBytes),
                   .recordLength = optionalCountAt(json, "record_length", maxSamplesPerRecord)}};
    if (const auto rawType = optionalAt<std::string>(json, "raw_type")) {
        reading.layout.rawType = rowNamed(sampleTypeNames(), *rawType).type;
    }
    if (const auto inRows = optionalAt<bool>(json, "pulses_in_rows")) {
        reading.layout.pulsesIn = *inRows ? PulsesIn::Rows : PulsesIn::Columns;
    }
    return reading;
}

nlohmann::json savedSettings(const StudySettings& settings) {
    nlohmann::json window = settings.window == WindowChoice(NamedWindow::All) ? "all" : "photopeak";
    if (const auto* typed = std::get_if<Window>(&settings.window)) {
        window = {typed->low, typed->high};
    }
    return {{"window", window},
            {"thresholds", settings.thresholds},
            {"target", kindOf(settings.target).name},
            {"pulse", settings.pulse},
            {"noise", settings.noise},
            {"top_v", orNull(settings.top)},
            {"min_spacing_v", orNull(settings.minSpacing)},
            {"locked_v", settings.locked},
            {"estimator", settings.estimator->name},
            {"bins", orNull(settings.bins)},
            {"tdc_step_s", orNull(settings.tdcStep)},
            {"hysteresis_v", orNull(settings.hysteresis)},
            {"design", savedDesign(settings.design)},
            {"audit", savedAudit(settings.audit)},
            {"hardware", settings.hardware ? savedProfile(*settings.hardware) : nlohmann::json()},
            {"input", settings.input},
            {"current_v", settings.current ? nlohmann::json(settings.current->levels()) : nlohmann::json()}};
}

StudySettings loadedSettings(const nlohmann::json& json) {
    const nlohmann::json& window = json.at("window");
    const nlohmann::json current = json.value("current_v", nlohmann::json());
    const nlohmann::json hardware = json.value("hardware", nlohmann::json());
    return {.window = window.is_string() ? parseWindow(window.get<std::string>(), Unit::Volt)
                                         : Window{window.at(0), window.at(1)},
            .thresholds = countAt(json, "thresholds", 1, maxThresholds),
            .target = rowNamed(targetKinds(), json.at("target").get<std::string>()).target,
            .pulse = json.at("pulse"),
            .noise = json.at("noise"),
            .top = optionalAt<double>(json, "top_v"),
            .minSpacing = optionalAt<double>(json, "min_spacing_v"),
            .locked = json.at("locked_v"),
            .estimator = &rowNamed(estimatorKinds().subspan(1), json.at("estimator").get<std::string>()),
            .bins = optionalCountAt(json, "bins", 64),
            .tdcStep = optionalAt<double>(json, "tdc_step_s"),
            .hysteresis = optionalAt<double>(json, "hysteresis_v"),
            .design = loadedDesign(json.value("design", nlohmann::json())),
            .audit = loadedAudit(json.value("audit", nlohmann::json())),
            .hardware = hardware.is_null() ? std::nullopt : std::optional(loadedProfile(hardware)),
            .input = json.value("input", ""),
            .current = current.is_null() ? std::nullopt : std::optional(Ladder(current.get<std::vector<double>>()))};
}

std::string settingsText(const StudySettings& settings) {
    return savedSettings(settings).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace mvt
