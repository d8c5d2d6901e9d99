#include "mvt/io/text/table_plan.hpp"

#include "mvt/io/file_list.hpp"
#include "mvt/io/layout/matrix_direction.hpp"
#include "mvt/io/option_hint.hpp"
#include "mvt/io/text/rohde_schwarz_csv.hpp"
#include "mvt/io/text/table_channels.hpp"
#include "mvt/io/text/table_matrix.hpp"
#include "mvt/io/text/table_opening.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mvt {
namespace {

/// A double holds every whole number up to here, and no record has as many samples.
constexpr double largestHeaderCount = 1e15;
/// The x742 family writes its corrected codes with fractions; no detector's baseline is so many volts.
constexpr double highestBaselineVolts = 16;
/// Units of time lie a factor of 1,000 apart, so a rough match with the stated interval identifies one.
constexpr double timeUnitMismatch = 0.5;

std::optional<std::size_t> wholeCount(std::optional<double> value) {
    return value && *value >= 1 && *value < largestHeaderCount ? std::optional(static_cast<std::size_t>(*value))
                                                               : std::nullopt;
}

class TablePlanner {
public:
    TablePlanner(TablePlan& plan, TableHead head, const FileLayout& layout, std::optional<RohdeSchwarzCsv> described)
        : plan_(plan), opening_(plan, std::move(head)), layout_(layout), described_(std::move(described)) {}

    /// Returns a plan for each column of times that has channels of its own, or else one.
    std::vector<TablePlan> run() {
        plan_.firstRow = head_.firstRow;
        refuseOtherContent();
        readSettings(plan_, 0);
        plan_.recordLength = plan_.recordLength ? plan_.recordLength : layout_.recordLength;
        skipRowsAboveGap();
        TableMatrix matrix(plan_);
        const MatrixLayout found = analyse(matrix);
        std::ranges::copy(found.notes, std::back_inserter(plan_.warnings));
        plan_.guessed = !plan_.warnings.empty();
        plan_.roles = static_cast<const TableRoles&>(found);
        plan_.roles.skippedRows = layout_.skippedRows.value_or(labelLines_);
        plan_.roles.skippedRows.add(matrix.linesOf(found.skippedRows));
        plan_.roles.timeRows = matrix.linesOf(found.timeRows);
        if (found.traces == PulsesIn::Rows) {
            planRows(found);
        } else {
            planColumns(found, matrix);
        }
        if (plan_.values.empty()) {
            throw notAVoltageTrace(
                Message("The table has no column of voltages: only times, logic levels or other units."));
        }
        nameTableChannels(plan_, head_, described_ && !layout_.pulsesIn ? true : found.tracesAreChannels);
        const bool inSeconds = plan_.timeColumn && plan_.secondsPerUnit(opening_.axisIn(*plan_.timeColumn)) == 1;
        inferMissingUnits(plan_, inSeconds || described_ || head_.settings.contains("segments"));
        return partedByTimes();
    }

private:
    [[nodiscard]] std::string title(std::size_t column) const { return opening_.title(column); }

    void refuseOtherContent() const {
        const std::string type = lowerCase(head_.setting("waveform type"));
        if (type.starts_with("digital") || type.find("iq") != std::string::npos || type == "i/q" ||
            (title(1) == "i" && title(2) == "q")) {
            throw notAVoltageTrace(Message("The file holds logic channels or I/Q pairs, not a voltage trace."));
        }
        if (lowerCase(head_.setting("pt fmt")) == "env" || lowerCase(head_.setting("point format")) == "env") {
            throw notAVoltageTrace(Message("The file holds an envelope of extremes, not a voltage trace."));
        }
        // A unit of time, or the user, says more than a heading.
        const std::string unit = lowerCase(head_.columns[0].unit);
        if (secondsPer(unit) || layout_.timeColumns) {
            return;
        }
        if (lowerCase(head_.setting("horizontal units")).ends_with("hz") || title(0).starts_with("freq") ||
            unit.ends_with("hz") || unit == "hertz") {
            throw notAVoltageTrace(Message("The file holds a frequency spectrum, not a voltage trace."));
        }
        if (title(1) == "rise_1" || title(1) == "status" || title(0) == "threshold") {
            throw Error(Message("The table holds crossing times, fits or thresholds, not waveforms."),
                        Message("Open the recorded pulses themselves."));
        }
    }

    /// Tektronix repeats its settings for each block of columns, and `cell` is where a block's values stand.
    void readSettings(TablePlan& plan, std::size_t cell) const {
        plan.statedInterval.reset();
        if (const auto interval = head_.numericSetting("sample interval", cell); interval > 0 && interval < infinity) {
            plan.intervalUnit = secondsPer(head_.setting("sample interval", cell + 1)).value_or(1);
            plan.statedInterval = interval.value_or(0) * plan.intervalUnit;
        }
        plan.promisedLength = wholeCount(head_.numericSetting("record length", cell));
        if (head_.numericSetting("fastframe count", cell) > 1) {
            plan.recordLength = plan.promisedLength;
        } else if (lowerCase(head_.setting("segments", 1)) == "segmentsize") {
            plan.promisedLength = wholeCount(head_.numericSetting("segments", 2));
            plan.recordLength = head_.numericSetting("segments") > 1 ? plan.promisedLength : std::nullopt;
        }
    }

    /// A few numbers, a blank line and then a long column are a time stamp and its samples, whatever their values.
    void skipRowsAboveGap() {
        const std::vector<std::size_t>& lines = opening_.lineNumbers;
        const auto isGap = [](std::size_t line, std::size_t next) { return next != line + 1; };
        const auto beforeGap = std::ranges::adjacent_find(lines, isGap);
        if (opening_.width > 1 || layout_.skippedRows ||
            lines.end() - beforeGap <= static_cast<std::ptrdiff_t>(shortestPulse) ||
            beforeGap - lines.begin() >= static_cast<std::ptrdiff_t>(mostLabelRows) ||
            std::adjacent_find(beforeGap + 1, lines.end(), isGap) != lines.end()) {
            return;
        }
        labelLines_.add(lines.front() - 1, *beforeGap);
        plan_.firstRow = TableMatrix(plan_).positionOf(static_cast<std::size_t>(beforeGap - lines.begin()) + 1);
        plan_.warnings.push_back(withOptionHint(
            Message("Row %1 holds labels of the pulses, such as time stamps, and is left out.", labelLines_.text()),
            "--skip-rows none keeps it"));
    }

    MatrixLayout analyse(TableMatrix& matrix) {
        LayoutHints hints = opening_.hints();
        if (described_) {
            hints.known = PulsesIn::Columns;
            hints.tracesAreNamed = true;
        }
        // The reader passes over the lines that the user leaves out, and the analysis counts rows of numbers.
        FileLayout stated = layout_;
        stated.recordLength = plan_.recordLength;
        if (stated.skippedRows) {
            stated.skippedRows.emplace();
        }
        if (stated.timeRows) {
            stated.timeRows = matrix.rowsOn(*layout_.timeRows);
            if (stated.timeRows->empty() != layout_.timeRows->empty()) {
                throw LayoutNeeded(Message("Row %1 holds no numbers.", layout_.timeRows->text()),
                                   Message("Count the rows as the lines of the file, from 1."));
            }
        }
        if (std::max(stated.timeColumns.value_or(IndexSet()).bound(),
                     stated.channelColumns.value_or(IndexSet()).bound()) > opening_.width) {
            throw LayoutNeeded(Message("The table has only %1 columns.", opening_.width),
                               Message("Name rows and columns that it has."));
        }
        if (!stated.channelColumns && statedDirection(stated) != PulsesIn::Columns) {
            stated.channelColumns = opening_.channelColumns();
            stated.channelColumns = stated.channelColumns->empty() ? std::nullopt : stated.channelColumns;
        }
        return analyseMatrix(matrix.asNumbers(), stated, hints);
    }

    void planRows(const MatrixLayout& found) {
        plan_.kind =
            found.tracesAreChannels.value_or(false) ? TablePlan::Kind::ChannelPerRow : TablePlan::Kind::PulsePerRow;
        plan_.labelColumns = found.skippedColumns;
        plan_.labelColumns.add(found.channelColumns);
        if (plan_.labelColumns.nthOutside(0) >= opening_.width) {
            throw LayoutNeeded(Message("No samples are left."), Message("Leave out fewer rows or columns."));
        }
        plan_.timeScale =
            layout_.timeUnit ? layout_.timeUnit : secondsPer(splitHeading(head_.columns[0].firstCell).unit);
        if (const auto interval = opening_.intervalAfterChannel(); interval && plan_.labelColumns.contains(1)) {
            plan_.statedInterval = interval;
            plan_.warnings.push_back(
                Message("Column 2 is taken for the sample interval, %1.", formatQuantity(*interval, Unit::Second)));
            plan_.guessed = true;
        }
        addValues(plan_.labelColumns.nthOutside(0), std::nullopt);
    }

    void planColumns(const MatrixLayout& found, TableMatrix& matrix) {
        plan_.labelRows = found.skippedRows.bound();
        timeColumns_ = found.timeColumns.membersBelow(opening_.width);
        if (!timeColumns_.empty()) {
            plan_.timeColumn = timeColumns_.front();
            findTimeScale();
        }
        if (!layout_.skippedColumns) {
            findLabelColumns(plan_, head_, opening_.rows, opening_.width);
        }
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < head_.columns.size(); ++column) {
            if (found.timeColumns.contains(column)) {
                plan_.roles.skippedColumns.remove(column);
            } else if (!found.skippedColumns.contains(column) && isTrace(column)) {
                columns.push_back(column);
            } else {
                plan_.roles.skippedColumns.add(column);
            }
        }
        if (described_) {
            applyDescription(columns, matrix);
        }
        for (const std::size_t column : columns) {
            addValues(column, timeColumns_.empty()
                                  ? std::nullopt
                                  : std::optional(timeColumns_[timesOfTrace(column, timeColumns_, columns.front())]));
        }
        if (plan_.labelRows > 0) {
            plan_.firstRow = matrix.positionOf(plan_.labelRows);
        }
    }

    void findTimeScale() {
        const std::string unit = head_.columns[*plan_.timeColumn].unit;
        plan_.timeScale = layout_.timeUnit ? layout_.timeUnit : secondsPer(unit);
        const bool counted = findRigolTimes() || lowerCase(unit).starts_with("sample");
        if (!unit.empty() && !plan_.timeScale && !counted) {
            throw LayoutNeeded(Message("\"%1\" is not a known unit of time.", unit),
                               withOptionHint(Message("State the unit of the times."), "--time-unit ns"));
        }
    }

    /// Rigol numbers the rows, and puts the start and the step where two more channels' units would be.
    bool findRigolTimes() {
        std::size_t start = 0;
        while (start < head_.columns.size() && !(title(start) == "start" && title(start + 1) == "increment")) {
            ++start;
        }
        if (start == head_.columns.size() || start <= *plan_.timeColumn ||
            secondsPer(head_.columns[*plan_.timeColumn].unit) || head_.columns[*plan_.timeColumn].unit.empty()) {
            return false;
        }
        plan_.timeOrigin = parseNumber(head_.columns[start].unit).value_or(noValue);
        plan_.statedInterval = plan_.timeScale =
            layout_.timeUnit.value_or(parseNumber(head_.columns[start + 1].unit).value_or(0));
        requireValidScales({.interval = plan_.timeScale}, plan_.timeOrigin, 0);
        head_.columns.resize(start);
        return true;
    }

    void applyDescription(const std::vector<std::size_t>& columns, TableMatrix& matrix) {
        for (std::size_t i = 0; i < columns.size() && columns.size() == described_->channels.size(); ++i) {
            const auto& [name, unit] = described_->channels[i];
            head_.columns[columns[i]].title = name;
            // Raw codes are written under the same unit as volts.
            head_.columns[columns[i]].unit = voltsPer(unit) ? "" : unit;
        }
        plan_.statedInterval = described_->interval;
        if (!plan_.timeColumn) {
            plan_.timeOrigin = described_->start;
            if (const std::size_t count = described_->acquisitions; count > 1 && !plan_.recordLength) {
                if (matrix.rowCount() % count != 0) {
                    throw LayoutNeeded(
                        Message("The %1 rows do not make the %2 records that the file's description announces.",
                                matrix.rowCount(), count),
                        withOptionHint(Message("Give the samples per record."), "--record-length N"));
                }
                plan_.recordLength = matrix.rowCount() / count;
            }
        }
    }

    /// Says whether a column holds a voltage trace, and warns if it holds a trace of another kind.
    bool isTrace(std::size_t column) {
        const TableHead::Column& heading = head_.columns[column];
        if (lowerCase(heading.firstCell).starts_with("0x") || isLogicName(title(column)) ||
            (opening_.holdsNumbers(column) && isOtherTrace(column))) {
            plan_.warnings.push_back(notAVoltageWarning(heading.title));
            return false;
        }
        if ((head_.settingsBeside && column % 6 != 4) ||
            (!opening_.holdsNumbers(column) &&
             (heading.title.empty() || !heading.firstCell.empty() || opening_.isHeadedAsTime(column)))) {
            return false;
        }
        if (layout_.skippedColumns) {
            return true;
        }
        if (column == plan_.eventColumn || std::ranges::count(plan_.sourceColumns, column) > 0) {
            return false;
        }
        const bool timesOfItsOwn =
            opening_.isHeadedAsTime(column) &&
            (secondsPer(heading.unit) || (opening_.axisIn(column).plausible() && opening_.width > 2));
        // A row's number, or its pulse's, may stand before the times.
        const bool numbersRows = column < plan_.timeColumn && !voltsPer(heading.unit) &&
                                 ((heading.title.empty() && opening_.hasTitles()) || namesPulse(heading.title) ||
                                  opening_.isHeadedAsTime(column) || opening_.axisIn(column).countsByOne());
        return !timesOfItsOwn && !numbersRows;
    }

    /// Tektronix writes logic channels and spectra in blocks beside the voltages, each under settings of its own.
    [[nodiscard]] bool isOtherTrace(std::size_t column) const {
        for (std::size_t cell = column; cell-- > 0 && head_.settings.contains("waveform type");) {
            if (lowerCase(head_.setting("waveform type", cell)) == "waveform type") {
                return lowerCase(head_.setting("waveform type", cell + 1)).starts_with("digital") ||
                       lowerCase(head_.setting("horizontal units", cell + 1)).ends_with("hz");
            }
        }
        return false;
    }

    [[nodiscard]] bool isLogicName(const std::string& name) const {
        return head_.columns.size() <= 2 * mostChannelColumns && name.size() > 1 && name[0] == 'd' &&
               isDigit(name[1]) && (name.find("-d") != std::string::npos || !head_.settings.empty()) &&
               plan_.timeColumn &&
               (head_.settings.contains("model") || head_.settings.contains("x-axis") || head_.settings.contains("x"));
    }

    void addValues(std::size_t column, std::optional<std::size_t> timeColumn) {
        const TableHead::Column& heading = head_.columns[column];
        const std::string unit = heading.unit.empty() ? head_.setting("vertical units", column - 1) : heading.unit;
        ChannelInfo info = unitlessChannel(heading.title, SampleType::Float64);
        if (voltsPer(unit) || meansCounts(unit)) {
            info.unit = meansCounts(unit) ? Unit::Count : Unit::Volt;
            info.unitBasis = UnitBasis::Stated;
        } else if (const std::string lower = lowerCase(unit);
                   !unit.empty() && lower != "a.u." && !lower.starts_with("arb")) {
            plan_.warnings.push_back(
                Message(R"("%1" is in "%2", not in volts, and is left out.)", heading.title, unit));
            return;
        }
        plan_.values.push_back(
            {.column = column, .scale = voltsPer(unit).value_or(1), .info = std::move(info), .timeColumn = timeColumn});
    }

    /// Pulses with times of their own must still be of one setting, and may differ only in where they start.
    void shiftPulsesToOwnTimes() {
        const TimeAxis shared = opening_.axisIn(*plan_.timeColumn);
        for (TablePlan::Values& values : plan_.values) {
            const TimeAxis own = opening_.axisIn(*values.timeColumn);
            if (values.timeColumn != plan_.timeColumn &&
                !(std::abs(own.meanStep() / shared.meanStep() - 1) < TimeAxis::steadySpread &&
                  (!own.uneven() || own.last == shared.last))) {
                throw Error(Message("Column %1 holds other times than column %2.", *values.timeColumn + 1,
                                    *plan_.timeColumn + 1),
                            Message("Save each trace to a file of its own."));
            }
            values.timeShift = values.timeColumn != plan_.timeColumn ? own.first - shared.first : 0;
        }
    }

    std::vector<TablePlan> partedByTimes() {
        if (timeColumns_.size() > 1 && plan_.kind == TablePlan::Kind::PulsePerColumn) {
            shiftPulsesToOwnTimes();
        }
        if (timeColumns_.size() <= 1 || plan_.kind != TablePlan::Kind::ChannelPerColumn) {
            return {std::move(plan_)};
        }
        const std::vector<TablePlan::Values> all = std::exchange(plan_.values, {});
        std::vector<TablePlan> plans;
        for (const TablePlan::Values& values : all) {
            if (plans.empty() || plans.back().timeColumn != values.timeColumn) {
                TablePlan& block = plans.emplace_back(plan_);
                const std::size_t column = *values.timeColumn;
                block.timeColumn = column;
                block.besideOtherTimes = true;
                if (const auto unit = secondsPer(head_.columns[column].unit); unit && !layout_.timeUnit) {
                    block.timeScale = unit;
                }
                if (column != plan_.timeColumn) {
                    readSettings(block, head_.settingsBeside ? column - column % 6 : column);
                }
                plan_.warnings.clear();
            }
            plans.back().values.push_back(values);
        }
        return plans;
    }

    TablePlan& plan_;
    TableOpening opening_;
    TableHead& head_ = opening_.head;
    const FileLayout& layout_;
    std::optional<RohdeSchwarzCsv> described_;
    IndexSet labelLines_;
    std::vector<std::size_t> timeColumns_;
};

bool isBareWaveDumpText(const TablePlan& plan, const std::filesystem::path& path) {
    const auto name = channelInName(path, true);
    if (!name || name->channel != path.stem() || path.extension() != ".txt" ||
        lowerCase(name->channel).starts_with("ch") || plan.timeColumn || plan.eventColumn || plan.recordLength ||
        plan.kind != TablePlan::Kind::ChannelPerColumn) {
        return false;
    }
    const ChannelInfo& info = plan.values[0].info;
    TableReader row = plan.readerAt(plan.firstRow, shortRowBytes);
    return info.unit == Unit::Count ||
           (info.unitBasis != UnitBasis::Stated && row.next() && row.number(0) > highestBaselineVolts);
}

} // namespace

std::optional<double> TablePlan::secondsPerUnit(const TimeAxis& times) const {
    if (timeScale) {
        return timeScale;
    }
    for (const double unit : {intervalUnit, 1.0}) {
        if (statedInterval && std::abs(times.meanStep() * unit / *statedInterval - 1) < timeUnitMismatch) {
            return unit;
        }
    }
    return times.meanStep() < longestBareInterval ? std::optional(1.0) : std::nullopt;
}

std::vector<TablePlan> planTable(const std::filesystem::path& path, const FileLayout& layout) {
    TablePlan plan{.file = std::make_shared<const BinaryFile>(path)};
    plan.dialect = detectDialect(plan.file, layout.skippedRows.value_or(IndexSet()));
    TableReader rows(plan.file, plan.dialect);
    std::optional<TableHead> head = readTableHead(rows, layout.timeRows.value_or(IndexSet()));
    if (!head) {
        if (layout.skippedRows && !layout.skippedRows->empty()) {
            throw LayoutNeeded(Message("No samples are left."), Message("Leave out fewer rows or columns."));
        }
        refuseRohdeSchwarzDescription(path);
        throw Error(Message("The content is not in a known waveform format: the text has no rows of numbers."),
                    Message("Save the pulses as a table of numbers, or in the instrument's own format."));
    }
    std::vector<TablePlan> plans = TablePlanner(plan, std::move(*head), layout, describeRohdeSchwarzCsv(path)).run();
    if (isBareWaveDumpText(plans.front(), path)) {
        throw LayoutNeeded(Message("WaveDump text without headers does not show where a record ends."),
                           withOptionHint(Message("Give the samples per record."), "--record-length N"));
    }
    return plans;
}

} // namespace mvt
