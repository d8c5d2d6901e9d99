#include "mvt/study/design_problem.hpp"

#include "mvt/base/error.hpp"
#include "mvt/characterise/fit_statistics.hpp"
#include "mvt/characterise/noise_spectrum.hpp"
#include "mvt/characterise/typical_pulse.hpp"
#include "mvt/design/physical_limits.hpp"
#include "mvt/hardware/grid_design.hpp"
#include "mvt/information/robustness.hpp"
#include "mvt/study/board_input.hpp"

#include <algorithm>

namespace mvt {
namespace {

/// Where only the pulse's shape is known, the range stays under the peak of a pulse that is a tenth smaller.
double defaultTop(const Pulse& pulse) {
    constexpr double shareOfHeight = 0.9;
    return pulse.baseline() + shareOfHeight * pulse.height().value;
}

/// A typed step sets the jitter, unless that is typed too.
NoiseModel noiseWithSettings(NoiseModel noise, const StudySettings& settings) {
    if (settings.statedTdcStep().value_or(0) < 0 || settings.hysteresis.value_or(0) < 0) {
        throw Error(Message("The TDC's step and the hysteresis cannot be negative."), Message("Give zero or more."));
    }
    if (settings.statedTdcStep().value_or(0) > 0) {
        noise.tdcJitter = *settings.statedTdcStep() / std::sqrt(12.0);
    }
    return overridden(noise, settings.noise);
}

Pulses requirePulses(Pulses training, const Message& what) {
    if (training.empty()) {
        throw Error(what, Message("Give files of recorded pulses, or choose otherwise."));
    }
    return training;
}

void requirePositive(const DesignSettings& design) {
    if (design.bandwidth.value_or(1) <= 0 || design.falseRate.value_or(1) <= 0 || design.pairGap.value_or(0) < 0) {
        throw Error(
            Message("The bandwidth and the false-trigger rate must be above zero, and the pair gap not under it."),
            Message("Correct the value, or leave it out."));
    }
}

std::vector<WeightedPulse> measuredBins(Pulses training, const StudySettings& settings) {
    constexpr std::size_t papersBins = 10;
    constexpr std::size_t fewestPerBin = 3;
    const std::size_t count = std::min(settings.bins.value_or(papersBins), training.size() / fewestPerBin);
    const auto split = settings.design.population == PopulationSource::Spectrum ? splitByHistogram : splitByPeak;
    Overrides shape = settings.pulse;
    shape.erase("A");
    std::vector<WeightedPulse> bins;
    for (const PulseList& band : split(training, count)) {
        bins.push_back({overridden(medianPulse(band), shape), static_cast<double>(band.size())});
    }
    return bins;
}

std::vector<WeightedPulse> typedBins(const Pulse& typical, const std::vector<TypedBin>& typed) {
    if (typed.empty()) {
        throw Error(Message("The typed population is empty."), Message("Give heights and weights: 50%:1,100%:3."));
    }
    std::vector<WeightedPulse> bins;
    for (const TypedBin& bin : typed) {
        const Pulse pulse = overridden(typical, bin.values);
        bins.push_back({pulse.with(parameter::amplitude, bin.scale * pulse[parameter::amplitude]), bin.weight});
    }
    return bins;
}

double defaultPairGap(const Pulse& pulse, const DesignSettings& design) {
    const double correlated =
        design.bandwidth && design.correlation == CorrelationSource::None ? correlationTimeOf(*design.bandwidth) : 0;
    if (!isMeasured(design.population)) {
        return correlated;
    }
    // A measured bin stands for a band of heights, half of which miss a threshold parked just under its peak.
    constexpr double highestShare = 0.97;
    const CrossingPair nearPeak = pulse.crossings(pulse.baseline() + highestShare * pulse.height().value).value();
    return std::max(correlated, nearPeak.fall - nearPeak.rise);
}

/// Raises the noise floor until the lowest comparator lets go above the noise on all but one board in seven hundred,
/// since no calibration saves a board on which it does not.
double floorOnBoards(double floor, const FrontEndModel& model, const Pulse& pulse) {
    constexpr double sigmas = 3;
    // Offsets that need more than this share of the pulse leave no room for a ladder, and the study should show that.
    constexpr double mostOfHeight = 0.3;
    // The floor has a margin of its own, of which the rare board may use up this share.
    constexpr double spareShare = 0.4;
    const double margin =
        std::min(sigmas * model.levelSpread() + model.hysteresis / 2, mostOfHeight * pulse.height().value);
    return std::isfinite(floor) ? floor + std::max(0.0, margin - spareShare * std::max(0.0, floor - pulse.baseline()))
                                : floor;
}

} // namespace

DesignProblem DesignProblem::of(const TrainingSet& training, Unit unit, const SignalOrigin& origin,
                                const StudySettings& settings) {
    const Pulses pulses = training.window();
    const DesignPoint point{overridden(medianPulse(pulses), settings.pulse),
                            noiseWithSettings(estimateNoise(pulses), settings)};
    DesignProblem problem(point, usableRangeOf(pulses, point), estimateBandwidth(pulses), pulses, unit, origin,
                          settings);
    // On five boards in six, the lowest comparator then switches under the level that enough pulses reach.
    problem.coverageLevel_ = levelReachedBy(training.spectrum(), settings.design.leastAnswered) -
                             problem.frontEndModel_.levelSpread() - problem.frontEndModel_.hysteresis / 2;
    return problem;
}

DesignProblem DesignProblem::of(const KnownPulse& known, const SignalOrigin& origin, StudySettings settings) {
    const DesignPoint point{overridden(known.pulse, settings.pulse), noiseWithSettings(known.noise, settings)};
    const double top = known.top.value_or(defaultTop(point.pulse));
    if (known.origin.polarity) {
        dropWhatNeedsRecords(settings.design);
    }
    return {point, {known.noiseFloor, top, top}, known.bandwidth.value_or(noValue), {}, known.unit, origin, settings};
}

DesignProblem::DesignProblem(const DesignPoint& point, const UsableRange& range, double bandwidth, Pulses training,
                             Unit unit, const SignalOrigin& origin, const StudySettings& settings)
    : settings_(settings.design), goal_{.point = point, .pooling = settings_.pooling, .relative = settings_.relative},
      constraints_{.count = settings.thresholds,
                   .bottom = point.pulse.baseline(),
                   .top = settings.top.value_or(range.top),
                   .minSpacing = settings.minSpacing,
                   .locked = settings.locked,
                   .unit = unit},
      frontEndModel_(settings.statedFrontEnd().modelFor(point.pulse.height().value, unit)),
      populationTop_(settings.top.value_or(range.populationTop)), recordedFloor_(range.noiseFloor),
      defaultFloor_(settings_.lowest || settings_.falseRate
                        ? -infinity
                        : floorOnBoards(range.noiseFloor, frontEndModel_, point.pulse)),
      bandwidth_(settings_.bandwidth.value_or(bandwidth)) {
    requirePositive(settings_);
    goal_.point.fixed = parameterSetOf(settings_.fixed, point.pulse.family());
    goal_.subset = parameterSetOf(settings_.subset, point.pulse.family());
    if (goal_.point.unknowns() == 0) {
        throw Error(Message("Every parameter is held fixed."), Message("Leave at least one unknown."));
    }
    if (!training.empty()) {
        spreadOfFits_ = spreadOfFits(training);
    }
    chooseCorrelation(training);
    choosePopulation(settings, training);
    const std::vector<WeightedPulse> bins = goal_.bins();
    chooseSpacing(bins);
    addLimits(bins);
    keepWithinDac(settings, origin);
    startRangeAtFloor();
}

void DesignProblem::startRangeAtFloor() {
    if (!std::isfinite(defaultFloor_) || constraints_.minSpacing || constraints_.spacingCurve) {
        return;
    }
    // The default spacing takes half of the range. Where noise takes much of the rest, both are counted from the floor,
    // or no ladder would fit.
    const auto gaps = static_cast<double>(2 * constraints_.count);
    const double bottom = (gaps * defaultFloor_ - constraints_.top) / (gaps - 1);
    constraints_.bottom = defaultFloor_ < constraints_.top ? std::max(pulse().baseline(), bottom) : pulse().baseline();
}

double DesignProblem::requireBandwidth(const Message& why) const {
    if (std::isnan(bandwidth_)) {
        throw Error(why, Message("Give the front end's bandwidth, such as 500MHz."));
    }
    return bandwidth_;
}

void DesignProblem::chooseCorrelation(Pulses training) {
    if (settings_.correlation == CorrelationSource::Bandwidth) {
        goal_.point.correlation = NoiseCorrelation::ofBandwidth(
            requireBandwidth(Message("This correlation follows from the bandwidth, which is not known.")));
    } else if (settings_.correlation == CorrelationSource::Measured) {
        goal_.point.correlation = measureCorrelation(
            requirePulses(training, Message("The correlation is measured on recorded pulses.")), pulse());
    }
}

void DesignProblem::choosePopulation(const StudySettings& settings, Pulses training) {
    if (settings_.population == PopulationSource::Tolerances) {
        goal_.population = toleranceBox(pulse(), tolerances(settings.tolerance.box));
    } else if (settings_.population == PopulationSource::Typed) {
        goal_.population = typedBins(pulse(), settings_.typedBins);
        double tallest = -infinity;
        for (const WeightedPulse& bin : goal_.population) {
            tallest = std::max(tallest, defaultTop(bin.pulse));
        }
        populationTop_ = settings.top.value_or(tallest);
        if (training.empty()) {
            constraints_.top = populationTop_;
        }
        if (!settings_.typedBins.front().values.empty()) {
            const auto importance = [](const WeightedPulse& bin) {
                return std::pair(bin.weight, bin.pulse.peakLevel());
            };
            goal_.point.pulse = std::ranges::max(goal_.population, {}, importance).pulse;
            constraints_.bottom = pulse().baseline();
        }
    } else if (isMeasured(settings_.population)) {
        goal_.population =
            measuredBins(requirePulses(training, Message("This population is found from a spectrum.")), settings);
    }
}

void DesignProblem::chooseSpacing(std::span<const WeightedPulse> bins) {
    if (settings_.spacing == SpacingRule::Coverage) {
        return;
    }
    if (constraints_.minSpacing) {
        throw Error(Message("The spacing is both typed and set by the slew."), Message("Give one or the other."));
    }
    const double time = correlationTimeOf(
        requireBandwidth(Message("A spacing by slew follows from the bandwidth, which is not known.")));
    if (settings_.spacing == SpacingRule::GlobalSlew) {
        constraints_.minSpacing = globalSlewSpacing(bins, time);
    } else {
        constraints_.spacingCurve = localSlewSpacing(bins, time);
    }
}

void DesignProblem::addLimits(std::span<const WeightedPulse> bins) {
    const auto text = [&](double level) { return formatQuantity(level, constraints_.unit); };
    if (!constraints_.locked.empty()) {
        Ladder({std::ranges::min(constraints_.locked)}).requireAbove(constraints_.bottom, constraints_.unit);
    }
    if (settings_.lowest) {
        constraints_.zones.push_back(
            {-infinity, *settings_.lowest, Message("the lowest level of %1", text(*settings_.lowest))});
    }
    if (std::isfinite(defaultFloor_)) {
        constraints_.zones.push_back({-infinity, defaultFloor_, Message("the noise floor at %1", text(defaultFloor_))});
    }
    if (settings_.falseRate) {
        const double bandwidth =
            requireBandwidth(Message("The rate of false triggers depends on the bandwidth, which is not known."));
        const double floor =
            point().pulse.baseline() + noiseFloor(point().noise.thermal, bandwidth, *settings_.falseRate);
        constraints_.zones.push_back({-infinity, floor, Message("the noise floor at %1", text(floor))});
    }
    pairGap_ = settings_.pairGap.value_or(defaultPairGap(pulse(), settings_));
    double lowestPeak = infinity;
    for (const WeightedPulse& bin : bins) {
        lowestPeak = std::min(lowestPeak, highestCrossedLevel(bin.pulse));
        if (pairGap_ > 0) {
            constraints_.zones.push_back(pairGapZone(bin.pulse, pairGap_, constraints_.unit));
        }
    }
    if (settings_.leastActive) {
        constraints_.quotas.push_back({*settings_.leastActive, lowestPeak,
                                       Message("the %1 active thresholds asked for under the peak at %2",
                                               *settings_.leastActive, text(lowestPeak))});
    }
}

void DesignProblem::keepWithinDac(const StudySettings& settings, const SignalOrigin& origin) {
    if (settings.hardware) {
        const DacGrid& dac = grid_.emplace(gridOf(*settings.hardware, settings.input, origin, constraints_.unit));
        constraints_ = withinReach(constraints_, dac);
        populationTop_ = std::min(populationTop_, dac.reach(std::min(settings.thresholds, dac.capacity())).back());
    }
}

Parameters DesignProblem::tolerances(const Amounts& typed) const {
    constexpr double assumedShare = 0.05;
    constexpr double assumedBaselineShare = 0.01;
    Parameters halfWidths{};
    for (std::size_t i = 0; i < pulse().parameterCount(); ++i) {
        const bool isBaseline = i == pulse().family().baselineIndex();
        const double whole = isBaseline ? pulse().height().value : pulse()[i];
        const auto found = typed.find(pulse().family().parameters()[i].name);
        const double assumed = (isBaseline ? assumedBaselineShare : assumedShare) * whole;
        const double preset = spreadOfFits_ ? spreadOfFits_->at(i) : assumed;
        halfWidths.at(i) = found != typed.end() ? found->second.of(whole) : preset;
    }
    halfWidths[parameter::onset] = 0;
    return halfWidths;
}

Ladder DesignProblem::evenLadder() const {
    return grid_ ? nearestReachable(constraints_.evenLadder(), constraints_, *grid_) : constraints_.evenLadder();
}

DesignProblem DesignProblem::withThresholds(std::size_t count, std::vector<double> locked) const {
    DesignProblem other = *this;
    other.constraints_.count = count;
    other.constraints_.locked = std::move(locked);
    other.startRangeAtFloor();
    return other;
}

std::vector<WeightedPulse> toleranceBox(const Pulse& pulse, const Parameters& tolerances) {
    std::vector<WeightedPulse> box{{pulse}};
    for (const Pulse& corner : cornersOf(pulse, tolerances)) {
        if (const auto whyInvalid = corner.family().whyInvalid(corner.parameters())) {
            throw Error(Message("A corner of the tolerance box is no pulse: %1", whyInvalid->text()),
                        Message("Narrow the tolerances."));
        }
        box.push_back({corner});
    }
    return box;
}

} // namespace mvt
