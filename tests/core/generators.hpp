#pragma once

#include "mvt/pulse/bi_exponential.hpp"
#include "mvt/pulse/blurred_pulse.hpp"
#include "mvt/pulse/ladder.hpp"
#include "mvt/pulse/noise_model.hpp"
#include "mvt/pulse/two_decay_pulse.hpp"

#include <rapidcheck.h>

#include <cmath>

/// Random inputs, drawn inside an rc::check property.
namespace mvt::test {

inline double anyBetween(double low, double high) {
    constexpr int steps = 1'000'000;
    return std::lerp(low, high, *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, steps)) / double{steps});
}

inline double anyScale(double low, double high) { return std::exp(anyBetween(std::log(low), std::log(high))); }

/// From a few millivolts to volts, and from time constants a factor 1.5 apart to a factor 200.
inline Pulse anyPulse() {
    BiExponential pulse{
        .amplitude = anyScale(5e-3, 5), .onset = anyBetween(-1e-7, 1e-7), .decay = anyScale(5e-9, 1e-6)};
    pulse.rise = pulse.decay / anyScale(1.5, 200);
    pulse.baseline = pulse.amplitude * anyBetween(-0.1, 0.1);
    return pulse.pulse();
}

inline Pulse anyPulseOfAnyFamily() {
    Parameters values = anyPulse().parameters();
    const double choice = anyBetween(0, 3);
    if (choice < 1) {
        return {BiExponential::family(), values};
    }
    values[5] = choice < 2 ? values[parameter::rise] * anyScale(0.05, 4) : values[parameter::decay] * anyScale(1.5, 20);
    values[6] = choice < 2 ? 0 : anyBetween(0.01, 0.9);
    return {choice < 2 ? blurredFamily() : twoDecayFamily(), values};
}

inline NoiseModel anyNoise(const Pulse& pulse) {
    const double height = pulse.height().value;
    return {height * anyScale(1e-3, 3e-2), height * anyScale(1e-5, 3e-3),
            pulse[parameter::rise] * anyScale(1e-4, 3e-2)};
}

/// Three to twelve levels that the pulse crosses, each somewhere in its own slice of the height.
inline Ladder anyLadder(const Pulse& pulse) {
    std::vector<double> levels(static_cast<std::size_t>(anyBetween(3, 13)));
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const double position = (static_cast<double>(i) + anyBetween(0.2, 0.8)) / static_cast<double>(levels.size());
        levels[i] = pulse.baseline() + position * pulse.height().value;
    }
    return Ladder(levels);
}

inline bool closeTo(double actual, double expected, double share) {
    return std::abs(actual - expected) <= share * std::abs(expected);
}

} // namespace mvt::test
