#pragma once

#include <optional>

namespace mvt::ui {

/// A result, and the inputs for which it exists or is being computed.
template <typename Inputs, typename Result> struct Cached {
    std::optional<Inputs> inputs;
    std::optional<Result> result;

    /// Returns true if the result must be computed anew.
    bool retarget(const Inputs& wanted) {
        if (inputs == wanted) {
            return false;
        }
        *this = {wanted, std::nullopt};
        return true;
    }
    void forgetIfUnfinished() { inputs = result ? inputs : std::nullopt; }
    [[nodiscard]] const Result* resultFor(const std::optional<Inputs>& wanted) const {
        return result && inputs == wanted ? &*result : nullptr;
    }
};

} // namespace mvt::ui
