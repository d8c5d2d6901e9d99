#include "mvt/study/saved_design.hpp"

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

} // namespace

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
            .leastActive = optionalAt<std::size_t>(json, "least_active")};
}

nlohmann::json savedAudit(const AuditSettings& audit) {
    return {{"tolerances", audit.tolerances},
            {"offset", audit.offset},
            {"gain_drift", audit.gain},
            {"upstream", audit.upstream}};
}

AuditSettings loadedAudit(const nlohmann::json& json) {
    return json.empty()
               ? AuditSettings()
               : AuditSettings{json.at("tolerances"), json.at("offset"), json.at("gain_drift"), json.at("upstream")};
}

} // namespace mvt
