#include "mvt/io/layout/array_planes.hpp"

#include "mvt/io/file_checks.hpp"
#include "mvt/io/file_list.hpp"
#include "mvt/io/option_hint.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <numeric>

namespace mvt {
namespace {

/// No oscilloscope has more channels, so a longer axis, or more vectors of one name, are more likely pulses.
constexpr std::size_t mostLikelyChannels = 16;

struct StoredAxis {
    std::size_t extent = 1;
    std::size_t stride = 1;
};

/// An axis of one is kept only among exactly three, where it tells one trigger of four channels from four pulses.
std::vector<StoredAxis> axesOf(const StoredArray& array) {
    std::vector<StoredAxis> axes(array.shape.size());
    std::size_t stride = 1;
    for (std::size_t i = 0; i < axes.size(); ++i) {
        const std::size_t axis = array.columnMajor ? i : axes.size() - 1 - i;
        axes[axis] = {array.shape[axis], stride};
        stride *= array.shape[axis];
    }
    const auto isSingle = [](const StoredAxis& axis) { return axis.extent == 1; };
    if (axes.size() > 3 || (axes.size() == 3 && std::ranges::count_if(axes, isSingle) > 1)) {
        std::erase_if(axes, isSingle);
    }
    return axes;
}

/// "event_12/ch3" gives "event_#/ch3": the number of a channel is part of its name.
std::string withoutSerialNumbers(const std::string& path) {
    std::string pattern;
    for (std::size_t at = 0; at < path.size();) {
        const std::size_t end = std::min(path.find_first_not_of("0123456789", at), path.size());
        if (end == at) {
            pattern += path[at++];
            continue;
        }
        const std::string before = lowerCase(pattern.substr(0, pattern.find_last_not_of("_ -") + 1));
        const bool ofChannel = before.ends_with("ch") || before.ends_with("chan") || before.ends_with("channel") ||
                               before == "c" || before.ends_with("/c");
        pattern += ofChannel ? path.substr(at, end - at) : "#";
        at = end;
    }
    return pattern;
}

std::size_t channelAxisOf(const std::vector<StoredAxis>& axes, std::vector<Message>& notes) {
    std::size_t chosen = axes[1].extent > maxChannels ? 0 : 1;
    for (const std::size_t axis : {1U, 2U, 0U}) {
        if (axes[axis].extent <= mostLikelyChannels) {
            chosen = axis;
            break;
        }
    }
    const bool asDocumented = chosen == 1 && (axes[1].extent <= axes[0].extent || axes[0].extent == 1);
    if (!asDocumented && axes[chosen].extent > 1) {
        notes.push_back(withOptionHint(Message("Of the axes %1 x %2 x %3, the one of %4 is taken for the channels.",
                                               axes[0].extent, axes[1].extent, axes[2].extent, axes[chosen].extent),
                                       "--axes, such as --axes channels,pulses,samples, changes that"));
    }
    return chosen;
}

void addChannelPlanes(std::vector<ArraySeries>& all, const ArraySeries& whole, std::vector<StoredAxis> axes,
                      const FileLayout& layout, std::vector<Message>& notes) {
    const auto placeOf = [&](ArrayAxis axis) {
        return static_cast<std::size_t>(std::ranges::find(*layout.axes, axis) - layout.axes->begin());
    };
    const std::size_t channelAxis = layout.axes ? placeOf(ArrayAxis::Channels) : channelAxisOf(axes, notes);
    const StoredAxis channels = axes[channelAxis];
    requireChannelsWithinLimit(channels.extent);
    axes.erase(axes.begin() + static_cast<std::ptrdiff_t>(channelAxis));
    for (std::size_t channel = 0; channel < channels.extent; ++channel) {
        ArraySeries& series = all.emplace_back(whole);
        series.planes = {{whole.plane().array, channel * channels.stride, axes[0].extent, axes[1].extent,
                          axes[0].stride, axes[1].stride}};
        series.stacked = channels.extent > 1 || layout.axes;
        if (channels.extent > 1) {
            series.name = (whole.name == unnamedChannel ? "" : whole.name + ' ') + std::to_string(channel);
        }
        if (layout.axes) {
            series.traces =
                placeOf(ArrayAxis::Pulses) < placeOf(ArrayAxis::Samples) ? PulsesIn::Rows : PulsesIn::Columns;
        }
    }
}

void joinNumberedVectors(std::vector<ArraySeries>& all, std::map<std::string, std::vector<ArraySeries>>& vectors,
                         const FileLayout& layout) {
    for (auto& [pattern, members] : vectors) {
        // A vector that is cut into records is a whole channel.
        if (members.size() <= mostLikelyChannels || layout.recordLength) {
            std::ranges::move(members, std::back_inserter(all));
            continue;
        }
        std::ranges::sort(members, naturalLess, &ArraySeries::path);
        ArraySeries& joined = all.emplace_back(ArraySeries{.name = pattern, .path = pattern, .traces = PulsesIn::Rows});
        std::ranges::transform(members, std::back_inserter(joined.planes), &ArraySeries::plane);
    }
}

} // namespace

std::vector<ArraySeries> seriesIn(const ArraySet& set, const FileLayout& layout, std::vector<Message>& notes) {
    std::vector<ArraySeries> all;
    std::map<std::string, std::vector<ArraySeries>> vectors;
    for (std::size_t index = 0; index < set.arrays.size(); ++index) {
        const StoredArray& array = set.arrays[index];
        const std::vector<StoredAxis> axes = axesOf(array);
        const std::string& name = array.channel.empty() ? array.path : array.channel;
        ArraySeries series{
            .name = name.empty() ? unnamedChannel : name, .path = array.path, .planes = {{.array = index}}};
        if (axes.size() > 3 || std::ranges::count(array.shape, 0) > 0) {
            continue;
        }
        if (axes.size() == 3) {
            addChannelPlanes(all, series, axes, layout, notes);
        } else if (axes.size() == 2 && axes[1].extent > 1 && (axes[0].extent > 1 || !array.columnMajor)) {
            series.planes = {{index, 0, axes[0].extent, axes[1].extent, axes[0].stride, axes[1].stride}};
            all.push_back(std::move(series));
        } else {
            series.planes[0].columns =
                std::reduce(array.shape.begin(), array.shape.end(), std::size_t{1}, std::multiplies());
            series.isVector = true;
            series.traces = PulsesIn::Rows;
            vectors[withoutSerialNumbers(array.path)].push_back(std::move(series));
        }
    }
    joinNumberedVectors(all, vectors, layout);
    const auto size = [](const ArraySeries& series) {
        return series.planes.size() * series.plane().rows * series.plane().columns;
    };
    std::ranges::stable_sort(all, [&](const ArraySeries& left, const ArraySeries& right) {
        return size(left) != size(right) ? size(left) > size(right) : naturalLess(left.name, right.name);
    });
    return all;
}

std::vector<double> readPlaneRow(const ArraySet& set, const Plane& plane, std::size_t row, std::size_t first,
                                 std::size_t count) {
    const StoredArray& array = set.arrays[plane.array];
    const std::size_t start = plane.offset + row * plane.rowStride + first * plane.columnStride;
    if (plane.columnStride == 1) {
        return array.read(start, count);
    }
    // Reading the values in between costs less than a call for each, up to about this many at once.
    constexpr std::size_t storedAtOnce = 16384;
    const std::size_t atOnce = std::max<std::size_t>(storedAtOnce / plane.columnStride, 1);
    std::vector<double> values = roomForSamples(count);
    while (values.size() < count) {
        const std::size_t wanted = std::min(atOnce, count - values.size());
        const std::vector<double> stored =
            array.read(start + values.size() * plane.columnStride, (wanted - 1) * plane.columnStride + 1);
        for (std::size_t i = 0; i < wanted; ++i) {
            values.push_back(stored[i * plane.columnStride]);
        }
    }
    return values;
}

NumberMatrix matrixOf(const ArraySet& set, const Plane& plane) {
    const Plane lines = plane.withTraces(plane.storedAs());
    return {.linesAre = plane.storedAs(),
            .line =
                [&set, lines](std::size_t index) {
                    return index < lines.rows
                               ? readPlaneRow(set, lines, index, 0, std::min(lines.columns, mostValuesJudged))
                               : std::vector<double>();
                },
            .lineCount = [lines] { return lines.rows; }};
}

} // namespace mvt
