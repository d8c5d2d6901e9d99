#include "mvt/io/text/table_segments.hpp"

#include "mvt/io/option_hint.hpp"
#include "mvt/io/text/table_blocks.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mvt {
namespace {

/// A number with so few digits, such as 1e-05, shows no fixed format by which to tell a cut.
constexpr std::ptrdiff_t mostDigitsOfShortNumber = 4;

/// A step of this many times the longest before it is no longer one between samples.
constexpr double stepsOfJump = 1.5;

/// Sorting such rows would shuffle the samples of several records together, so it is not advised.
LayoutNeeded timeOutOfOrder(const TablePlan& plan, std::size_t line) {
    return {
        Message("The times do not rise."),
        withOptionHint(
            Message(
                "If column %1 does not hold the samples' times, say which does. If this row is a stray, leave it out.",
                plan.timeColumn.value_or(0) + 1),
            "--time-columns, or --skip-rows"),
        {},
        Message("line %1", line)};
}

class SegmentFinder {
public:
    explicit SegmentFinder(TablePlan& plan) : plan_(plan) {}

    std::vector<TableSegment> run() {
        bool broken = false;
        std::size_t line = plan_.firstRow.line - 1;
        for (TableReader rows = plan_.readerAt(plan_.firstRow); rows.next();) {
            if (!rows.terminated() && isCutRow(rows)) {
                cut_ = true;
                break;
            }
            if (const double time = timeOfRow(plan_, rows); std::isfinite(time) && !isLoneNumber(rows, time)) {
                add(rows, time);
            } else {
                addStray(rows);
            }
            endsCleanly_ = rows.terminated();
            broken |= rows.lineNumber() != ++line || rows.beginsWithLetter();
        }
        if (broken && !plan_.timeColumn && !plan_.recordLength && !labelled_ && !plan_.dialect.skippedLines) {
            if (std::vector<TableSegment> blocks = findBlocks(plan_); !blocks.empty()) {
                return blocks;
            }
        }
        if (strayRows_ > 0) {
            plan_.warnings.push_back(strayRowsWarning(strayRows_, firstStray_));
        }
        judgeLastSegment();
        for (const TableSegment& segment : segments_) {
            if (!(segment.times.meanStep() > 0)) {
                if (segments_.size() == 1 && segment.times.count == 1) {
                    throw fileWithoutRecords();
                }
                throw timeOutOfOrder(plan_, segment.position.line);
            }
        }
        return std::move(segments_);
    }

private:
    /// A count above a record, or a total below it, looks like a time, but has no values and does not continue the
    /// times.
    [[nodiscard]] bool isLoneNumber(const TableReader& row, double time) const {
        if (!plan_.timeColumn || segments_.empty()) {
            return false;
        }
        const TimeAxis& times = segments_.back().times;
        if (times.count < 2 || (time > times.last && time - times.last <= stepsOfJump * times.longestStep)) [[likely]] {
            return false;
        }
        // Keysight leaves the values out at the start of a record, but keeps their cells.
        const bool restarts = times.count == plan_.recordLength && row.cells().size() > *plan_.timeColumn + 1;
        return !restarts && std::ranges::none_of(plan_.values, [&](const TablePlan::Values& values) {
            return row.number(values.column).has_value();
        });
    }

    [[gnu::noinline]] void addStray(const TableReader& row) {
        afterStray_ = true;
        if (plan_.besideOtherTimes && row.cell(*plan_.timeColumn).empty()) {
            return;
        }
        firstStray_ = strayRows_++ == 0 ? row.lineNumber() : firstStray_;
        plan_.roles.skippedRows.add(row.lineNumber() - 1);
    }

    void add(const TableReader& row, double time) {
        const bool otherEvent = labelled_ && changesEvent(row);
        if (segments_.empty() || otherEvent || beginsRecord(row, time)) {
            requireRecordsWithinLimits(segments_.size() + 1, 0);
            segments_.push_back({.position = row.position()});
            afterStray_ = false;
        }
        TableSegment& segment = segments_.back();
        segment.times.add(plan_.timeColumn ? time : static_cast<double>(segment.times.count));
        rowBeforeLast_ = segment.lastRow;
        segment.lastRow = row.position();
        segment.bytes = row.endOffset() - segment.position.offset;
        segment.interrupted |= afterStray_;
        if (segment.times.count > maxSamplesPerRecord) {
            requireRecordsWithinLimits(1, segment.times.count);
        }
    }

    [[gnu::noinline]] bool changesEvent(const TableReader& row) {
        requireOneSource(row);
        const std::optional<double> event = plan_.eventColumn ? row.number(*plan_.eventColumn) : std::nullopt;
        return event && std::exchange(event_, event) != event;
    }

    void requireOneSource(const TableReader& row) {
        for (std::size_t i = 0; i < plan_.sourceColumns.size(); ++i) {
            const std::optional<double> source = row.number(plan_.sourceColumns[i]);
            if (i == sources_.size()) {
                sources_.push_back(source);
            } else if (source && source != sources_[i]) {
                throw Error(Message("The rows belong to more than one channel."),
                            Message("Save each channel to a column or a file of its own."), {},
                            Message("line %1", row.lineNumber()));
            }
        }
    }

    [[nodiscard]] bool beginsRecord(const TableReader& row, double time) const {
        const TimeAxis& times = segments_.back().times;
        if (times.count == plan_.recordLength) {
            return true;
        }
        if (!plan_.timeColumn || time >= times.last) {
            return false;
        }
        if (times.count < 2 || time > (times.first + times.last) / 2) {
            throw timeOutOfOrder(plan_, row.lineNumber());
        }
        return true;
    }

    /// A last row without an ending is whole unless it is shorter than the two before it, which agree.
    [[nodiscard]] bool isCutRow(const TableReader& row) const {
        if (segments_.empty() || segments_.back().times.count < 2) {
            return false;
        }
        const auto shape = [](const TableReader& reader) {
            const std::string last = reader.cell(reader.width() - 1);
            // Only numbers in a fixed format give a cut away.
            const bool fixed = last.find_first_of("eE") != std::string::npos;
            return std::pair(reader.width(), fixed ? std::ranges::count_if(last, isDigit) : 0);
        };
        TableReader earlier = plan_.readerAt(rowBeforeLast_, shortRowBytes);
        TableReader later = plan_.readerAt(segments_.back().lastRow, shortRowBytes);
        if (!earlier.next() || !later.next() || shape(earlier) != shape(later)) {
            return false;
        }
        const auto [width, digits] = shape(later);
        if (row.width() != width) {
            return row.width() < width && row.cells().size() < later.cells().size();
        }
        const std::string last = row.cell(width - 1);
        return !parseNumber(last) ||
               (digits > mostDigitsOfShortNumber && std::ranges::count_if(last, isDigit) < digits && last != "0" &&
                std::isfinite(*parseNumber(last)));
    }

    void judgeLastSegment() {
        if (segments_.empty()) {
            throw fileWithoutRecords();
        }
        const std::size_t rows = segments_.back().times.count;
        const std::size_t usual = plan_.recordLength.value_or(segments_.front().times.count);
        const bool othersAlike = std::all_of(segments_.begin(), segments_.end() - 1,
                                             [&](const TableSegment& other) { return other.times.count == usual; });
        if (rows < usual && (rows == 1 || plan_.recordLength || (othersAlike && (cut_ || !endsCleanly_)))) {
            segments_.pop_back();
            if (segments_.empty()) {
                throw fileWithoutRecords();
            }
            plan_.warnings.push_back(cutRecordWarning(segments_.size()));
        } else if (rows < usual && othersAlike && segments_.size() > 2) {
            plan_.warnings.push_back(
                Message("The last record has %1 samples and the others %2; the file may be cut short.", rows, usual));
        } else if (segments_.size() == 1 && rows < plan_.promisedLength.value_or(0)) {
            plan_.warnings.push_back(
                Message("The file is cut short: it has %1 of the %2 samples that its header announces.", rows,
                        *plan_.promisedLength));
        } else if (cut_) {
            plan_.warnings.push_back(Message("The file is cut short; its last row is left out."));
        }
    }

    TablePlan& plan_;
    bool labelled_ = plan_.eventColumn || !plan_.sourceColumns.empty();
    std::vector<TableSegment> segments_;
    std::optional<double> event_;
    std::vector<std::optional<double>> sources_;
    TextPosition rowBeforeLast_;
    std::size_t strayRows_ = 0;
    std::size_t firstStray_ = 0;
    bool afterStray_ = false;
    bool cut_ = false;
    bool endsCleanly_ = true;
};

} // namespace

std::vector<TableSegment> findSegments(TablePlan& plan) { return SegmentFinder(plan).run(); }

} // namespace mvt
