#include "mvt/pulse/blurred_pulse.hpp"

#include "mvt/base/statistics.hpp"
#include "mvt/pulse/blurred_kernels.hpp"
#include "mvt/pulse/exponential_sum.hpp"
#include "mvt/pulse/extended_family.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <optional>
#include <span>

namespace mvt {
namespace {

constexpr std::size_t blurIndex = 5;

constexpr std::array<ParameterInfo, 6> blurredParameters{{{"A", Unit::Volt},
                                                          {"t0", Unit::Second},
                                                          {"tau_d", Unit::Second},
                                                          {"tau_r", Unit::Second},
                                                          {"b", Unit::Volt},
                                                          {"blur", Unit::Second}}};

/// Beyond this many sigma the Gaussian is taken as zero, before it becomes denormal and slow.
constexpr double bellReach = 37;

/// Evaluates E, a one-sided exponential convolved with the Gaussian, at the time x after the onset.
class BlurKernel {
public:
    /// E and its derivatives by x.
    struct Term {
        double value;
        double first;
        double second;
        double third;
    };

    BlurKernel(double x, double sigma)
        : x_(x), sigma_(sigma), bell_(std::abs(x) < bellReach * sigma ? std::exp(-square(x / sigma) / 2) : 0) {}

    /// Uses E = exp(sigma^2 / 2 tau^2 - x / tau) erfc(z) / 2 and E' = density - E / tau.
    [[nodiscard]] Term operator()(double tau) const {
        const double z = (sigma_ / tau - x_ / sigma_) / std::numbers::sqrt2;
        double value = 0;
        // From this z on, the asymptotic series is accurate to rounding, and erfc is near its underflow.
        constexpr double seriesFrom = 20;
        // Below these limits, the exponential is negligible and erfc(z) / 2 rounds to one, so neither is computed.
        constexpr double leastExponent = -600;
        constexpr double saturatedBelow = -6;
        if (z > seriesFrom) {
            // The product would be infinity times zero, so erfc's asymptotic series takes over.
            const double u = 1 / (2 * z * z);
            value = bell_ * std::numbers::inv_sqrtpi / (2 * z) *
                    (1 - u * (1 - 3 * u * (1 - 5 * u * (1 - 7 * u * (1 - 9 * u * (1 - 11 * u))))));
        } else if (const double exponent = square(sigma_ / tau) / 2 - x_ / tau; exponent > leastExponent) {
            value = std::exp(exponent) * (z < saturatedBelow ? 1 : std::erfc(z) / 2);
        }
        const double density = bell_ * std::numbers::inv_sqrtpi / (std::numbers::sqrt2 * sigma_);
        const double first = density - value / tau;
        const double second = -density * x_ / square(sigma_) - first / tau;
        return {value, first, second, density * (square(x_ / sigma_) - 1) / square(sigma_) - second / tau};
    }

    /// These return dE/dtau = (x E + sigma^2 E') / tau^2, and its derivative by x.
    [[nodiscard]] double byTau(const Term& term, double tau) const {
        return (x_ * term.value + square(sigma_) * term.first) / square(tau);
    }
    [[nodiscard]] double rateByTau(const Term& term, double tau) const {
        return (term.value + x_ * term.first + square(sigma_) * term.second) / square(tau);
    }

private:
    double x_;
    double sigma_;
    double bell_;
};

/// The Gaussian is under rounding beyond this many sigma.
constexpr double edgeSigmas = 8.5;

/// Past its blurred edge, the pulse is two plain exponentials. Their origin is where that edge ends.
ExponentialSum tailAfterEdge(const Parameters& values) {
    const auto& [amplitude, onset, decay, rise, baseline, blur, unused, spare] = values;
    const double lead = blur * std::max(edgeSigmas, blur / rise);
    const auto left = [lead, sigma = blur](double tau) { return std::exp(square(sigma / tau) / 2 - lead / tau); };
    return {.origin = onset + lead,
            .baseline = baseline,
            .terms = {{{amplitude * left(decay), decay}, {-amplitude * left(rise), rise}}},
            .count = 2};
}

NormalEquations sumsOfTail(const Parameters& values, const ExponentialSum& tail, const Waveform& waveform) {
    const double blur = values[blurIndex];
    const double lead = tail.origin - values[parameter::onset];
    ParameterTable jacobian{};
    for (std::size_t term = 0; term < tail.count; ++term) {
        const auto [size, tau] = tail.terms.at(term);
        const std::size_t own = term == 0 ? parameter::decay : parameter::rise;
        Parameters& plain = jacobian.at(2 * term);
        plain[parameter::amplitude] = size / values[parameter::amplitude];
        plain[parameter::onset] = size / tau;
        plain[own] = size * (lead - square(blur) / tau) / square(tau);
        plain[blurIndex] = size * blur / square(tau);
        jacobian.at(2 * term + 1)[own] = size / square(tau);
    }
    jacobian.at(2 * tail.count)[parameter::baseline] = 1;
    NormalEquations sums = tail.residualSums(waveform);
    sums.transform(jacobian, blurredParameters.size());
    return sums;
}

class BlurredFamily final : public ExtendedFamily {
public:
    [[nodiscard]] std::span<const ParameterInfo> parameters() const override { return blurredParameters; }
    [[nodiscard]] bool hasCorner() const override { return false; }

    [[nodiscard]] std::optional<Message> whyInvalid(const Parameters& values) const override {
        return values[blurIndex] > 0 ? base().whyInvalid(values) : Message("blur must be above zero.");
    }

    [[nodiscard]] Parameters scales(const Parameters& values) const override {
        Parameters result = base().scales(values);
        result[blurIndex] = values[blurIndex];
        return result;
    }

    // By the heat equation, the derivative by sigma is sigma times the second by x.
    [[nodiscard]] ValueAndGradient at(const Parameters& values, double time) const override {
        const auto& [amplitude, onset, decay, rise, baseline, blur, unused, spare] = values;
        const BlurKernel kernel(time - onset, blur);
        const BlurKernel::Term slow = kernel(decay);
        const BlurKernel::Term fast = kernel(rise);
        return {.value = amplitude * (slow.value - fast.value) + baseline,
                .gradient = {slow.value - fast.value, amplitude * (slow.value / decay - fast.value / rise),
                             amplitude * kernel.byTau(slow, decay), -amplitude * kernel.byTau(fast, rise), 1,
                             amplitude * blur * (slow.second - fast.second)}};
    }

    [[nodiscard]] Parameters gradientRate(const Parameters& values, double time) const override {
        const auto& [amplitude, onset, decay, rise, baseline, blur, unused, spare] = values;
        const BlurKernel kernel(time - onset, blur);
        const BlurKernel::Term slow = kernel(decay);
        const BlurKernel::Term fast = kernel(rise);
        return {slow.first - fast.first,
                amplitude * (slow.first / decay - fast.first / rise),
                amplitude * kernel.rateByTau(slow, decay),
                -amplitude * kernel.rateByTau(fast, rise),
                0,
                amplitude * blur * (slow.third - fast.third)};
    }

    [[nodiscard]] ValueAndGradient charge(const Parameters& values) const override { return base().charge(values); }

    [[nodiscard]] Parameters guess(const Landmarks& landmarks) const override {
        Parameters values = base().guess(landmarks);
        // The blur takes over part of the rise time, and the onset moves later because a blurred edge starts early. All
        // three are shares of the bi-exponential's tau_r, and need only start a fit.
        constexpr double blurShare = 0.35;
        constexpr double onsetDelay = 0.2;
        constexpr double riseShare = 0.7;
        values[blurIndex] = blurShare * values[parameter::rise];
        values[parameter::onset] += onsetDelay * values[parameter::rise];
        values[parameter::rise] *= riseShare;
        return withHeight(values, landmarks.height);
    }

    void sample(const Parameters& values, double start, double interval, std::span<double> samples) const override {
        const ExponentialSum tail = tailAfterEdge(values);
        tail.sample(start, interval, samples);
        const auto sampleAfter = [&](double time) { return evenSampleAfter(time, start, interval, samples.size()); };
        const std::size_t first = sampleAfter(values[parameter::onset] - edgeSigmas * values[blurIndex]);
        PulseFamily::sample(values, start + static_cast<double>(first) * interval, interval,
                            samples.subspan(first, sampleAfter(tail.origin) - first));
    }

    [[nodiscard]] NormalEquations residualSums(const Parameters& values, const Waveform& waveform) const override {
        if (!(values[blurIndex] <= kernel::mostBlurPerRise * values[parameter::rise])) {
            return PulseFamily::residualSums(values, waveform);
        }
        const ExponentialSum tail = tailAfterEdge(values);
        const bool even = waveform.times.empty();
        const std::size_t first = waveform.sampleAfter(values[parameter::onset] - edgeSigmas * values[blurIndex]);
        NormalEquations sums = even ? sumsOfTail(values, tail, waveform) : NormalEquations();
        kernel::addBlurredResiduals(values, waveform, first, even ? waveform.sampleAfter(tail.origin) : waveform.size(),
                                    sums);
        addFlatSamples(std::span(waveform.values).first(first), tail.baseline, parameter::baseline, sums);
        return sums;
    }

    [[nodiscard]] Parameters toSearch(const Parameters& values) const override {
        Parameters coordinates = base().toSearch(values);
        coordinates[blurIndex] = std::log(values[blurIndex] / values[parameter::rise]);
        return coordinates;
    }

    [[nodiscard]] SearchPoint fromSearch(const Parameters& coordinates) const override {
        SearchPoint point = base().fromSearch(coordinates);
        const double blur = point.parameters[parameter::rise] * std::exp(coordinates[blurIndex]);
        point.parameters[blurIndex] = blur;
        point.jacobian[blurIndex] = {0, 0, blur, -blur, 0, blur};
        return point;
    }

    [[nodiscard]] SearchBox searchBox(const Parameters& values, double factor) const override {
        SearchBox box = base().searchBox(values, factor);
        const double own = toSearch(values)[blurIndex];
        // Outside this range of blur / tau_r, the blur vanishes or tau_r is a mere delay, and cannot be identified.
        constexpr double leastBlurRatio = 0.01;
        constexpr double greatestBlurRatio = 4.0;
        box.lower[blurIndex] = std::min(own, std::log(leastBlurRatio));
        box.upper[blurIndex] = std::max(own, std::log(greatestBlurRatio));
        return box;
    }

protected:
    /// A log-concave shape that leans to the right peaks before its mean.
    [[nodiscard]] double latestPeak(const Parameters& values) const override {
        // The Gaussian has no weight to speak of beyond this many sigma, so it cannot move the peak further.
        constexpr double blurReach = 6;
        return std::min(values[parameter::decay] + values[parameter::rise],
                        base().peakTime(values) + blurReach * values[blurIndex]);
    }
};

} // namespace

const PulseFamily& blurredFamily() {
    static const BlurredFamily instance;
    return instance;
}

} // namespace mvt
