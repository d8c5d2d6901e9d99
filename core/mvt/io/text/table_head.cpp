#include "mvt/io/text/table_head.hpp"

#include <algorithm>

namespace mvt {
namespace {

using TextRow = std::vector<std::string>;

/// A header may have a row for each segment, but a long text without numbers must still be refused in time.
constexpr std::size_t mostHeadRows = 100'000;
/// Headings, units and a stray row or two are all that is sought directly above the numbers.
constexpr std::size_t rowsKeptAboveNumbers = 4;
/// A shorter run of "0,1,2" without a label could be samples.
constexpr std::size_t leastNumberedColumns = 4;
/// A label with fewer numbers after it is a setting rather than a pulse.
constexpr std::size_t leastSamplesAfterLabel = 8;
/// Eight channels, their references and their logic inputs make a setting of fewer cells.
constexpr std::size_t widestSetting = 100;
/// Tektronix's settings stand beside only the first rows of samples.
constexpr int settingsRowsBesideSamples = 24;

bool isAmong(const std::string& word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

TextRow textOf(const TableReader& row) {
    const auto cells = row.cells().first(row.width());
    return {cells.begin(), cells.end()};
}

/// "0,1,2,…" or "time,1,2,…": the column numbers that pandas and Keysight write as headings.
bool numbersTheColumns(const TextRow& row) {
    const bool labelled = !row.empty() && !parseNumber(row[0]);
    const std::size_t first = labelled ? 1 : 0;
    if (row.size() < (labelled ? 2 : leastNumberedColumns) || !(row[first] == "0" || (labelled && row[first] == "1"))) {
        return false;
    }
    for (std::size_t cell = first; cell < row.size(); ++cell) {
        if (row[cell] != std::to_string(cell - first + (row[first] == "1" ? 1 : 0))) {
            return false;
        }
    }
    return true;
}

bool holdsSamples(const TextRow& row) {
    const auto numbers = static_cast<std::size_t>(
        std::ranges::count_if(row, [](const std::string& cell) { return parseNumber(cell).has_value(); }));
    const auto filled = row.size() - static_cast<std::size_t>(std::ranges::count(row, ""));
    if (numbers == 0 || numbersTheColumns(row)) {
        return false;
    }
    if (parseNumber(row[0])) {
        return 2 * numbers >= filled;
    }
    // A pulse's name or time stamp may stand before its samples.
    return row[0].empty() ? numbers == filled : numbers >= leastSamplesAfterLabel && numbers + 2 >= filled;
}

bool isUnitRow(const TextRow& row) {
    const auto isUnit = [](const std::string& cell) {
        const Heading heading = splitHeading(cell);
        return heading.name.empty() || secondsPer(cell) || voltsPer(cell) || meansCounts(cell);
    };
    const auto inBrackets = [](const std::string& cell) { return !cell.empty() && splitHeading(cell).name.empty(); };
    if (row.size() < 2) {
        return !row.empty() && inBrackets(row[0]);
    }
    return lowerCase(row[0]) == "sequence" || (!row[0].empty() && isUnit(row[0])) || std::ranges::all_of(row, isUnit) ||
           std::all_of(row.begin() + 1, row.end(), inBrackets);
}

/// A rule, a remark or a spoilt first row may stand between the headings and the numbers.
void dropRowsBelowHeadings(std::vector<TextRow>& above, std::size_t width) {
    const auto heads = [&](const TextRow& row) {
        const auto isClockTime = [](const std::string& cell) { return cell.find(':') != std::string::npos; };
        return row.size() >= width && std::ranges::none_of(row, isClockTime) &&
               (isUnitRow(row) || std::ranges::any_of(row, namesTime));
    };
    const auto isWord = [](const std::string& cell) {
        return !parseNumber(cell) && cell.find_first_not_of("-=_*+| ") != std::string::npos;
    };
    const auto last = std::ranges::find_if(above.rbegin(), above.rend(), heads).base();
    const auto couldHead = [&](const TextRow& row) { return row.size() >= width && std::ranges::all_of(row, isWord); };
    // "Horizontal Units,s" is a setting, so only a pair that begins with the time can be headings.
    if (last != above.begin() && (namesTime(last[-1].front()) || isUnitRow(last[-1]) || last[-1].size() > 2) &&
        std::none_of(last, above.end(), couldHead)) {
        above.erase(last, above.end());
    }
}

/// Where spaces part the cells, they also part "Time (ns)" and "Channel A".
TextRow withWordsRejoined(const TextRow& words, std::size_t width) {
    const auto opensUnit = [](const std::string& word) { return word.starts_with('(') || word.starts_with('['); };
    const auto closesUnit = [](const std::string& word) { return word.ends_with(')') || word.ends_with(']'); };
    for (int rule = 0; rule < 3 && words.size() > width; ++rule) {
        TextRow cells;
        for (const std::string& word : words) {
            const bool continues = !cells.empty() && (opensUnit(word) || (rule == 1 && word.size() == 1) ||
                                                      (rule == 2 && !closesUnit(cells.back())));
            if (continues) {
                cells.back() += " " + word;
            } else {
                cells.push_back(word);
            }
        }
        if (cells.size() == width) {
            return cells;
        }
    }
    return words;
}

bool canHead(const TextRow& row, std::size_t width) {
    if (row.empty() || (row.size() < width && !(row.size() > 1 && namesPulse(row[0])))) {
        return false;
    }
    // A title above one column names no channel, and "Gain,2" is a setting.
    if (row.size() == 1) {
        return !splitHeading(row[0]).unit.empty() || std::ranges::count(row[0], ' ') < 2;
    }
    return std::ranges::none_of(row, [](const std::string& cell) { return parseNumber(cell).has_value(); }) ||
           row[0].empty() || namesTime(row[0]) || namesPulse(row[0]) || (row.size() > 2 && numbersTheColumns(row));
}

TextRow headingsInComment(const std::string& comment, char separator, std::size_t width) {
    for (const char tried : {separator, ',', ' '}) {
        std::string line = comment;
        std::vector<std::string_view> cells;
        splitCells(line, tried, cells);
        TextRow row(cells.begin(), cells.end());
        row = tried == ' ' ? withWordsRejoined(row, width) : row;
        const auto hasUnit = [](const std::string& cell) {
            const std::string unit = splitHeading(cell).unit;
            return secondsPer(unit) || voltsPer(unit) || meansCounts(unit);
        };
        if (row.size() == width && (namesTime(row[0]) || namesPulse(row[0]) || std::ranges::any_of(row, hasUnit))) {
            return row;
        }
    }
    return {};
}

void nameColumns(TableHead& head, const TextRow& titles, const TextRow& units) {
    head.columns.resize(std::max(head.columns.size(), titles.size()));
    for (std::size_t i = 0; i < head.columns.size(); ++i) {
        TableHead::Column& column = head.columns[i];
        if (i < titles.size()) {
            const Heading heading = splitHeading(titles[i]);
            // Rigol's "X(CH2)" has brackets but no unit, as the row of units shows.
            const bool whole = i < units.size() && !secondsPer(heading.unit) && !voltsPer(heading.unit);
            column.title = whole ? titles[i] : titles[i].substr(0, heading.name.size());
            column.unit = heading.unit;
            if (column.unit.empty() && titles[i].size() > 1 &&
                (secondsPer(titles[i]) || voltsPer(titles[i]) || meansCounts(titles[i]))) {
                column.unit = titles[i];
            }
        }
        if (i < units.size() && !units[i].empty()) {
            const Heading bracketed = splitHeading(units[i]);
            // Rohde & Schwarz heads its columns "[s],CH1[V]".
            const bool titled = column.title.empty() && !bracketed.name.empty() && voltsPer(bracketed.unit);
            column.title = titled ? units[i].substr(0, bracketed.name.size()) : column.title;
            column.unit = bracketed.name.empty() || titled ? bracketed.unit : units[i];
        }
    }
}

/// A row of headings holds only words, one of which names the time.
bool isHeadingRow(const TextRow& row) {
    const auto isValue = [](const std::string& cell) { return cell.empty() || isDigit(cell[0]) || parseNumber(cell); };
    return row.size() > 1 && std::ranges::none_of(row, isValue) && std::ranges::any_of(row, namesTime);
}

/// Decimal commas between commas split each number in two.
void refuseSplitNumbers(const TableHead& head, const TextRow& titles) {
    const auto hasPoint = [](const TableHead::Column& column) {
        return column.firstCell.find('.') != std::string::npos;
    };
    if (isHeadingRow(titles) && head.columns.size() > titles.size() && head.columns.size() <= 2 * titles.size() &&
        std::ranges::none_of(head.columns, hasPoint)) {
        throw Error(Message("The rows have more cells than the headings: commas may mark both cells and decimals."),
                    Message("Save the table with decimal points, or with semicolons between the cells."), {},
                    Message("line %1", head.firstRow.line));
    }
}

void readHeadings(TableHead& head, std::vector<TextRow> above, const TextRow& comments, char separator) {
    const std::size_t width = head.columns.size();
    dropRowsBelowHeadings(above, width);
    TextRow units;
    if (!above.empty() && isUnitRow(above.back())) {
        units = std::move(above.back());
        above.pop_back();
    }
    TextRow titles = above.empty() ? TextRow() : above.back();
    if (separator == ' ' && std::ranges::count(titles, "Increment") == 0) {
        titles = withWordsRejoined(titles, std::max(width, units.size()));
    }
    const bool aboveUnits = !units.empty() && titles.size() >= std::min(width, units.size());
    if (!aboveUnits && !canHead(titles, width)) {
        if (separator == ',') {
            refuseSplitNumbers(head, titles);
        }
        titles.clear();
        for (std::size_t i = 0; i < comments.size() && titles.empty(); ++i) {
            titles = headingsInComment(comments[i], separator, width);
        }
    }
    nameColumns(head, titles, units);
}

void noteSetting(TableHead& head, TextRow row) {
    // A single column does not show what parts the cells of the settings above it.
    if (const std::size_t separator = row.size() == 1 ? row[0].find_first_of(",\t") : std::string::npos;
        separator != std::string::npos) {
        std::string line = row[0];
        std::vector<std::string_view> cells;
        splitCells(line, row[0][separator], cells);
        row.assign(cells.begin(), cells.end());
    }
    // The settings that matter come first, and a long header must not fill the memory.
    constexpr std::size_t mostSettings = 256;
    if (row.size() > 1 && row.size() <= maxChannels && head.settings.size() < mostSettings) {
        head.settings.try_emplace(lowerCase(row[0]), row.begin() + 1, row.end());
    }
}

/// An oscilloscope with many channels writes settings that have as many numbers as a short pulse.
bool isSetting(const TableHead& head, const TextRow& row) {
    return head.settings.contains("model") && row.size() <= widestSetting && !row[0].empty() && !parseNumber(row[0]);
}

/// Numbers above the headings, such as a run number or a date, are a title. So are a count, a stamp or a shape above
/// rows of far more cells.
bool isTitleAbove(const TableReader& next, std::size_t width, std::size_t cells) {
    constexpr std::size_t widestShape = 3;
    const std::size_t nextWidth = next.width();
    return (cells == 1 && nextWidth > 1) || (cells <= widestShape && nextWidth > shortestPulse) ||
           (!next.number(0) && ((width == 1 && nextWidth > 1) || isHeadingRow(textOf(next))));
}

TableHead headBesideSamples(TableReader& rows) {
    TableHead head{.firstRow = rows.position(), .settingsBeside = true};
    for (const std::string& cell : textOf(rows)) {
        head.columns.push_back({.firstCell = cell});
    }
    for (int row = 0; row < settingsRowsBesideSamples && (row == 0 || rows.next()); ++row) {
        noteSetting(head, textOf(rows));
    }
    for (std::size_t block = 0; block + 4 < head.columns.size(); block += 6) {
        head.columns[block + 3].title = "time";
        head.columns[block + 3].unit = "s";
        head.columns[block + 4].title = head.setting("source", block);
        head.columns[block + 4].unit = head.setting("vertical units", block);
    }
    return head;
}

} // namespace

std::string TableHead::setting(const std::string& key, std::size_t cell) const {
    const auto found = settings.find(key);
    if (found == settings.end() || cell >= found->second.size()) {
        return {};
    }
    const std::string_view value = found->second[cell];
    return std::string(withoutPadding(value.substr(value.find(':') + 1)));
}

std::optional<double> TableHead::numericSetting(const std::string& key, std::size_t cell) const {
    return parseNumber(setting(key, cell));
}

std::string stemOf(std::string_view title) {
    return lowerCase(title.substr(0, title.find_last_not_of("0123456789 _-#.") + 1));
}

bool namesTime(std::string_view title) {
    const Heading heading = splitHeading(title);
    return secondsPer(heading.unit) || (title.size() > 1 && secondsPer(title)) ||
           isAmong(heading.name, {"t", "x", "x-axis", "sample", "samples", "时间", "時間"}) ||
           isAmong(stemOf(heading.name), {"time", "times", "zeit", "temps", "tiempo", "tempo"});
}

bool namesChannel(std::string_view stem) { return isAmong(std::string(stem), {"c", "ch", "chan", "channel", "kanal"}); }

bool namesPulse(std::string_view title) {
    const std::string name = lowerCase(title);
    return isAmong(
        name.substr(0, name.find_first_of(" _-#.0123456789")),
        {"pulse", "event", "evt", "trace", "record", "shot", "frame", "segment", "waveform", "wave", "wf", "id"});
}

std::optional<TableHead> readTableHead(TableReader& rows, const IndexSet& timeLines) {
    TableHead head;
    std::vector<TextRow> above;
    bool more = rows.next();
    for (std::size_t count = 0; more && count < mostHeadRows; ++count) {
        TextRow row = textOf(rows);
        if (row.size() >= 5 && lowerCase(row[0]) == "record length" && rows.number(3) && rows.number(4)) {
            return headBesideSamples(rows);
        }
        head.firstRow = rows.position();
        const TextRow comments = rows.commentsAbove();
        const std::size_t cells = rows.cells().size();
        more = rows.next();
        if (timeLines.contains(head.firstRow.line - 1) ||
            (holdsSamples(row) && !isSetting(head, row) && !(more && isTitleAbove(rows, row.size(), cells)))) {
            for (std::string& cell : row) {
                head.columns.push_back({.firstCell = std::move(cell)});
            }
            readHeadings(head, std::move(above), comments, rows.dialect().separator);
            return head;
        }
        noteSetting(head, row);
        if (above.size() == rowsKeptAboveNumbers) {
            above.erase(above.begin());
        }
        above.push_back(std::move(row));
    }
    return std::nullopt;
}

} // namespace mvt
