#pragma once

#include "mvt/base/message.hpp"
#include "mvt/base/units.hpp"
#include "mvt/pulse/waveform.hpp"

#include <array>
#include <optional>
#include <span>
#include <string_view>

namespace mvt {

inline constexpr std::size_t maxParameters = 8;

/// One number per parameter of a family; the entries past its count are zero.
using Parameters = std::array<double, maxParameters>;
using ParameterTable = std::array<Parameters, maxParameters>;

/// Every family starts with these five and appends its own.
namespace parameter {
inline constexpr std::size_t amplitude = 0;
inline constexpr std::size_t onset = 1;
inline constexpr std::size_t decay = 2;
inline constexpr std::size_t rise = 3;
inline constexpr std::size_t baseline = 4;
} // namespace parameter

struct ParameterInfo {
    std::string_view name; ///< As in options, JSON and CSV.
    Unit unit;

    /// The unit for data recorded in `signal`, which is volts or counts.
    [[nodiscard]] Unit unitFor(Unit signal) const { return unit == Unit::Volt ? signal : unit; }
};

/// A function of the parameters, with its derivative by each.
struct Differentiated {
    double value = 0;
    Parameters gradient{};
};

struct CrossingPair {
    double rise = 0;
    double fall = 0;
};

/// Features read off a record without a model, from which a fit starts.
struct Landmarks {
    double baseline = 0;
    double height = 0;
    double rise20 = 0; ///< When the rising edge is at 20% of the height.
    double rise80 = 0;
    double fall50 = 0;
};

/// Sums over a record of the residual r and the model's gradient g.
struct ResidualSums {
    double cost = 0;            ///< r r
    Parameters descent{};       ///< g r
    ParameterTable curvature{}; ///< g g', lower triangle

    void add(const Parameters& gradient, double residual, std::size_t count) {
        cost += residual * residual;
        for (std::size_t row = 0; row < count; ++row) {
            descent[row] += gradient[row] * residual;
            for (std::size_t column = 0; column <= row; ++column) {
                curvature[row][column] += gradient[row] * gradient[column];
            }
        }
    }
};

/// Parameters at a point of a family's search space, and their derivative [parameter][coordinate].
struct SearchPoint {
    Parameters parameters{};
    ParameterTable jacobian{};
};

struct SearchBox {
    Parameters lower{};
    Parameters upper{};
};

/// A strictly unimodal pulse shape, proportional to its amplitude, on a constant baseline.
class PulseFamily {
public:
    virtual ~PulseFamily() = default;

    [[nodiscard]] virtual std::span<const ParameterInfo> parameters() const = 0;
    [[nodiscard]] std::optional<std::size_t> indexOf(std::string_view name) const;
    /// Why these parameters describe no pulse of the family; absent if they do.
    [[nodiscard]] virtual std::optional<Message> objection(const Parameters& values) const = 0;
    /// The natural size of each parameter, which makes the information matrix dimensionless.
    [[nodiscard]] virtual Parameters scales(const Parameters& values) const = 0;

    /// The pulse at one time. Its slope is minus the derivative by the onset.
    [[nodiscard]] virtual Differentiated at(const Parameters& values, double time) const = 0;
    /// The derivative of that gradient by the time.
    [[nodiscard]] virtual Parameters gradientRate(const Parameters& values, double time) const = 0;
    /// Whether the slope jumps at the onset.
    [[nodiscard]] virtual bool hasCorner() const { return true; }
    [[nodiscard]] virtual double peakTime(const Parameters& values) const = 0;
    /// The area above the baseline.
    [[nodiscard]] virtual Differentiated charge(const Parameters& values) const = 0;
    /// Absent unless the level lies strictly between baseline and peak.
    [[nodiscard]] virtual std::optional<CrossingPair> crossings(const Parameters& values, double level) const = 0;

    [[nodiscard]] virtual Parameters guess(const Landmarks& landmarks) const = 0;
    /// The hot loop of a waveform fit. The default calls at() for each sample.
    [[nodiscard]] virtual ResidualSums residualSums(const Parameters& values, const Waveform& waveform) const;

    /// Solvers search in coordinates in which the valid pulses fill a box.
    /// The onset and the baseline are their own coordinates.
    [[nodiscard]] virtual Parameters toSearch(const Parameters& values) const = 0;
    [[nodiscard]] virtual SearchPoint fromSearch(const Parameters& coordinates) const = 0;
    /// The pulses whose size and time constants are within `factor` of these.
    [[nodiscard]] virtual SearchBox searchBox(const Parameters& values, double factor) const = 0;
};

struct PulseFamilyKind {
    std::string_view name;
    Message title;
    const PulseFamily* family;
};

/// Every family; the first is the default.
[[nodiscard]] std::span<const PulseFamilyKind> pulseFamilies();
[[nodiscard]] const PulseFamilyKind& kindOf(const PulseFamily& family);

} // namespace mvt
