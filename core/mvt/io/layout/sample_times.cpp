#include "mvt/io/layout/sample_times.hpp"

#include "mvt/io/option_hint.hpp"
#include "mvt/io/read_options.hpp"
#include "mvt/io/text/table_head.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// A fall after fewer values is taken for samples, not for the times of a second record.
constexpr std::size_t leastTimesBeforeRestart = 4;
/// The edge of a pulse also rises unevenly, so values must do so for this long to pass for times.
constexpr std::size_t leastUnevenTimes = 32;
/// Records of one setting may differ by these shares in their mean step, since times are often stored as floats.
constexpr double evenStepMismatch = 0.01;
constexpr double unevenStepMismatch = 0.1;

TimeAxis axisOfAll(std::span<const double> times) {
    TimeAxis axis;
    for (const double time : times) {
        axis.add(time);
    }
    return axis;
}

bool risesThroughout(const TimeAxis& axis, std::span<const double> times) {
    return axis.count > 1 && axis.shortestStep >= 0 && std::isnormal(axis.meanStep()) &&
           std::ranges::all_of(times, [](double time) { return std::isfinite(time); });
}

} // namespace

TimeAxis leadingAxis(std::span<const double> values) {
    TimeAxis axis;
    for (const double value : values) {
        if (!std::isfinite(value) ||
            (axis.count >= leastTimesBeforeRestart && axis.plausible() && value < axis.first + axis.meanStep() / 2)) {
            break;
        }
        axis.add(value);
    }
    return axis;
}

bool holdsTimes(std::span<const double> values) {
    const TimeAxis axis = leadingAxis(values);
    if (!axis.plausible()) {
        return false;
    }
    const std::span<const double> rest = values.subspan(axis.count);
    if (axis.stepSpread() > TimeAxis::roundingSpread) {
        return rest.empty() || axis.count >= leastUnevenTimes;
    }
    if (rest.empty() || axis.count >= leastUnevenTimes ||
        (axis.count >= TimeAxis::convincingCount && std::isnan(rest.front()))) {
        return true;
    }
    // Some digitisers extrapolate their first samples, which then rise evenly. Times do so again in every record.
    const auto isOtherRise = [&](double value, double next) {
        return !(next < value) && !(std::abs((next - value) / axis.meanStep() - 1) < TimeAxis::roundingSpread);
    };
    return std::ranges::adjacent_find(rest, isOtherRise) == rest.end() && (rest.size() == 1 || rest[1] > rest[0]);
}

bool namesTimeArray(std::string_view name) {
    const std::string lower = lowerCase(name);
    const std::string stem = stemOf(splitHeading(name).name);
    return stem == "t" || stem == "x" || stem == "ts" || stem == "fx" || lower.starts_with("t_") ||
           lower.find("time") != std::string::npos || (namesTime(name) && !lower.starts_with("sample"));
}

std::optional<double> secondsInName(std::string_view name) { return secondsPer(splitHeading(name).unit); }

Sampling::Sampling(std::span<const double> firstTimes, std::optional<double> secondsPerUnit)
    : secondsPerUnit_(secondsPerUnit) {
    const TimeAxis axis = axisOfAll(firstTimes);
    if (!risesThroughout(axis, firstTimes)) {
        throw LayoutNeeded(Message("The times do not rise."),
                           withOptionHint(Message("Say which values are the times, or that there are none."),
                                          "--time-columns, --time-rows or --time-array, each of which takes none"));
    }
    step_ = axis.meanStep();
    uneven_ = axis.uneven();
    if (!secondsPerUnit_ && step_ < longestBareInterval) {
        secondsPerUnit_ = 1;
    }
    if (uneven_ && !secondsPerUnit_) {
        throw LayoutNeeded(Message("The times are unevenly spaced and have no unit."),
                           withOptionHint(Message("State the unit of the times."), "--time-unit ns"));
    }
}

void Sampling::describe(ChannelInfo& channel) const {
    if (!secondsPerUnit_) {
        return;
    }
    channel.interval = step_ * *secondsPerUnit_;
    channel.unevenSampling = uneven_;
    channel.intervalTolerance = printedIntervalTolerance;
    if (secondsPerUnit_ == 1 && channel.unitBasis == UnitBasis::Missing && channel.unit == Unit::Volt) {
        channel.unitBasis = UnitBasis::Convention;
    }
}

void Sampling::apply(Waveform& waveform, std::span<const double> times) const {
    const double unit = secondsPerUnit_.value_or(0);
    waveform.interval = step_ * unit;
    times = times.first(std::min(times.size(), waveform.size()));
    const TimeAxis axis = axisOfAll(times);
    if (times.size() < waveform.size() || !risesThroughout(axis, times) || (uneven_ && axis.shortestStep == 0)) {
        std::ranges::fill(waveform.values, noValue);
        return;
    }
    if (std::abs(axis.meanStep() / step_ - 1) > (uneven_ ? unevenStepMismatch : evenStepMismatch)) {
        throw Error(Message("This record's sample interval differs from the first one's."),
                    Message("Save each setting's records to a file of their own."));
    }
    waveform.start = axis.first * unit;
    if (uneven_) {
        waveform.times.resize(times.size());
        std::ranges::transform(times, waveform.times.begin(), [&](double time) { return time * unit; });
    }
}

} // namespace mvt
