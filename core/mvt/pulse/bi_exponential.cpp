#include "mvt/pulse/bi_exponential.hpp"

#include "mvt/base/statistics.hpp"
#include "mvt/pulse/bi_exponential_kernels.hpp"
#include "mvt/pulse/bi_exponential_sums.hpp"

#include <boost/math/tools/roots.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>

namespace mvt {
namespace {

constexpr std::array<ParameterInfo, 5> parameterInfo{
    {{"A", Unit::Volt}, {"t0", Unit::Second}, {"tau_d", Unit::Second}, {"tau_r", Unit::Second}, {"b", Unit::Volt}}};

/// As the two time constants meet, A grows without limit, so fits keep tau_d / tau_r at or above this.
constexpr double smallestTimeRatio = 1.02;

BiExponential asBiExponential(const Parameters& values) {
    return {.amplitude = values[parameter::amplitude],
            .onset = values[parameter::onset],
            .decay = values[parameter::decay],
            .rise = values[parameter::rise],
            .baseline = values[parameter::baseline]};
}

/// Restarts the edges that have strayed or lie just under the peak, from a parabola through the peak. Returns false if
/// a level is not crossed.
bool restartEdges(const BiExponential& pulse, double peakTime, EdgeBatch& edges) {
    // Beyond this many decay times the tail is too flat to steer an edge back.
    constexpr double farthestTail = 30;
    // Above this share of the height the parabola is a good start; lower down it departs from the pulse.
    constexpr double nearPeak = 0.9;
    const double slow = pulse.amplitude * std::exp((pulse.onset - peakTime) / pulse.decay);
    const double height = slow * (1 - pulse.rise / pulse.decay);
    const double bend = height / (pulse.decay * pulse.rise);
    edges.previous = nullptr;
    for (std::size_t edge = 0; edge < edges.padded(); ++edge) {
        const double signal = edges.levels[edge] - pulse.baseline;
        if (!(signal > 0 && signal < height)) {
            return false;
        }
        const double side = edge % 2 == 0 ? -1 : 1;
        const double x = edges.times[edge] - pulse.onset;
        const bool strayed = !(side * (edges.times[edge] - peakTime) > 0 && x > 0 && x < farthestTail * pulse.decay);
        if (strayed || signal > nearPeak * height) {
            edges.times[edge] = std::max(pulse.onset, peakTime + side * std::sqrt(2 * (height - signal) / bend));
        }
    }
    return true;
}

class BiExponentialFamily final : public PulseFamily {
public:
    [[nodiscard]] std::span<const ParameterInfo> parameters() const override { return parameterInfo; }

    [[nodiscard]] std::optional<Message> whyInvalid(const Parameters& values) const override {
        const BiExponential pulse = asBiExponential(values);
        if (!(pulse.amplitude > 0)) {
            return Message("A must be above zero.");
        }
        if (!(pulse.rise > 0 && pulse.decay > pulse.rise)) {
            return Message("tau_d (%1) must be longer than tau_r (%2), and both above zero.",
                           formatQuantity(pulse.decay, Unit::Second), formatQuantity(pulse.rise, Unit::Second));
        }
        return std::nullopt;
    }

    [[nodiscard]] Parameters scales(const Parameters& values) const override {
        const BiExponential pulse = asBiExponential(values);
        return {pulse.amplitude, pulse.rise, pulse.decay, pulse.rise, pulse.amplitude};
    }

    [[nodiscard]] ValueAndGradient at(const Parameters& values, double time) const override {
        const BiExponential pulse = asBiExponential(values);
        const double x = time - pulse.onset;
        if (x <= 0) {
            return {.value = pulse.baseline, .gradient = {0, 0, 0, 0, 1}};
        }
        const double slow = std::exp(-x / pulse.decay);
        const double fast = std::exp(-x / pulse.rise);
        const double slowSlope = pulse.amplitude / pulse.decay * slow;
        const double fastSlope = pulse.amplitude / pulse.rise * fast;
        return {.value = pulse.amplitude * (slow - fast) + pulse.baseline,
                .gradient = {slow - fast, slowSlope - fastSlope, slowSlope * x / pulse.decay,
                             -fastSlope * x / pulse.rise, 1}};
    }

    [[nodiscard]] Parameters gradientRate(const Parameters& values, double time) const override {
        const BiExponential pulse = asBiExponential(values);
        const double x = time - pulse.onset;
        if (x <= 0) {
            return {};
        }
        const double slow = std::exp(-x / pulse.decay) / pulse.decay;
        const double fast = std::exp(-x / pulse.rise) / pulse.rise;
        const double slowBend = pulse.amplitude * slow / pulse.decay;
        const double fastBend = pulse.amplitude * fast / pulse.rise;
        return {fast - slow, fastBend - slowBend, slowBend * (1 - x / pulse.decay), fastBend * (x / pulse.rise - 1), 0};
    }

    [[nodiscard]] double peakTime(const Parameters& values) const override {
        const BiExponential pulse = asBiExponential(values);
        return pulse.onset + pulse.rise * pulse.decay / (pulse.decay - pulse.rise) * std::log(pulse.decay / pulse.rise);
    }

    [[nodiscard]] ValueAndGradient charge(const Parameters& values) const override {
        const BiExponential pulse = asBiExponential(values);
        return {.value = pulse.amplitude * (pulse.decay - pulse.rise),
                .gradient = {pulse.decay - pulse.rise, 0, pulse.amplitude, -pulse.amplitude, 0}};
    }

    [[nodiscard]] std::optional<CrossingPair> crossings(const Parameters& values, double level) const override {
        const BiExponential pulse = asBiExponential(values);
        // In units of A and tau_d the shape is exp(-u) - exp(-ratio u).
        const double ratio = pulse.decay / pulse.rise;
        const double wanted = (level - pulse.baseline) / pulse.amplitude;
        const auto excessAndSlope = [&](double u) {
            const double slow = std::exp(-u);
            // expm1 is several times slower than exp, and more exact only near the onset.
            constexpr double nearOnset = -0.1;
            const double exponent = (1 - ratio) * u;
            const double gap = exponent < nearOnset ? 1 - std::exp(exponent) : -std::expm1(exponent);
            return std::pair(slow * gap - wanted, slow * (ratio * (1 - gap) - 1));
        };
        const double peak = std::log(ratio) / (ratio - 1);
        // A level within rounding of the peak counts as not crossed, since its two roots cannot be separated.
        constexpr double peakClearance = 1e-12;
        if (!(wanted > 0 && excessAndSlope(peak).first > peakClearance * wanted)) {
            return std::nullopt;
        }
        // Newton doubles the digits with each step, so stopping at 40 bits leaves full precision. The limit on steps is
        // only a safeguard.
        constexpr int rootBits = 40;
        constexpr std::uintmax_t maxRootSteps = 100;
        const auto root = [&](double start, double low, double high) {
            std::uintmax_t steps = maxRootSteps;
            return pulse.onset + pulse.decay * boost::math::tools::newton_raphson_iterate(excessAndSlope, start, low,
                                                                                          high, rootBits, steps);
        };
        // The tangent at the onset and the slow exponential alone both lie above the pulse.
        const double earliest = wanted / (ratio - 1);
        const double latest = -std::log(wanted);
        return CrossingPair{.rise = root(earliest, 0, peak), .fall = root(latest, peak, latest + 1)};
    }

    [[nodiscard]] Parameters guess(const Landmarks& landmarks) const override {
        const double edge = landmarks.rise80 - landmarks.rise20;
        // The onset is put this share of the 20-80% rise time before the 20% point. The guess need only start a fit.
        constexpr double onsetLead = 0.2;
        BiExponential pulse{.amplitude = 1, .onset = landmarks.rise20 - onsetLead * edge, .rise = edge};
        pulse.decay = std::max(landmarks.fall50 - landmarks.rise80, 2 * edge);
        pulse.amplitude = landmarks.height / pulse.pulse().height().value;
        pulse.baseline = landmarks.baseline;
        return pulse.pulse().parameters();
    }

    [[nodiscard]] bool locateEdges(const Parameters& values, EdgeBatch& edges) const override {
        const BiExponential pulse = asBiExponential(values);
        // Edges that start near their roots settle in a few rounds, so more would only delay the restart. Restarted
        // edges get longer, because the last resort, one root at a time, is slow.
        constexpr int warmRounds = 3;
        constexpr int restartRounds = 8;
        if (kernel::refineEdges(pulse, edges, warmRounds)) {
            return true;
        }
        return restartEdges(pulse, peakTime(values), edges) &&
               (kernel::refineEdges(pulse, edges, restartRounds) || PulseFamily::locateEdges(values, edges));
    }

    void sample(const Parameters& values, double start, double interval, std::span<double> samples) const override {
        exponentialsOf(asBiExponential(values)).sample(start, interval, samples);
    }

    [[nodiscard]] NormalEquations residualSums(const Parameters& values, const Waveform& waveform) const override {
        return residualSumsOf(asBiExponential(values), waveform);
    }

    // With s = log(tau_d / tau_r), the coordinates are A tanh(s / 2), t0, log tau_d, s and b. The first stays
    // near the pulse's height however close the time constants come, which straightens the valley of the cost.
    [[nodiscard]] Parameters toSearch(const Parameters& values) const override {
        const BiExponential pulse = asBiExponential(values);
        return {pulse.amplitude * (pulse.decay - pulse.rise) / (pulse.decay + pulse.rise), pulse.onset,
                std::log(pulse.decay), std::log(pulse.decay / pulse.rise), pulse.baseline};
    }

    [[nodiscard]] SearchPoint fromSearch(const Parameters& coordinates) const override {
        const double ratio = std::exp(-coordinates[parameter::rise]);
        const double gain = (1 + ratio) / (1 - ratio);
        const double amplitude = coordinates[parameter::amplitude] * gain;
        const double decay = std::exp(coordinates[parameter::decay]);
        const double rise = decay * ratio;
        return {.parameters = {amplitude, coordinates[parameter::onset], decay, rise, coordinates[parameter::baseline]},
                .jacobian = {{{gain, 0, 0, -2 * amplitude * ratio / (1 - ratio * ratio), 0},
                              {0, 1, 0, 0, 0},
                              {0, 0, decay, 0, 0},
                              {0, 0, rise, -rise, 0},
                              {0, 0, 0, 0, 1}}}};
    }

    [[nodiscard]] SearchBox searchBox(const Parameters& values, double factor) const override {
        const BiExponential pulse = asBiExponential(values);
        const Parameters centre = toSearch(values);
        const double size = centre[parameter::amplitude];
        const double logFactor = std::log(factor);
        return {.lower = {size / factor, pulse.onset - factor * pulse.decay, centre[parameter::decay] - logFactor,
                          std::log(smallestTimeRatio), pulse.baseline - factor * size},
                .upper = {size * factor, pulse.onset + factor * pulse.decay, centre[parameter::decay] + logFactor,
                          centre[parameter::rise] + logFactor, pulse.baseline + factor * size}};
    }
};

} // namespace

const PulseFamily& BiExponential::family() {
    static const BiExponentialFamily instance;
    return instance;
}

} // namespace mvt
