#pragma once

#include "mvt/base/least_squares.hpp"
#include "mvt/base/message.hpp"
#include "mvt/base/units.hpp"
#include "mvt/pulse/edge_batch.hpp"
#include "mvt/pulse/waveform.hpp"

#include <array>
#include <optional>
#include <span>
#include <string_view>

namespace mvt {

/// Every family begins with the amplitude and the onset. The other three are the bi-exponential's, and belong only to
/// the families that extend it.
namespace parameter {
inline constexpr std::size_t amplitude = 0;
inline constexpr std::size_t onset = 1;
inline constexpr std::size_t decay = 2;
inline constexpr std::size_t rise = 3;
inline constexpr std::size_t baseline = 4;
/// In every family, the parameters from this one on describe the shape and the baseline.
inline constexpr std::size_t firstOfShape = 2;
} // namespace parameter

struct ParameterInfo {
    std::string_view name; ///< The name is the one used in options, JSON and CSV.
    Unit unit;

    /// Returns the parameter's unit for data recorded in `signal`, which is volts or counts.
    [[nodiscard]] Unit unitFor(Unit signal) const { return unit == Unit::Volt ? signal : unit; }
};

/// A function of the parameters, with its derivative by each.
struct ValueAndGradient {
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
    double rise20 = 0; ///< The time at which the rising edge is at 20% of the height.
    double rise80 = 0;
    double fall50 = 0;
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
    explicit PulseFamily(std::size_t baselineIndex = parameter::baseline) : baselineIndex_(baselineIndex) {}
    virtual ~PulseFamily() = default;

    [[nodiscard]] virtual std::span<const ParameterInfo> parameters() const = 0;
    [[nodiscard]] std::optional<std::size_t> indexOf(std::string_view name) const;
    [[nodiscard]] std::size_t baselineIndex() const { return baselineIndex_; }
    /// Returns the reason why these parameters describe no pulse of the family, or nothing if they are valid.
    [[nodiscard]] virtual std::optional<Message> whyInvalid(const Parameters& values) const = 0;
    /// Returns the natural size of each parameter, which makes the information matrix dimensionless.
    [[nodiscard]] virtual Parameters scales(const Parameters& values) const = 0;

    /// Returns the pulse and its gradient at one time. The slope is minus the derivative by the onset.
    [[nodiscard]] virtual ValueAndGradient at(const Parameters& values, double time) const = 0;
    /// Returns the derivative of that gradient by the time.
    [[nodiscard]] virtual Parameters gradientRate(const Parameters& values, double time) const = 0;
    /// Returns whether the slope jumps at the onset.
    [[nodiscard]] virtual bool hasCorner() const { return true; }
    /// Returns whether the shape ends with the pulse's main lobe. A fit to a record then keeps the baseline that it
    /// starts with, which any undershoot would otherwise pull down.
    [[nodiscard]] virtual bool isMainLobeOnly() const { return false; }
    [[nodiscard]] virtual double peakTime(const Parameters& values) const = 0;
    /// Returns the area above the baseline.
    [[nodiscard]] virtual ValueAndGradient charge(const Parameters& values) const = 0;
    /// Returns nothing unless the level lies strictly between the baseline and the peak.
    [[nodiscard]] virtual std::optional<CrossingPair> crossings(const Parameters& values, double level) const = 0;

    /// Returns rough parameters from which a fit can start.
    [[nodiscard]] virtual Parameters guess(const Landmarks& landmarks) const = 0;

    /// Fills in the times and gradients of the edges, or returns false if a level is not crossed. This and the next two
    /// are the inner loops of fits; their defaults call at() and crossings() for one point at a time.
    [[nodiscard]] virtual bool locateEdges(const Parameters& values, EdgeBatch& edges) const;
    /// Fills `samples` with the pulse at `start` and at even steps after it.
    virtual void sample(const Parameters& values, double start, double interval, std::span<double> samples) const;
    /// Returns the normal equations of an unweighted fit to the waveform.
    [[nodiscard]] virtual NormalEquations residualSums(const Parameters& values, const Waveform& waveform) const;

    /// These convert to and from search coordinates, in which the valid pulses fill a box. The onset and the baseline
    /// are their own coordinates.
    [[nodiscard]] virtual Parameters toSearch(const Parameters& values) const = 0;
    [[nodiscard]] virtual SearchPoint fromSearch(const Parameters& coordinates) const = 0;
    /// Returns the box of pulses whose size and time constants are within `factor` of these.
    [[nodiscard]] virtual SearchBox searchBox(const Parameters& values, double factor) const = 0;

private:
    std::size_t baselineIndex_;
};

struct PulseFamilyKind {
    std::string_view name;
    Message title;
    const PulseFamily* family;
};

/// Returns every family; the first is the default.
[[nodiscard]] std::span<const PulseFamilyKind> pulseFamilies();
/// All templates are of one kind.
[[nodiscard]] const PulseFamilyKind& kindOf(const PulseFamily& family);

} // namespace mvt
