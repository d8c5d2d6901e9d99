// A table with a pulse, or a channel, per row.

#include "mvt/io/layout/matrix_layout.hpp"
#include "mvt/io/layout/sample_times.hpp"
#include "mvt/io/text/table_plan.hpp"

#include <algorithm>
#include <map>

namespace mvt {
namespace {

class RowTable final : public WaveformSource {
public:
    explicit RowTable(TablePlan plan) : plan_(std::move(plan)), common_(plan_.values.front().info) {
        findRows();
        common_.interval = plan_.statedInterval;
        common_.intervalTolerance = printedIntervalTolerance;
        common_.layoutGuessed = plan_.guessed;
        if (!timeRows_.empty()) {
            firstTimes_ = valuesOn(timeRows_.front());
            sampling_.emplace(firstTimes_, plan_.secondsPerUnit(leadingAxis(firstTimes_)));
            sampling_->describe(common_);
        }
        requireValidScales(common_, 0, plan_.firstRow.offset);
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override {
        std::vector<ChannelInfo> infos;
        for (const Channel& channel : channels_) {
            ChannelInfo& info = infos.emplace_back(common_);
            // A column of channel numbers that never changes names nothing.
            info.name = channels_.size() > 1 || (!channel.name.empty() && !parseNumber(channel.name) &&
                                                 plan_.kind == TablePlan::Kind::PulsePerRow &&
                                                 channel.name.find('/') == std::string::npos)
                            ? channel.name
                            : unnamedChannel;
            info.records = channel.rows.size();
            info.samples = channel.rows.front().samples;
            info.longestRecord = std::ranges::max(channel.rows, {}, &Row::samples).samples;
        }
        return infos;
    }
    [[nodiscard]] std::vector<Message> warnings() const override { return plan_.warnings; }

    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        const Row& row = channels_.at(channel).rows.at(index);
        Record record = tableRecord(valuesOn(row), plan_.values.front().scale);
        if (sampling_) {
            const std::size_t times =
                timesOfTrace(row.position.line, timeLines_, channels_.front().rows.front().position.line);
            sampling_->apply(record.waveform, times == 0 ? firstTimes_ : valuesOn(timeRows_[times]));
        }
        record.waveform.interval = common_.interval.value_or(0);
        return record;
    }

private:
    struct Row {
        TextPosition position;
        std::size_t bytes;
        std::size_t samples;
    };
    struct Channel {
        std::string name;
        std::vector<Row> rows;
    };

    void findRows() {
        const std::size_t firstColumn = plan_.values.front().column;
        std::size_t records = 0;
        std::size_t shortest = SIZE_MAX;
        std::size_t longest = 0;
        std::size_t strayRows = 0;
        std::size_t firstStray = 0;
        for (TableReader rows = plan_.readerAt(plan_.firstRow); rows.next();) {
            const std::size_t width = rows.width();
            const Row row{rows.position(), rows.endOffset() - rows.position().offset,
                          width - plan_.labelColumns.countBelow(width)};
            if (plan_.roles.skippedRows.contains(rows.lineNumber() - 1)) {
                continue;
            }
            if (!rows.terminated() && ((shortest == longest && row.samples < shortest) || rows.endsInCutNumber())) {
                plan_.warnings.push_back(cutRecordWarning(records));
            } else if (plan_.roles.timeRows.contains(rows.lineNumber() - 1)) {
                timeRows_.push_back(row);
                timeLines_.push_back(rows.lineNumber());
            } else if (row.samples < 2 || !(rows.number(firstColumn) || rows.number(firstColumn + 1) ||
                                            rows.number(firstColumn + row.samples / 2))) {
                firstStray = strayRows++ == 0 ? rows.lineNumber() : firstStray;
            } else {
                requireRecordsWithinLimits(++records, row.samples);
                channelOf(rows).rows.push_back(row);
                longest = std::max(longest, row.samples);
                shortest = std::min(shortest, row.samples);
            }
        }
        if (records == 0) {
            throw fileWithoutRecords();
        }
        if (strayRows > 0) {
            plan_.warnings.push_back(strayRowsWarning(strayRows, firstStray));
        }
    }

    Channel& channelOf(const TableReader& row) {
        std::string name;
        for (const std::size_t column : channelColumns_) {
            name += (name.empty() ? "" : "/") + row.cell(column).substr(0, longestExcerpt);
        }
        if (plan_.kind == TablePlan::Kind::ChannelPerRow && channelColumns_.empty()) {
            name = "row " + std::to_string(row.lineNumber());
        }
        const auto [entry, isNew] = numbers_.try_emplace(name, channels_.size());
        if (isNew) {
            requireChannelsWithinLimit(numbers_.size());
            channels_.push_back({.name = name.empty() ? unnamedChannel : name});
        }
        return channels_[entry->second];
    }

    [[nodiscard]] std::vector<double> valuesOn(const Row& row) const {
        const std::size_t firstColumn = plan_.values.front().column;
        TableReader reader = plan_.readerAt(row.position, row.bytes);
        std::vector<double> values = reader.next() ? reader.numbers(firstColumn) : std::vector<double>();
        plan_.labelColumns.eraseFrom(values, firstColumn);
        values.resize(row.samples, noValue);
        return values;
    }

    TablePlan plan_;
    std::vector<std::size_t> channelColumns_ = plan_.roles.channelColumns.membersBelow(maxCellsPerRow);
    /// What all the channels have in common.
    ChannelInfo common_;
    std::vector<Channel> channels_;
    std::map<std::string, std::size_t> numbers_;
    std::vector<Row> timeRows_;
    std::vector<std::size_t> timeLines_;
    std::vector<double> firstTimes_;
    std::optional<Sampling> sampling_;
};

} // namespace

std::unique_ptr<WaveformSource> openRowTable(TablePlan plan) { return std::make_unique<RowTable>(std::move(plan)); }

} // namespace mvt
