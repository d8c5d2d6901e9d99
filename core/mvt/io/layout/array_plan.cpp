#include "mvt/io/layout/array_plan.hpp"

#include "mvt/io/file_checks.hpp"
#include "mvt/io/layout/array_times.hpp"
#include "mvt/io/option_hint.hpp"
#include "mvt/io/text/table_cells.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace mvt {
namespace {

/// A dead channel does not show its direction, so this many arrays of its shape are asked before the user is.
constexpr std::size_t mostArraysAsked = 8;

bool namesChannelArray(std::string_view path) {
    std::string name = lowerCase(lastNameIn(path));
    std::erase(name, '_');
    return namesChannelColumn(name) || name == "channels" || name == "channelid" || name == "channelnumber";
}

class ArrayPlanner {
public:
    ArrayPlanner(const ArraySet& set, const FileLayout& layout, ArrayPlan& plan)
        : set_(set), layout_(layout), plan_(plan), all_(seriesIn(set, layout, plan.notes)), times_(set, all_, layout) {}

    void run() {
        for (const ArraySet::Unreadable& array : set_.unreadable) {
            leaveOut(array.path, array.failure);
        }
        chooseCandidates();
        for (const ArraySeries* series : candidates_) {
            try {
                add(*series);
            } catch (const LayoutNeeded& question) {
                if (plan_.channels.empty() && all_.size() > 1 && !series->stacked) {
                    throw LayoutNeeded(Message("\"%1\": %2", series->name, question.cause()), question.remedy());
                }
                if (plan_.channels.empty()) {
                    throw;
                }
                leaveOut(series->name, question);
            } catch (const Error& failure) {
                leaveOut(series->name, failure);
            }
            requireChannelsWithinLimit(plan_.channels.size());
        }
        if (plan_.channels.empty()) {
            throw Error(firstFailure_.value_or(set_.arrays.empty() || !all_.empty() ? noArrays() : noUsableShape()));
        }
        for (ArrayChannel& channel : plan_.channels) {
            channel.info.layoutGuessed = !plan_.notes.empty();
        }
        std::ranges::move(leftOut_, std::back_inserter(plan_.notes));
    }

private:
    static Error noArrays() {
        return {Message("The file holds no array of plain numbers."),
                Message("Save the pulses as a matrix of integers or floats, not as a table or an object.")};
    }

    [[nodiscard]] Error noUsableShape() const {
        const std::vector<std::size_t>& shape = set_.arrays.front().shape;
        return std::ranges::count(shape, 0) > 0
                   ? fileWithoutRecords()
                   : Error(Message("An array of %1 dimensions cannot be read.", shape.size()),
                           Message("Save it as pulses x samples, or as pulses x channels x samples."));
    }

    void leaveOut(const std::string& name, const Error& failure) {
        leftOut_.push_back(Message("\"%1\" is left out: %2", name, failure.cause()));
        plan_.lost.push_back({name, failure.cause()});
        firstFailure_ = firstFailure_.value_or(failure);
    }

    /// Vectors count only where there is no matrix, and small arrays only where there is nothing else.
    void chooseCandidates() {
        const auto choose = [&](const auto& wanted) {
            if (!candidates_.empty()) {
                return;
            }
            for (const ArraySeries& series : all_) {
                if (wanted(series)) {
                    candidates_.push_back(&series);
                }
            }
        };
        if (!layout_.waveformArray.empty()) {
            choose([&](const ArraySeries& series) {
                return isNamed(series, layout_.waveformArray) && !times_.contains(series);
            });
            if (candidates_.empty()) {
                throw Error(noSuchArray(layout_.waveformArray, all_));
            }
        }
        const auto holdsPulses = [&](const ArraySeries& series) {
            return !times_.contains(series) && std::max(series.plane().rows, series.plane().columns) >= shortestPulse;
        };
        choose([&](const ArraySeries& series) {
            return !set_.arrays[series.plane().array].channel.empty() && !times_.contains(series);
        });
        choose([&](const ArraySeries& series) { return holdsPulses(series) && !series.isVector; });
        choose(holdsPulses);
        choose([&](const ArraySeries& series) { return !times_.contains(series); });
        choose([](const ArraySeries& series) { return !namesTimeArray(lastNameIn(series.path)); });
        choose([](const ArraySeries&) { return true; });
    }

    /// A narrow table with a row for each pulse holds what was measured on it.
    [[nodiscard]] bool describesPulsesOfFirst(const Plane& plane) const {
        if (plan_.channels.empty() || layout_.pulsesIn) {
            return false;
        }
        const Plane& first = plan_.channels.front().plan->planes.front();
        const auto [narrow, wide] = std::minmax(plane.rows, plane.columns);
        return wide == first.rows && wide != first.columns && narrow < shortestPulse;
    }

    [[nodiscard]] MatrixLayout analyse(const ArraySeries& series) const {
        LayoutHints hints{.known = series.traces, .usual = set_.usual, .tracesAreNamed = series.stacked};
        times_.addHints(series, hints);
        if (!series.isVector && series.planes.size() == 1) {
            return analyseMatrix(matrixOf(set_, series.plane()), layout_, hints);
        }
        // A vector is shown as one column, and has no direction to state.
        hints.known = PulsesIn::Columns;
        const FileLayout stated{.recordLength = layout_.recordLength, .skippedRows = layout_.skippedRows};
        NumberMatrix column = matrixOf(set_, series.plane());
        column.linesAre = PulsesIn::Columns;
        return analyseMatrix(column, stated, hints);
    }

    /// Arrays of one shape are the channels of one recording, and share their layout.
    const MatrixLayout& layoutOf(const ArraySeries& series) {
        const auto key =
            std::tuple(series.plane().rows, series.plane().columns, series.isVector || series.planes.size() > 1);
        std::optional<LayoutNeeded> question;
        std::size_t asked = 0;
        for (auto other = std::ranges::find(candidates_, &series);
             other != candidates_.end() && !layouts_.contains(key); ++other) {
            if ((*other)->plane().hasShapeOf(series.plane()) && asked++ < mostArraysAsked) {
                try {
                    for (const Message& note : layouts_.emplace(key, analyse(**other)).first->second.notes) {
                        plan_.notes.push_back(
                            all_.size() > 1 && !series.stacked ? Message("\"%1\": %2", series.name, note) : note);
                    }
                } catch (const LayoutNeeded& needed) {
                    question = needed;
                }
            }
        }
        if (!layouts_.contains(key)) {
            throw LayoutNeeded(*question);
        }
        return layouts_.at(key);
    }

    void add(const ArraySeries& series) {
        const Plane& stored = series.plane();
        if (describesPulsesOfFirst(stored)) {
            return;
        }
        const bool isColumn = series.isVector || series.planes.size() > 1;
        if (!layout_.recordLength || std::min(stored.rows, stored.columns) > 1) {
            requireRecordsWithinLimits(std::min(stored.rows, stored.columns), std::max(stored.rows, stored.columns));
        }
        // This reports an array that cannot be read even where another has given it its layout.
        std::ignore = readPlaneRow(set_, stored, 0, 0, 1);
        const MatrixLayout& layout = layoutOf(series);
        const bool inRows = layout.traces == PulsesIn::Rows;
        const PulsesIn direction = isColumn ? PulsesIn::Rows : layout.traces;
        auto plan = std::make_shared<TracePlan>(TracePlan{.roles = static_cast<const TableRoles&>(layout),
                                                          .labels = inRows ? layout.skippedColumns : layout.skippedRows,
                                                          .scales = scalesOf(set_, set_.arrays[stored.array])});
        plan->labels.add(layout.channelColumns);
        std::ranges::transform(series.planes, std::back_inserter(plan->planes),
                               [&](const Plane& plane) { return plane.withTraces(direction); });

        const Plane& plane = plan->planes.front();
        IndexSet others = inRows ? layout.timeRows : layout.timeColumns;
        plan->timeTraces = others.membersBelow(plane.rows);
        if (!others.empty() && plan->timeTraces.empty()) {
            throw beyondTheArray(stored);
        }
        others.add(inRows ? layout.skippedRows : layout.skippedColumns);
        plan->firstTraceOfSamples = others.nthOutside(0);
        if (plan->firstTraceOfSamples >= plane.rows || samplesIn(*plan, plane) == 0) {
            throw LayoutNeeded(Message("No samples are left."), Message("Leave out fewer rows or columns."));
        }
        const bool channels = layout.tracesAreChannels.value_or(false);
        const bool oneTraceEach =
            plan->planes.size() == 1 && (channels || others.countBelow(plane.rows) + 1 == plane.rows);
        plan->recordLength = oneTraceEach ? layout_.recordLength : std::nullopt;
        attachTimes(series, direction, *plan, oneTraceEach);
        for (auto& [name, traces] : channelsAmong(series, *plan, others, channels)) {
            addChannel({.info = {.name = name}, .plan = plan, .traces = std::move(traces)});
        }
    }

    static LayoutNeeded beyondTheArray(const Plane& plane) {
        return {Message("The array has only %1 rows and %2 columns.", plane.rows, plane.columns),
                Message("Name rows and columns that it has.")};
    }

    static std::size_t samplesIn(const TracePlan& plan, const Plane& plane) {
        return plane.columns - plan.labels.countBelow(plane.columns);
    }

    void attachTimes(const ArraySeries& series, PulsesIn direction, TracePlan& plan, bool oneTraceEach) const {
        const std::size_t samples = samplesIn(plan, plan.planes.front());
        std::optional<double> unit = layout_.timeUnit;
        if (!plan.timeTraces.empty()) {
            plan.timePlanes = plan.planes;
        } else if (const TimeArrays::Times* times = times_.timesOf(series, direction, samples)) {
            std::ranges::transform(times->series->planes, std::back_inserter(plan.timePlanes),
                                   [&](const Plane& plane) { return plane.withTraces(times->traces); });
            unit = unit ? unit : secondsInName(lastNameIn(times->series->path));
        } else {
            return;
        }
        const Plane& plane = plan.timePlanes.front();
        const std::size_t wanted =
            plan.recordLength ? std::min(plane.columns, plan.labels.nthOutside(*plan.recordLength)) : plane.columns;
        std::vector<double> times =
            readPlaneRow(set_, plane, plan.timeTraces.empty() ? 0 : plan.timeTraces.front(), 0, wanted);
        if (plane.columns != samples) {
            plan.labels.eraseFrom(times);
        }
        // Records that follow one another in one trace each begin where time starts again.
        if (const std::size_t first = leadingAxis(times).count;
            oneTraceEach && !plan.recordLength && first > 1 && first < samples && samples % first == 0) {
            plan.recordLength = first;
        }
        times.resize(std::min(times.size(), plan.recordLength.value_or(SIZE_MAX)));
        if (const double step = leadingAxis(times).meanStep();
            !unit && plan.timeTraces.empty() && step >= longestBareArrayInterval && step < longestBareInterval) {
            plan.timePlanes.clear();
            return;
        }
        plan.sampling.emplace(times, unit);
        // Unlike an oscilloscope's table, an array beside seconds is as likely to hold millivolts as volts.
        const UnitBasis basis = plan.scales.info.unitBasis;
        plan.sampling->describe(plan.scales.info);
        plan.scales.info.unitBasis = basis;
        if (!plan.sampling->uneven() && !plan.recordLength && plan.timePlanes.size() == 1 &&
            (plane.rows == 1 || plan.timeTraces.size() == 1)) {
            plan.scales.start = plan.sampling->inSeconds(times.front());
            plan.timePlanes.clear();
        }
    }

    /// Returns the columns or vectors that say which channel each trace is of.
    [[nodiscard]] std::vector<std::vector<double>> channelNumbers(const ArraySeries& series,
                                                                  const TracePlan& plan) const {
        const Plane& plane = plan.planes.front();
        if (plan.roles.channelColumns.bound() > plane.columns) {
            throw beyondTheArray(plane);
        }
        std::vector<std::vector<double>> numbers;
        for (const std::size_t column : plan.roles.channelColumns.membersBelow(plane.columns)) {
            numbers.push_back(readPlaneRow(set_, plane.transposed(), column, 0, plane.rows));
        }
        if (!numbers.empty() || layout_.channelArray == FileLayout::noArray) {
            return numbers;
        }
        const bool stated = !layout_.channelArray.empty();
        for (const ArraySeries& other : all_) {
            const bool meant = stated ? isNamed(other, layout_.channelArray)
                                      : namesChannelArray(other.path) && groupOf(other.path) == groupOf(series.path);
            if (meant && other.plane().rows == 1 && plane.rows > 1 && other.plane().columns == plane.rows) {
                numbers.push_back(readPlaneRow(set_, other.plane(), 0, 0, plane.rows));
            }
        }
        if (stated && numbers.empty()) {
            throw LayoutNeeded(
                Message(R"(The file has no array "%1" with a number for each of the %2 pulses.)", layout_.channelArray,
                        plane.rows),
                withOptionHint(Message("Name another array of channels, or none."), "--channel-array NAME"));
        }
        return numbers;
    }

    using NamedTraces = std::vector<std::pair<std::string, std::vector<std::size_t>>>;

    [[nodiscard]] NamedTraces channelsAmong(const ArraySeries& series, const TracePlan& plan, const IndexSet& others,
                                            bool eachIsOne) const {
        const std::vector<std::vector<double>> numbers = channelNumbers(series, plan);
        if (numbers.empty() && others.empty() && !eachIsOne) {
            return {{series.name, {}}};
        }
        std::map<std::vector<double>, std::vector<std::size_t>> tracesOf;
        for (std::size_t trace = 0; trace < plan.planes.front().rows; ++trace) {
            std::vector<double> key(numbers.size());
            std::ranges::transform(numbers, key.begin(), [&](const std::vector<double>& list) {
                return std::isnan(list[trace]) ? infinity : list[trace];
            });
            if (eachIsOne && numbers.empty()) {
                key.push_back(static_cast<double>(trace + 1));
            }
            if (!others.contains(trace)) {
                tracesOf[key].push_back(trace);
                requireChannelsWithinLimit(tracesOf.size());
            }
        }
        const std::string prefix = series.name == unnamedChannel ? "" : series.name + ' ';
        const std::string word = plan.roles.traces == PulsesIn::Rows ? "row " : "column ";
        NamedTraces channels;
        for (auto& [key, traces] : tracesOf) {
            std::string name = numbers.empty() ? prefix + word : prefix;
            for (std::size_t i = 0; i < key.size(); ++i) {
                name += (i > 0 ? "/" : "") + formatExact(key[i]);
            }
            channels.emplace_back(!numbers.empty() || tracesOf.size() > 1 ? name : series.name, std::move(traces));
        }
        return channels;
    }

    void addChannel(ArrayChannel channel) {
        const TracePlan& plan = *channel.plan;
        const Plane& plane = plan.planes.front();
        const std::size_t samples = samplesIn(plan, plane);
        ChannelInfo info = plan.scales.info;
        info.name = channel.info.name;
        info.samples = plan.recordLength.value_or(samples);
        info.records = plan.recordLength
                           ? samples / *plan.recordLength
                           : plan.planes.size() * (channel.traces.empty() ? plane.rows : channel.traces.size());
        for (const Plane& other : plan.planes) {
            info.longestRecord = std::max(info.longestRecord, plan.recordLength.value_or(samplesIn(plan, other)));
        }
        // A cut takes the end of the slowest axis, which may be the end of every trace.
        const bool cut = set_.arrays[plane.array].cut;
        if (info.records == 0 ||
            (cut && !plan.recordLength &&
             (plane.rows == 1 ? set_.arrays[plane.array].shape.size() == 1 : plane.columnStride > plane.rowStride))) {
            throw fileWithoutRecords();
        }
        requireRecordsWithinLimits(info.records, info.longestRecord);
        if ((cut || samples % info.samples != 0) && plan_.channels.empty()) {
            leftOut_.push_back(cutRecordWarning(info.records));
        }
        channel.info = std::move(info);
        plan_.channels.push_back(std::move(channel));
    }

    const ArraySet& set_;
    const FileLayout& layout_;
    ArrayPlan& plan_;
    std::vector<ArraySeries> all_;
    TimeArrays times_;
    std::vector<const ArraySeries*> candidates_;
    std::map<std::tuple<std::size_t, std::size_t, bool>, MatrixLayout> layouts_;
    /// These warnings tell of damage, not of guesses.
    std::vector<Message> leftOut_;
    std::optional<Error> firstFailure_;
};

} // namespace

ArrayPlan planArrays(const ArraySet& set, const FileLayout& layout) {
    ArrayPlan plan;
    ArrayPlanner(set, layout, plan).run();
    return plan;
}

} // namespace mvt
