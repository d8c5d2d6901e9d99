#include "mvt/io/text/table_dialect.hpp"

#include "mvt/base/units.hpp"
#include "mvt/io/text/table_cells.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace mvt {
namespace {

/// The dialect is judged by the beginnings of the first lines of data, which keeps opening a large file quick.
constexpr std::size_t dialectLines = 200;
constexpr std::size_t dialectLineBytes = 512;
constexpr std::size_t dialectSampleBytes = 16 * dialectLineBytes;
/// Headers and comments may come first, so more lines are looked at than are kept.
constexpr std::size_t dialectSearchLines = 10 * dialectLines;
/// A separator must beat an earlier one by more than rounding, so that a tie goes to the less ambiguous one.
constexpr double separatorScoreMargin = 1e-6;
/// Samples seldom rise for more lines than this, so a longer rise before the comma is a column of its own.
constexpr std::size_t longestChanceRise = 16;

/// The beginnings of the first lines, parted into those that are mostly digits and the last one that is not.
struct DialectSample {
    std::vector<std::string> dataLines;
    std::string heading;
};

DialectSample sampleLines(const std::shared_ptr<const BinaryFile>& file, const TextStart& start,
                          const IndexSet& skippedLines) {
    DialectSample sample;
    LineReader lines(file, start.encoding, {start.markBytes}, dialectSampleBytes);
    std::size_t dataBytes = 0;
    for (std::size_t count = 0; count < dialectSearchLines && sample.dataLines.size() < dialectLines &&
                                dataBytes < dialectSampleBytes && lines.next();
         ++count) {
        std::string_view beginning = lines.line().substr(0, dialectLineBytes);
        if (beginning.size() < lines.line().size()) {
            // The cut must not leave half a number.
            beginning = beginning.substr(0, beginning.find_last_of(",;\t "));
        }
        std::string line = toUtf8(beginning);
        if (const std::string_view bare = withoutPadding(line);
            bare.empty() || isCommentLine(bare) || skippedLines.contains(lines.position().line - 1)) {
            continue;
        }
        const auto letters = std::ranges::count_if(lowerCase(line), [](char c) { return c >= 'a' && c <= 'z'; });
        if (std::ranges::count_if(line, isDigit) > letters) {
            dataBytes += line.size();
            sample.dataLines.push_back(std::move(line));
        } else if (sample.dataLines.empty()) {
            sample.heading = std::move(line);
        }
    }
    return sample;
}

struct SeparatorTrial {
    double numbers = 0;
    double words = 0;
    bool splits = false;
    bool decimalPoints = false;
    bool decimalCommas = false;
    bool doubtfulCommas = false;
    char groupingMark = 0;

    void addNumber(std::string_view cell) {
        ++numbers;
        const std::size_t mark = cell.find_last_of(".,");
        if (mark != cell.find_first_of(".,")) {
            groupingMark = cell[cell.find_first_of(".,")];
        } else if (mark != std::string_view::npos) {
            bool& commas = mayBeGrouped(cell, ',') ? doubtfulCommas : decimalCommas;
            (cell[mark] == ',' ? commas : decimalPoints) = true;
        }
    }

    /// Returns the share of cells that are numbers, or -1 if the separator splits too few lines.
    [[nodiscard]] double score() const {
        constexpr double againstZero = 1e-9;
        return splits ? numbers / (numbers + words + againstZero) : -1;
    }
};

SeparatorTrial trySeparator(const std::vector<std::string>& lines, char separator) {
    SeparatorTrial trial;
    std::vector<std::string_view> cells;
    std::size_t splitLines = 0;
    for (std::string line : lines) {
        splitCells(line, separator, cells);
        splitLines += cells.size() > 1 ? 1 : 0;
        for (const std::string_view cell : cells) {
            // "100 200" could pass for one number with grouped thousands.
            if (!parseNumber(cell) || (cells.size() == 1 && cell.find(' ') != std::string_view::npos)) {
                trial.words += cell.empty() ? 0 : 1;
                continue;
            }
            trial.addNumber(cell);
        }
    }
    trial.splits = 2 * splitLines > lines.size();
    return trial;
}

/// Where the whole part keeps changing, the digits of a fraction are anything. A second column instead stays near its
/// baseline, or rises.
bool hasColumnAfterComma(const std::vector<std::string>& lines) {
    constexpr double widestBaselineShare = 0.05;
    std::vector<double> steps;
    std::size_t wholeChanges = 0;
    std::size_t fewestDigits = SIZE_MAX;
    for (std::size_t i = 1; i < lines.size(); ++i) {
        const std::vector<std::string_view> before = splitAt(lines[i - 1], ',');
        const std::vector<std::string_view> parts = splitAt(lines[i], ',');
        if (before.size() != 2 || parts.size() != 2) {
            return false;
        }
        steps.push_back(parseNumber(parts[1]).value_or(0) - parseNumber(before[1]).value_or(0));
        wholeChanges += parts[0] != before[0] ? 1 : 0;
        fewestDigits = std::min(fewestDigits, parts[1].size());
    }
    if (steps.size() <= longestChanceRise || 4 * wholeChanges < steps.size()) {
        return false;
    }
    const bool rises = std::ranges::min(steps) > 0;
    const auto moves = steps.size() - static_cast<std::size_t>(std::ranges::count(steps, 0.0));
    const auto small = std::ranges::count_if(steps, [&](double step) {
        return step == std::floor(step) && std::abs(step) < widestBaselineShare * std::pow(10.0, fewestDigits);
    });
    return rises || (4 * moves >= steps.size() && 4 * static_cast<std::size_t>(small) >= 3 * steps.size());
}

/// "0,5" on every line is two whole numbers if the first counts up, or if the heading has two cells.
bool isOneColumnOfFractions(const DialectSample& sample) {
    std::optional<double> previous;
    bool rising = true;
    bool leadingZero = false;
    for (const std::string& line : sample.dataLines) {
        if (line.find_first_of(".\"") != std::string::npos || std::ranges::count(line, ',') > 1 ||
            !parseNumber(withoutPadding(line))) {
            return false;
        }
        const std::size_t comma = std::min(line.find(','), line.size());
        const auto whole = parseNumber(withoutPadding(line.substr(0, comma)));
        rising &= !previous || whole > previous;
        previous = whole;
        leadingZero |= comma + 2 < line.size() && line[comma + 1] == '0' && isDigit(line[comma + 2]);
    }
    return sample.heading.find(',') == std::string::npos && (leadingZero || !rising || !sample.heading.empty()) &&
           !(rising && !leadingZero && sample.dataLines.size() > longestChanceRise) &&
           (leadingZero || !hasColumnAfterComma(sample.dataLines));
}

} // namespace

bool isCommentLine(std::string_view line) {
    if (line.starts_with('#')) {
        return std::ranges::none_of(std::array{"#N/A", "#DIV/0!", "#VALUE!", "#NUM!", "#REF!"},
                                    [&](const char* error) { return line.starts_with(error); });
    }
    return line.starts_with('%') || line.starts_with("//") || line.starts_with("\"# ") ||
           (line.size() <= 5 && lowerCase(line).starts_with("sep="));
}

TableDialect detectDialect(const std::shared_ptr<const BinaryFile>& file, const IndexSet& skippedLines) {
    TableDialect dialect{.start = detectEncoding(file->readAtMost(0, encodingProbeBytes))};
    if (!skippedLines.empty()) {
        dialect.skippedLines = std::make_shared<const IndexSet>(skippedLines);
    }
    DialectSample sample = sampleLines(file, dialect.start, skippedLines);
    if (sample.dataLines.empty()) {
        sample.dataLines.push_back(sample.heading);
    }
    SeparatorTrial best;
    for (const char separator : {'\t', ';', ',', ' '}) {
        const bool present = std::ranges::any_of(
            sample.dataLines, [&](const std::string& line) { return line.find(separator) != std::string::npos; });
        const SeparatorTrial trial = present ? trySeparator(sample.dataLines, separator) : SeparatorTrial();
        if (trial.score() > best.score() + separatorScoreMargin) {
            best = trial;
            dialect.separator = separator;
        }
    }
    if (!best.splits || (dialect.separator == ',' && isOneColumnOfFractions(sample))) {
        // Most lines hold one cell. The few others still say what parts cells, unless it is a decimal comma.
        const bool commas = std::ranges::any_of(sample.dataLines, [](const std::string& line) {
            return std::ranges::count(line, ',') > 1 || (line.find(',') != std::string::npos && !parseNumber(line));
        });
        dialect.separator = commas || sample.heading.find(',') != std::string::npos ? ',' : ';';
        if (sample.heading.find('\t') != std::string::npos) {
            dialect.separator = '\t';
        }
        best = trySeparator(sample.dataLines, dialect.separator);
    }
    if (best.groupingMark != 0) {
        dialect.groupsThousands = true;
        dialect.decimalMark = best.groupingMark == ',' ? '.' : ',';
    } else if (best.decimalCommas ||
               (dialect.separator == ';' && best.splits && best.doubtfulCommas && !best.decimalPoints)) {
        dialect.decimalMark = ',';
    }
    return dialect;
}

} // namespace mvt
