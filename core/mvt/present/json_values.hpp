#pragma once

#include "mvt/characterise/waveform_fit.hpp"
#include "mvt/pulse/bi_exponential.hpp"
#include "mvt/pulse/template_pulse.hpp"
#include "mvt/settings/study_settings.hpp"
#include "mvt/validate/saved_statistics.hpp"

#include <nlohmann/json.hpp>

/// What the JSON reports share.
namespace mvt::json {

/// NaN and infinity are written as null.
using Json = nlohmann::ordered_json;

inline std::string dump(const Json& object) {
    return object.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

inline Json byParameter(const PulseFamily& family, const Parameters& values) {
    Json object;
    for (std::size_t i = 0; i < family.parameters().size(); ++i) {
        object[std::string(family.parameters()[i].name)] = values.at(i);
    }
    // Scripts may count on the bi-exponential's keys, which a template lacks.
    for (const auto& released : BiExponential::family().parameters()) {
        object.emplace(std::string(released.name), nullptr);
    }
    return object;
}

inline Json withoutOnset(const PulseFamily& family, const Parameters& values) {
    Json object = byParameter(family, values);
    object.erase(std::string(family.parameters()[parameter::onset].name));
    return object;
}

inline Json noiseJson(const NoiseModel& noise) {
    Json object;
    for (const NoiseTerm& term : noiseTerms) {
        object[std::string(term.name)] = noise.*term.member;
    }
    return object;
}

/// Scripts read the bi-exponential's keys, so a template gives those of the nearest one, and its own beside them.
inline Json shapeJson(const Pulse& pulse) {
    if (templateShapeOf(pulse.family()) == nullptr) {
        return withoutOnset(pulse.family(), pulse.parameters());
    }
    const Pulse nearest = nearestBiExponential(pulse);
    Json object = withoutOnset(nearest.family(), nearest.parameters());
    object.update({{"height", pulse.height().value}, {"stretch", pulse[parameter::stretch]}});
    return object;
}

} // namespace mvt::json
