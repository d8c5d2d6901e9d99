#pragma once

#include "mvt/base/amount.hpp"
#include "mvt/design/goal.hpp"

#include <map>
#include <string>

namespace mvt {

/// Values typed by name, such as "tau_d" or "kappa", in place of those measured.
using Overrides = std::map<std::string, double, std::less<>>;

/// One pulse of a typed population: the typical one with these values, and its height scaled.
struct TypedBin {
    Overrides values;
    double scale = 1;
    double weight = 1;

    bool operator==(const TypedBin&) const = default;
};

enum class PopulationSource : std::uint8_t { Typical, Percentiles, Spectrum, Typed, Tolerances };

/// Whether the population is found from the recorded spectrum.
[[nodiscard]] constexpr bool isMeasured(PopulationSource source) {
    return source == PopulationSource::Percentiles || source == PopulationSource::Spectrum;
}

enum class SpacingRule : std::uint8_t { Coverage, GlobalSlew, LocalSlew };
enum class CorrelationSource : std::uint8_t { None, Bandwidth, Measured };

/// A row of a table that lists an enumeration in its order.
template <typename Value> struct Choice {
    std::string_view name;
    Value value;
    Message title;
};

[[nodiscard]] std::span<const Choice<PopulationSource>> populationChoices();
[[nodiscard]] std::span<const Choice<Pooling>> poolingChoices();
[[nodiscard]] std::span<const Choice<SpacingRule>> spacingChoices();
[[nodiscard]] std::span<const Choice<CorrelationSource>> correlationChoices();

/// What the bounds assume, and what a design must obey. Whatever is absent has a default, or does not apply.
struct DesignSettings {
    /// Both lists hold names of parameters.
    std::vector<std::string> fixed;
    std::vector<std::string> subset;

    PopulationSource population = PopulationSource::Typical;
    std::vector<TypedBin> typedBins;
    Pooling pooling = Pooling::WeightedMean;
    bool relative = false;

    std::optional<double> bandwidth;
    CorrelationSource correlation = CorrelationSource::None;

    SpacingRule spacing = SpacingRule::Coverage;
    std::optional<double> lowest;
    std::optional<double> pairGap;
    /// Noise may cause so many triggers per second.
    std::optional<double> falseRate;
    std::optional<std::size_t> leastActive;
    /// A measured ladder keeps a threshold low enough for this share of all usable pulses, in the window or not.
    double leastAnswered = 0.98;

    bool operator==(const DesignSettings&) const = default;
};

/// What a finished ladder is checked against. It changes no design but the robust one.
struct ToleranceSettings {
    /// These are half-widths by parameter. A share is of the parameter, and for the baseline of the height.
    Amounts box;
    /// From board to board, each comparator's offset and the gain have these sigmas. An offset's share is of the
    /// height.
    Amount offset{0.005, true};
    double gain = 0.01;
    /// The detector adds this sigma before the digitiser, as a share or as volts of A.
    Amount upstream;

    bool operator==(const ToleranceSettings&) const = default;
};

[[nodiscard]] ParameterSet parameterSetOf(const std::vector<std::string>& names, const PulseFamily& family);

} // namespace mvt
