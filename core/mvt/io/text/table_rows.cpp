// A table with a pulse per row.

#include "mvt/io/text/table_plan.hpp"

#include <algorithm>

namespace mvt {
namespace {

class RowTable final : public WaveformSource {
public:
    explicit RowTable(TablePlan plan) : plan_(std::move(plan)), info_(plan_.values.front().info) {
        const std::size_t firstColumn = plan_.values.front().column;
        std::size_t shortest = SIZE_MAX;
        std::size_t strayRows = 0;
        std::size_t firstStray = 0;
        for (TableReader rows = plan_.readerAt(plan_.firstRow); rows.next();) {
            const std::size_t samples = std::max(std::min(rows.width(), plan_.endColumn), firstColumn) - firstColumn;
            const bool shortened = !rows_.empty() && shortest == info_.longestRecord && samples < shortest;
            if (!rows.terminated() && (shortened || rows.endsInCutNumber())) {
                plan_.warnings.push_back(cutRecordWarning(rows_.size()));
            } else if (samples < 2 || !(rows.number(firstColumn) || rows.number(firstColumn + 1) ||
                                        rows.number(firstColumn + samples / 2))) {
                firstStray = strayRows++ == 0 ? rows.lineNumber() : firstStray;
            } else {
                rows_.push_back({rows.position(), rows.endOffset() - rows.position().offset, samples});
                requireRecordsWithinLimits(rows_.size(), samples);
                info_.samples = rows_.size() == 1 ? samples : info_.samples;
                info_.longestRecord = std::max(info_.longestRecord, samples);
                shortest = std::min(shortest, samples);
            }
        }
        if (rows_.empty()) {
            throw fileWithoutRecords();
        }
        if (strayRows > 0) {
            plan_.warnings.push_back(strayRowsWarning(strayRows, firstStray));
        }
        info_.records = rows_.size();
        info_.interval = plan_.statedInterval;
        info_.intervalTolerance = printedIntervalTolerance;
        requireValidScales(info_, plan_.timeOrigin, plan_.firstRow.offset);
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override { return {info_}; }
    [[nodiscard]] std::vector<Message> warnings() const override { return plan_.warnings; }

    [[nodiscard]] Record read(std::size_t /*channel*/, std::size_t index) const override {
        const TablePlan::Values& values = plan_.values.front();
        TableReader row = plan_.readerAt(rows_.at(index).position, rows_[index].bytes);
        std::vector<double> samples = row.next() ? row.numbers(values.column) : std::vector<double>();
        samples.resize(rows_[index].samples, noValue);
        Record record = tableRecord(std::move(samples), values.scale);
        record.waveform.start = plan_.timeOrigin;
        record.waveform.interval = info_.interval.value_or(0);
        return record;
    }

private:
    struct Row {
        TextPosition position;
        std::size_t bytes;
        std::size_t samples;
    };

    TablePlan plan_;
    ChannelInfo info_;
    std::vector<Row> rows_;
};

} // namespace

std::unique_ptr<WaveformSource> openRowTable(TablePlan plan) { return std::make_unique<RowTable>(std::move(plan)); }

} // namespace mvt
