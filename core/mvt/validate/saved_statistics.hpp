#pragma once

#include "mvt/validate/error_statistics.hpp"

#include <nlohmann/json.hpp>

namespace mvt {

/// Adds the statistics to a JSON object, under the keys that reports and array folders share.
[[nodiscard]] inline nlohmann::ordered_json withErrors(nlohmann::ordered_json object,
                                                       const ErrorStatistics& statistics) {
    object.update({{"tested", statistics.tested},
                   {"reconstructed", statistics.reconstructed},
                   {"median", statistics.median},
                   {"mean", statistics.mean},
                   {"sigma", statistics.sigma},
                   {"within_1", statistics.within1},
                   {"within_5", statistics.within5},
                   {"error_68", statistics.error68}});
    return object;
}

} // namespace mvt
