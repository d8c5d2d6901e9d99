#include "mvt/characterise/pulse_split.hpp"

#include "mvt/base/error.hpp"
#include "mvt/io/option_hint.hpp"

#include <algorithm>
#include <iterator>

namespace mvt {
namespace {

/// `inside` are the window's training pulses, of which there must be some.
Window heightsIn(const PulseWindow& window, Pulses inside) {
    if (window.axis == SpectrumAxis::Height) {
        return {window.low, window.high};
    }
    const auto [lowest, highest] = std::ranges::minmax(peaksOf(inside));
    return {lowest, highest};
}

} // namespace

TrainingSet::TrainingSet(std::shared_ptr<const Recording> recording, PulseList window, PulseList spectrum,
                         std::shared_ptr<const ArrivalTimes> arrivalTimes)
    : recording_(std::move(recording)), window_(std::make_shared<const PulseList>(std::move(window))),
      spectrum_(std::make_shared<const PulseList>(std::move(spectrum))), arrivalTimes_(std::move(arrivalTimes)) {}

PerTarget<double> TrainingSet::references(const RecordedPulse& pulse, Reference reference) const {
    WaveformMeasures measures = pulse.measures(reference);
    // Noise can leave a small pulse no area, whose logarithm could not be learned.
    if (measures.area && !(*measures.area > 0)) {
        measures.area.reset();
    }
    if (arrivalTimes_) {
        measures.arrivalTime = arrivalTimes_->at(pulse.record());
    }
    return referencesOf(measures);
}

TrainingSet TrainingSet::sample(std::size_t limit) const {
    return {recording_, spreadSample(*window_, limit), spreadSample(*spectrum_, limit), arrivalTimes_};
}

TrainingSet TrainingSet::timedBy(ArrivalTimes times) const {
    PulseList timed = *window_;
    std::erase_if(timed, [&](const RecordedPulse& pulse) { return !times.contains(pulse.record()); });
    return {recording_, timed, timed, std::make_shared<const ArrivalTimes>(std::move(times))};
}

TestSet::TestSet(std::shared_ptr<const Recording> recording, PulseList pulses)
    : recording_(std::move(recording)), pulses_(std::make_shared<const PulseList>(std::move(pulses))) {}

TestSet TestSet::sample(std::size_t limit) const { return {recording_, spreadSample(*pulses_, limit)}; }

TestSet TestSet::sharedWith(const TestSet& other) const { return {recording_, sharedEvents(*pulses_, *other.pulses_)}; }

PulseSplit splitPulses(const std::shared_ptr<const Recording>& recording, const WindowChoice& choice) {
    const Scan& scan = recording->scan;
    recording->requireUsablePulses();
    if (recording->isSingleTrace()) {
        throw Error(Message("One trace leaves no pulses to measure an error on."),
                    withOptionHint(Message("Type its noise and design from its shape, or record more pulses."),
                                   "mvt design --noise"),
                    scan.data.title());
    }
    const PulseWindow window = recording->window(choice);
    const Spectrum& spectrum = recording->spectrumBy(window.axis);
    Halves halves = scan.halves();
    PulseList training = withinWindow(halves.training, window);
    PulseList heldOut = withinWindow(halves.heldOut, window);
    if (std::min(training.size(), heldOut.size()) < fewestPulsesPerHalf) {
        const auto level = [&](double value) { return formatPosition(value, window.axis, scan.unit()); };
        throw Error(Message("The window from %1 to %2 holds %3 pulses to train on and %4 to test on; each needs %5.",
                            level(window.low), level(window.high), training.size(), heldOut.size(),
                            fewestPulsesPerHalf),
                    Message("Widen the window (the pulses run from %1 to %2), or record more pulses.",
                            level(spectrum.peaks.front()), level(spectrum.peaks.back())),
                    scan.data.title());
    }
    return {.window = heightsIn(window, training),
            .selection = window,
            .pulsesInWindow = spectrum.countIn(window),
            .training = TrainingSet(recording, std::move(training), std::move(halves.training)),
            .test = TestSet(recording, std::move(heldOut)),
            .spectrumTest = TestSet(recording, std::move(halves.heldOut))};
}

std::optional<Window> photopeakHeights(const Recording& recording, SpectrumAxis axis) {
    for (const SpectrumAxis along : {axis, SpectrumAxis::Height, SpectrumAxis::Charge}) {
        if (const std::optional<Window> range = recording.spectrumBy(along).photopeakWindow()) {
            const PulseWindow window{*range, along};
            if (const PulseList inside = withinWindow(recording.scan.halves().training, window); !inside.empty()) {
                return heightsIn(window, inside);
            }
        }
    }
    return std::nullopt;
}

PulseList sharedEvents(Pulses pulses, Pulses others) {
    PulseList shared;
    std::ranges::set_intersection(pulses, others, std::back_inserter(shared), {}, &RecordedPulse::record,
                                  &RecordedPulse::record);
    return shared;
}

} // namespace mvt
