#include "mvt/io/crossings/plain_rows.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/io/crossings/event_source.hpp"

#include <fast_float/fast_float.h>

namespace mvt {
namespace {

/// Each block takes the lines that begin in a stretch of this size, which stays in the processor's cache.
constexpr std::size_t stretchBytes = std::size_t{256} << 10U;
/// A stretch's last line may reach this far past its end. A row of sixteen thresholds has under 1,000 bytes.
constexpr std::size_t longestPlainRow = 4096;

/// These letters mean the same in every encoding and dialect, and start no comment.
bool isWordLetter(char letter) {
    return isDigit(letter) || (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '.' ||
           letter == '-' || letter == '+' || letter == '_';
}

class PlainRowParser {
public:
    PlainRowParser(const TableDialect& dialect, const RowLayout& layout, EventBlock& block)
        : separator_(dialect.separator), numberFormat_(fast_float::chars_format::general, dialect.decimalMark),
          layout_(layout), block_(block) {}

    /// Adds the row to the block if it is plain. The line's ending must follow it in memory.
    bool add(std::string_view line) {
        const std::size_t othersBefore = block_.others.size();
        if (!parse(line)) {
            block_.others.resize(othersBefore);
            return false;
        }
        block_.edges.insert(block_.edges.end(), edges_.begin(), edges_.begin() + std::ptrdiff_t(layout_.thresholds));
        block_.numbers.push_back(number_.value_or(0));
        block_.channels.add(channel_);
        return true;
    }

private:
    bool parse(std::string_view line) {
        const char* at = line.data();
        const char* const end = at + line.size();
        hasTime_ = hasChannel_ = false;
        number_.reset();
        channel_.clear();
        for (const RowLayout::Cell& cell : layout_.cells) {
            const bool isTime = cell.role == RowLayout::Role::Rise || cell.role == RowLayout::Role::Fall;
            const char* const stop = isTime ? takeTime(cell, at, end) : takeWord(cell.role, at, end);
            // Spaces cannot mark an empty cell.
            if (stop == nullptr || (stop == at && separator_ == ' ')) {
                return false;
            }
            if (&cell == &layout_.cells.back()) {
                return stop == end && (hasTime_ || number_);
            }
            if (*stop != separator_) {
                return false;
            }
            at = stop + 1;
        }
        return false;
    }

    /// These two return the end of the cell, or null if it is not plain.
    [[gnu::flatten]] const char* takeTime(const RowLayout::Cell& cell, const char* at, const char* end) {
        CrossingPair& pair = edges_[cell.threshold];
        double& time = cell.role == RowLayout::Role::Rise ? pair.rise : pair.fall;
        time = noValue;
        if (at == end || *at == separator_) {
            return at;
        }
        double number = 0;
        const auto [stop, status] = fast_float::from_chars_advanced(at, end, number, numberFormat_);
        if (std::isnan(number)) {
            return stop - at == std::ssize(std::string_view("nan")) ? stop : nullptr;
        }
        time = number * cell.secondsPerUnit;
        hasTime_ = true;
        return status == std::errc() && keepsNanoseconds(time) ? stop : nullptr;
    }

    const char* takeWord(RowLayout::Role role, const char* at, const char* end) {
        const char* const stop = std::find_if_not(at, end, isWordLetter);
        const std::string_view word(at, stop);
        if (role == RowLayout::Role::Event) {
            number_ = plainWholeNumber(word);
            return number_ ? stop : nullptr;
        }
        if (role == RowLayout::Role::Channel) {
            channel_.append(std::exchange(hasChannel_, true) ? "/" : "").append(word);
        }
        if (role != RowLayout::Role::Ignored) {
            block_.others.emplace_back(word);
        }
        return stop;
    }

    char separator_;
    fast_float::parse_options numberFormat_;
    const RowLayout& layout_;
    EventBlock& block_;

    std::array<CrossingPair, maxThresholds> edges_{};
    std::optional<std::int64_t> number_;
    std::string channel_;
    bool hasTime_ = false;
    bool hasChannel_ = false;
};

struct StretchRead {
    /// Both are offsets in the file: of the first line that was read, and of the first that was not.
    std::size_t first = 0;
    std::size_t next = 0;
    bool stoppedEarly = false;
};

StretchRead readStretch(const BinaryFile& file, const TableDialect& dialect, const RowLayout& layout, std::size_t start,
                        bool startsAtLine, EventBlock& block) {
    // The byte before the stretch shows whether a line begins with it.
    const std::size_t offset = startsAtLine ? start : start - 1;
    const std::size_t limit = start - offset + stretchBytes;
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would first be filled with zeros.
    const auto buffer = std::make_unique_for_overwrite<char[]>(limit + longestPlainRow);
    const std::string_view text(buffer.get(), file.readInto(offset, {buffer.get(), limit + longestPlainRow}));

    block.clear();
    block.thresholds = layout.thresholds;
    PlainRowParser parser(dialect, layout, block);
    const std::size_t first = startsAtLine ? 0 : std::min(text.find('\n'), text.size()) + 1;
    std::size_t at = first;
    while (at < std::min(limit, text.size())) {
        const std::size_t ending = text.find('\n', at);
        std::string_view line = text.substr(at, ending - at);
        line.remove_suffix(line.ends_with('\r') ? 1 : 0);
        if (ending == std::string_view::npos || !parser.add(line)) {
            return {offset + first, offset + at, true};
        }
        at = ending + 1;
    }
    return {offset + first, offset + at};
}

} // namespace

PlainRowsRead readPlainRows(const BinaryFile& file, const TableDialect& dialect, const RowLayout& layout,
                            TextPosition from, std::span<EventBlock> blocks) {
    if (codeUnitBytes(dialect.start.encoding) != 1 || dialect.separator == dialect.decimalMark ||
        dialect.skippedLines) {
        return {.next = from, .stoppedEarly = true};
    }
    const std::size_t bytesLeft = file.size() - std::min(file.size(), from.offset);
    std::vector<StretchRead> stretches(std::min(blocks.size(), (bytesLeft + stretchBytes - 1) / stretchBytes));
    Progress unreported;
    forEachIndex(stretches.size(), unreported, [&](std::size_t i) {
        stretches[i] = readStretch(file, dialect, layout, from.offset + i * stretchBytes, i == 0, blocks[i]);
    });
    PlainRowsRead read{.next = from};
    for (const StretchRead& stretch : stretches) {
        const std::size_t rows = blocks[read.blocks].size();
        if (rows == 0 || stretch.first != read.next.offset) {
            read.stoppedEarly = true;
            break;
        }
        read = {read.blocks + 1, {stretch.next, read.next.line + rows}, stretch.stoppedEarly};
        if (read.stoppedEarly) {
            break;
        }
    }
    return read;
}

} // namespace mvt
