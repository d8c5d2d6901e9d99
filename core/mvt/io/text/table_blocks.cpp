#include "mvt/io/text/table_blocks.hpp"

#include "mvt/io/option_hint.hpp"

#include <algorithm>

namespace mvt {
namespace {

/// Lists the runs of rows without a gap or a title between them, other than the short ones, which are labels.
std::vector<TableSegment> unbrokenRuns(const TablePlan& plan, std::size_t labelRows, bool& fitsNoRule) {
    std::vector<TableSegment> runs(1);
    std::size_t lastLine = plan.firstRow.line - 1;
    std::size_t toSkip = 0;
    const auto endRun = [&] {
        const std::size_t count = runs.back().times.count;
        fitsNoRule |= count > mostLabelRows && count < shortestPulse;
        runs.resize(count >= shortestPulse ? runs.size() + 1 : runs.size());
        runs.back() = {};
        toSkip = labelRows;
        requireRecordsWithinLimits(runs.size(), 0);
    };
    for (TableReader rows = plan.readerAt(plan.firstRow); rows.next(); lastLine = rows.lineNumber()) {
        const bool title = rows.beginsWithLetter() && !rows.number(plan.values.front().column);
        if (title || rows.lineNumber() != lastLine + 1) {
            endRun();
        }
        if (title || toSkip > 0) {
            toSkip -= title ? 0 : 1;
            continue;
        }
        TableSegment& run = runs.back();
        run.position = run.times.count == 0 ? rows.position() : run.position;
        run.lastRow = rows.position();
        run.bytes = rows.endOffset() - run.position.offset;
        run.times.add(static_cast<double>(run.times.count));
    }
    endRun();
    runs.pop_back();
    return runs;
}

} // namespace

std::vector<TableSegment> findBlocks(TablePlan& plan) {
    bool irregular = false;
    std::vector<TableSegment> runs = unbrokenRuns(plan, 0, irregular);
    if (runs.size() < 2) {
        return {};
    }
    const std::size_t length = runs.front().times.count;
    if (plan.labelRows > 0 && runs[1].times.count == length + plan.labelRows) {
        runs = unbrokenRuns(plan, plan.labelRows, irregular);
    }
    const bool cut = runs.size() > 2 && runs.back().times.count < length;
    runs.resize(cut ? runs.size() - 1 : runs.size());
    if (irregular || std::ranges::any_of(runs, [&](const TableSegment& run) { return run.times.count != length; })) {
        if (runs.size() > 2) {
            plan.warnings.push_back(
                Message("Gaps part the rows into blocks of unequal length. They are all read as one record."));
            plan.guessed = true;
        }
        return {};
    }
    if (cut) {
        plan.warnings.push_back(cutRecordWarning(runs.size()));
    }
    plan.warnings.push_back(
        withOptionHint(Message("Gaps part the rows into %1 records, unless a record length is given.", runs.size()),
                       "--record-length N"));
    plan.guessed = true;
    return runs;
}

} // namespace mvt
