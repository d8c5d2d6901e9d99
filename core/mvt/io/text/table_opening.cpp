#include "mvt/io/text/table_opening.hpp"

#include "mvt/io/layout/sample_times.hpp"
#include "mvt/io/layout/trace_labels.hpp"
#include "mvt/io/text/table_channels.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// The headings are judged by the opening rows alone, which keeps opening a large file quick.
constexpr std::size_t mostOpeningRows = 32;
/// Very long rows end the opening early, to bound its memory.
constexpr std::size_t mostOpeningCells = 1'000'000;

} // namespace

TableOpening::TableOpening(const TablePlan& plan, TableHead tableHead) : head(std::move(tableHead)) {
    TableReader reader = plan.readerAt(head.firstRow, fewRowsBytes);
    for (std::size_t cells = 0; rows.size() < mostOpeningRows && cells < mostOpeningCells && reader.next();) {
        cells += rows.emplace_back(reader.numbers()).size();
        lineNumbers.push_back(reader.lineNumber());
        width = std::max(width, rows.back().size());
    }
    head.columns.resize(std::max(width, head.columns.size()));
}

std::string TableOpening::title(std::size_t column) const {
    return column < head.columns.size() ? lowerCase(head.columns[column].title) : "";
}

std::vector<double> TableOpening::valuesIn(std::size_t column) const {
    std::vector<double> values(rows.size());
    std::ranges::transform(rows, values.begin(),
                           [&](const std::vector<double>& row) { return column < row.size() ? row[column] : noValue; });
    return values;
}

TimeAxis TableOpening::axisIn(std::size_t column) const { return leadingAxis(valuesIn(column)); }

bool TableOpening::holdsNumbers(std::size_t column) const {
    return std::ranges::any_of(
        rows, [&](const std::vector<double>& row) { return column < row.size() && !std::isnan(row[column]); });
}

bool TableOpening::isHeadedAsTime(std::size_t column) const {
    const TableHead::Column& heading = head.columns[column];
    return (!heading.title.empty() && namesTime(heading.title)) ||
           (!heading.unit.empty() && (secondsPer(heading.unit) || lowerCase(heading.unit) == "sequence"));
}

bool TableOpening::hasTitles() const {
    return std::ranges::any_of(head.columns, [](const TableHead::Column& column) { return !column.title.empty(); });
}

/// Whether the table has more columns than the times and the channels of an oscilloscope.
bool TableOpening::isWide() const { return width > mostChannelColumns + 1; }

/// "event,…" begins with a column that names the pulses, whereas "pulse1,pulse2,…" begins with a pulse, and
/// "trace (ns),…" with times.
bool TableOpening::firstColumnNamesPulses() const {
    return width > 1 && namesPulse(title(0)) && stemOf(title(0)) != stemOf(title(1)) &&
           !secondsPer(head.columns[0].unit);
}

bool TableOpening::rowsBeginWithChannel() const {
    const std::string& corner = head.columns[0].firstCell;
    return width > shortestPulse && !holdsNumbers(0) &&
           namesChannel(stemOf(corner.substr(0, corner.find_first_of(" (:"))));
}

/// Above a row of times, the corner of the table may be empty.
bool TableOpening::startsWithLabel() const {
    const std::string& corner = head.columns[0].firstCell;
    if (parseNumber(corner) || (!corner.empty() && !holdsNumbers(0))) {
        return !parseNumber(corner);
    }
    // The stamps above a table's columns rise too, but then its times are below the corner.
    const std::vector<double> column = valuesIn(0);
    const std::span<const double> below = std::span(column).subspan(1);
    return width > TimeAxis::convincingCount && holdsTimes(std::span(rows[0]).subspan(1)) &&
           (!holdsTimes(below) || leadingAxis(below).countsByOne());
}

IndexSet TableOpening::timeColumns() const {
    std::vector<std::size_t> headed;
    for (std::size_t column = 0; column < width; ++column) {
        // In "t0,t1,t2,…" the headings are those of samples.
        const auto sameStem = [&](std::size_t other) { return stemOf(title(column)) == stemOf(title(other)); };
        if (isHeadedAsTime(column) && holdsNumbers(column) &&
            !(isWide() && (sameStem(column + 1) || (column > 0 && sameStem(column - 1))))) {
            headed.push_back(column);
        }
    }
    const auto rank = [&](std::size_t column) {
        return std::pair(secondsPer(head.columns[column].unit).has_value(), !axisIn(column).countsByOne());
    };
    // A stamp of the whole record does not rise, and nor do the voltages of a column headed "sample".
    std::vector<std::size_t> rising;
    for (const std::size_t column : headed) {
        const TimeAxis axis = axisIn(column);
        if (!axis.plausible() &&
            !(rank(column).first && axis.count > 1 && axis.shortestStep >= 0 && axis.meanStep() > 0)) {
            continue;
        }
        // Of "sample,time,value", the times are the better axis.
        if (rising.empty() || rising.back() + 1 != column) {
            rising.push_back(column);
        } else if (rank(column) > rank(rising.back()) && width > 2) {
            rising.back() = column;
        }
    }
    IndexSet columns;
    for (const std::size_t column :
         rising.empty() && !headed.empty()
             ? std::vector{*std::ranges::max_element(headed, {}, [&](std::size_t one) { return rank(one).first; })}
             : rising) {
        columns.add(column);
    }
    return columns;
}

IndexSet TableOpening::labelColumns(bool timed) const {
    IndexSet labels;
    if ((firstColumnNamesPulses() && (isWide() || !timed)) || (!timed && startsWithLabel())) {
        labels.add(0);
    }
    if (intervalAfterChannel()) {
        labels.add(1);
    }
    for (std::size_t column = 0; column < width && !isWide(); ++column) {
        if (title(column).empty() && !holdsNumbers(column)) {
            labels.add(column);
        }
    }
    // In "event,energy,s0,s1,…,note" the samples are the long run of columns that share a name.
    const std::string stem = stemOf(title(width / 2));
    const auto inRun = [&](std::size_t column) { return !title(column).empty() && stemOf(title(column)) == stem; };
    std::size_t first = width / 2;
    std::size_t end = first;
    while (first > 0 && inRun(first - 1)) {
        --first;
    }
    while (inRun(end)) {
        ++end;
    }
    if (end - first > mostChannelColumns) {
        labels.add(0, first);
        labels.add(end, end < head.columns.size() ? SIZE_MAX : end);
    }
    return labels;
}

LayoutHints TableOpening::hints() const {
    LayoutHints hints{.timeColumns = timeColumns()};
    const bool timed = !hints.timeColumns.empty();
    hints.labelColumns = labelColumns(timed);
    const std::size_t typical = width > mostChannelColumns ? width / 2 : width - 1;
    const std::string stem = stemOf(title(hints.timeColumns.contains(typical) && typical > 0 ? typical - 1 : typical));
    // In "event,time,s0,s1,…" the time is a stamp of the whole pulse.
    if ((isWide() && firstColumnNamesPulses()) || (width > mostChannelColumns && stem == "sample") ||
        !channelColumns().empty()) {
        hints.known = PulsesIn::Rows;
    } else if ((timed && !isWide()) || width - hints.labelColumns.countBelow(width) <= 1 || namesPulse(stem) ||
               namesChannel(stem) || (!stem.empty() && width <= mostChannelColumns) || head.settingsBeside ||
               head.settings.contains("model")) {
        hints.known = PulsesIn::Columns;
    } else if (timed && axisIn(hints.timeColumns.bound() - 1).plausible()) {
        hints.likely = PulsesIn::Columns;
    }
    hints.tracesAreNamed = hints.known == PulsesIn::Rows || (hints.known && !stem.empty()) || head.settingsBeside ||
                           title(0) == "x-axis" || (isWide() && startsWithLabel());
    return hints;
}

IndexSet TableOpening::channelColumns() const {
    IndexSet columns;
    for (std::size_t column = 0; column < mostLabels && isWide(); ++column) {
        if (namesChannelColumn(title(column)) && !namesChannel(stemOf(title(width / 2)))) {
            columns.add(column);
        }
    }
    if (columns.empty() && rowsBeginWithChannel()) {
        columns.add(0);
    }
    return columns;
}

std::optional<double> TableOpening::intervalAfterChannel() const {
    // No sample lies this much nearer to zero than the noise moves it, and least of all in every channel.
    constexpr double leastStepsPerInterval = 100;
    if (!rowsBeginWithChannel() || rows[0].size() <= shortestPulse) {
        return std::nullopt;
    }
    const double interval = rows[0][1];
    double steps = 0;
    for (std::size_t column = 3; column < shortestPulse; ++column) {
        steps += std::abs(rows[0][column] - rows[0][column - 1]) / (shortestPulse - 3);
    }
    const bool same = std::ranges::all_of(valuesIn(1), [&](double value) { return value == interval; });
    return same && interval > 0 && interval < longestBareInterval && steps > leastStepsPerInterval * interval
               ? std::optional(interval)
               : std::nullopt;
}

} // namespace mvt
