#include "mvt/study/board_input.hpp"

#include <algorithm>

namespace mvt {

std::string inputNameOf(const std::optional<HardwareProfile>& profile, const std::string& typed,
                        const SignalOrigin& origin) {
    const auto listed = [&](const std::string& name) {
        return profile && std::ranges::count(profile->inputs, name, &BoardInput::name) > 0;
    };
    if (!typed.empty()) {
        return typed;
    }
    const std::string stem = origin.file.stem().string();
    return !listed(origin.channel) && listed(stem) ? stem : origin.channel;
}

DacGrid gridOf(const HardwareProfile& profile, const std::string& input, const SignalOrigin& origin, Unit unit) {
    const std::string name = inputNameOf(profile, input, origin);
    return {profile, name.empty() ? 0 : profile.positionOf(name), origin.polarity.value_or(Polarity::Positive), unit};
}

} // namespace mvt
