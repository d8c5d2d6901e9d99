#include "mvt/study/calibration.hpp"

#include "mvt/base/error.hpp"
#include "mvt/characterise/typical_pulse.hpp"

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

} // namespace

Window Recording::window(const WindowChoice& choice) const {
    if (const auto* typed = std::get_if<Window>(&choice)) {
        return *typed;
    }
    const Window all = spectrum.peaks.empty() ? Window() : Window{spectrum.peaks.front(), spectrum.peaks.back()};
    return std::get<NamedWindow>(choice) == NamedWindow::All ? all : spectrum.photopeakWindow().value_or(all);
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
    const Window window = recording.window(settings.window);
    Halves halves = scan.halves();
    const auto inWindow = [&](std::vector<std::size_t> records) {
        std::erase_if(records, [&](std::size_t record) { return !window.contains(scan.pulses[record].shape.peak); });
        return records;
    };
    std::vector<std::size_t> training = inWindow(halves.training);
    std::vector<std::size_t> heldOut = inWindow(halves.heldOut);
    if (std::min(training.size(), heldOut.size()) < fewestPerHalf) {
        const auto level = [&](double value) { return formatQuantity(value, scan.unit()); };
        throw Error(Message("The window from %1 to %2 holds %3 pulses to train on and %4 to test on; each needs %5.",
                            level(window.low), level(window.high), training.size(), heldOut.size(), fewestPerHalf),
                    Message("Widen the window (the peaks run from %1 to %2), or record more pulses.",
                            level(recording.spectrum.peaks.front()), level(recording.spectrum.peaks.back())),
                    scan.data.title());
    }

    if (settings.tdcStep.value_or(0) < 0 || settings.hysteresis.value_or(0) < 0) {
        throw Error(Message("The TDC's step and the hysteresis cannot be negative."), Message("Give zero or more."));
    }
    NoiseModel measured = estimateNoise(scan, training);
    if (settings.tdcStep.value_or(0) > 0) {
        measured.tdcJitter = *settings.tdcStep / std::sqrt(12.0);
    }
    const DesignPoint point{overridden(medianPulse(scan, training), settings.pulse),
                            overridden(measured, settings.noise)};
    const double typedStep = settings.noise.contains("sigma_tdc") ? point.noise.tdcJitter * std::sqrt(12.0) : 0;

    // Noise lifts a record's highest sample, so even the lowest of them can lie above the model's peak.
    const std::vector<double> peaks =
        scan.collect(training, [](const PulseSummary& pulse) { return pulse.shape.peak; });
    const Constraints constraints{.count = settings.thresholds,
                                  .bottom = point.pulse.baseline(),
                                  .top =
                                      settings.top.value_or(std::min(std::ranges::min(peaks), point.pulse.peakLevel())),
                                  .minSpacing = settings.minSpacing,
                                  .locked = settings.locked,
                                  .unit = scan.unit()};
    return {.window = window,
            .pulsesInWindow = recording.spectrum.countIn(window),
            .training = std::move(training),
            .heldOut = std::move(heldOut),
            .point = point,
            .constraints = constraints,
            .populationTop = settings.top.value_or(quantile(peaks, 0.9)),
            .digitiser = {.tdcStep = settings.tdcStep.value_or(typedStep)},
            .hysteresis =
                settings.hysteresis.value_or(2 * std::sqrt(point.noise.signalVariance(point.pulse.height().value / 2))),
            .spectrumTraining = std::move(halves.training),
            .spectrumHeldOut = std::move(halves.heldOut)};
}

} // namespace mvt
