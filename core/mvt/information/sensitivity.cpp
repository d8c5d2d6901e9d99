#include "mvt/information/bounds.hpp"
#include "mvt/information/robustness.hpp"

#include <numeric>

namespace mvt {
namespace {

/// Small against each parameter's scale, and against the room before a threshold leaves or enters the pulse.
Parameters differenceSteps(const Pulse& pulse, const Ladder& ladder) {
    const ValueAndGradient peak = pulse.at(pulse.peakTime());
    const double height = peak.value - pulse.baseline();
    double room = height;
    for (const double level : ladder.levels()) {
        room = std::min({room, std::abs(peak.value - level), std::abs(level - pulse.baseline())});
    }
    Parameters steps = pulse.family().scales(pulse.parameters());
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        const double perHeight = height / std::abs(peak.gradient[i]);
        steps[i] = std::clamp(0.003 * room / height, 1e-7, 5e-4) * std::min(steps[i], perHeight);
    }
    return steps;
}

/// Fourth-order central differences. The onset moves the pulse and its residual together, so it changes nothing.
SecondOrderExpansion expand(const Pulse& pulse, const Parameters& steps,
                            const std::function<double(const Pulse&)>& function) {
    SecondOrderExpansion expansion{.value = function(pulse)};
    const auto at = [&](std::size_t i, double byI, std::size_t j, double byJ) {
        const Pulse moved = pulse.with(i, pulse[i] + byI * steps[i]);
        return function(moved.with(j, moved[j] + byJ * steps[j]));
    };
    const auto extrapolated = [](const auto& estimate) { return (4 * estimate(1.0) - estimate(2.0)) / 3; };
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        for (std::size_t j = 0; j <= i && i != parameter::onset; ++j) {
            if (j != parameter::onset) {
                expansion.hessian[i][j] = expansion.hessian[j][i] = extrapolated([&](double h) {
                    return (at(i, h, j, h) - at(i, h, j, -h) - at(i, -h, j, h) + at(i, -h, j, -h)) /
                           (4 * h * h * steps[i] * steps[j]);
                });
            }
        }
        if (i != parameter::onset) {
            expansion.gradient[i] =
                extrapolated([&](double h) { return (at(i, h, i, 0) - at(i, -h, i, 0)) / (2 * h * steps[i]); });
        }
    }
    return expansion;
}

/// The information along `direction`, scaled to change the target by one. The effective information is its least.
double informationAlong(const DesignPoint& point, const Ladder& ladder, Target target, Parameters direction) {
    const Parameters gradient = targetOf(point.pulse, target).gradient;
    const auto change = [&] { return std::inner_product(gradient.begin(), gradient.end(), direction.begin(), 0.0); };
    if (const std::size_t own = kindOf(target).ownParameter; !point.fixed[own]) {
        direction[own] += (1 - change()) / gradient[own];
    }
    const Information information(point, ladder.levels());
    const Parameters scales = point.pulse.family().scales(point.pulse.parameters());
    SmallVector step(information.coordinates().size());
    for (Eigen::Index i = 0; i < step.size(); ++i) {
        const std::size_t parameter = information.coordinates().parameterOf(i);
        step[i] = direction[parameter] / scales[parameter];
    }
    return step.dot(information.matrix().lazyProduct(step)) / square(change());
}

struct TargetError {
    double variance = infinity;
    double bias = 0;
};

TargetError targetErrorAt(const DesignPoint& point, const Pulse& pulse, const Ladder& ladder, Target target,
                          const ModelResidual& residual) {
    const Parameters gradient = targetOf(pulse, target).gradient;
    const auto projection = biasProjection(point.with(pulse), ladder, gradient);
    if (!projection) {
        return {};
    }
    // A fixed parameter's error is a residual that the others absorb, and it enters the target directly too.
    TargetError error{projection->variance, projection->bias(residual, pulse.onset())};
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        if (point.fixed[i] && pulse[i] != point.pulse[i]) {
            const auto byParameter = [&](double time) { return pulse.at(time).gradient[i]; };
            error.bias += (pulse[i] - point.pulse[i]) * (projection->bias(byParameter, 0) - gradient[i]);
        }
    }
    return error;
}

} // namespace

double SecondOrderExpansion::change(const Parameters& step) const {
    double sum = 0;
    for (std::size_t i = 0; i < maxParameters; ++i) {
        sum += step[i] * (gradient[i] + std::inner_product(step.begin(), step.end(), hessian[i].begin(), 0.0) / 2);
    }
    return sum;
}

SecondOrderExpansion Sensitivity::meanSquare() const {
    const double variance = 1 / information.value;
    SecondOrderExpansion result{.value = variance + square(bias.value)};
    for (std::size_t i = 0; i < maxParameters; ++i) {
        result.gradient[i] = -information.gradient[i] * square(variance) + 2 * bias.value * bias.gradient[i];
        for (std::size_t j = 0; j < maxParameters; ++j) {
            result.hessian[i][j] =
                square(variance) *
                    (2 * variance * information.gradient[i] * information.gradient[j] - information.hessian[i][j]) +
                2 * (bias.gradient[i] * bias.gradient[j] + bias.value * bias.hessian[i][j]);
        }
    }
    return result;
}

double meanSquareError(const DesignPoint& point, const Pulse& pulse, const Ladder& ladder, Target target,
                       const ModelResidual& residual) {
    const auto [variance, bias] = targetErrorAt(point, pulse, ladder, target, residual);
    return variance + square(bias);
}

std::optional<Sensitivity> sensitivityOf(const DesignPoint& point, const Ladder& ladder, Target target,
                                         const ModelResidual& residual) {
    const auto bounds = Bounds::of(point, ladder.levels());
    const Parameters gradient = targetOf(point.pulse, target).gradient;
    if (!bounds || !(bounds->variance(gradient) > 0)) {
        return std::nullopt;
    }
    Parameters direction = bounds->covariance(gradient);
    for (double& entry : direction) {
        entry /= bounds->variance(gradient);
    }
    const Parameters steps = differenceSteps(point.pulse, ladder);
    const auto errorAt = [&](const Pulse& pulse) { return targetErrorAt(point, pulse, ladder, target, residual); };
    Sensitivity result{.information =
                           expand(point.pulse, steps, [&](const Pulse& pulse) { return 1 / errorAt(pulse).variance; })};
    const SecondOrderExpansion frozen = expand(point.pulse, steps, [&](const Pulse& pulse) {
        return informationAlong(point.with(pulse), ladder, target, direction);
    });
    // The two gradients are equal by the envelope theorem, and this one involves no inverse.
    result.information.gradient = frozen.gradient;
    for (std::size_t i = 0; i < maxParameters; ++i) {
        std::ranges::transform(result.information.hessian[i], frozen.hessian[i], result.gammaCorrection[i].begin(),
                               std::minus());
    }
    if (residual || point.fixed.any()) {
        result.bias = expand(point.pulse, steps, [&](const Pulse& pulse) { return errorAt(pulse).bias; });
    }
    return result;
}

} // namespace mvt
