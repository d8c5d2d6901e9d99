#pragma once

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

inline Json shapeJson(const Pulse& pulse) { return withoutOnset(pulse.family(), pulse.parameters()); }

} // namespace mvt::json
