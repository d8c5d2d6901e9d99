#pragma once

#include "mvt/validate/error_statistics.hpp"

#include <nlohmann/json.hpp>

/// What the JSON reports share.
namespace mvt::json {

/// NaN and infinity are written as null.
using Json = nlohmann::ordered_json;

inline std::string dump(const Json& object) {
    return object.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

inline Json errorJson(const ErrorStatistics& statistics) {
    return {{"tested", statistics.tested},    {"reconstructed", statistics.reconstructed},
            {"median", statistics.median},    {"mean", statistics.mean},
            {"sigma", statistics.sigma},      {"within_1", statistics.within1},
            {"within_5", statistics.within5}, {"error_68", statistics.error68}};
}

inline Json withErrors(Json object, const ErrorStatistics& statistics) {
    object.update(errorJson(statistics));
    return object;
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

inline Json shapeJson(const Pulse& pulse) { return withoutOnset(pulse.family(), pulse.parameters()); }

} // namespace mvt::json
