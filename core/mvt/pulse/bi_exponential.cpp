#include "mvt/pulse/bi_exponential.hpp"

#include "mvt/base/statistics.hpp"

#include <boost/math/tools/roots.hpp>

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

constexpr std::array<ParameterInfo, 5> parameterInfo{
    {{"A", Unit::Volt}, {"t0", Unit::Second}, {"tau_d", Unit::Second}, {"tau_r", Unit::Second}, {"b", Unit::Volt}}};

/// As the two time constants meet, A grows without limit. Searches stop at this ratio.
constexpr double smallestTimeRatio = 1.02;

BiExponential named(const Parameters& values) {
    return {.amplitude = values[parameter::amplitude],
            .onset = values[parameter::onset],
            .decay = values[parameter::decay],
            .rise = values[parameter::rise],
            .baseline = values[parameter::baseline]};
}

/// The pulse x after its onset, given slow = exp(-x / tau_d) and fast = exp(-x / tau_r).
class Evaluator {
public:
    explicit Evaluator(const BiExponential& pulse)
        : amplitude_(pulse.amplitude), baseline_(pulse.baseline), decayRate_(1 / pulse.decay),
          riseRate_(1 / pulse.rise) {}

    Differentiated operator()(double x, double slow, double fast) const {
        const double slowSlope = amplitude_ * decayRate_ * slow;
        const double fastSlope = amplitude_ * riseRate_ * fast;
        return {.value = amplitude_ * (slow - fast) + baseline_,
                .gradient = {slow - fast, slowSlope - fastSlope, slowSlope * x * decayRate_, -fastSlope * x * riseRate_,
                             1}};
    }

private:
    double amplitude_;
    double baseline_;
    double decayRate_;
    double riseRate_;
};

class BiExponentialFamily final : public PulseFamily {
public:
    [[nodiscard]] std::span<const ParameterInfo> parameters() const override { return parameterInfo; }

    [[nodiscard]] std::optional<Message> objection(const Parameters& values) const override {
        const BiExponential pulse = named(values);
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
        const BiExponential pulse = named(values);
        return {pulse.amplitude, pulse.rise, pulse.decay, pulse.rise, pulse.amplitude};
    }

    [[nodiscard]] Differentiated at(const Parameters& values, double time) const override {
        const BiExponential pulse = named(values);
        const double x = time - pulse.onset;
        if (x <= 0) {
            return {.value = pulse.baseline, .gradient = {0, 0, 0, 0, 1}};
        }
        return Evaluator(pulse)(x, std::exp(-x / pulse.decay), std::exp(-x / pulse.rise));
    }

    [[nodiscard]] Parameters gradientRate(const Parameters& values, double time) const override {
        const BiExponential pulse = named(values);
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
        const BiExponential pulse = named(values);
        return pulse.onset + pulse.rise * pulse.decay / (pulse.decay - pulse.rise) * std::log(pulse.decay / pulse.rise);
    }

    [[nodiscard]] Differentiated charge(const Parameters& values) const override {
        const BiExponential pulse = named(values);
        return {.value = pulse.amplitude * (pulse.decay - pulse.rise),
                .gradient = {pulse.decay - pulse.rise, 0, pulse.amplitude, -pulse.amplitude, 0}};
    }

    [[nodiscard]] std::optional<CrossingPair> crossings(const Parameters& values, double level) const override {
        const BiExponential pulse = named(values);
        // In units of A and tau_d the shape is exp(-u) - exp(-ratio u).
        const double ratio = pulse.decay / pulse.rise;
        const double wanted = (level - pulse.baseline) / pulse.amplitude;
        const auto excessAndSlope = [&](double u) {
            const double slow = std::exp(-u);
            const double gap = -std::expm1((1 - ratio) * u);
            return std::pair(slow * gap - wanted, slow * (ratio * (1 - gap) - 1));
        };
        const double peak = std::log(ratio) / (ratio - 1);
        if (!(wanted > 0 && excessAndSlope(peak).first > 1e-12 * wanted)) {
            return std::nullopt;
        }
        // Newton doubles the digits with each step, so stopping at 40 bits leaves full precision.
        const auto root = [&](double start, double low, double high) {
            std::uintmax_t steps = 100;
            return pulse.onset + pulse.decay * boost::math::tools::newton_raphson_iterate(excessAndSlope, start, low,
                                                                                          high, 40, steps);
        };
        // The tangent at the onset and the slow exponential alone both lie above the pulse.
        const double earliest = wanted / (ratio - 1);
        const double latest = -std::log(wanted);
        return CrossingPair{.rise = root(earliest, 0, peak), .fall = root(latest, peak, latest + 1)};
    }

    [[nodiscard]] Parameters guess(const Landmarks& landmarks) const override {
        const double edge = landmarks.rise80 - landmarks.rise20;
        BiExponential pulse{.amplitude = 1, .onset = landmarks.rise20 - 0.2 * edge, .rise = edge};
        pulse.decay = std::max(landmarks.fall50 - landmarks.rise80, 2 * edge);
        pulse.amplitude = landmarks.height / pulse.pulse().height().value;
        pulse.baseline = landmarks.baseline;
        return pulse.pulse().parameters();
    }

    [[nodiscard]] ResidualSums residualSums(const Parameters& values, const Waveform& waveform) const override {
        const BiExponential pulse = named(values);
        // Past 40 time constants an exponential is below the rounding of the sums, and soon denormal.
        constexpr double reach = 40;
        const std::size_t first = waveform.sampleAfter(pulse.onset);
        const std::size_t fastEnd = waveform.sampleAfter(pulse.onset + reach * pulse.rise);
        const std::size_t last = waveform.sampleAfter(pulse.onset + reach * pulse.decay);

        ResidualSums sums;
        const Evaluator evaluate(pulse);
        // On an even grid the exponentials are geometric sequences.
        const double slowStep = std::exp(-waveform.interval / pulse.decay);
        const double fastStep = std::exp(-waveform.interval / pulse.rise);
        double slow = 0;
        double fast = 0;
        for (std::size_t i = first; i < last; ++i) {
            const double x = waveform.time(i) - pulse.onset;
            const bool stepped = waveform.times.empty() && i > first;
            slow = stepped ? slow * slowStep : std::exp(-x / pulse.decay);
            if (i < fastEnd) {
                fast = stepped ? fast * fastStep : std::exp(-x / pulse.rise);
            } else {
                fast = 0;
            }
            const Differentiated model = evaluate(x, slow, fast);
            sums.add(model.gradient, waveform.values[i] - model.value, parameterInfo.size());
        }

        const std::span<const double> samples = waveform.values;
        for (const auto flat : {samples.first(first), samples.subspan(last)}) {
            for (const double sample : flat) {
                sums.cost += square(sample - pulse.baseline);
                sums.descent[parameter::baseline] += sample - pulse.baseline;
            }
            sums.curvature[parameter::baseline][parameter::baseline] += static_cast<double>(flat.size());
        }
        return sums;
    }

    // With s = log(tau_d / tau_r), the coordinates are A tanh(s / 2), t0, log tau_d, s and b. The first stays
    // near the pulse's height however close the time constants come, which straightens the valley of the cost.
    [[nodiscard]] Parameters toSearch(const Parameters& values) const override {
        const BiExponential pulse = named(values);
        const double s = std::log(pulse.decay / pulse.rise);
        return {pulse.amplitude * std::tanh(s / 2), pulse.onset, std::log(pulse.decay), s, pulse.baseline};
    }

    [[nodiscard]] SearchPoint fromSearch(const Parameters& coordinates) const override {
        const double s = coordinates[parameter::rise];
        const double gain = 1 / std::tanh(s / 2);
        const double amplitude = coordinates[parameter::amplitude] * gain;
        const double decay = std::exp(coordinates[parameter::decay]);
        const double rise = decay * std::exp(-s);
        return {.parameters = {amplitude, coordinates[parameter::onset], decay, rise, coordinates[parameter::baseline]},
                .jacobian = {{{gain, 0, 0, -amplitude / std::sinh(s), 0},
                              {0, 1, 0, 0, 0},
                              {0, 0, decay, 0, 0},
                              {0, 0, rise, -rise, 0},
                              {0, 0, 0, 0, 1}}}};
    }

    [[nodiscard]] SearchBox searchBox(const Parameters& values, double factor) const override {
        const BiExponential pulse = named(values);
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
