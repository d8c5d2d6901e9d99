#pragma once

#include "mvt/characterise/scan.hpp"
#include "mvt/pulse/crossing_times.hpp"

#include <functional>
#include <memory>

namespace mvt {

/// Noise makes a pulse cross a level several times. The rise is always the earliest; this chooses the fall.
enum class FallRule : std::uint8_t { Latest, First };

/// A recorded pulse with its signal multiplied. A detector is nearly linear, so that is a fair pulse of another energy.
struct ScaledPulse {
    RecordedPulse pulse;
    double scale = 1;
    /// Scaling a record down scales its noise down too. With a seed, the missing noise is made up for, which takes the
    /// record itself; each seed gives other noise.
    std::optional<std::size_t> noiseSeed;
};

/// Holds the record that was read last, so that several copies of one pulse read it once.
class LastRecord {
public:
    [[nodiscard]] const Waveform& of(const RecordedPulse& pulse);

private:
    const PulseSummary* owner_ = nullptr;
    Waveform waveform_;
};

/// One pulse as comparators meet it. Whatever it was made from must outlive it.
struct PulseCrossings {
    /// This gives the crossings of the pulse as it was recorded.
    std::function<std::optional<CrossingPair>(double level)> recorded;
    double baseline = 0;
    /// The peak is the level of the highest sample, if that is known.
    double peak = noValue;

    /// Gives the crossings of the pulse with its signal multiplied by `scale`.
    [[nodiscard]] std::optional<CrossingPair> at(double level, double scale) const {
        return recorded(scale == 1 ? level : baseline + (level - baseline) / scale);
    }
};

class LowPass;

/// The comparators and the TDC: the one way from a pulse to its crossing times.
struct FrontEnd {
    FallRule fall = FallRule::Latest;
    /// With the first fall, the signal must drop this far under its level before the comparator lets go.
    double hysteresis = 0;
    /// A step of zero leaves times exact.
    double tdcStep = 0;
    /// Only a real board has a filter, so only `crossingsOf` applies it.
    std::shared_ptr<const LowPass> lowPass;

    /// Finds when the comparators switch, before the TDC, by linear interpolation. The pulse must point up.
    /// A threshold is not crossed if either of its edges lies outside the record.
    [[nodiscard]] CrossingTimes switchingTimes(const Waveform& waveform, const Ladder& ladder) const;
    /// These three take a usable pulse. They answer from its envelope where that gives the same times, and otherwise
    /// read its record again.
    [[nodiscard]] CrossingTimes switchingTimes(const RecordedPulse& pulse, const Ladder& ladder) const;
    [[nodiscard]] std::optional<CrossingPair> switchingTimes(const RecordedPulse& pulse, double level) const;
    [[nodiscard]] CrossingTimes switchingTimes(const ScaledPulse& copy, const Ladder& ladder, LastRecord& last) const;

    /// Both serve a real board, whose comparators ask for levels of their own. The first takes the latest fall.
    [[nodiscard]] PulseCrossings crossingsOf(const RecordedPulse& pulse) const;
    [[nodiscard]] PulseCrossings crossingsOf(Waveform waveform, double baseline) const;

    /// Gives the times as the TDC writes them, with its clock reading `clockOrigin` at time zero.
    [[nodiscard]] CrossingTimes stamped(CrossingTimes times, double clockOrigin = 0) const;
    [[nodiscard]] double stamped(double time) const;

    bool operator==(const FrontEnd&) const = default;

private:
    /// An envelope keeps only the outermost crossings of the bare signal.
    [[nodiscard]] bool envelopeSuffices() const { return fall == FallRule::Latest; }
};

/// Gives the same crossings on a clock that reads this much more.
[[nodiscard]] CrossingTimes delayed(CrossingTimes times, double delay);

/// Gives an arbitrary reading of the TDC's clock at an event's time zero, the same at every call.
[[nodiscard]] double clockOriginOf(std::size_t event);

} // namespace mvt
