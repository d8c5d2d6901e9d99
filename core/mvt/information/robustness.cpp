#include "mvt/information/robustness.hpp"

#include "mvt/pulse/parameter_words.hpp"
#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string_view>

namespace mvt {
namespace {

std::vector<std::size_t> varyingParameters(const Pulse& pulse, const Parameters& tolerances) {
    std::vector<std::size_t> varying;
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        if (i != parameter::onset && tolerances[i] > 0) {
            varying.push_back(i);
        }
    }
    return varying;
}

/// Returns the change at the quadratic's maximum over the `loose` parameters, clamped to the box, or zero if it has no
/// maximum.
double topOfFace(const SecondOrderExpansion& expansion, const Parameters& tolerances, Parameters step,
                 const std::vector<std::size_t>& loose) {
    Eigen::MatrixXd curvature(loose.size(), loose.size());
    Eigen::VectorXd slope(loose.size());
    for (Eigen::Index row = 0; row < slope.size(); ++row) {
        const std::size_t i = loose[row];
        const Parameters& hessian = expansion.hessian[i];
        slope[row] =
            tolerances[i] * std::inner_product(step.begin(), step.end(), hessian.begin(), expansion.gradient[i]);
        for (Eigen::Index column = 0; column < slope.size(); ++column) {
            curvature(row, column) = -tolerances[i] * hessian[loose[column]] * tolerances[loose[column]];
        }
    }
    const Eigen::LLT<Eigen::MatrixXd> factors(curvature);
    if (factors.info() != Eigen::Success) {
        return 0;
    }
    const Eigen::VectorXd position = factors.solve(slope);
    for (Eigen::Index row = 0; row < slope.size(); ++row) {
        step[loose[row]] = std::clamp(position[row], -1.0, 1.0) * tolerances[loose[row]];
    }
    return expansion.change(step);
}

/// A quadratic is largest at the top of one of the box's faces, where each parameter is low, high or loose.
double largestChange(const SecondOrderExpansion& expansion, const Parameters& tolerances,
                     const std::vector<std::size_t>& varying) {
    const auto faces = static_cast<std::size_t>(std::lround(std::pow(3, varying.size())));
    double largest = 0;
    for (std::size_t face = 0; face < faces; ++face) {
        Parameters step{};
        std::vector<std::size_t> loose;
        std::size_t digits = face;
        for (const std::size_t i : varying) {
            step[i] = (static_cast<double>(digits % 3) - 1) * tolerances[i];
            if (digits % 3 == 1) {
                loose.push_back(i);
            }
            digits /= 3;
        }
        largest =
            std::max(largest, loose.empty() ? expansion.change(step) : topOfFace(expansion, tolerances, step, loose));
    }
    return largest;
}

} // namespace

std::vector<Pulse> cornersOf(const Pulse& pulse, const Parameters& tolerances) {
    std::vector<Pulse> corners{pulse};
    for (const std::size_t i : varyingParameters(pulse, tolerances)) {
        std::vector<Pulse> doubled;
        for (const Pulse& corner : corners) {
            doubled.push_back(corner.with(i, pulse[i] - tolerances[i]));
            doubled.push_back(corner.with(i, pulse[i] + tolerances[i]));
        }
        corners = std::move(doubled);
    }

    return corners;
}

Message RobustnessAudit::advice(const PulseFamily& family) const {
    // A ladder counts as robust if its mean squared error grows by less than this share. The message below quotes it.
    constexpr double harmless = 0.1;
    if (invalidCorners > 0) {
        return Message(
            "The tolerances are too wide to judge: %1 corners of their box are no pulse of this family. Narrow them.",
            invalidCorners);
    }
    if (std::isinf(worstCorner)) {
        return Message("Within the tolerances, some pulses cross too few thresholds for a fit of all parameters. If "
                       "your estimator is such a fit, lower the upper thresholds, or design for the tolerance box.");
    }
    if (std::max({firstOrderLimit, secondOrder, worstCorner}) < harmless) {
        return Message("Robust: within the tolerances, the mean squared error grows by less than 10%.");
    }
    const std::string_view name = family.parameters()[dominant].name;
    const auto fragile = [&](const Message& remedy) {
        return Message("The bound is most sensitive to the %1. %2", wordsFor(name).noun, remedy);
    };
    if (dominantIsFixed) {
        return fragile(Message("That is held fixed, but varies. Leave it unknown, or measure it more closely."));
    }
    if (dominant == parameter::amplitude) {
        return fragile(Message("Design for a population of heights, not for one pulse."));
    }
    if (dominant == family.baselineIndex()) {
        return fragile(Message("Raise the lowest threshold, or steady the baseline."));
    }
    if (name == "tau_d") {
        return fragile(Message("Rely less on the tail: move thresholds towards the middle and the peak."));
    }
    if (name == "tau_r") {
        return fragile(Message("Spread the lowest thresholds upwards, or enlarge the spacing."));
    }
    return fragile(Message("Measure it more closely, or design for the tolerance box."));
}

std::optional<RobustnessAudit> auditRobustness(const DesignPoint& point, const Ladder& ladder, Target target,
                                               const Parameters& tolerances, const ModelResidual& residual) {
    const auto sensitivity = sensitivityOf(point, ladder, target, residual);
    if (!sensitivity) {
        return std::nullopt;
    }
    RobustnessAudit audit{.sensitivity = *sensitivity, .tolerances = tolerances};
    const auto& [information, correction, bias] = *sensitivity;
    const SecondOrderExpansion error = sensitivity->meanSquare();
    const std::vector<std::size_t> varying = varyingParameters(point.pulse, tolerances);
    const auto fragility = [&](std::size_t i) { return audit.fisherFragility[i] + audit.biasFragility[i]; };
    for (const std::size_t i : varying) {
        const double weight = tolerances[i] / error.value;
        audit.fisherFragility[i] = weight * std::abs(information.gradient[i]) / square(information.value);
        audit.biasFragility[i] = weight * 2 * std::abs(bias.value * bias.gradient[i]);
        audit.firstOrder += weight * std::abs(error.gradient[i]);
        audit.firstOrderLimit += fragility(i);
        audit.biasFragility[i] += point.fixed[i] ? square(tolerances[i] * bias.gradient[i]) / error.value : 0;
        audit.dominant = fragility(i) > fragility(audit.dominant) ? i : audit.dominant;
    }
    audit.dominantIsFixed = point.fixed[audit.dominant];
    audit.secondOrder = largestChange(error, tolerances, varying) / error.value;
    for (const Pulse& corner : cornersOf(point.pulse, tolerances)) {
        if (corner.family().whyInvalid(corner.parameters())) {
            ++audit.invalidCorners;
        } else {
            audit.worstCorner =
                std::max(audit.worstCorner, meanSquareError(point, corner, ladder, target, residual) / error.value - 1);
        }
    }
    return audit;
}

} // namespace mvt
