#include "mvt/study/study_setup.hpp"

#include "mvt/base/error.hpp"
#include "mvt/characterise/typical_pulse.hpp"
#include "mvt/pulse/bi_exponential.hpp"
#include "mvt/study/design_problem.hpp"
#include "mvt/study/hardware_setup.hpp"

#include <algorithm>

namespace mvt {
namespace {

constexpr std::size_t fewestPerHalf = 15;

void requireUsablePulses(const Scan& scan) {
    if (scan.count(PulseStatus::Ok) > 0) {
        return;
    }
    const auto commonest = std::ranges::max_element(
        pulseStatusKinds(), {}, [&](const PulseStatusKind& kind) { return scan.count(kind.status); });
    throw Error(
        Message("None of the %1 records holds a usable pulse; %2 are marked \"%3\".", scan.pulses.size(),
                scan.count(commonest->status), commonest->name),
        Message("Check the channel and the polarity, and that each record has some baseline before one whole pulse."),
        scan.data.title());
}

std::vector<std::size_t> withinWindow(const Scan& scan, const Window& window, std::vector<std::size_t> records) {
    std::erase_if(records, [&](std::size_t record) { return !window.contains(scan.pulses[record].shape.peak); });
    return records;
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

Constraints rangeOf(const Pulse& pulse, double top, Unit unit, const StudySettings& settings) {
    return {.count = settings.thresholds,
            .bottom = pulse.baseline(),
            .top = settings.top.value_or(top),
            .minSpacing = settings.minSpacing,
            .locked = settings.locked,
            .unit = unit};
}

KnownPulse fittedTrace(const Scan& scan, const StudySettings& settings) {
    requireUsablePulses(scan);
    if (!settings.noise.contains("sigma_th") && !settings.noise.contains("kappa")) {
        throw Error(Message("One trace shows the pulse's shape, but not its noise."),
                    Message("Type the noise of a single pulse: sigma_th, and kappa and sigma_tdc if you know them."),
                    scan.data.title());
    }
    return {.pulse = scan.pulses.front().fit->with(parameter::onset, 0), .unit = scan.unit()};
}

} // namespace

void Recording::requireUsablePulses() const { mvt::requireUsablePulses(scan); }

Window Recording::window(const WindowChoice& choice) const {
    if (const auto* typed = std::get_if<Window>(&choice)) {
        return *typed;
    }
    const Window all = spectrum.peaks.empty() ? Window() : Window{spectrum.peaks.front(), spectrum.peaks.back()};
    return std::get<NamedWindow>(choice) == NamedWindow::All ? all : spectrum.photopeakWindow().value_or(all);
}

std::vector<std::size_t> Recording::trainingPulses(const WindowChoice& choice) const {
    requireUsablePulses();
    std::vector<std::size_t> records = withinWindow(scan, window(choice), scan.halves().training);
    if (records.empty()) {
        throw Error(Message("The window holds no pulse to train on."), Message("Widen the window."), scan.data.title());
    }
    return records;
}

Recording loadRecording(const DataSet& data, const ScanOptions& options, Progress& progress) {
    Scan scan = scanRecords(data, options, progress);
    Spectrum spectrum = spectrumOf(scan);
    return {std::move(scan), std::move(spectrum)};
}

std::vector<std::size_t> Calibration::inWindow() const {
    std::vector<std::size_t> indices(training.size() + heldOut.size());
    std::ranges::merge(training, heldOut, indices.begin());
    return indices;
}

Calibration calibrate(const Recording& recording, const StudySettings& settings) {
    const Scan& scan = recording.scan;
    requireUsablePulses(scan);
    if (recording.isSingleTrace()) {
        throw Error(Message("One trace leaves no pulses to measure an error on."),
                    Message("Design from its shape with \"mvt design\" and --noise, or record more pulses."),
                    scan.data.title());
    }
    const Window window = recording.window(settings.window);
    Halves halves = scan.halves();
    std::vector<std::size_t> training = withinWindow(scan, window, halves.training);
    std::vector<std::size_t> heldOut = withinWindow(scan, window, halves.heldOut);
    if (std::min(training.size(), heldOut.size()) < fewestPerHalf) {
        const auto level = [&](double value) { return formatQuantity(value, scan.unit()); };
        throw Error(Message("The window from %1 to %2 holds %3 pulses to train on and %4 to test on; each needs %5.",
                            level(window.low), level(window.high), training.size(), heldOut.size(), fewestPerHalf),
                    Message("Widen the window (the peaks run from %1 to %2), or record more pulses.",
                            level(recording.spectrum.peaks.front()), level(recording.spectrum.peaks.back())),
                    scan.data.title());
    }

    const DesignPoint point{overridden(medianPulse(scan, training), settings.pulse),
                            noiseWithSettings(estimateNoise(scan, training), settings)};
    const double typedStep = settings.noise.contains("sigma_tdc") ? point.noise.tdcJitter * std::sqrt(12.0) : 0;

    // Noise lifts a record's highest sample, so even the lowest of them can lie above the model's peak.
    const std::vector<double> peaks =
        scan.collect(training, [](const PulseSummary& pulse) { return pulse.shape.peak; });
    Calibration calibration{
        .window = window,
        .pulsesInWindow = recording.spectrum.countIn(window),
        .training = std::move(training),
        .heldOut = std::move(heldOut),
        .point = point,
        .constraints =
            rangeOf(point.pulse, std::min(std::ranges::min(peaks), point.pulse.peakLevel()), scan.unit(), settings),
        .populationTop = settings.top.value_or(quantile(peaks, 0.9)),
        .digitiser = {.tdcStep = settings.statedTdcStep().value_or(typedStep)},
        .hysteresis =
            settings.hysteresis.value_or(2 * std::sqrt(point.noise.signalVariance(point.pulse.height().value / 2))),
        .spectrumTraining = std::move(halves.training),
        .spectrumHeldOut = std::move(halves.heldOut)};
    applyDesignSettings(calibration, settings, &scan);
    applyHardware(calibration, settings, SignalOrigin::of(scan));
    return calibration;
}

SignalOrigin SignalOrigin::of(const Scan& scan) {
    const std::vector<std::filesystem::path> files = scan.data.channelFiles();
    return {scan.polarity, scan.data.channel().name, files.empty() ? "" : files.front(), scan.data.title()};
}

std::vector<Message> dropWhatNeedsRecords(DesignSettings& design) {
    std::vector<Message> dropped;
    if (design.population == PopulationSource::Percentiles || design.population == PopulationSource::Spectrum) {
        dropped.push_back(Message("The project's population needs its waveforms, so the typical pulse stands in."));
        design.population = PopulationSource::Typical;
    }
    if (design.correlation == CorrelationSource::Measured) {
        dropped.push_back(
            Message("The project's noise correlation needs its waveforms, so the noise is taken as independent."));
        design.correlation = CorrelationSource::None;
    }
    return dropped;
}

KnownPulse examplePulse() {
    return {BiExponential{.amplitude = 1.82_V, .decay = 40_ns, .rise = 9.7_ns, .baseline = 3.6_mV}.pulse(),
            {.thermal = 9.51_mV, .kappa = 1_mV, .tdcJitter = 5.77_ps}};
}

Calibration PulseSource::calibrate(const StudySettings& settings) const {
    if (pulses() != nullptr) {
        return mvt::calibrate(*recording_, settings);
    }
    const KnownPulse known = known_ ? *known_ : fittedTrace(recording_->scan, settings);
    const Pulse pulse = overridden(known.pulse, settings.pulse);
    const Constraints range = rangeOf(pulse, known.top.value_or(defaultTop(pulse)), known.unit, settings);
    Calibration calibration{.point = {pulse, noiseWithSettings(known.noise, settings)},
                            .constraints = range,
                            .populationTop = range.top,
                            .digitiser = {.tdcStep = settings.statedTdcStep().value_or(0)}};
    calibration.bandwidth = known.bandwidth.value_or(noValue);
    StudySettings usable = settings;
    if (known.origin.polarity) {
        dropWhatNeedsRecords(usable.design);
    }
    applyDesignSettings(calibration, usable, nullptr);
    applyHardware(calibration, usable, origin());
    return calibration;
}

} // namespace mvt
