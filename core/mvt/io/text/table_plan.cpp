#include "mvt/io/text/table_plan.hpp"

#include "mvt/io/file_list.hpp"
#include "mvt/io/text/table_channels.hpp"
#include "mvt/io/text/table_orientation.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// A double holds every whole number up to here, and no record has as many samples.
constexpr double largestHeaderCount = 1e15;
/// The plan is made from the opening rows alone, which keeps opening a large file quick.
constexpr std::size_t mostOpeningRows = 32;
/// Very long rows end the opening early, to bound its memory.
constexpr std::size_t mostOpeningCells = 1'000'000;
/// A fall after fewer rows is taken for samples, not for the times of a second record.
constexpr std::size_t leastRowsBeforeRestart = 4;
/// In a wide table only a few labels precede the times, and later headings are those of samples or pulses.
constexpr std::size_t mostColumnsBeforeTimes = 4;
/// The edge of a pulse also rises unevenly, so a row must do so for this long to pass for times.
constexpr std::size_t leastUnevenTimes = 32;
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
    TablePlanner(TablePlan& plan, TableHead head, const FileLayout& layout)
        : plan_(plan), head_(std::move(head)), layout_(layout) {}

    void run() {
        plan_.firstRow = head_.firstRow;
        refuseOtherContent();
        readSettings();
        readOpeningRows();
        findAxes();
        if (plan_.kind == TablePlan::Kind::PulsePerRow) {
            plan_.timeColumn.reset();
            addValues(firstValue_);
        } else {
            addValueColumns();
        }
        if (plan_.values.empty()) {
            throw notAVoltageTrace(
                Message("The table has no column of voltages: only times, logic levels or other units."));
        }
        nameTableChannels(plan_, head_, layout_);
        const bool inSeconds = plan_.timeColumn && plan_.secondsPerUnit(axisIn(*plan_.timeColumn)) == 1;
        inferMissingUnits(plan_, inSeconds);
    }

private:
    [[nodiscard]] std::string title(std::size_t column) const {
        return column < head_.columns.size() ? lowerCase(head_.columns[column].title) : "";
    }

    void refuseOtherContent() const {
        const std::string type = lowerCase(head_.setting("waveform type"));
        if (type.starts_with("digital") || type.find("iq") != std::string::npos || type == "i/q" ||
            (title(1) == "i" && title(2) == "q")) {
            throw notAVoltageTrace(Message("The file holds logic channels or I/Q pairs, not a voltage trace."));
        }
        if (lowerCase(head_.setting("horizontal units")).ends_with("hz") || title(0).starts_with("freq") ||
            lowerCase(head_.columns[0].unit).ends_with("hz") || lowerCase(head_.columns[0].unit) == "hertz") {
            throw notAVoltageTrace(Message("The file holds a frequency spectrum, not a voltage trace."));
        }
        if (lowerCase(head_.setting("pt fmt")) == "env" || lowerCase(head_.setting("point format")) == "env") {
            throw notAVoltageTrace(Message("The file holds an envelope of extremes, not a voltage trace."));
        }
        if (title(1) == "rise_1" || title(1) == "status" || title(0) == "threshold") {
            throw Error(Message("The table holds crossing times, fits or thresholds, not waveforms."),
                        Message("Open the recorded pulses themselves."));
        }
    }

    void readSettings() {
        if (const auto interval = head_.numericSetting("sample interval"); interval > 0 && interval < infinity) {
            plan_.intervalUnit = secondsPer(head_.setting("sample interval", 1)).value_or(1);
            plan_.statedInterval = interval.value_or(0) * plan_.intervalUnit;
        }
        plan_.promisedLength = wholeCount(head_.numericSetting("record length"));
        if (head_.numericSetting("fastframe count") > 1) {
            plan_.recordLength = plan_.promisedLength;
        } else if (lowerCase(head_.setting("segments", 1)) == "segmentsize") {
            plan_.promisedLength = wholeCount(head_.numericSetting("segments", 2));
            plan_.recordLength = head_.numericSetting("segments") > 1 ? plan_.promisedLength : std::nullopt;
        }
        plan_.recordLength = plan_.recordLength ? plan_.recordLength : layout_.recordLength;
    }

    void readOpeningRows() {
        TableReader rows = plan_.readerAt(plan_.firstRow, fewRowsBytes);
        for (std::size_t cells = 0; opening_.size() < mostOpeningRows && cells < mostOpeningCells && rows.next();) {
            cells += opening_.emplace_back(rows.numbers()).size();
            width_ = std::max(width_, opening_.back().size());
        }
        head_.columns.resize(std::max(width_, head_.columns.size()));
    }

    /// Reads a column as times, up to where it returns to its beginning for the next record.
    [[nodiscard]] TimeAxis axisIn(std::size_t column) const {
        TimeAxis axis;
        for (const std::vector<double>& row : opening_) {
            if (column >= row.size() || !std::isfinite(row[column]) ||
                (axis.count >= leastRowsBeforeRestart && axis.plausible() &&
                 row[column] < axis.first + axis.meanStep() / 2)) {
                break;
            }
            axis.add(row[column]);
        }
        return axis;
    }

    [[nodiscard]] bool isTimeColumn(std::size_t column) const {
        const TableHead::Column& heading = head_.columns[column];
        return namesTime(heading.title) || secondsPer(heading.unit) || lowerCase(heading.unit) == "sequence";
    }

    /// Finds the column of times or, in a table without one, where the samples begin and which way they run.
    void findAxes() {
        const bool knownToBeRows = layout_.pulsesIn == PulsesIn::Rows || (isWide() && headingsAreTimes());
        // In "event,time,s0,s1,…" the time is a stamp of the whole pulse.
        if (!knownToBeRows && !hasNamedPulsePerRow() && findNamedTimeColumn()) {
            return;
        }
        if (!knownToBeRows && findUnnamedTimeColumn()) {
            return;
        }
        firstValue_ = leadingLabelColumns();
        skipNamedLabels();
        orient(hasNamedPulsePerRow());
    }

    /// Whether the table has more columns than the times and the channels of an oscilloscope.
    [[nodiscard]] bool isWide() const { return width_ > mostChannelColumns + 1; }

    /// "event,…" begins with a column that names the pulses, whereas "pulse1,pulse2,…" begins with a pulse.
    [[nodiscard]] bool firstColumnNamesPulses() const {
        return width_ > 1 && namesPulse(title(0)) && stemOf(title(0)) != stemOf(title(1));
    }

    [[nodiscard]] bool hasNamedPulsePerRow() const { return isWide() && firstColumnNamesPulses(); }

    /// A short run of successive numbers could be samples, unless it begins where counting does.
    [[nodiscard]] bool firstColumnCountsRows() const {
        const TimeAxis first = axisIn(0);
        return first.countsByOne() &&
               (first.count >= TimeAxis::convincingCount || first.first == 0 || first.first == 1);
    }

    /// Beside the rows' numbers, a column that only ever rises holds times or time stamps.
    [[nodiscard]] bool secondColumnStampsRows() const {
        const TimeAxis second = axisIn(1);
        return firstColumnCountsRows() && width_ > 2 && title(1).empty() && second.count >= TimeAxis::convincingCount &&
               second.shortestStep > 0;
    }

    /// Takes a column that rises steadily for the times, in a table whose headings name none.
    bool findUnnamedTimeColumn() {
        const TimeAxis first = axisIn(0);
        const TimeAxis second = axisIn(1);
        if (width_ < 2 || firstColumnNamesPulses() || startsWithLabel() || !first.plausible()) {
            return false;
        }
        // In a wide table, the first column may as well number the pulses, or hold the first sample of each.
        if (isWide() && (firstColumnCountsRows() || first.count < TimeAxis::convincingCount || second.plausible())) {
            return false;
        }
        plan_.timeColumn = secondColumnStampsRows() && second.plausible() ? 1 : 0;
        firstValue_ = *plan_.timeColumn + 1;
        return true;
    }

    /// Counts the columns that name, number or stamp the rows of a table without a column of times.
    [[nodiscard]] std::size_t leadingLabelColumns() const {
        if (secondColumnStampsRows()) {
            return 2;
        }
        const bool numbered = firstColumnCountsRows() && width_ > 1 && !axisIn(1).countsByOne() &&
                              (axisIn(0).count >= TimeAxis::leastCount || !title(1).empty());
        const bool headedAsTime = isTimeColumn(0) && stemOf(title(0)) != stemOf(title(1));
        return firstColumnNamesPulses() || startsWithLabel() || numbered || headedAsTime ? 1 : 0;
    }

    /// "time (ns),0,1,2,…" heads numbered pulses, or is a row of times. Only the content tells.
    [[nodiscard]] bool headingsAreTimes() const {
        return !layout_.pulsesIn && isTimeColumn(0) && parseNumber(title(1)) &&
               (axisIn(0).countsByOne() || startsWithLabel()) && orientationByContent(plan_, 1) == PulsesIn::Rows;
    }

    /// Above a row of times, the corner of the table may be empty.
    [[nodiscard]] bool startsWithLabel() const {
        const std::string& corner = head_.columns[0].firstCell;
        return corner.empty() ? width_ > TimeAxis::convincingCount && axisAlong(0, 1).plausible()
                              : !parseNumber(corner);
    }

    /// Takes the times from the column whose heading says that it holds them.
    bool findNamedTimeColumn() {
        const bool wide = isWide();
        for (std::size_t column = 0; column < (wide ? mostColumnsBeforeTimes : width_); ++column) {
            if (!isTimeColumn(column) || (wide && stemOf(title(column)) == stemOf(title(column + 1)))) {
                continue;
            }
            // Of "sample,time,value", the times are the better axis.
            column += column + 2 < width_ && head_.columns[column].unit.empty() && isTimeColumn(column + 1) ? 1 : 0;
            const std::string& unit = head_.columns[column].unit;
            plan_.timeColumn = column;
            plan_.timeScale = secondsPer(unit);
            if (!unit.empty() && !plan_.timeScale && !findRigolTimes() && !lowerCase(unit).starts_with("sample")) {
                throw Error(Message("\"%1\" is not a known unit of time.", unit),
                            Message("Head the column with s, ms, us, ns or ps, and save the file as UTF-8."));
            }
            return true;
        }
        return false;
    }

    /// Rigol numbers the rows, and puts the start and the step where two more channels' units would be.
    bool findRigolTimes() {
        std::size_t start = 0;
        while (start < head_.columns.size() && !(title(start) == "start" && title(start + 1) == "increment")) {
            ++start;
        }
        if (start == head_.columns.size() || start <= *plan_.timeColumn) {
            return false;
        }
        plan_.timeOrigin = parseNumber(head_.columns[start].unit).value_or(noValue);
        plan_.statedInterval = plan_.timeScale = parseNumber(head_.columns[start + 1].unit).value_or(0);
        requireValidScales({.interval = plan_.timeScale}, plan_.timeOrigin, 0);
        head_.columns.resize(start);
        return true;
    }

    /// In "event,energy,s0,s1,…,note" the samples are the long run of columns that share a name.
    void skipNamedLabels() {
        const std::string stem = stemOf(title(width_ / 2));
        const auto inRun = [&](std::size_t column) { return !title(column).empty() && stemOf(title(column)) == stem; };
        std::size_t first = width_ / 2;
        std::size_t end = first;
        while (first > firstValue_ && inRun(first - 1)) {
            --first;
        }
        while (inRun(end)) {
            ++end;
        }
        if (end - first > mostChannelColumns) {
            firstValue_ = first;
            plan_.endColumn = end < head_.columns.size() ? end : SIZE_MAX;
        }
    }

    void orient(bool labelledRows) {
        std::optional<PulsesIn> pulsesIn = layout_.pulsesIn;
        const std::string stem = stemOf(title(width_ > mostChannelColumns ? width_ / 2 : width_ - 1));
        if (!pulsesIn && (labelledRows || (width_ > mostChannelColumns && stem == "sample"))) {
            pulsesIn = PulsesIn::Rows;
        } else if (!pulsesIn &&
                   (width_ - firstValue_ <= 1 || namesPulse(stem) || (!stem.empty() && width_ <= mostChannelColumns))) {
            pulsesIn = PulsesIn::Columns;
        } else if (!pulsesIn) {
            pulsesIn = startsWithTimeRow() ? PulsesIn::Rows : orientationByContent(plan_, firstValue_);
            if (!pulsesIn) {
                throw LayoutNeeded(Message("The table does not show whether each row or each column is a pulse."),
                                   Message("Give --pulses-in rows or --pulses-in columns."));
            }
            plan_.warnings.push_back(pulsesIn == PulsesIn::Rows
                                         ? Message("Each row is read as a pulse; --pulses-in columns changes that.")
                                         : Message("Each column is read as a pulse; --pulses-in rows changes that."));
        }
        if (pulsesIn == PulsesIn::Rows) {
            plan_.kind = TablePlan::Kind::PulsePerRow;
            takeTimeRow();
        }
    }

    [[nodiscard]] TimeAxis axisAlong(std::size_t row, std::size_t firstColumn) const {
        TimeAxis axis;
        for (std::size_t column = firstColumn; row < opening_.size() && column < opening_[row].size(); ++column) {
            axis.add(opening_[row][column]);
        }
        return axis;
    }

    [[nodiscard]] bool startsWithTimeRow() const {
        const TimeAxis axis = axisAlong(0, firstValue_);
        return axis.count >= (axis.uneven() ? leastUnevenTimes : TimeAxis::convincingCount) && axis.plausible() &&
               opening_.size() > 1 && !axisAlong(1, firstValue_).plausible();
    }

    void takeTimeRow() {
        if (!startsWithTimeRow()) {
            return;
        }
        const TimeAxis axis = axisAlong(0, firstValue_);
        if (axis.uneven()) {
            throw Error(Message("The first row holds unevenly spaced times."),
                        Message("Save the table with the times in a column, and a pulse per column."));
        }
        plan_.timeScale = secondsPer(splitHeading(head_.columns[0].firstCell).unit);
        if (const auto scale = plan_.secondsPerUnit(axis)) {
            plan_.statedInterval = axis.meanStep() * *scale;
            plan_.timeOrigin = axis.first * *scale;
        }
        TableReader rows = plan_.readerAt(plan_.firstRow, fewRowsBytes);
        rows.skip(2);
        plan_.firstRow = rows.position();
    }

    void addValueColumns() {
        findLabelColumns(plan_, head_, opening_, width_);
        for (std::size_t column = firstValue_; column < std::min(head_.columns.size(), plan_.endColumn); ++column) {
            const TableHead::Column& heading = head_.columns[column];
            if (lowerCase(heading.firstCell).starts_with("0x") || isLogicName(title(column))) {
                plan_.warnings.push_back(notAVoltageWarning(heading.title));
            } else if (!holdsValues(column)) {
                continue;
            } else if (plan_.timeColumn && isTimeColumn(column) && axisIn(column).plausible()) {
                requireSameTimes(column);
            } else {
                addValues(column);
            }
        }
    }

    /// A row's number, or its pulse's, may stand before the times, and remarks may stand anywhere.
    [[nodiscard]] bool holdsValues(std::size_t column) const {
        const TableHead::Column& heading = head_.columns[column];
        const auto isNumber = [&](const std::vector<double>& row) {
            return column < row.size() && !std::isnan(row[column]);
        };
        if (column == plan_.timeColumn || column == plan_.eventColumn ||
            std::ranges::count(plan_.sourceColumns, column) > 0 ||
            (head_.settingsBeside && column % 6 != 3 && column % 6 != 4) ||
            (std::ranges::none_of(opening_, isNumber) && (heading.title.empty() || !heading.firstCell.empty()))) {
            return false;
        }
        return column >= plan_.timeColumn || voltsPer(heading.unit) ||
               !(heading.title.empty() || namesPulse(heading.title) || isTimeColumn(column) ||
                 axisIn(column).countsByOne());
    }

    [[nodiscard]] bool isLogicName(const std::string& name) const {
        return head_.columns.size() <= 2 * mostChannelColumns && name.size() > 1 && name[0] == 'd' &&
               isDigit(name[1]) && (name.find("-d") != std::string::npos || !head_.settings.empty()) &&
               plan_.timeColumn &&
               (head_.settings.contains("model") || head_.settings.contains("x-axis") || head_.settings.contains("x"));
    }

    void requireSameTimes(std::size_t column) const {
        const TimeAxis own = axisIn(column);
        const TimeAxis shared = axisIn(*plan_.timeColumn);
        if (own.first != shared.first || own.last != shared.last) {
            throw Error(Message("Column %1 holds other times than column %2.", column + 1, *plan_.timeColumn + 1),
                        Message("Save each trace to a file of its own."));
        }
    }

    void addValues(std::size_t column) {
        if (column >= head_.columns.size()) {
            return;
        }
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
        plan_.values.push_back({column, voltsPer(unit).value_or(1), std::move(info)});
    }

    TablePlan& plan_;
    TableHead head_;
    const FileLayout& layout_;
    std::vector<std::vector<double>> opening_;
    std::size_t width_ = 1;
    std::size_t firstValue_ = 0;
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

TablePlan planTable(const std::filesystem::path& path, const FileLayout& layout) {
    TablePlan plan{.file = std::make_shared<const BinaryFile>(path)};
    plan.dialect = detectDialect(plan.file);
    TableReader rows(plan.file, plan.dialect);
    std::optional<TableHead> head = readTableHead(rows);
    if (!head) {
        throw Error(Message("The content is not in a known waveform format: the text has no rows of numbers."),
                    Message("Save the pulses as a table of numbers, or in the instrument's own format."));
    }
    TablePlanner(plan, std::move(*head), layout).run();
    if (isBareWaveDumpText(plan, path)) {
        throw LayoutNeeded(Message("WaveDump text without headers does not show where a record ends."),
                           Message("Give the samples per record, for example --record-length 1024."));
    }
    return plan;
}

} // namespace mvt
