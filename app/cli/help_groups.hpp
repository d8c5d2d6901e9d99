#pragma once

#include <span>
#include <string_view>

namespace mvt::cli {

/// The options that --help lists under one heading.
struct HelpGroup {
    std::string_view title;
    /// These are the options' first flags, each followed by a space.
    std::string_view flags;
};

/// The groups are in the order of the help. The first holds the everyday options.
[[nodiscard]] std::span<const HelpGroup> helpGroups();

/// Takes an option's flags, as in "-o,--output". One that no group lists is an everyday option, so none is lost.
[[nodiscard]] const HelpGroup& helpGroupOf(std::string_view flags);

} // namespace mvt::cli
