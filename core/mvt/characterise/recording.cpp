#include "mvt/characterise/recording.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/characterise/orientation.hpp"
#include "mvt/characterise/pilot.hpp"
#include "mvt/pulse/bi_exponential.hpp"
#include "mvt/pulse/template_pulse.hpp"

namespace mvt {
namespace {

std::optional<Gate> automaticGate(const MeanShape& shape) {
    return shape.times.empty() ? std::nullopt : std::optional(shape.mainLobe());
}

/// Completes a recording of which the scan, the mean shape and the choice of family are known.
std::shared_ptr<const Recording> gatedRecording(Recording recording, const std::optional<Gate>& typed,
                                                Progress& progress) {
    Scan& scan = recording.scan;
    if (const std::optional<Gate> gate = typed ? typed : automaticGate(recording.meanShape); gate != scan.gate) {
        scan.gate = gate;
        const std::vector<std::size_t> records = recordsOf(scan.usable());
        progress.begin(Message("Integrating pulses"), records.size());
        forEachIndex(records.size(), progress, [&](std::size_t i) {
            PulseSummary& pulse = scan.pulses[records[i]];
            pulse.area = gatedArea(scan.waveform(records[i]), pulse.shape, gate.value());
        });
    }
    recording.spectrum = spectrumOf(scan);
    recording.chargeSpectrum = spectrumOf(scan, SpectrumAxis::Charge);
    recording.gateTyped = typed.has_value();
    return std::make_shared<const Recording>(std::move(recording));
}

const PulseFamily* familyFor(const ScanOptions& options, const PilotFindings& found, const Scan& pilot) {
    if (options.familyRule == FamilyRule::Automatic) {
        return found.check && found.check->callsForTemplate() ? found.measured : pilot.family;
    }
    if (options.family != &unmeasuredTemplate()) {
        return options.family;
    }
    if (found.measured == nullptr) {
        throw Error(
            Message("A template needs whole pulses with some baseline before them, and these records have none."),
            Message("Check the channel and the polarity, or choose another family."), pilot.data.title());
    }
    return found.measured;
}

} // namespace

std::vector<Message> Recording::familyNotes() const {
    std::vector<Message> notes;
    if (modelCheck) {
        notes.push_back(modelCheck->reason());
    } else if (familyRule == FamilyRule::Automatic) {
        notes.push_back(Message("The model is the paper's bi-exponential, since a template needs whole pulses with "
                                "some baseline before them."));
    }
    if (const auto note = scan.family->isMainLobeOnly() ? mainLobeNote(meanShape) : std::nullopt) {
        notes.push_back(*note);
    }
    return notes;
}

ScanOptions Recording::partnerOptions(ScanOptions options) const {
    options.family = kindOf(*scan.family).family;
    options.familyRule = FamilyRule::Given;
    return options;
}

ScanOptions Recording::withSameChoice(ScanOptions options) const {
    options.family = familyRule == FamilyRule::Automatic ? &BiExponential::family() : kindOf(*scan.family).family;
    options.familyRule = familyRule;
    return options;
}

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
    ScanOptions chosen = options;
    chosen.polarity = options.polarity ? *options.polarity : detectPolarity(data);
    const bool automatic = options.familyRule != FamilyRule::Given;
    const auto scanPilot = [&](const DataSet& records) {
        // A pilot of every record is the final scan too, if the bi-exponential stays.
        const bool mayStay = records.size() == data.size() && options.family == &BiExponential::family();
        return scanRecords(records, mayStay ? chosen : ScanOptions{.polarity = chosen.polarity, .keepEnvelopes = false},
                           progress);
    };
    Scan scan = scanPilot(pilotRecords(data));
    PilotFindings found = examinePilot(scan, automatic, progress);
    // Rare pulses can be missing from the pilot altogether.
    if (found.shape.times.empty() && scan.pulses.size() < data.size()) {
        scan = scanPilot(data);
        found = examinePilot(scan, automatic, progress);
    }
    chosen.family = familyFor(options, found, scan);
    if (scan.pulses.size() < data.size() || chosen.family != scan.family || options.family != scan.family) {
        chosen.gate = options.gate ? options.gate : automaticGate(found.shape);
        scan = scanRecords(data, chosen, progress);
    }
    const bool callsForTemplate = found.check && found.check->callsForTemplate();
    const bool explained = automatic && callsForTemplate == (templateShapeOf(*scan.family) != nullptr);
    return gatedRecording({.scan = std::move(scan),
                           .meanShape = std::move(found.shape),
                           .familyRule = explained ? FamilyRule::Automatic : FamilyRule::Given,
                           .modelCheck = explained ? found.check : std::nullopt},
                          options.gate, progress);
}

std::shared_ptr<const Recording> withGate(const Recording& recording, const std::optional<Gate>& gate,
                                          Progress& progress) {
    return gatedRecording(recording, gate, progress);
}

PulseList withinWindow(PulseList pulses, const PulseWindow& window) {
    std::erase_if(pulses, [&](const RecordedPulse& pulse) { return !window.holds(pulse.summary()); });
    return pulses;
}

} // namespace mvt
