#include "mvt/pulse/template_pulse.hpp"

#include "mvt/base/error.hpp"
#include "mvt/pulse/exponential_sum.hpp"
#include "mvt/pulse/template_kernels.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <mutex>
#include <utility>

namespace mvt {
namespace {

constexpr std::array<ParameterInfo, 4> templateParameters{
    {{"A", Unit::Volt}, {"t0", Unit::Second}, {"stretch", Unit::None}, {"b", Unit::Volt}}};

struct Placement {
    explicit Placement(const Parameters& values)
        : amplitude(values[parameter::amplitude]), onset(values[parameter::onset]), stretch(values[parameter::stretch]),
          baseline(values[templateParameters.size() - 1]) {}

    [[nodiscard]] double positionAt(double time) const { return (time - onset) / stretch; }
    [[nodiscard]] double timeAt(double position) const { return onset + stretch * position; }

    double amplitude;
    double onset;
    double stretch;
    double baseline;
};

class TemplateFamily final : public PulseFamily {
public:
    explicit TemplateFamily(UnimodalSpline shape)
        : PulseFamily(templateParameters.size() - 1), shape_(std::move(shape)),
          midRise_((shape_.risesThrough(0.2 * shape_.peakValue()) + shape_.risesThrough(0.8 * shape_.peakValue())) / 2),
          halfFall_(shape_.fallsThrough(shape_.peakValue() / 2)) {}

    [[nodiscard]] const UnimodalSpline& shape() const { return shape_; }

    [[nodiscard]] std::span<const ParameterInfo> parameters() const override { return templateParameters; }
    [[nodiscard]] bool hasCorner() const override { return false; }
    [[nodiscard]] bool isMainLobeOnly() const override { return true; }

    [[nodiscard]] std::optional<Message> whyInvalid(const Parameters& values) const override {
        const Placement pulse(values);
        if (!(pulse.amplitude > 0)) {
            return Message("A must be above zero.");
        }
        return pulse.stretch > 0 ? std::nullopt : std::optional(Message("stretch must be above zero."));
    }

    [[nodiscard]] Parameters scales(const Parameters& values) const override {
        const Placement pulse(values);
        return {pulse.amplitude, pulse.stretch * (shape_.peakPosition() - midRise_), pulse.stretch, pulse.amplitude};
    }

    [[nodiscard]] ValueAndGradient at(const Parameters& values, double time) const override {
        const Placement pulse(values);
        const double x = pulse.positionAt(time);
        const UnimodalSpline::Point point = shape_.at(x);
        const double slope = pulse.amplitude * point.slope / pulse.stretch;
        return {.value = pulse.amplitude * point.value + pulse.baseline,
                .gradient = {point.value, -slope, -slope * x, 1}};
    }

    [[nodiscard]] Parameters gradientRate(const Parameters& values, double time) const override {
        const Placement pulse(values);
        const double x = pulse.positionAt(time);
        const UnimodalSpline::Point point = shape_.at(x);
        const double gain = pulse.amplitude / (pulse.stretch * pulse.stretch);
        return {point.slope / pulse.stretch, -gain * point.bend, -gain * (point.bend * x + point.slope), 0};
    }

    [[nodiscard]] double peakTime(const Parameters& values) const override {
        return Placement(values).timeAt(shape_.peakPosition());
    }

    [[nodiscard]] ValueAndGradient charge(const Parameters& values) const override {
        const Placement pulse(values);
        return {.value = pulse.amplitude * pulse.stretch * shape_.area(),
                .gradient = {pulse.stretch * shape_.area(), 0, pulse.amplitude * shape_.area(), 0}};
    }

    [[nodiscard]] std::optional<CrossingPair> crossings(const Parameters& values, double level) const override {
        const Placement pulse(values);
        const double wanted = (level - pulse.baseline) / pulse.amplitude;
        // A level within rounding of the peak counts as not crossed, since its two roots cannot be separated.
        constexpr double peakClearance = 1e-12;
        if (!(wanted > 0 && (1 + peakClearance) * wanted < shape_.peakValue())) {
            return std::nullopt;
        }
        return CrossingPair{pulse.timeAt(shape_.risesThrough(wanted)), pulse.timeAt(shape_.fallsThrough(wanted))};
    }

    [[nodiscard]] Parameters guess(const Landmarks& landmarks) const override {
        const double midRise = (landmarks.rise20 + landmarks.rise80) / 2;
        // A width that is further from the template's than this comes from noise on the landmarks.
        constexpr double widestGuess = 2;
        const double ratio = (landmarks.fall50 - midRise) / (halfFall_ - midRise_);
        const double stretch = std::isnan(ratio) ? 1 : std::clamp(ratio, 1 / widestGuess, widestGuess);
        return {landmarks.height / shape_.peakValue(), midRise - stretch * midRise_, stretch, landmarks.baseline};
    }

    void sample(const Parameters& values, double start, double interval, std::span<double> samples) const override {
        const Placement pulse(values);
        const auto sampleAfter = [&](double position) {
            return evenSampleAfter(pulse.timeAt(position), start, interval, samples.size());
        };
        std::ranges::fill(samples, pulse.baseline);
        const std::vector<double>& knots = shape_.knots();
        const double step = interval / pulse.stretch;
        for (std::size_t piece = 0, i = sampleAfter(knots.front()); piece + 1 < knots.size(); ++piece) {
            const double offset = pulse.positionAt(start) - knots[piece];
            for (const std::size_t end = sampleAfter(knots[piece + 1]); i < end; ++i) {
                samples[i] += pulse.amplitude * valueOf(shape_.pieces()[piece], offset + static_cast<double>(i) * step);
            }
        }
    }

    [[nodiscard]] NormalEquations residualSums(const Parameters& values, const Waveform& waveform) const override {
        const Placement pulse(values);
        const std::vector<double>& knots = shape_.knots();
        const std::span<const double> samples = waveform.values;
        const std::size_t first = waveform.sampleAfter(pulse.timeAt(knots.front()));
        NormalEquations sums;
        std::size_t from = first;
        for (std::size_t piece = 0; piece + 1 < knots.size(); ++piece) {
            const std::size_t to = waveform.sampleAfter(pulse.timeAt(knots[piece + 1]));
            // Under this many samples, adding up the lanes of the vectors costs more than they save.
            constexpr std::size_t fewestForVectors = 16;
            if (waveform.times.empty() && to >= from + fewestForVectors) {
                kernel::addTemplateResiduals({.cubic = shape_.pieces()[piece],
                                              .knot = knots[piece],
                                              .amplitude = pulse.amplitude,
                                              .stretch = pulse.stretch,
                                              .baseline = pulse.baseline},
                                             samples.subspan(from, to - from), waveform.time(from) - pulse.onset,
                                             waveform.interval, sums);
                from = to;
            }
            for (; from < to; ++from) {
                addSample(pulse, piece, pulse.positionAt(waveform.time(from)), samples[from], sums);
            }
        }
        for (const auto flat : {samples.first(first), samples.subspan(from)}) {
            addFlatSamples(flat, pulse.baseline, baselineIndex(), sums);
        }
        return sums;
    }

    // The coordinates are A, t0, log stretch and b.
    [[nodiscard]] Parameters toSearch(const Parameters& values) const override {
        Parameters coordinates = values;
        coordinates[parameter::stretch] = std::log(values[parameter::stretch]);
        return coordinates;
    }

    [[nodiscard]] SearchPoint fromSearch(const Parameters& coordinates) const override {
        const double stretch = std::exp(coordinates[parameter::stretch]);
        SearchPoint point{.parameters = coordinates, .jacobian = {{{1}, {0, 1}, {0, 0, stretch}, {0, 0, 0, 1}}}};
        point.parameters[parameter::stretch] = stretch;
        return point;
    }

    [[nodiscard]] SearchBox searchBox(const Parameters& values, double factor) const override {
        const Placement pulse(values);
        // A pulse that must be stretched further is not of this shape, and a narrower one could hide between samples.
        constexpr double widestStretch = 4;
        const double reach = std::min(factor, widestStretch);
        const double shift = factor * pulse.stretch * (halfFall_ - midRise_);
        return {.lower = {pulse.amplitude / factor, pulse.onset - shift, std::log(pulse.stretch / reach),
                          pulse.baseline - factor * pulse.amplitude},
                .upper = {pulse.amplitude * factor, pulse.onset + shift, std::log(pulse.stretch * reach),
                          pulse.baseline + factor * pulse.amplitude}};
    }

private:
    void addSample(const Placement& pulse, std::size_t piece, double position, double sample,
                   NormalEquations& sums) const {
        const Cubic& cubic = shape_.pieces()[piece];
        const double x = position - shape_.knots()[piece];
        const double value = valueOf(cubic, x);
        const double fallRate = -pulse.amplitude / pulse.stretch * slopeOf(cubic, x);
        sums.add({value, fallRate, fallRate * position, 1}, sample - pulse.baseline - pulse.amplitude * value,
                 templateParameters.size());
    }

    UnimodalSpline shape_;
    /// The first is midway between the rises through 20% and 80%, and the second is the fall through 50%.
    double midRise_;
    double halfFall_;
};

} // namespace

const PulseFamily& templateFamily(const UnimodalSpline& shape) {
    static std::mutex mutex;
    // A deque never moves its elements. Each takes under two kilobytes.
    static std::deque<TemplateFamily> known;
    const std::scoped_lock lock(mutex);
    const auto found = std::ranges::find(known, shape, &TemplateFamily::shape);
    return found != known.end() ? *found : known.emplace_back(shape);
}

const PulseFamily& unmeasuredTemplate() {
    static const TemplateFamily instance(UnimodalSpline({0, 1, 2, 3, 4}, {1}));
    return instance;
}

const UnimodalSpline* templateShapeOf(const PulseFamily& family) {
    const auto* found = dynamic_cast<const TemplateFamily*>(&family);
    return found != nullptr ? &found->shape() : nullptr;
}

void requireMeasured(const PulseFamily& family) {
    if (&family == &unmeasuredTemplate()) {
        throw Error(Message("A template is measured from recorded pulses."),
                    Message("Use waveform files or a project made from them, or choose another family."));
    }
}

} // namespace mvt
