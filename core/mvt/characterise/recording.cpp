#include "mvt/characterise/recording.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/characterise/orientation.hpp"
#include "mvt/characterise/pilot.hpp"

namespace mvt {
namespace {

MeanShape shapeOfPilot(const Scan& pilot, Progress& progress) {
    const PulseList pulses = choosingPulses(pilot);
    return pulses.empty() ? MeanShape() : meanShapeOf(pulses, progress);
}

std::optional<Gate> automaticGate(const MeanShape& shape) {
    // A longer gate adds more noise than charge.
    constexpr double endShare = 0.01;
    return shape.times.empty() ? std::nullopt : std::optional(shape.mainLobe(endShare));
}

std::shared_ptr<const Recording> recordingOf(Scan scan, MeanShape shape, const std::optional<Gate>& typed,
                                             Progress& progress) {
    if (const std::optional<Gate> gate = typed ? typed : automaticGate(shape); gate != scan.gate) {
        scan.gate = gate;
        const std::vector<std::size_t> records = recordsOf(scan.usable());
        progress.begin(Message("Integrating pulses"), records.size());
        forEachIndex(records.size(), progress, [&](std::size_t i) {
            PulseSummary& pulse = scan.pulses[records[i]];
            pulse.area = gatedArea(scan.waveform(records[i]), pulse.shape, gate.value());
        });
    }
    Spectrum spectrum = spectrumOf(scan);
    return std::make_shared<const Recording>(
        Recording{std::move(scan), std::move(spectrum), std::move(shape), typed.has_value()});
}

} // namespace

void Recording::requireUsablePulses() const {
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

Window Recording::window(const WindowChoice& choice) const {
    if (const auto* typed = std::get_if<Window>(&choice)) {
        return *typed;
    }
    const Window all = spectrum.peaks.empty() ? Window() : Window{spectrum.peaks.front(), spectrum.peaks.back()};
    return std::get<NamedWindow>(choice) == NamedWindow::All ? all : spectrum.photopeakWindow().value_or(all);
}

PulseList Recording::trainingPulses(const WindowChoice& choice) const {
    requireUsablePulses();
    PulseList pulses = withinWindow(scan.halves().training, window(choice));
    if (pulses.empty()) {
        throw Error(Message("The window holds no pulse to train on."), Message("Widen the window."), scan.data.title());
    }
    return pulses;
}

std::shared_ptr<const Recording> loadRecording(const DataSet& data, const ScanOptions& options, Progress& progress) {
    data.requireInterval();
    const DataSet some = pilotRecords(data);
    const bool whole = some.size() == data.size();
    ScanOptions chosen = options;
    chosen.polarity = options.polarity ? *options.polarity : detectPolarity(data);
    Scan scan =
        scanRecords(some, whole ? chosen : ScanOptions{.polarity = chosen.polarity, .keepEnvelopes = false}, progress);
    MeanShape shape = shapeOfPilot(scan, progress);
    if (!whole) {
        chosen.gate = options.gate ? options.gate : automaticGate(shape);
        scan = scanRecords(data, chosen, progress);
        // Rare pulses can be missing from the pilot altogether.
        shape = shape.times.empty() ? shapeOfPilot(scan, progress) : shape;
    }
    return recordingOf(std::move(scan), std::move(shape), options.gate, progress);
}

std::shared_ptr<const Recording> withGate(const Recording& recording, const std::optional<Gate>& gate,
                                          Progress& progress) {
    return recordingOf(recording.scan, recording.meanShape, gate, progress);
}

PulseList withinWindow(PulseList pulses, const Window& window) {
    std::erase_if(pulses, [&](const RecordedPulse& pulse) { return !window.contains(pulse.shape().peak); });
    return pulses;
}

} // namespace mvt
