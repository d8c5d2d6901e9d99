#pragma once

#include "mvt/base/message.hpp"

#include <cstdint>
#include <string_view>

namespace mvt {

/// Which way pulses point as recorded. Analysis sees them pointing up; export restores the sign.
enum class Polarity : std::uint8_t { Positive, Negative };

[[nodiscard]] constexpr double sign(Polarity polarity) { return polarity == Polarity::Negative ? -1.0 : 1.0; }

[[nodiscard]] constexpr std::string_view nameOf(Polarity polarity) {
    return polarity == Polarity::Negative ? "negative" : "positive";
}

[[nodiscard]] inline Message adjectiveOf(Polarity polarity) {
    return polarity == Polarity::Negative ? Message("negative") : Message("positive");
}

} // namespace mvt
