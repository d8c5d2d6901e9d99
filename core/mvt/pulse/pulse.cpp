#include "mvt/pulse/pulse.hpp"

#include "mvt/base/error.hpp"

namespace mvt {

Pulse Pulse::with(std::size_t index, double value) const {
    Pulse changed = *this;
    changed.parameters_.at(index) = value;
    return changed;
}

void Pulse::requireValid() const {
    if (const auto whyInvalid = family_->whyInvalid(parameters_)) {
        throw Error(*whyInvalid, Message("Describe a pulse that points up, rises and then decays."));
    }
}

ValueAndGradient Pulse::height() const {
    // The slope is zero at the peak, so the shift of the peak's time adds nothing to the gradient.
    ValueAndGradient peak = withBaseline(0).at(peakTime());
    peak.gradient[parameter::onset] = 0;
    peak.gradient[family_->baselineIndex()] = 0;
    return peak;
}

CrossingPair Pulse::extent() const {
    // A lower foot would show more of the tail, and a longer lead more baseline, at the cost of detail in the pulse.
    constexpr double footShare = 0.01;
    constexpr double leadShare = 0.08;
    const CrossingPair foot =
        withBaseline(0).crossings(footShare * height().value).value_or(CrossingPair{onset(), peakTime()});
    return {.rise = foot.rise - leadShare * (foot.fall - foot.rise), .fall = foot.fall};
}

} // namespace mvt
