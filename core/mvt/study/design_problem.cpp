#include "mvt/study/design_problem.hpp"

#include "mvt/base/error.hpp"
#include "mvt/characterise/fit_statistics.hpp"
#include "mvt/characterise/noise_spectrum.hpp"
#include "mvt/characterise/typical_pulse.hpp"
#include "mvt/design/physical_limits.hpp"
#include "mvt/information/robustness.hpp"

namespace mvt {
namespace {

const Scan& requireScan(const Scan* scan, const Message& what) {
    if (scan == nullptr) {
        throw Error(what, Message("Give files of recorded pulses, or choose otherwise."));
    }
    return *scan;
}

double requireBandwidth(const Calibration& calibration, const Message& why) {
    if (std::isnan(calibration.bandwidth)) {
        throw Error(why, Message("Give the front end's bandwidth, such as 500MHz."));
    }
    return calibration.bandwidth;
}

void requirePositive(const DesignSettings& design) {
    if (design.bandwidth.value_or(1) <= 0 || design.falseRate.value_or(1) <= 0 || design.pairGap.value_or(0) < 0) {
        throw Error(
            Message("The bandwidth and the false-trigger rate must be above zero, and the pair gap not under it."),
            Message("Correct the value, or leave it out."));
    }
}

std::vector<WeightedPulse> measuredBins(const Calibration& calibration, const StudySettings& settings,
                                        const Scan& scan) {
    constexpr std::size_t papersBins = 10;
    const std::size_t count = std::min(settings.bins.value_or(papersBins), calibration.training.size() / 3);
    const auto split = settings.design.population == PopulationSource::Spectrum ? splitByHistogram : splitByPeak;
    Overrides shape = settings.pulse;
    shape.erase("A");
    std::vector<WeightedPulse> bins;
    for (const std::vector<std::size_t>& band : split(scan, calibration.training, count)) {
        bins.push_back({overridden(medianPulse(scan, band), shape), static_cast<double>(band.size())});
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

void choosePopulation(Calibration& calibration, const StudySettings& settings, const Scan* scan) {
    const DesignSettings& design = settings.design;
    Pulse& typical = calibration.point.pulse;
    if (design.population == PopulationSource::Tolerances) {
        calibration.population = toleranceBox(typical, tolerancesOf(calibration, settings.audit.tolerances));
    } else if (design.population == PopulationSource::Typed) {
        calibration.population = typedBins(typical, design.typedBins);
        double tallest = -infinity;
        for (const WeightedPulse& bin : calibration.population) {
            tallest = std::max(tallest, defaultTop(bin.pulse));
        }
        calibration.populationTop = settings.top.value_or(tallest);
        if (scan == nullptr) {
            calibration.constraints.top = calibration.populationTop;
        }
        if (!design.typedBins.front().values.empty()) {
            typical = std::ranges::max(calibration.population, {}, [](const WeightedPulse& bin) {
                          return std::pair(bin.weight, bin.pulse.peakLevel());
                      }).pulse;
            calibration.constraints.bottom = typical.baseline();
        }
    } else if (design.population != PopulationSource::Typical) {
        calibration.population = measuredBins(calibration, settings,
                                              requireScan(scan, Message("This population is found from a spectrum.")));
    }
}

void chooseCorrelation(Calibration& calibration, CorrelationSource source, const Scan* scan) {
    if (source == CorrelationSource::Bandwidth) {
        calibration.point.correlation = NoiseCorrelation::ofBandwidth(
            requireBandwidth(calibration, Message("This correlation follows from the bandwidth, which is not known.")));
    } else if (source == CorrelationSource::Measured) {
        calibration.point.correlation =
            measureCorrelation(requireScan(scan, Message("The correlation is measured on recorded pulses.")),
                               calibration.training, calibration.point.pulse);
    }
}

void chooseSpacing(Calibration& calibration, const StudySettings& settings, std::span<const WeightedPulse> bins) {
    const SpacingRule rule = settings.design.spacing;
    if (rule == SpacingRule::Coverage) {
        return;
    }
    if (settings.minSpacing) {
        throw Error(Message("The spacing is both typed and set by the slew."), Message("Give one or the other."));
    }
    const double time = correlationTimeOf(
        requireBandwidth(calibration, Message("A spacing by slew follows from the bandwidth, which is not known.")));
    if (rule == SpacingRule::GlobalSlew) {
        calibration.constraints.minSpacing = globalSlewSpacing(bins, time);
    } else {
        calibration.constraints.spacingCurve = localSlewSpacing(bins, time);
    }
}

double defaultPairGap(const Calibration& calibration, const DesignSettings& design) {
    const double correlated =
        design.bandwidth && design.correlation == CorrelationSource::None ? correlationTimeOf(*design.bandwidth) : 0;
    if (design.population != PopulationSource::Percentiles && design.population != PopulationSource::Spectrum) {
        return correlated;
    }
    // A measured bin stands for a band of heights, half of which miss a threshold parked just under its peak.
    const Pulse& pulse = calibration.point.pulse;
    const CrossingPair nearPeak = pulse.crossings(pulse.baseline() + 0.97 * pulse.height().value).value();
    return std::max(correlated, nearPeak.fall - nearPeak.rise);
}

void addLimits(Calibration& calibration, const DesignSettings& design, std::span<const WeightedPulse> bins) {
    Constraints& constraints = calibration.constraints;
    const auto text = [&](double level) { return formatQuantity(level, constraints.unit); };
    if (!constraints.locked.empty()) {
        Ladder({std::ranges::min(constraints.locked)}).requireAbove(constraints.bottom, constraints.unit);
    }
    if (design.lowest) {
        constraints.zones.push_back(
            {-infinity, *design.lowest, Message("the lowest level of %1", text(*design.lowest))});
    }
    if (design.falseRate) {
        const double bandwidth = requireBandwidth(
            calibration, Message("The rate of false triggers depends on the bandwidth, which is not known."));
        const double floor = calibration.point.pulse.baseline() +
                             noiseFloor(calibration.point.noise.thermal, bandwidth, *design.falseRate);
        constraints.zones.push_back({-infinity, floor, Message("the noise floor at %1", text(floor))});
    }
    calibration.pairGap = design.pairGap.value_or(defaultPairGap(calibration, design));
    double lowestPeak = infinity;
    for (const WeightedPulse& bin : bins) {
        lowestPeak = std::min(lowestPeak, highestCrossedLevel(bin.pulse));
        if (calibration.pairGap > 0) {
            constraints.zones.push_back(pairGapZone(bin.pulse, calibration.pairGap, constraints.unit));
        }
    }
    if (design.leastActive) {
        constraints.quotas.push_back({*design.leastActive, lowestPeak,
                                      Message("the %1 active thresholds asked for under the peak at %2",
                                              *design.leastActive, text(lowestPeak))});
    }
}

} // namespace

void applyDesignSettings(Calibration& calibration, const StudySettings& settings, const Scan* scan) {
    const DesignSettings& design = settings.design;
    requirePositive(design);
    DesignPoint& point = calibration.point;
    point.fixed = parameterSetOf(design.fixed, point.pulse.family());
    if (point.unknowns() == 0) {
        throw Error(Message("Every parameter is held fixed."), Message("Leave at least one unknown."));
    }
    if (scan != nullptr) {
        calibration.spread = spreadOfFits(*scan, calibration.training);
    }
    calibration.bandwidth = design.bandwidth.value_or(scan != nullptr ? estimateBandwidth(*scan, calibration.training)
                                                                      : calibration.bandwidth);
    chooseCorrelation(calibration, design.correlation, scan);
    choosePopulation(calibration, settings, scan);
    const std::vector<WeightedPulse> bins = calibration.goal(design).bins();
    chooseSpacing(calibration, settings, bins);
    addLimits(calibration, design, bins);
}

Parameters tolerancesOf(const Calibration& calibration, const Amounts& typed) {
    const Pulse& pulse = calibration.point.pulse;
    Parameters tolerances{};
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        const double whole = i == parameter::baseline ? pulse.height().value : pulse[i];
        const auto found = typed.find(pulse.family().parameters()[i].name);
        const double assumed = (i == parameter::baseline ? 0.01 : 0.05) * whole;
        const double preset = calibration.spread ? calibration.spread->at(i) : assumed;
        tolerances.at(i) = found != typed.end() ? found->second.of(whole) : preset;
    }
    tolerances[parameter::onset] = 0;
    return tolerances;
}

std::vector<WeightedPulse> toleranceBox(const Pulse& pulse, const Parameters& tolerances) {
    std::vector<WeightedPulse> box{{pulse}};
    for (const Pulse& corner : cornersOf(pulse, tolerances)) {
        if (const auto objection = corner.family().objection(corner.parameters())) {
            throw Error(Message("A corner of the tolerance box is no pulse: %1", objection->text()),
                        Message("Narrow the tolerances."));
        }
        box.push_back({corner});
    }
    return box;
}

} // namespace mvt
