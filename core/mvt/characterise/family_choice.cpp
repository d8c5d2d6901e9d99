#include "mvt/characterise/family_choice.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/characterise/waveform_fit.hpp"
#include "mvt/pulse/bi_exponential.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

struct LobeFit {
    std::optional<Pulse> pulse;
    double chargeRatio = noValue;
    double residual = infinity;
};

LobeFit fitOverLobe(const PulseFamily& family, const Waveform& waveform, const RecordShape& shape, const Gate& lobe) {
    const Landmarks& landmarks = shape.landmarks.value();
    LobeFit fit{fitWaveform(waveform, Pulse(family, family.guess(landmarks)))};
    const std::size_t first = waveform.sampleAfter(shape.halfRise + lobe.from);
    const std::size_t end =
        std::min(waveform.sampleAfter(shape.halfRise + lobe.to), waveform.size() - waveform.edgeSamples());
    if (!fit.pulse || first >= end) {
        return fit;
    }
    double fitted = 0;
    double recorded = 0;
    double squares = 0;
    for (std::size_t i = first; i < end; ++i) {
        const double model = fit.pulse->value(waveform.time(i));
        fitted += model - fit.pulse->baseline();
        recorded += waveform.values[i] - landmarks.baseline;
        squares += square(waveform.values[i] - model);
    }
    fit.chargeRatio = fitted / recorded;
    fit.residual = std::sqrt(squares / static_cast<double>(end - first)) / landmarks.height;
    return fit;
}

/// A swing of twice the level at which the lobe ends is no noise of the mean.
constexpr double notableSwing = 2 * MeanShape::lobeEndShare;

/// Within the lobe, the means of simulated pulses that do not ring climb by a tenth of this at most.
constexpr double notableRinging = 0.01;

double ringingWithinLobe(const MeanShape& shape) {
    const double end = shape.mainLobe().to;
    double lowest = 1;
    double climb = 0;
    for (std::size_t point = shape.peakIndex(); point < shape.times.size() && shape.times[point] <= end; ++point) {
        const double value = shape.smoothAt(shape.times[point]);
        lowest = std::min(lowest, value);
        climb = std::max(climb, value - lowest);
    }
    return climb;
}

bool isDegenerate(const std::optional<Pulse>& fit) {
    // Fits stop at a ratio of 1.02, and at this one A is still 28 times the height.
    constexpr double closeRatio = 1.1;
    return !fit || (*fit)[parameter::decay] < closeRatio * (*fit)[parameter::rise];
}

} // namespace

// Each limit lies well above what simulated detectors of bi-exponential shape give, with any noise and photon
// statistics, and under what those with undershoot, ringing or a slow tail give.
std::vector<Message> ModelCheck::faults() const {
    constexpr double mostDegenerate = 0.25;
    constexpr double chargeTolerance = 0.04;
    constexpr double baselineTolerance = 0.02;
    // What the template cannot follow either is noise, so only the excess in quadrature counts.
    constexpr double excessResidual = 0.02;
    constexpr double residualFactor = 1.25;
    std::vector<Message> found;
    if (degenerateShare > mostDegenerate) {
        found.push_back(Message("%1 of its fits fail or end with tau_d at tau_r", formatShare(degenerateShare)));
    }
    if (std::abs(chargeRatio - 1) > chargeTolerance) {
        found.push_back(Message("its area within the main lobe is off by %1", formatPercent(chargeRatio - 1, true)));
    }
    if (std::abs(baselineShift) > baselineTolerance) {
        found.push_back(Message("its baseline is off by %1 of the height", formatPercent(baselineShift, true)));
    }
    if (square(residual) - square(templateResidual) > square(excessResidual) &&
        residual > residualFactor * templateResidual) {
        found.push_back(Message("it misses the shape"));
    }
    // Noise can make a mean of few pulses climb too, but then the template gains nothing.
    constexpr double visibleGain = 1.1;
    if (ringing > notableRinging && residual > visibleGain * templateResidual) {
        found.push_back(Message("the pulses ring by %1 of their height", formatShare(ringing)));
    }
    return found;
}

bool ModelCheck::callsForTemplate() const {
    // The template has fewer parameters with which to follow the noise, so it may leave somewhat more.
    constexpr double allowedFactor = 1.5;
    // A residual under this share of the height is good enough, however well the other family does.
    constexpr double smallResidual = 0.03;
    return !faults().empty() && std::isfinite(templateResidual) &&
           templateResidual < std::max(smallResidual, allowedFactor * residual);
}

Message ModelCheck::reason() const {
    const Message residuals("Its residual is %1 of the height, and the template's %2.", formatShare(residual),
                            formatShare(templateResidual));
    if (callsForTemplate()) {
        return Message("The model is the measured template, because the paper's bi-exponential fails here: %1. %2",
                       Message::listOf(faults()), residuals);
    }
    if (!faults().empty()) {
        return Message("The model is the paper's bi-exponential, since a measured template does no better, though %1. "
                       "%2",
                       Message::listOf(faults()), residuals);
    }
    return Message("The model is the paper's bi-exponential: its charge is off the pulses' area by only %1. %2",
                   formatPercent(chargeRatio - 1, true), residuals);
}

ModelCheck checkBiExponential(Pulses pulses, const PulseFamily& measured, const MeanShape& shape, Progress& progress) {
    const Gate lobe = shape.mainLobe();
    // This many give the share of degenerate fits to about 5%.
    constexpr std::size_t mostFitted = 81;
    // The smallest pulses show more of the noise than of the shape, so the lower half is left out.
    PulseList larger(pulses.begin(), pulses.end());
    std::erase_if(larger, [middle = median(heightsOf(pulses))](const RecordedPulse& pulse) {
        return pulse.shape().height() < middle;
    });
    const PulseList sample = spreadSample(larger, mostFitted);
    std::vector<LobeFit> papers(sample.size());
    std::vector<double> templateResiduals(sample.size());
    progress.begin(Message("Comparing pulse families"), sample.size());
    forEachIndex(sample.size(), progress, [&](std::size_t i) {
        const Waveform waveform = sample[i].waveform();
        papers[i] = fitOverLobe(BiExponential::family(), waveform, sample[i].shape(), lobe);
        templateResiduals[i] = fitOverLobe(measured, waveform, sample[i].shape(), lobe).residual;
    });
    std::vector<double> degenerate;
    std::vector<double> ratios;
    std::vector<double> shifts;
    std::vector<double> residuals;
    for (std::size_t i = 0; i < sample.size(); ++i) {
        const Landmarks& landmarks = sample[i].shape().landmarks.value();
        const std::optional<Pulse>& fit = papers[i].pulse;
        degenerate.push_back(isDegenerate(fit) ? 1 : 0);
        ratios.push_back(papers[i].chargeRatio);
        shifts.push_back(fit ? (fit->baseline() - landmarks.baseline) / landmarks.height : noValue);
        residuals.push_back(papers[i].residual);
    }
    const auto middleOf = [](const std::vector<double>& values) { return median(finiteValues(values)); };
    return {.degenerateShare = mean(degenerate),
            .chargeRatio = middleOf(ratios),
            .baselineShift = middleOf(shifts),
            .residual = middleOf(residuals),
            .templateResidual = middleOf(templateResiduals),
            .ringing = ringingWithinLobe(shape)};
}

std::optional<Message> mainLobeNote(const MeanShape& shape) {
    if (shape.times.empty()) {
        return std::nullopt;
    }
    const Gate lobe = shape.mainLobe();
    double lowest = 0;
    double highest = 0;
    // The last tenth of the shape is not smoothed in full.
    constexpr double smoothedShare = 0.9;
    for (const double time : shape.times) {
        if (time > lobe.to && time < smoothedShare * shape.times.back()) {
            const double value = shape.smoothAt(time);
            lowest = std::min(lowest, value);
            highest = std::max(highest, value);
        }
    }
    const std::string length = formatQuantity(lobe.to - lobe.from, Unit::Second, 3);
    if (highest > notableSwing) {
        return Message("These pulses rise again to %1 of their height, by ringing or pick-up. The template is their "
                       "main lobe alone, which lasts %2; a threshold that the later swings reach is outside the model.",
                       formatShare(highest), length);
    }
    if (-lowest > notableSwing) {
        return Message("These pulses undershoot by %1 of their height. The template is their main lobe alone, which "
                       "lasts %2, on the baseline before the pulse.",
                       formatShare(-lowest), length);
    }
    if (const double ringing = ringingWithinLobe(shape); ringing > notableRinging) {
        return Message("These pulses ring by %1 of their height as they fall. The template has one peak, so it passes "
                       "through the middle of those swings.",
                       formatShare(ringing));
    }
    return std::nullopt;
}

} // namespace mvt
