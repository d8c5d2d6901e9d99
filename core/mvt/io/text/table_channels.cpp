#include "mvt/io/text/table_channels.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace mvt {
namespace {

/// Columns that share a name are channels up to the number that most oscilloscopes have, and pulses beyond it.
constexpr std::size_t usualScopeChannels = 4;
/// This many whole numbers other than zero show that a column holds counts, without reading all of it.
constexpr std::size_t valuesForUnit = 2000;

bool columnsArePulses(const TablePlan& plan, const TableHead& head) {
    const std::string stem = stemOf(plan.values.front().info.name);
    if (head.settingsBeside || head.settings.contains("model") || lowerCase(head.columns[0].title) == "x-axis" ||
        stem.starts_with("ch") || stem == "c" || stem == "kanal") {
        return false;
    }
    const auto sharesStem = [&](const TablePlan::Values& values) { return stemOf(values.info.name) == stem; };
    return plan.values.size() > mostChannelColumns ||
           (std::ranges::all_of(plan.values, sharesStem) &&
            (stem.empty() || namesPulse(stem) || plan.values.size() > usualScopeChannels));
}

/// Zeros are whole in any unit, so the search goes on until enough other values have been seen.
template <typename IsSample> bool holdsOnlyWholeNumbers(const TablePlan& plan, const IsSample& isSample) {
    TableReader rows = plan.readerAt(plan.firstRow, fewRowsBytes);
    std::size_t nonZeroValues = 0;
    while (nonZeroValues < valuesForUnit && rows.next()) {
        const std::size_t line = rows.lineNumber() - 1;
        const std::vector<double> values = plan.roles.timeRows.contains(line) || plan.roles.skippedRows.contains(line)
                                               ? std::vector<double>()
                                               : rows.numbers();
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (!std::isfinite(values[i]) || !isSample(i)) {
                continue;
            }
            if (values[i] != std::floor(values[i])) {
                return false;
            }
            nonZeroValues += values[i] != 0 ? 1 : 0;
        }
    }
    return nonZeroValues > 0;
}

} // namespace

void nameTableChannels(TablePlan& plan, const TableHead& head, std::optional<bool> areChannels) {
    if (plan.roles.traces == PulsesIn::Rows || (areChannels ? !*areChannels : columnsArePulses(plan, head))) {
        plan.kind = plan.values.size() > 1 ? TablePlan::Kind::PulsePerColumn : plan.kind;
        plan.values.front().info.name = unnamedChannel;
        return;
    }
    requireChannelsWithinLimit(plan.values.size());
    std::set<std::string> taken;
    for (TablePlan::Values& values : plan.values) {
        std::string& name = values.info.name;
        if (name.empty() || !taken.insert(name).second) {
            name = plan.values.size() == 1 ? unnamedChannel : "column " + std::to_string(values.column + 1);
        }
    }
}

void findLabelColumns(TablePlan& plan, const TableHead& head, const std::vector<std::vector<double>>& opening,
                      std::size_t width) {
    // Rows may be wider than the columns that count, as under Rigol's "Start" and "Increment".
    width = std::min(width, head.columns.size());
    std::size_t others = width - plan.roles.timeColumns.countBelow(width);
    for (std::size_t column = 0; column < width && others > 1 && width <= mostChannelColumns; ++column) {
        const std::string name = lowerCase(head.columns[column].title);
        const auto isCount = [&](const std::vector<double>& row) {
            return column < row.size() && row[column] >= 0 && row[column] == std::floor(row[column]);
        };
        if (plan.roles.timeColumns.contains(column) || !head.columns[column].unit.empty() ||
            !std::ranges::all_of(opening, isCount)) {
            continue;
        }
        const auto inColumn = [&](const std::vector<double>& row) { return row[column]; };
        if (namesChannelColumn(name)) {
            plan.sourceColumns.push_back(column);
            --others;
        } else if (!plan.eventColumn && namesPulse(name) && !isDigit(name.back()) && opening.size() > 2 &&
                   opening[0][column] == opening[1][column] && std::ranges::is_sorted(opening, {}, inColumn)) {
            plan.eventColumn = column;
            --others;
        }
    }
}

void inferMissingUnits(TablePlan& plan, bool besideSeconds) {
    const bool together = plan.kind != TablePlan::Kind::ChannelPerColumn;
    for (TablePlan::Values& values : std::span(plan.values).first(together ? 1 : plan.values.size())) {
        if (values.info.unitBasis == UnitBasis::Stated) {
            continue;
        }
        const auto isSample = [&](std::size_t column) {
            if (plan.roles.traces == PulsesIn::Rows) {
                return !plan.labelColumns.contains(column);
            }
            return together ? std::ranges::binary_search(plan.values, column, {}, &TablePlan::Values::column)
                            : column == values.column;
        };
        if (holdsOnlyWholeNumbers(plan, isSample)) {
            values.info.unit = Unit::Count;
        } else if (besideSeconds) {
            values.info.unitBasis = UnitBasis::Convention;
        }
    }
}

} // namespace mvt
