#include "mvt/io/layout/array_times.hpp"

#include "mvt/io/layout/array_scales.hpp"
#include "mvt/io/layout/sample_times.hpp"
#include "mvt/io/option_hint.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// The flank of a noiseless pulse can rise evenly for a while, so a long run is judged where it is cheap to read.
constexpr std::size_t timesJudgedAlongLines = 65536;
constexpr std::size_t timesJudgedAcrossLines = 64;

/// Judges by the middle trace, since the first may hold labels.
std::optional<TimeAxis> axisAlong(const ArraySet& set, const Plane& plane, PulsesIn traces, bool named) {
    const Plane rows = plane.withTraces(traces);
    const std::size_t count =
        std::min(rows.columns, traces == plane.storedAs() ? timesJudgedAlongLines : timesJudgedAcrossLines);
    const std::vector<double> values = readPlaneRow(set, rows, rows.rows / 2, 0, count);
    const TimeAxis axis = leadingAxis(values);
    const bool rises = axis.count > 1 && axis.shortestStep >= 0 && axis.meanStep() > 0;
    const bool areTimes = named ? rises : holdsTimes(values) && !axis.uneven();
    return areTimes ? std::optional(axis) : std::nullopt;
}

std::optional<TimeArrays::Times> timesIn(const ArraySet& set, const ArraySeries& series, bool named) {
    try {
        const auto inRows = axisAlong(set, series.plane(), PulsesIn::Rows, named);
        const auto inColumns = axisAlong(set, series.plane(), PulsesIn::Columns, named);
        // Times that count from the start of the run also rise from pulse to pulse, but in larger steps.
        if (inColumns && (!inRows || inColumns->meanStep() < inRows->meanStep())) {
            return TimeArrays::Times{&series, PulsesIn::Columns, *inColumns};
        }
        return inRows ? std::optional(TimeArrays::Times{&series, PulsesIn::Rows, *inRows}) : std::nullopt;
    } catch (const Error&) {
        // An array that cannot be read is reported if it is tried as waveforms.
        return std::nullopt;
    }
}

std::string_view numberAtEnd(std::string_view path) { return path.substr(path.find_last_not_of("0123456789") + 1); }

/// Of several arrays of times, the nearest belongs to the samples: "t2" to "v2", and "b/time" to "b/volts".
auto kinship(const TimeArrays::Times& times, const ArraySeries& series) {
    const std::string& path = times.series->path;
    return std::tuple(path == series.path, groupOf(path) == groupOf(series.path),
                      numberAtEnd(path) == numberAtEnd(series.path), !times.axis.countsByOne(),
                      secondsInName(lastNameIn(path)).has_value(), namesTimeArray(lastNameIn(path)));
}

} // namespace

bool isNamed(const ArraySeries& series, std::string_view name) {
    name.remove_prefix(name.starts_with('/') ? 1 : 0);
    return !name.empty() && (series.path == name || lastNameIn(series.path) == name || series.name == name);
}

Error noSuchArray(std::string_view name, std::span<const ArraySeries> all) {
    constexpr std::size_t mostListed = 20;
    std::vector<std::string> paths;
    for (const ArraySeries& series : all) {
        const std::string& path = series.path.empty() ? series.name : series.path;
        if (paths.size() < mostListed && std::ranges::count(paths, path) == 0) {
            paths.push_back(path);
        }
    }
    return {Message("The file has no array \"%1\".", name), Message("Choose from: %1.", commaSeparated(paths))};
}

TimeArrays::TimeArrays(const ArraySet& set, std::span<const ArraySeries> all, const FileLayout& layout)
    : layout_(layout) {
    const bool stated = !layout.timeArray.empty() && layout.timeArray != FileLayout::noArray;
    if (stated &&
        std::ranges::none_of(all, [&](const ArraySeries& series) { return isNamed(series, layout.timeArray); })) {
        throw Error(noSuchArray(layout.timeArray, all));
    }
    for (const ArraySeries& series : all.first(all.size() > 1 ? all.size() : 0)) {
        const bool named = isNamed(series, layout.timeArray) || namesTimeArray(lastNameIn(series.path));
        if (const auto times = timesIn(set, series, named);
            times && (series.stacked || !isNamed(series, layout.waveformArray))) {
            found_.push_back(*times);
        }
    }
    // A matrix of ramps is times only beside a matrix of samples.
    std::vector<const ArraySeries*> others;
    for (const ArraySeries& series : all) {
        if (!contains(series)) {
            others.push_back(&series);
        }
    }
    std::erase_if(found_, [&](const Times& times) {
        const auto alike = [&](const ArraySeries* other) { return other->plane().hasShapeOf(times.series->plane()); };
        return times.series->plane().rows > 1 && std::ranges::none_of(others, alike);
    });
}

bool TimeArrays::contains(const ArraySeries& series) const {
    return std::ranges::count(found_, &series, &Times::series) > 0;
}

void TimeArrays::addHints(const ArraySeries& series, LayoutHints& hints) const {
    const Plane& samples = series.plane();
    for (const Times& times : layout_.timeArray == FileLayout::noArray ? std::span<const Times>() : found_) {
        const Plane& plane = times.series->plane();
        if (plane.rows > 1 && plane.hasShapeOf(samples)) {
            hints.known = hints.known.value_or(times.traces);
        } else if (plane.rows == 1 && !times.axis.uneven() && !times.axis.countsByOne() &&
                   (plane.columns == samples.columns) != (plane.columns == samples.rows)) {
            hints.likely = hints.likely.value_or(plane.columns == samples.columns ? PulsesIn::Rows : PulsesIn::Columns);
        }
    }
}

const TimeArrays::Times* TimeArrays::timesOf(const ArraySeries& series, PulsesIn traces, std::size_t samples) const {
    if (layout_.timeArray == FileLayout::noArray) {
        return nullptr;
    }
    const bool stated = !layout_.timeArray.empty();
    const Plane own = series.plane().withTraces(traces);
    const auto fits = [&](const Times& times) {
        const Plane plane = times.series->plane().withTraces(times.traces);
        // With as many pulses as samples, uneven times are the stamps of the pulses.
        const bool stamps = !stated && plane.rows == 1 && own.rows == plane.columns && times.axis.uneven();
        return times.series != &series && (!stated || isNamed(*times.series, layout_.timeArray)) && !stamps &&
               (plane.columns == own.columns || plane.columns == samples) &&
               (plane.rows == 1 || plane.rows == own.rows) &&
               (times.series->planes.size() == 1 || times.series->planes.size() == series.planes.size());
    };
    const Times* best = nullptr;
    const Times* rival = nullptr;
    for (const Times& times : found_) {
        if (fits(times) && (best == nullptr || kinship(times, series) > kinship(*best, series))) {
            best = &times;
            rival = nullptr;
        } else if (fits(times) && kinship(times, series) == kinship(*best, series) &&
                   std::abs(times.axis.meanStep() / best->axis.meanStep() - 1) > printedIntervalTolerance) {
            rival = &times;
        }
    }
    if (rival != nullptr) {
        throw LayoutNeeded(Message(R"(Both "%1" and "%2" can be the times of "%3".)", best->series->name,
                                   rival->series->name, series.name),
                           withOptionHint(Message("Name the array of times."), "--time-array NAME"));
    }
    if (stated && best == nullptr) {
        throw LayoutNeeded(Message(R"("%1" does not hold a rising time for each of the %2 samples of "%3".)",
                                   layout_.timeArray, samples, series.name),
                           withOptionHint(Message("Name another array of times, or none."), "--time-array NAME"));
    }
    return best;
}

} // namespace mvt
