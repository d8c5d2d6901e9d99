#pragma once

#include "mvt/io/time_axis.hpp"
#include "mvt/io/waveform_source.hpp"

#include <optional>
#include <span>
#include <string_view>
#include <vector>

/// Tells times from samples, and turns them into a record's time axis, whatever format they came from.
namespace mvt {

/// A named array's or branch's bare times are seconds if their step is below this. A step of 0.0008 is more likely in
/// microseconds.
inline constexpr double longestBareArrayInterval = 1e-5;

/// Reads values as times, up to the first that is no number or that returns to their beginning for the next record.
[[nodiscard]] TimeAxis leadingAxis(std::span<const double> values);
/// Whether the values rise too steadily to be samples. The first few dozen of a trace are enough to tell.
[[nodiscard]] bool holdsTimes(std::span<const double> values);

/// Whether an array or a branch with this name, such as "t", "time_ns" or "sampleTimes", says that it holds times.
/// They may still be stamps of whole pulses.
[[nodiscard]] bool namesTimeArray(std::string_view name);
/// Returns 1e-9 for "time_ns" or "t (ns)", and nothing if the name states no unit of time.
[[nodiscard]] std::optional<double> secondsInName(std::string_view name);

/// How a channel is sampled, as the times of its first record show.
class Sampling {
public:
    /// Times without a unit are seconds if their step is tiny; otherwise the channel has no interval.
    /// Throws if the times do not rise, and LayoutNeeded if they are uneven and have no unit.
    Sampling(std::span<const double> firstTimes, std::optional<double> secondsPerUnit);

    [[nodiscard]] bool uneven() const { return uneven_; }
    /// Returns zero if the times have no unit.
    [[nodiscard]] double inSeconds(double time) const { return time * secondsPerUnit_.value_or(0); }
    /// Sets the interval. Fractions without a unit beside seconds are volts, as oscilloscopes write them.
    void describe(ChannelInfo& channel) const;
    /// Gives a waveform that has its values the times stored for it, which make it a bad record if they do not rise.
    /// Throws if they are of another sample interval.
    void apply(Waveform& waveform, std::span<const double> times) const;

private:
    std::optional<double> secondsPerUnit_;
    double step_ = 0;
    bool uneven_ = false;
};

} // namespace mvt
