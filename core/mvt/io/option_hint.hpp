#pragma once

#include "mvt/base/message.hpp"

#include <string_view>

namespace mvt {

/// Adds to advice the options with which the command line follows it. The advice itself must name none.
[[nodiscard]] inline Message withOptionHint(const Message& advice, std::string_view options) {
    return Message("%1 On the command line: %2.", advice, options);
}

/// A front end without a command line translates this pattern as "%1", which leaves the advice alone.
inline constexpr std::string_view optionHintPattern = "%1 On the command line: %2.";

} // namespace mvt
