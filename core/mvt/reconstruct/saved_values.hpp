#pragma once

#include "mvt/base/named_table.hpp"
#include "mvt/pulse/noise_model.hpp"
#include "mvt/pulse/target.hpp"
#include "mvt/pulse/template_pulse.hpp"

#include <nlohmann/json.hpp>

/// How the values that estimators and projects store are written as JSON.
namespace mvt {

/// Whoever knows which file was read turns this into an Error.
class DamagedValue : public std::invalid_argument {
public:
    explicit DamagedValue(const Message& reason) : std::invalid_argument(reason.text()), reason_(reason) {}

    [[nodiscard]] const Message& reason() const { return reason_; }

private:
    Message reason_;
};

inline void requireSaved(bool holds, const Message& otherwise) {
    if (!holds) {
        throw DamagedValue(otherwise);
    }
}

/// The JSON library would round a fraction, and wrap a negative number around.
inline std::size_t countAt(const nlohmann::json& json, const char* key, std::size_t least = 0,
                           std::size_t most = std::numeric_limits<std::size_t>::max()) {
    const nlohmann::json& value = json.at(key);
    requireSaved(value.is_number_unsigned() && value.get<std::size_t>() >= least && value.get<std::size_t>() <= most,
                 Message("\"%1\" is out of range", key));
    return value;
}

/// The JSON library would take null for an empty list, and any other value for a list of one.
inline const nlohmann::json& listAt(const nlohmann::json& json, const char* key) {
    requireSaved(json.at(key).is_array(), Message("\"%1\" is no list", key));
    return json.at(key);
}

template <typename Value> nlohmann::json orNull(const std::optional<Value>& value) {
    return value ? nlohmann::json(*value) : nlohmann::json();
}

template <typename Value> std::optional<Value> optionalAt(const nlohmann::json& json, const char* key) {
    return json.at(key).is_null() ? std::nullopt : std::optional(json.at(key).get<Value>());
}

// NOLINTBEGIN(readability-identifier-naming): the JSON library finds these by name.
inline void to_json(nlohmann::json& json, const NoiseModel& noise) {
    json = {{"sigma_th", noise.thermal}, {"kappa", noise.kappa}, {"sigma_tdc", noise.tdcJitter}};
}

inline void from_json(const nlohmann::json& json, NoiseModel& noise) {
    noise = {json.at("sigma_th"), json.at("kappa"), json.at("sigma_tdc")};
    noise.requireValid();
}

template <typename Value> void to_json(nlohmann::json& json, const PerTarget<Value>& values) {
    for (const TargetKind& kind : targetKinds()) {
        json[std::string(kind.name)] = values[kind.target];
    }
}

template <typename Value> void from_json(const nlohmann::json& json, PerTarget<Value>& values) {
    for (const TargetKind& kind : targetKinds()) {
        // A file from before a target was added does not have it.
        if (const std::string key(kind.name); isStandard(kind.target) || json.contains(key)) {
            json.at(key).get_to(values[kind.target]);
        }
    }
}
// NOLINTEND(readability-identifier-naming)

/// Whether each target's stored value is whole. One of a target that came after the file may be absent instead.
template <typename Value, typename Whole, typename Absent>
bool allStored(const PerTarget<Value>& values, Whole whole, Absent absent) {
    return std::ranges::all_of(allTargets, [&](Target target) {
        return whole(values[target]) || (!isStandard(target) && absent(values[target]));
    });
}

/// Adds the family's name to an object, and a template's spline too.
inline nlohmann::json withFamily(nlohmann::json json, const PulseFamily& family) {
    json["family"] = kindOf(family).name;
    if (const UnimodalSpline* shape = templateShapeOf(family)) {
        json["template"] = {{"knots_s", shape->knots()}, {"weights", shape->weights()}};
    }
    return json;
}

inline const PulseFamily& loadedFamily(const nlohmann::json& json) {
    const PulseFamily& listed = *rowNamed(pulseFamilies(), json.at("family").get<std::string>()).family;
    if (&listed != &unmeasuredTemplate()) {
        return listed;
    }
    const std::vector<double> knots = listAt(json.at("template"), "knots_s");
    const std::vector<double> weights = listAt(json.at("template"), "weights");
    if (const auto whyInvalid = UnimodalSpline::whyInvalid(knots, weights)) {
        throw DamagedValue(*whyInvalid);
    }
    return templateFamily(UnimodalSpline(knots, weights));
}

inline nlohmann::json savedPulse(const Pulse& pulse) {
    nlohmann::json json = withFamily({}, pulse.family());
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        json[std::string(pulse.family().parameters()[i].name)] = pulse[i];
    }
    return json;
}

inline Pulse loadedPulse(const nlohmann::json& json) {
    Pulse pulse(loadedFamily(json), {});
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        pulse = pulse.with(i, json.at(std::string(pulse.family().parameters()[i].name)));
    }
    pulse.requireValid();
    return pulse;
}

} // namespace mvt
