#pragma once

#include "mvt/characterise/recording.hpp"
#include "mvt/pulse/target.hpp"

#include <map>

namespace mvt {

/// Maps a record to when its pulse arrived, according to another detector.
using ArrivalTimes = std::map<std::size_t, double>;

struct PulseSplit;

/// The pulses from which every design point, ladder and estimator is made. Only splitPulses() makes one, and it can be
/// narrowed but never widened. Copies are cheap, and keep the recording alive.
class TrainingSet {
public:
    /// A design should do best on the window's pulses. Both lists are in order of record.
    [[nodiscard]] Pulses window() const { return *window_; }
    /// An estimator learns from the whole spectrum to stay sensible outside the window.
    [[nodiscard]] Pulses spectrum() const { return *spectrum_; }
    /// Returns the values that an estimator should learn for this pulse.
    [[nodiscard]] PerTarget<double> references(const RecordedPulse& pulse, Reference reference) const;

    /// Keeps at most `limit` pulses of each list.
    [[nodiscard]] TrainingSet sample(std::size_t limit) const;
    /// Keeps only the window's pulses that have an arrival time, which they then learn in place of the fitted onset.
    [[nodiscard]] TrainingSet timedBy(ArrivalTimes times) const;

private:
    friend PulseSplit splitPulses(const std::shared_ptr<const Recording>& recording, const WindowChoice& choice);
    TrainingSet(std::shared_ptr<const Recording> recording, PulseList window, PulseList spectrum,
                std::shared_ptr<const ArrivalTimes> arrivalTimes = {});

    std::shared_ptr<const Recording> recording_;
    std::shared_ptr<const PulseList> window_;
    std::shared_ptr<const PulseList> spectrum_;
    std::shared_ptr<const ArrivalTimes> arrivalTimes_;
};

/// The held-out pulses. Only a Scorer can open one, so code that trains on it or designs from it does not compile.
/// Copies are cheap, and keep the recording alive.
class TestSet {
public:
    [[nodiscard]] std::size_t size() const { return pulses_->size(); }
    [[nodiscard]] std::vector<std::size_t> records() const { return recordsOf(*pulses_); }

    /// Keeps at most `limit` pulses.
    [[nodiscard]] TestSet sample(std::size_t limit) const;
    /// Keeps the events that another channel's set holds too.
    [[nodiscard]] TestSet sharedWith(const TestSet& other) const;

private:
    friend class Scorer;
    friend PulseSplit splitPulses(const std::shared_ptr<const Recording>& recording, const WindowChoice& choice);
    TestSet(std::shared_ptr<const Recording> recording, PulseList pulses);

    std::shared_ptr<const Recording> recording_;
    std::shared_ptr<const PulseList> pulses_;
};

struct PulseSplit {
    /// This is a range of highest samples. For a window by charge, it spans the training pulses in it.
    Window window;
    /// This chose the pulses.
    PulseWindow selection;
    /// Both halves count.
    std::size_t pulsesInWindow = 0;
    TrainingSet training;
    TestSet test;
    /// This holds every held-out pulse, in the window or not.
    TestSet spectrumTest;
};

/// Throws if the window holds too few usable pulses.
[[nodiscard]] PulseSplit splitPulses(const std::shared_ptr<const Recording>& recording, const WindowChoice& choice);

/// Returns the range of highest samples of the photopeak that was found along this axis, or else along the other.
[[nodiscard]] std::optional<Window> photopeakHeights(const Recording& recording, SpectrumAxis axis);

/// Keeps the pulses whose records are among those of `others`. Both lists must be in order of record.
[[nodiscard]] PulseList sharedEvents(Pulses pulses, Pulses others);

} // namespace mvt
