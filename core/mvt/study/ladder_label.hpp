#pragma once

#include "mvt/base/message.hpp"

#include <cstdint>
#include <string_view>

namespace mvt {

/// Where a ladder in a comparison comes from.
enum class LadderRole : std::uint8_t {
    /// The constant answer uses no ladder.
    None,
    Uniform,
    DOptimal,
    /// Any other criterion designed it.
    Designed,
    /// The board runs it today.
    Current,
    /// All channels of an array have it.
    Shared,
};

/// Options, JSON and projects know a ladder by its name, and menus by its title. Code goes by its role.
struct LadderLabel {
    LadderRole role;
    std::string_view name;
    Message title;

    [[nodiscard]] static LadderLabel none() { return {LadderRole::None, "none", Message("None")}; }
    [[nodiscard]] static LadderLabel uniform() { return {LadderRole::Uniform, "uniform", Message("Uniform")}; }
    [[nodiscard]] static LadderLabel dOptimal() { return {LadderRole::DOptimal, "d-optimal", Message("D-optimal")}; }
    [[nodiscard]] static LadderLabel current() { return {LadderRole::Current, "current", Message("Current")}; }
    [[nodiscard]] static LadderLabel shared() { return {LadderRole::Shared, "shared", Message("Shared")}; }

    /// The paper compares these two, and the window keeps them up to date with the data.
    [[nodiscard]] bool isStandard() const { return role == LadderRole::Uniform || role == LadderRole::DOptimal; }
    /// Whether it was made for this channel's settings, and so has their locked levels.
    [[nodiscard]] bool keepsLocks() const { return isStandard() || role == LadderRole::Designed; }

    bool operator==(const LadderLabel& other) const { return role == other.role && name == other.name; }
};

} // namespace mvt
