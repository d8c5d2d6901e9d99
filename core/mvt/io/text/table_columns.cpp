// A table whose time runs downwards, with a channel or a pulse per column.

#include "mvt/io/option_hint.hpp"
#include "mvt/io/text/column_store.hpp"
#include "mvt/io/text/table_segments.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace mvt {
namespace {

/// Rows that are mostly missing would make the store far larger than the file.
constexpr std::size_t mostCellsPerFileByte = 16;
/// Printed times confirm the header's interval if their mean step is within this share of it.
constexpr double statedIntervalMismatch = 0.01;
/// Times printed with few digits may spread by this share of a step, and still be those of the header's interval.
constexpr double statedIntervalSpread = 0.75;
/// Unevenly sampled records may differ by this share in their mean step, and still be of one setting.
constexpr double unevenRecordMismatch = 0.1;

/// Stands for a cell with nothing in it. At either end of a record it is no sample; within, it is a bad one.
constexpr double emptyCell = std::numeric_limits<double>::lowest();

class ColumnTable final : public WaveformSource {
public:
    explicit ColumnTable(TablePlan plan) : plan_(std::move(plan)), segments_(findSegments(plan_)) {
        findSampling();
        std::size_t rows = 0;
        for (const TableSegment& segment : segments_) {
            firstRows_.push_back(rows);
            rows += segment.times.count;
            common_.longestRecord = std::max(common_.longestRecord, segment.times.count);
        }
        if (plan_.kind == TablePlan::Kind::PulsePerColumn) {
            if (rows > mostCellsPerFileByte * plan_.file->size() / plan_.values.size()) {
                throw LayoutNeeded(
                    Message("Most rows have far fewer cells than the first."),
                    withOptionHint(Message("If each row is a pulse, say so; otherwise leave out the first."),
                                   "--pulses-in rows, or --skip-rows"));
            }
            store_.emplace(rows, plan_.values.size() + 1, [this](const ColumnStore::RowSink& sink) { feed(sink); });
        }
        describeChannels();
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override { return channels_; }
    [[nodiscard]] std::vector<Message> warnings() const override { return plan_.warnings; }

    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        const std::size_t column = store_ ? index % plan_.values.size() : channel;
        const std::size_t number = store_ ? index / plan_.values.size() : index;
        const TableSegment& segment = segments_.at(number);
        auto [values, times] = store_ ? readStored(number, column) : readRows(segment, plan_.values.at(column).column);

        const auto filled = [](double value) { return value != emptyCell; };
        const auto end = std::ranges::find_if(values.rbegin(), values.rend(), filled).base() - values.begin();
        const auto begin = std::find_if(values.begin(), values.begin() + end, filled) - values.begin();
        for (std::vector<double>* list : {&values, &times}) {
            if (begin < end && !list->empty()) {
                list->erase(list->begin() + end, list->end());
                list->erase(list->begin(), list->begin() + begin);
            }
        }
        std::ranges::replace(values, emptyCell, noValue);

        Record record = tableRecord(std::move(values), plan_.values[column].scale);
        Waveform& waveform = record.waveform;
        waveform.interval = common_.interval.value_or(0);
        waveform.start = plan_.timeOrigin;
        if (secondsPerUnit_) {
            const double shift = plan_.values[column].timeShift;
            waveform.start = inSeconds(segment.times.first + shift) + static_cast<double>(begin) * waveform.interval;
            std::ranges::transform(times, times.begin(), [&](double time) { return inSeconds(time + shift); });
            waveform.start = times.empty() ? waveform.start : times.front();
            waveform.times = std::move(times);
        }
        return record;
    }

private:
    /// The times are kept only if they are uneven.
    struct Samples {
        std::vector<double> values;
        std::vector<double> times;
    };

    [[nodiscard]] double inSeconds(double time) const { return plan_.timeOrigin + time * *secondsPerUnit_; }

    void findSampling() {
        common_.interval = plan_.statedInterval;
        common_.intervalTolerance = printedIntervalTolerance;
        common_.layoutGuessed = plan_.guessed;
        if (!plan_.timeColumn) {
            return;
        }
        const TimeAxis& first = segments_.front().times;
        secondsPerUnit_ = plan_.secondsPerUnit(first);
        const auto asStated = [&](const TimeAxis& times) {
            return secondsPerUnit_ && plan_.statedInterval && times.stepSpread() < statedIntervalSpread &&
                   std::abs(times.meanStep() * *secondsPerUnit_ / *plan_.statedInterval - 1) < statedIntervalMismatch;
        };
        bool repeats = false;
        for (const TableSegment& segment : segments_) {
            common_.unevenSampling |= segment.times.uneven() && !asStated(segment.times);
            repeats |= segment.times.shortestStep == 0;
        }
        if (repeats) {
            common_.unevenSampling = false;
            plan_.warnings.push_back(
                Message("Some rows repeat the time before them. That is put down to rounding, and the "
                        "samples are taken as evenly spaced."));
        }
        if (common_.unevenSampling && !secondsPerUnit_) {
            throw LayoutNeeded(Message("The times are unevenly spaced and have no unit."),
                               withOptionHint(Message("State the unit of the times."), "--time-unit ns"));
        }
        if (secondsPerUnit_ && !asStated(first)) {
            common_.interval = first.meanStep() * *secondsPerUnit_;
        }
        for (const TableSegment& segment : segments_) {
            const double tolerance = common_.unevenSampling ? unevenRecordMismatch : printedIntervalTolerance;
            if (!asStated(segment.times) && !(std::abs(segment.times.meanStep() / first.meanStep() - 1) <= tolerance)) {
                throw Error(Message("This record's sample interval differs from the first one's."),
                            Message("Save each setting's records to a file of their own."), {},
                            Message("line %1", segment.position.line));
            }
            requireValidScales(common_, secondsPerUnit_ ? inSeconds(segment.times.first) : 0, segment.position.offset);
        }
    }

    void describeChannels() {
        const TableSegment& first = segments_.front();
        const std::size_t count = store_ ? 1 : plan_.values.size();
        for (std::size_t channel = 0; channel < count; ++channel) {
            ChannelInfo info = common_;
            const ChannelInfo& named = plan_.values[channel].info;
            info.name = named.name;
            info.unit = named.unit;
            info.unitBasis = named.unitBasis;
            info.records = segments_.size() * (store_ ? plan_.values.size() : 1);
            info.samples = endsAreFilled(first, plan_.values[channel].column) ? first.times.count
                                                                              : read(channel, 0).waveform.size();
            channels_.push_back(std::move(info));
        }
    }

    [[nodiscard]] bool endsAreFilled(const TableSegment& segment, std::size_t column) const {
        return std::ranges::all_of(std::array{segment.position, segment.lastRow}, [&](const TextPosition& position) {
            TableReader row = plan_.readerAt(position, shortRowBytes);
            return row.next() && !row.cell(column).empty();
        });
    }

    template <typename Visit> void forEachRow(const TableSegment& segment, const Visit& visit) const {
        TableReader rows = plan_.readerAt(segment.position, segment.bytes);
        for (std::size_t done = 0; done < segment.times.count;) {
            if (!rows.next()) {
                throw Error(Message("The file has changed since it was opened."), Message("Open it again."));
            }
            if (!segment.interrupted ||
                (std::isfinite(timeOfRow(plan_, rows)) && !plan_.roles.skippedRows.contains(rows.lineNumber() - 1))) {
                visit(rows);
                ++done;
            }
        }
    }

    [[nodiscard]] Samples readRows(const TableSegment& segment, std::size_t column) const {
        Samples samples{.values = roomForSamples(segment.times.count)};
        forEachRow(segment, [&](const TableReader& row) {
            const auto value = row.number(column);
            samples.values.push_back(value ? *value : emptyOrBadCell(row, column));
            if (common_.unevenSampling) {
                samples.times.push_back(timeOfRow(plan_, row));
            }
        });
        return samples;
    }

    static double emptyOrBadCell(const TableReader& row, std::size_t column) {
        return column >= row.cells().size() || row.cells()[column].empty() ? emptyCell : noValue;
    }

    /// Each stored row holds the pulses' samples, then the time.
    void feed(const ColumnStore::RowSink& sink) const {
        std::vector<double> stored(plan_.values.size() + 1);
        for (const TableSegment& segment : segments_) {
            forEachRow(segment, [&](const TableReader& row) {
                const std::vector<double> numbers = row.numbers();
                std::ranges::transform(plan_.values, stored.begin(), [&](const TablePlan::Values& values) {
                    const bool present = values.column < numbers.size() && !std::isnan(numbers[values.column]);
                    return present ? numbers[values.column] : emptyOrBadCell(row, values.column);
                });
                stored.back() = timeOfRow(plan_, row);
                sink(stored);
            });
        }
    }

    [[nodiscard]] Samples readStored(std::size_t segment, std::size_t column) const {
        const auto part = [&](std::size_t stored) {
            return store_->column(stored, firstRows_[segment], segments_[segment].times.count);
        };
        return {part(column), common_.unevenSampling ? part(plan_.values.size()) : std::vector<double>()};
    }

    TablePlan plan_;
    std::vector<TableSegment> segments_;
    std::vector<std::size_t> firstRows_;
    std::optional<double> secondsPerUnit_;
    /// What all the channels have in common.
    ChannelInfo common_;
    std::vector<ChannelInfo> channels_;
    std::optional<ColumnStore> store_;
};

} // namespace

std::unique_ptr<WaveformSource> openColumnTable(TablePlan plan) {
    return std::make_unique<ColumnTable>(std::move(plan));
}

} // namespace mvt
