#include "mvt/io/layout/array_set.hpp"

#include "mvt/io/layout/array_plan.hpp"
#include "mvt/io/recently_used.hpp"
#include "mvt/io/text/column_store.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// Up to this many values between two samples are read and thrown away. Beyond, one pass transposes the plane.
constexpr std::size_t widestSkippedStride = 16;

class ArraySource final : public WaveformSource {
public:
    ArraySource(ArraySet set, const FileLayout& layout) : set_(std::move(set)), plan_(planArrays(set_, layout)) {}

    [[nodiscard]] std::vector<ChannelInfo> channels() const override {
        std::vector<ChannelInfo> infos(plan_.channels.size());
        std::ranges::transform(plan_.channels, infos.begin(), &ArrayChannel::info);
        return infos;
    }
    [[nodiscard]] std::vector<Message> warnings() const override { return plan_.notes; }
    [[nodiscard]] std::vector<LostChannel> lostChannels() const override { return plan_.lost; }

    [[nodiscard]] Record read(std::size_t number, std::size_t index) const override {
        const ArrayChannel& channel = plan_.channels.at(number);
        const TracePlan& plan = *channel.plan;
        const std::size_t member = plan.planes.size() > 1 ? index : 0;
        const std::size_t place = plan.planes.size() > 1 || plan.recordLength ? 0 : index;
        const std::size_t trace = channel.traces.empty() ? place : channel.traces.at(place);
        const Plane& plane = plan.planes.at(member);

        Record record;
        Waveform& waveform = record.waveform;
        waveform.values = readRecord(plan, plane, trace, index, plan.labels);
        waveform.start = plan.scales.start;
        applyScale(record, plan.scales);
        if (!plan.timePlanes.empty()) {
            const Plane& times = plan.timePlanes.at(plan.timePlanes.size() > 1 ? member : 0);
            const std::size_t row =
                plan.timeTraces.empty()
                    ? std::min(trace, times.rows - 1)
                    : plan.timeTraces[timesOfTrace(trace, plan.timeTraces, plan.firstTraceOfSamples)];
            plan.sampling->apply(waveform, readRecord(plan, times, row, index,
                                                      times.columns == plane.columns ? plan.labels : IndexSet()));
        }
        waveform.interval = channel.info.interval.value_or(0);
        return record;
    }

private:
    static void applyScale(Record& record, const ArrayScales& scales) {
        const SampleCoding& coding = scales.info.coding;
        std::vector<double>& values = record.waveform.values;
        record.setRange(coding);
        if (coding.gain != 1 || coding.offset != 0) {
            std::ranges::transform(values, values.begin(), [&](double stored) { return coding.decode(stored); });
        }
        if (scales.infinityClips && std::ranges::any_of(values, [](double value) { return std::isinf(value); })) {
            record.markClipped();
        }
    }

    [[nodiscard]] std::vector<double> readRecord(const TracePlan& plan, const Plane& plane, std::size_t trace,
                                                 std::size_t index, const IndexSet& labels) const {
        const std::size_t first = plan.recordLength ? labels.nthOutside(index * *plan.recordLength) : 0;
        const std::size_t end =
            plan.recordLength ? labels.nthOutside((index + 1) * *plan.recordLength - 1) + 1 : plane.columns;
        std::vector<double> values = readTrace(plane, trace, first, end - first);
        labels.eraseFrom(values, first);
        // One of many vectors may be no longer than the labels of the others.
        return values.empty() ? std::vector{noValue} : std::move(values);
    }

    [[nodiscard]] std::vector<double> readTrace(const Plane& plane, std::size_t trace, std::size_t first,
                                                std::size_t count) const {
        if (plane.storedAs() == PulsesIn::Rows || plane.columnStride <= widestSkippedStride) {
            return readPlaneRow(set_, plane, trace, first, count);
        }
        const auto transpose = [&] {
            return std::make_shared<const ColumnStore>(
                plane.columns, plane.rows, [this, lines = plane.transposed()](const ColumnStore::RowSink& sink) {
                    for (std::size_t line = 0; line < lines.rows; ++line) {
                        sink(readPlaneRow(set_, lines, line, 0, lines.columns));
                    }
                });
        };
        return transposed_.get(plane.offset * set_.arrays.size() + plane.array, transpose)->column(trace, first, count);
    }

    ArraySet set_;
    ArrayPlan plan_;
    /// A study reads a pair of channels at most, each with its times.
    static constexpr std::size_t mostTransposedPlanes = 4;
    RecentlyUsed<ColumnStore> transposed_{mostTransposedPlanes};
};

} // namespace

std::unique_ptr<WaveformSource> openArrays(ArraySet set, const FileLayout& layout) {
    return std::make_unique<ArraySource>(std::move(set), layout);
}

std::optional<TableGlance> glanceAtArrays(const ArraySet& set, const ReadOptions& options) {
    std::vector<Message> ignored;
    const std::vector<ArraySeries> all = seriesIn(set, options.layout, ignored);
    if (all.empty()) {
        return std::nullopt;
    }
    TableGlance glance;
    Plane plane = all.front().isVector ? all.front().plane().transposed() : all.front().plane();
    try {
        const ArrayPlan plan = planArrays(set, options.layout);
        const auto named = std::ranges::find(plan.channels, options.channel,
                                             [](const ArrayChannel& channel) { return channel.info.name; });
        const TracePlan& shown = *(named != plan.channels.end() ? *named : plan.channels.front()).plan;
        glance.roles = shown.roles;
        plane = shown.planes.front().withTraces(shown.roles.traces);
    } catch (const Error&) {
        // The cells are what the user needs most when the layout is in doubt.
        glance.roles.reset();
    }
    for (const ArraySeries& series : all) {
        if (set.arrays.size() > 1 && std::ranges::count(glance.arrays, series.path) == 0) {
            glance.arrays.push_back(series.path);
        }
    }
    glance.hasThreeAxes = set.arrays[plane.array].shape.size() == 3;
    glance.rows = indicesAtEdges(plane.rows);
    glance.columns = indicesAtEdges(plane.columns);
    for (const std::size_t row : glance.rows) {
        std::vector<std::string>& cells = glance.cells.emplace_back();
        for (const std::size_t column : glance.columns) {
            const double value = readPlaneRow(set, plane, row, column, 1).front();
            cells.push_back(value == std::floor(value) ? formatExact(value) : formatNumber(value, 6));
        }
    }
    return glance;
}

} // namespace mvt
