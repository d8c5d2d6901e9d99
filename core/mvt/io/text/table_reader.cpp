#include "mvt/io/text/table_reader.hpp"

#include "mvt/io/limits.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>

namespace mvt {
namespace {

/// A wrapped heading has only a few lines, and a stray quotation mark must not swallow the table.
constexpr int mostWrappedLines = 3;

const char* pastSpaces(const char* at, const char* end) {
    while (at != end && *at == ' ') {
        ++at;
    }
    return at;
}

/// Counts in blocks of a fixed size, which is what has the compiler use vector instructions at -O2.
std::size_t countOf(std::string_view text, char wanted) {
    constexpr std::size_t block = 128;
    std::size_t count = 0;
    for (; text.size() >= block; text.remove_prefix(block)) {
        std::uint8_t inBlock = 0;
        for (std::size_t i = 0; i < block; ++i) {
            inBlock = static_cast<std::uint8_t>(inBlock + (text[i] == wanted ? 1 : 0));
        }
        count += inBlock;
    }
    return count + static_cast<std::size_t>(std::ranges::count(text, wanted));
}

/// Whole numbers, which digitisers write by the million, need none of a general parser's care.
const char* parseShortInteger(const char* at, const char* end, char separator, double& value) {
    // Nine digits cannot overflow an int.
    constexpr std::ptrdiff_t longest = 9;
    const char* const limit = at + std::min(end - at, longest);
    const char* digit = at;
    int whole = 0;
    for (; digit != limit && isDigit(*digit); ++digit) {
        whole = 10 * whole + (*digit - '0');
    }
    value = whole;
    return digit != at && (digit == end || *digit == separator) ? digit : nullptr;
}

} // namespace

TableReader::TableReader(const std::filesystem::path& path) : TableReader(std::make_shared<const BinaryFile>(path)) {}

TableReader::TableReader(const std::shared_ptr<const BinaryFile>& file, const TableDialect& dialect)
    : TableReader(file, dialect, {dialect.start.markBytes}, fewRowsBytes) {}

TableReader::TableReader(std::shared_ptr<const BinaryFile> file, const TableDialect& dialect, TextPosition from,
                         std::size_t expectedBytes)
    : dialect_(dialect), lines_(std::move(file), dialect.start.encoding, from, expectedBytes) {}

bool TableReader::next() {
    comments_.clear();
    while (lines_.next()) {
        position_ = lines_.position();
        if (dialect_.skippedLines && dialect_.skippedLines->contains(position_.line - 1)) [[unlikely]] {
            continue;
        }
        row_ = lines_.line();
        split_ = false;
        quoted_ = lines_.mayHoldQuotes() && row_.find('"') != std::string_view::npos;
        if ((!quoted_ && !row_.empty() && (isDigit(row_.front()) || (row_.front() == '-' && isDigit(row_.back())))) ||
            holdsContent()) {
            return true;
        }
    }
    row_ = {};
    cells_.clear();
    split_ = true;
    return false;
}

bool TableReader::holdsContent() {
    const std::string_view bare = withoutPadding(row_);
    if (isCommentLine(bare)) {
        if (const std::size_t text = bare.find_first_not_of("#%/ \t"); text != std::string_view::npos) {
            // Headings stand in the last comments, and a long preamble must not fill the memory.
            constexpr std::size_t mostComments = 32;
            comments_.resize(std::min(comments_.size(), mostComments - 1));
            comments_.insert(comments_.begin(), toUtf8(bare.substr(text)));
        }
        return false;
    }
    if (quoted_) {
        joinQuotedLines();
    }
    return std::ranges::any_of(row_, isDigit) ||
           !std::ranges::all_of(cells(), [](std::string_view cell) { return cell.empty(); });
}

// A spreadsheet keeps the line breaks of a wrapped heading. A quotation mark that is never closed is just a character.
void TableReader::joinQuotedLines() {
    const auto open = [](std::string_view text) { return std::ranges::count(text, '"') % 2 != 0; };
    const std::size_t last = row_.rfind('"');
    if (!open(row_) || (last > 0 && row_[last - 1] != dialect_.separator)) {
        return;
    }
    joined_ = row_;
    const std::size_t ownLength = joined_.size();
    const TextPosition following = lines_.nextPosition();
    for (int line = 0; line < mostWrappedLines && open(joined_) && lines_.next(); ++line) {
        joined_.append(" ").append(lines_.line());
    }
    if (open(joined_)) {
        joined_.resize(ownLength);
        lines_.seek(following);
    }
    row_ = joined_;
}

std::span<const std::string_view> TableReader::cells() const {
    if (!split_) {
        text_ = toUtf8(row_);
        splitCells(text_, dialect_.separator, cells_);
        split_ = true;
    }
    return cells_;
}

std::size_t TableReader::width() const {
    std::string_view row = row_;
    while (!row.empty() && (row.back() == dialect_.separator || row.back() == ' ')) {
        row.remove_suffix(1);
    }
    const bool aligned =
        dialect_.separator == ' ' &&
        (row.starts_with(' ') || row.find("  ") != std::string_view::npos || row.find('\t') != std::string_view::npos);
    if (!quoted_ && !aligned && !row.empty() && isDigit(row.back())) {
        return countOf(row, dialect_.separator) + 1;
    }
    std::size_t count = cells().size();
    while (count > 0 && cells_[count - 1].empty()) {
        --count;
    }
    return count;
}

bool TableReader::endsInCutNumber() const {
    // Four numbers of equal length before the last show that the row has a fixed format.
    constexpr std::size_t compared = 5;
    const std::size_t count = width();
    if (terminated() || count < compared) {
        return false;
    }
    const auto digits = [](std::string_view text) { return std::ranges::count_if(text, isDigit); };
    const auto last = cells().subspan(count - compared, compared);
    return digits(last.back()) < digits(last[0]) &&
           std::ranges::all_of(last.first(compared - 1), [&](auto text) { return digits(text) == digits(last[0]); });
}

std::string TableReader::cell(std::size_t index) const {
    if (const char* at = dialect_.separator == ' ' ? nullptr : findCell(index)) {
        const std::string_view rest = row_.substr(static_cast<std::size_t>(at - row_.data()));
        return std::string(withoutPadding(toUtf8(rest.substr(0, rest.find(dialect_.separator)))));
    }
    return std::string(index < cells().size() ? cells_[index] : std::string_view());
}

std::size_t TableReader::skip(std::size_t rows) {
    std::size_t skipped = 0;
    while (skipped < rows && next()) {
        ++skipped;
    }
    return skipped;
}

std::vector<double> TableReader::column(std::size_t cell, std::size_t rows) {
    std::vector<double> values = roomForSamples(rows);
    while (values.size() < rows && next()) {
        values.push_back(number(cell).value_or(noValue));
    }
    values.resize(rows, noValue);
    return values;
}

inline const char* TableReader::findCell(std::size_t cell) const {
    if (quoted_ || row_.empty() || (dialect_.separator == ' ' && row_.find('\t') != std::string_view::npos)) {
        return nullptr;
    }
    std::size_t at = 0;
    for (; cell > 0; --cell) {
        at = row_.find(dialect_.separator, dialect_.separator == ' ' ? row_.find_first_not_of(' ', at) : at);
        if (at++ == std::string_view::npos) {
            return nullptr;
        }
    }
    return row_.data() + at;
}

inline bool TableReader::takeNumber(const char*& at, double& value) const {
    const char* const end = row_.data() + row_.size();
    const char* start = pastSpaces(at, end);
    const char* stop = parseShortInteger(start, end, dialect_.separator, value);
    if (stop == nullptr) {
        start += end - start > 1 && *start == '+' && isDigit(start[1]) ? 1 : 0;
        const char mark = dialect_.separator == ',' ? '.' : dialect_.decimalMark;
        const auto [rest, status] = fast_float::from_chars_advanced(
            start, end, value, fast_float::parse_options(fast_float::chars_format::general, mark));
        stop = dialect_.separator == ' ' ? rest : pastSpaces(rest, end);
        if (status != std::errc() || (stop != end && *stop != dialect_.separator)) {
            return false;
        }
    }
    at = stop == end ? end : stop + 1;
    return true;
}

[[gnu::noinline]] std::optional<double> TableReader::numberInCells(std::size_t cell) const {
    if (cell >= cells().size()) {
        return std::nullopt;
    }
    const std::string_view text = cells_[cell];
    if (mayBeGrouped(text, dialect_.decimalMark == ',' ? '.' : ',')) {
        if (dialect_.groupsThousands) {
            return parseNumber(std::string(text).erase(text.size() - 4, 1));
        }
        throw Error(Message("\"%1\" can be a fraction or a number with grouped thousands.", text),
                    Message("Save the table without thousands separators, and with one kind of decimal mark."), {},
                    Message("line %1", lineNumber()));
    }
    return parseNumber(text);
}

[[gnu::flatten]] bool TableReader::readNumber(std::size_t cell, double& value) const {
    // Seeking each cell of a long row anew would take longer than splitting it once.
    constexpr std::size_t nearCells = 8;
    const char* at = cell < nearCells ? findCell(cell) : nullptr;
    if (at != nullptr && takeNumber(at, value)) {
        return true;
    }
    const auto found = numberInCells(cell);
    value = found.value_or(noValue);
    return found.has_value();
}

std::vector<double> TableReader::numbers(std::size_t firstCell) const {
    std::vector<double> values;
    if (const char* at = findCell(firstCell)) {
        const char* const end = row_.data() + row_.size();
        values.reserve(std::min(row_.size() / 4, maxCellsPerRow));
        for (double value = 0; at != end && values.size() < maxCellsPerRow && takeNumber(at, value);) {
            values.push_back(value);
        }
        if (pastSpaces(at, end) == end) {
            return values;
        }
    }
    const std::size_t count = width();
    for (std::size_t cell = firstCell + values.size(); cell < count; ++cell) {
        values.push_back(numberInCells(cell).value_or(noValue));
    }
    return values;
}

} // namespace mvt
