#include "mvt/base/one_of.hpp"
#include "mvt/hardware/formats/ladder_import.hpp"
#include "mvt/io/text/csv_cell.hpp"
#include "mvt/io/text/table_reader.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace mvt {
namespace {

struct LevelColumn {
    std::size_t cell;
    /// The scale to volts is absent if the heading states no unit.
    std::optional<double> scale;
};

struct LadderColumns {
    std::optional<std::size_t> channel;
    std::optional<std::size_t> number;
    std::optional<std::size_t> code;
    std::optional<LevelColumn> level;
    std::optional<LevelColumn> real;
    std::optional<LevelColumn> error;
    Unit unit = Unit::Volt;
    std::size_t width = 0;

    [[nodiscard]] bool holdLadder() const { return level || real || code; }
};

template <typename Column> void assignOnce(std::optional<Column>& column, Column found, std::string_view heading) {
    if (std::exchange(column, found)) {
        throw Error(Message("The column \"%1\" means the same as an earlier one.", heading),
                    Message("Keep one of them."));
    }
}

void placeLadderColumn(LadderColumns& columns, std::size_t cell, std::string_view text) {
    auto [name, unit] = splitHeading(text);
    std::ranges::replace(name, ' ', '_');
    const bool isCode = isOneOf(name, {"code", "codes", "dac_code"}) || (name == "dac" && lowerCase(unit) == "code");
    const LevelColumn column{cell, meansCounts(unit) ? 1 : voltsPer(unit)};
    if (isCode) {
        assignOnce(columns.code, cell, text);
    } else if (name == "channel") {
        assignOnce(columns.channel, cell, text);
    } else if (unit.empty() && isOneOf(name, {"threshold", "number", "no", "no.", "n", "index"})) {
        assignOnce(columns.number, cell, text);
    } else if (isOneOf(name, {"level", "levels", "threshold", "thresholds", "voltage", "real_level", "error"})) {
        if (!unit.empty() && !column.scale) {
            throw Error(Message("The unit \"%1\" is not known.", unit), Message("Choose from: %1.", "V, mV, counts"));
        }
        std::optional<LevelColumn>& ofLevel = name == "real_level" ? columns.real : columns.level;
        assignOnce(name == "error" ? columns.error : ofLevel, column, text);
        columns.unit = meansCounts(unit) ? Unit::Count : columns.unit;
    }
}

template <typename Cells> LadderColumns ladderColumnsOf(const Cells& headings) {
    LadderColumns columns;
    for (std::size_t cell = 0; cell < headings.size(); ++cell) {
        placeLadderColumn(columns, cell, headings[cell]);
        columns.width = headings[cell].empty() ? columns.width : cell + 1;
    }
    if (columns.number && columns.width == 1) {
        columns.level = LevelColumn{*std::exchange(columns.number, std::nullopt), std::nullopt};
    }
    return columns;
}

/// Files are typed in any case, as in "0.054 v" or "54 MV". This spells such a unit as a typed value must have it.
std::string withUnitSpelledOut(std::string text) {
    const std::size_t unit = text.find_last_of("0123456789.") + 1;
    const auto scale = voltsPer(withoutPadding(std::string_view(text).substr(unit)));
    for (const auto& [volts, spelling] : {std::pair(1.0, "V"), std::pair(1e-3, "mV"), std::pair(1e-6, "uV")}) {
        if (scale == volts) {
            return text.substr(0, unit) + spelling;
        }
    }
    return text;
}

double levelInCell(const TableReader& reader, const LevelColumn& column, Unit unit) {
    const auto number = reader.number(column.cell);
    if (!number || !std::isfinite(*number)) {
        std::string text = reader.cell(column.cell);
        std::ranges::replace(text, reader.dialect().decimalMark, '.');
        return parseQuantity(withUnitSpelledOut(text), unit);
    }
    // Whole numbers may as well be millivolts, codes or the thresholds' numbers.
    if (!column.scale && (std::abs(*number) >= doubtfulBareLevel || parseWhole(reader.cell(column.cell)) > 0U)) {
        throw Error(Message("The level %1 has no unit, and would be read as volts.", reader.cell(column.cell)),
                    Message("Head the column level_mV, level_V or code."));
    }
    return *number * column.scale.value_or(1);
}

std::uint32_t wholeInCell(const TableReader& reader, std::size_t cell) {
    if (const auto code = parseCode(reader.cell(cell))) {
        return *code;
    }
    // "6.554" may be 6554 with its thousands grouped, and "1.000" a thousand.
    const std::string text = reader.cell(cell);
    const auto number = reader.number(cell);
    const bool doubtful = !reader.dialect().groupsThousands && (mayBeGrouped(text, '.') || mayBeGrouped(text, ','));
    if (!number || doubtful || !(*number >= 0 && *number < largestStatedWhole) || *number != std::floor(*number)) {
        throw Error(Message("\"%1\" is not a whole number.", text), Message("Write one such as 6554 or 0x199A."));
    }
    return static_cast<std::uint32_t>(*number);
}

/// Gathers the rows by channel, and each channel's by number.
class LadderRows {
public:
    explicit LadderRows(const LadderColumns& columns) : columns_(columns) {}

    void add(const TableReader& reader) {
        if (reader.width() > columns_.width) {
            throw Error(Message("The row has more cells than there are headings."),
                        Message("Write decimals with a point, or separate the cells by semicolons."));
        }
        const std::string channel(columns_.channel ? withoutFormulaGuard(reader.cell(*columns_.channel)) : "");
        const auto [place, added] = places_.emplace(channel, rows_.size());
        if (added) {
            rows_.emplace_back();
            file_.ladders.push_back({.channel = channel});
        }
        std::map<std::size_t, Row>& rows = rows_[place->second];
        const std::size_t number = columns_.number ? wholeInCell(reader, *columns_.number) : rows.size();
        if (!rows.emplace(number, rowOf(reader)).second) {
            throw Error(Message("Threshold %1 comes twice.", number), Message("Give each threshold one row."));
        }
        for (const std::string_view cell : reader.cells()) {
            file_.simulated |= lowerCase(cell) == "simulated data";
            file_.ladders[place->second].standIn |= lowerCase(cell) == "stand-in";
        }
    }

    StatedLadders finish() {
        file_.unit = columns_.unit;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const std::size_t first = rows_[i].begin()->first;
            if (first > 1 || rows_[i].rbegin()->first - first + 1 != rows_[i].size()) {
                throw Error(Message("The thresholds' numbers have a gap."),
                            Message("Give a row for each, and head a column of channels \"channel\"."));
            }
            for (const auto& [number, row] : rows_[i]) {
                if (row.level) {
                    file_.ladders[i].levels.push_back(*row.level);
                }
                if (row.code) {
                    file_.ladders[i].codes.push_back(*row.code);
                }
            }
        }
        return file_;
    }

private:
    struct Row {
        std::optional<double> level;
        std::optional<DacCode> code;
    };

    [[nodiscard]] Row rowOf(const TableReader& reader) const {
        const auto levelIn = [&](const std::optional<LevelColumn>& column) {
            return column ? std::optional(levelInCell(reader, *column, columns_.unit)) : std::nullopt;
        };
        Row row;
        if (columns_.level || columns_.real) {
            row.level = statedLevel(levelIn(columns_.level), levelIn(columns_.real),
                                    std::abs(levelIn(columns_.error).value_or(1)));
        }
        if (columns_.code) {
            row.code = wholeInCell(reader, *columns_.code);
        }
        return row;
    }

    LadderColumns columns_;
    StatedLadders file_;
    std::map<std::string, std::size_t> places_;
    std::vector<std::map<std::size_t, Row>> rows_;
};

bool startsWithLevel(const TableReader& reader) {
    const std::string first = withUnitSpelledOut(reader.cell(0));
    const std::size_t unit = first.find_first_of("muµV");
    return parseNumber(withoutPadding(std::string_view(first).substr(0, unit))) &&
           (unit == std::string::npos || voltsPer(first.substr(unit)));
}

/// Reads a table without headings, which holds only levels, in one row or one column.
StatedLadders readBareLevels(TableReader& reader) {
    StatedLadder ladder;
    do {
        if (!ladder.levels.empty() && (reader.width() > 1)) {
            throw Error(Message("The table has several columns, and no heading says which holds the levels."),
                        Message("Head the column level_mV, level_V or code."));
        }
        for (std::size_t cell = 0; cell < reader.width(); ++cell) {
            ladder.levels.push_back(levelInCell(reader, {cell, std::nullopt}, Unit::Volt));
        }
    } while (reader.next());
    return {{ladder}};
}

/// Moves past the headings, and past a row of units under them. Returns false if no row follows.
bool takeLadderHeadings(TableReader& reader, LadderColumns& columns) {
    std::vector<std::string> headings(reader.cells().begin(), reader.cells().end());
    if (!reader.next()) {
        return false;
    }
    const auto isUnit = [](std::string_view cell) { return voltsPer(splitHeading(cell).unit) || voltsPer(cell); };
    if (std::ranges::none_of(reader.cells(), isUnit) ||
        std::ranges::any_of(reader.cells(), [](std::string_view cell) { return std::ranges::any_of(cell, isDigit); })) {
        return true;
    }
    for (std::size_t cell = 0; cell < headings.size(); ++cell) {
        const std::string text = reader.cell(cell);
        const std::string unit = voltsPer(text) ? text : splitHeading(text).unit;
        if (voltsPer(unit) && voltsPer(unit) != voltsPer(splitHeading(headings[cell]).unit)) {
            if (!splitHeading(headings[cell]).unit.empty()) {
                throw Error(Message("The column \"%1\" has two units.", headings[cell]), Message("Keep one of them."));
            }
            headings[cell] += " (" + unit + ')';
        }
    }
    columns = ladderColumnsOf(headings);
    return reader.next();
}

StatedLadders readLadderRows(TableReader& reader) {
    LadderColumns columns;
    do {
        if (!reader.next()) {
            return {};
        }
        columns = ladderColumnsOf(reader.cells());
    } while (!columns.holdLadder() && !startsWithLevel(reader));
    if (columns.holdLadder() && !takeLadderHeadings(reader, columns)) {
        return {};
    }
    if (!columns.holdLadder() && !reader.commentsAbove().empty()) {
        std::string comment = reader.commentsAbove().front();
        std::vector<std::string_view> headings;
        splitCells(comment, reader.dialect().separator, headings);
        columns = ladderColumnsOf(headings);
    }
    if (!columns.holdLadder()) {
        return readBareLevels(reader);
    }
    LadderRows rows(columns);
    do {
        rows.add(reader);
    } while (reader.next());
    return rows.finish();
}

/// The space in "54 mV" passes for a separator, unless it is seen to stand before a unit.
TableDialect ladderDialect(const std::shared_ptr<const BinaryFile>& file) {
    // Titles and headings take fewer rows than this.
    constexpr int rowsExamined = 32;
    TableDialect detected = detectDialect(file);
    TableDialect tabbed = detected;
    tabbed.separator = '\t';
    const auto isLevelWithUnit = [](std::string_view cell) {
        const std::size_t space = cell.find(' ');
        return space != std::string_view::npos && parseNumber(cell.substr(0, space)) && voltsPer(cell.substr(space));
    };
    TableReader rows(file, tabbed);
    for (int row = 0; detected.separator == ' ' && row < rowsExamined && rows.next(); ++row) {
        if (std::ranges::any_of(rows.cells(), isLevelWithUnit)) {
            return tabbed;
        }
    }
    return detected;
}

} // namespace

StatedLadders readLadderTable(const std::filesystem::path& path) {
    const auto file = std::make_shared<const BinaryFile>(path);
    TableReader reader(file, ladderDialect(file));
    try {
        return readLadderRows(reader);
    } catch (const Error& error) {
        throw Error(error.cause(), error.remedy(), {}, Message("line %1", reader.lineNumber()));
    }
}

} // namespace mvt
