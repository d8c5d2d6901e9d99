#include "mvt/characterise/recording.hpp"

#include "mvt/base/error.hpp"

namespace mvt {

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
    Scan scan = scanRecords(data, options, progress);
    Spectrum spectrum = spectrumOf(scan);
    return std::make_shared<const Recording>(Recording{std::move(scan), std::move(spectrum)});
}

PulseList withinWindow(PulseList pulses, const Window& window) {
    std::erase_if(pulses, [&](const RecordedPulse& pulse) { return !window.contains(pulse.shape().peak); });
    return pulses;
}

} // namespace mvt
