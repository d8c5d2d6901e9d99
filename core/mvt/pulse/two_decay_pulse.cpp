#include "mvt/pulse/two_decay_pulse.hpp"

#include "mvt/base/statistics.hpp"
#include "mvt/pulse/exponential_sum.hpp"
#include "mvt/pulse/extended_family.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <span>

namespace mvt {
namespace {

constexpr std::size_t slowDecayIndex = 5;
constexpr std::size_t slowShareIndex = 6;

constexpr std::array<ParameterInfo, 7> twoDecayParameters{{{"A", Unit::Volt},
                                                           {"t0", Unit::Second},
                                                           {"tau_d", Unit::Second},
                                                           {"tau_r", Unit::Second},
                                                           {"b", Unit::Volt},
                                                           {"tau_s", Unit::Second},
                                                           {"slow", Unit::None}}};

/// Beyond this many time constants an exponential is taken as zero, before it becomes denormal and slow.
constexpr double decayReach = 600;

/// exp(-x / tau), with its derivatives by x and tau.
struct Decay {
    Decay(double x, double tau)
        : value(x < decayReach * tau ? std::exp(-x / tau) : 0), slope(-value / tau), bend(-slope / tau),
          byTau(x * bend), slopeByTau(bend * (1 - x / tau)) {}

    double value;
    double slope;
    double bend;
    double byTau;
    double slopeByTau;
};

ExponentialSum exponentialsOfTwoDecays(const Parameters& values) {
    const auto& [amplitude, onset, decay, rise, baseline, slowDecay, share, unused] = values;
    return {.origin = onset,
            .baseline = baseline,
            .terms = {{{share * amplitude, slowDecay}, {(1 - share) * amplitude, decay}, {-amplitude, rise}}},
            .count = 3};
}

class TwoDecayFamily final : public ExtendedFamily {
public:
    [[nodiscard]] std::span<const ParameterInfo> parameters() const override { return twoDecayParameters; }

    [[nodiscard]] std::optional<Message> whyInvalid(const Parameters& values) const override {
        if (values[slowShareIndex] < 0) {
            return Message("With slow under zero, the tail undershoots the baseline, so the pulse is not unimodal.");
        }
        if (!(values[slowShareIndex] > 0 && values[slowShareIndex] < 1)) {
            return Message("slow is the share of the slow decay, and must lie between 0 and 1.");
        }
        if (!(values[slowDecayIndex] > values[parameter::decay])) {
            return Message("tau_s (%1) must be longer than tau_d (%2).",
                           formatQuantity(values[slowDecayIndex], Unit::Second),
                           formatQuantity(values[parameter::decay], Unit::Second));
        }
        return base().whyInvalid(values);
    }

    [[nodiscard]] Parameters scales(const Parameters& values) const override {
        Parameters result = base().scales(values);
        result[slowDecayIndex] = values[slowDecayIndex];
        result[slowShareIndex] = 1;
        return result;
    }

    [[nodiscard]] ValueAndGradient at(const Parameters& values, double time) const override {
        const auto& [amplitude, onset, decay, rise, baseline, slowDecay, share, unused] = values;
        const double x = time - onset;
        if (x <= 0) {
            return {.value = baseline, .gradient = {0, 0, 0, 0, 1}};
        }
        const Decay main(x, decay);
        const Decay slow(x, slowDecay);
        const Decay fast(x, rise);
        const double shape = (1 - share) * main.value + share * slow.value - fast.value;
        return {.value = amplitude * shape + baseline,
                .gradient = {shape, amplitude * (fast.slope - (1 - share) * main.slope - share * slow.slope),
                             amplitude * (1 - share) * main.byTau, -amplitude * fast.byTau, 1,
                             amplitude * share * slow.byTau, amplitude * (slow.value - main.value)}};
    }

    [[nodiscard]] Parameters gradientRate(const Parameters& values, double time) const override {
        const auto& [amplitude, onset, decay, rise, baseline, slowDecay, share, unused] = values;
        const double x = time - onset;
        if (x <= 0) {
            return {};
        }
        const Decay main(x, decay);
        const Decay slow(x, slowDecay);
        const Decay fast(x, rise);
        return {(1 - share) * main.slope + share * slow.slope - fast.slope,
                amplitude * (fast.bend - (1 - share) * main.bend - share * slow.bend),
                amplitude * (1 - share) * main.slopeByTau,
                -amplitude * fast.slopeByTau,
                0,
                amplitude * share * slow.slopeByTau,
                amplitude * (slow.slope - main.slope)};
    }

    [[nodiscard]] ValueAndGradient charge(const Parameters& values) const override {
        const auto& [amplitude, onset, decay, rise, baseline, slowDecay, share, unused] = values;
        const double length = (1 - share) * decay + share * slowDecay - rise;
        return {.value = amplitude * length,
                .gradient = {length, 0, amplitude * (1 - share), -amplitude, 0, amplitude * share,
                             amplitude * (slowDecay - decay)}};
    }

    [[nodiscard]] Parameters guess(const Landmarks& landmarks) const override {
        Parameters values = base().guess(landmarks);
        // The single decay is split into a weak slow one and a slightly faster main one. This need only start a fit.
        constexpr double slowRatio = 3;
        constexpr double slowShare = 0.15;
        constexpr double mainRatio = 0.8;
        values[slowDecayIndex] = slowRatio * values[parameter::decay];
        values[slowShareIndex] = slowShare;
        values[parameter::decay] *= mainRatio;
        return withHeight(values, landmarks.height);
    }

    void sample(const Parameters& values, double start, double interval, std::span<double> samples) const override {
        exponentialsOfTwoDecays(values).sample(start, interval, samples);
    }

    [[nodiscard]] NormalEquations residualSums(const Parameters& values, const Waveform& waveform) const override {
        if (!waveform.times.empty()) {
            return PulseFamily::residualSums(values, waveform);
        }
        const auto& [amplitude, onset, decay, rise, baseline, slowDecay, share, unused] = values;
        const double slowSlope = share * amplitude / slowDecay;
        const double mainSlope = (1 - share) * amplitude / decay;
        const double fastSlope = amplitude / rise;
        NormalEquations sums = exponentialsOfTwoDecays(values).residualSums(waveform);
        sums.transform({{{share, slowSlope, 0, 0, 0, 0, amplitude},
                         {0, 0, 0, 0, 0, slowSlope / slowDecay},
                         {1 - share, mainSlope, 0, 0, 0, 0, -amplitude},
                         {0, 0, mainSlope / decay},
                         {-1, -fastSlope},
                         {0, 0, 0, -fastSlope / rise},
                         {0, 0, 0, 0, 1}}},
                       twoDecayParameters.size());
        addFlatSamples(std::span(waveform.values).first(waveform.sampleAfter(onset)), baseline, parameter::baseline,
                       sums);
        return sums;
    }

    [[nodiscard]] Parameters toSearch(const Parameters& values) const override {
        Parameters coordinates = base().toSearch(values);
        coordinates[slowDecayIndex] = std::log(values[slowDecayIndex] / values[parameter::decay]);
        coordinates[slowShareIndex] = values[slowShareIndex];
        return coordinates;
    }

    [[nodiscard]] SearchPoint fromSearch(const Parameters& coordinates) const override {
        SearchPoint point = base().fromSearch(coordinates);
        const double slowDecay = point.parameters[parameter::decay] * std::exp(coordinates[slowDecayIndex]);
        point.parameters[slowDecayIndex] = slowDecay;
        point.parameters[slowShareIndex] = coordinates[slowShareIndex];
        point.jacobian[slowDecayIndex] = {0, 0, slowDecay, 0, 0, slowDecay, 0};
        point.jacobian[slowShareIndex][slowShareIndex] = 1;
        return point;
    }

    [[nodiscard]] SearchBox searchBox(const Parameters& values, double factor) const override {
        SearchBox box = base().searchBox(values, factor);
        const Parameters own = toSearch(values);
        // With tau_s / tau_d under this range, the two decays cannot be told apart. Above it, the slow one mimics the
        // baseline and its charge is unbounded.
        constexpr double leastSlowRatio = 1.5;
        constexpr double greatestSlowRatio = 30.0;
        box.lower[slowDecayIndex] = std::min(own[slowDecayIndex], std::log(leastSlowRatio));
        box.upper[slowDecayIndex] = std::max(own[slowDecayIndex], std::log(greatestSlowRatio));
        // Each decay keeps some share, or its time constant could not be identified.
        constexpr double leastSlowShare = 1e-3;
        constexpr double greatestSlowShare = 0.99;
        box.lower[slowShareIndex] = std::min(own[slowShareIndex], leastSlowShare);
        box.upper[slowShareIndex] = std::max(own[slowShareIndex], greatestSlowShare);
        return box;
    }

protected:
    [[nodiscard]] double latestPeak(const Parameters& values) const override {
        Parameters slowAlone = values;
        slowAlone[parameter::decay] = values[slowDecayIndex];
        return base().peakTime(slowAlone);
    }
};

} // namespace

const PulseFamily& twoDecayFamily() {
    static const TwoDecayFamily instance;
    return instance;
}

} // namespace mvt
