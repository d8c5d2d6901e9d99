#include "mvt/simulate/shaped_pulse.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace mvt {
namespace {

/// This many points to a record put some twenty on the fastest edge of any preset.
constexpr std::size_t tablePoints = 20000;

std::vector<double> behindPole(std::vector<double> values, double step, double timeConstant) {
    const double share = -std::expm1(-step / timeConstant);
    double output = 0;
    for (double& value : values) {
        output += share * (value - output);
        value = output;
    }
    return values;
}

/// The impulse response is a damped sine of unit area.
std::vector<double> behindResonance(std::vector<double> values, double step, const Ringing& ringing) {
    const std::complex<double> perStep =
        std::exp(step * std::complex(-1 / ringing.decay, 2 * std::numbers::pi / ringing.period));
    const double area = (1.0 / (1.0 - perStep)).imag();
    std::complex<double> state;
    for (double& value : values) {
        state = state * perStep + value;
        value = state.imag() / area;
    }
    return values;
}

void blend(std::vector<double>& values, const std::vector<double>& others, double share) {
    std::ranges::transform(values, others, values.begin(),
                           [&](double value, double other) { return std::lerp(value, other, share); });
}

} // namespace

ShapedPulse::ShapedPulse(const DetectorModel& model) : step_(model.recordLength / tablePoints), values_(tablePoints) {
    const Pulse pulse = BiExponential{model.pulse.amplitude, 0, model.pulse.decay, model.pulse.rise}.pulse();
    for (std::size_t point = 0; point < values_.size(); ++point) {
        values_[point] = pulse.value(step_ * static_cast<double>(point));
    }
    const Shaping& shaping = model.shaping.value();
    if (shaping.slowShare > 0) {
        blend(values_, behindPole(values_, step_, shaping.slowDecay), shaping.slowShare);
    }
    for (std::size_t pole = 0; pole < shaping.poles; ++pole) {
        values_ = behindPole(values_, step_, shaping.poleTime);
    }
    if (shaping.ringing) {
        blend(values_, behindResonance(values_, step_, *shaping.ringing), shaping.ringing->share);
    }
    if (shaping.coupling) {
        std::ranges::transform(values_, behindPole(values_, step_, *shaping.coupling), values_.begin(), std::minus());
    }
}

double ShapedPulse::valueAt(double sinceOnset) const {
    const double position = std::max(0.0, sinceOnset / step_);
    const auto before = static_cast<std::size_t>(position);
    return before + 1 < values_.size()
               ? std::lerp(values_[before], values_[before + 1], position - std::floor(position))
               : values_.back();
}

} // namespace mvt
