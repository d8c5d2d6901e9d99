#include "mvt/hardware/formats/memory_text.hpp"

#include "mvt/io/limits.hpp"

#include <algorithm>

namespace mvt {
namespace {

/// Measures the comment or the blank with which the text begins; the result is zero if there is none.
std::size_t commentOrBlankLength(std::string_view text, const CommentSyntax& comments) {
    if (!comments.line.empty() && text.starts_with(comments.line)) {
        return std::min(text.find('\n'), text.size());
    }
    if (!comments.open.empty() && text.starts_with(comments.open)) {
        const std::size_t end = text.find(comments.close, comments.open.size());
        if (end == std::string_view::npos) {
            throw cutShort();
        }
        return end + comments.close.size();
    }
    for (const std::string_view blank : {" ", "\t", "\n", "\f", "\x1a", "\u00a0"}) {
        if (text.starts_with(blank)) {
            return blank.size();
        }
    }
    return 0;
}

} // namespace

MemoryTokens::MemoryTokens(std::string_view text, const CommentSyntax& comments, std::string_view punctuation) {
    const auto isMark = [&](std::size_t at) { return punctuation.find(text[at]) != std::string_view::npos; };
    for (std::size_t line = 1; !text.empty();) {
        std::size_t length = commentOrBlankLength(text, comments);
        if (length == 0) {
            length = 1;
            while (!isMark(0) && length < text.size() && !isMark(length) &&
                   commentOrBlankLength(text.substr(length), comments) == 0) {
                ++length;
            }
            tokens_.push_back({text.substr(0, length), line});
        }
        line += static_cast<std::size_t>(std::ranges::count(text.substr(0, length), '\n'));
        text.remove_prefix(length);
    }
}

bool MemoryTokens::skip(std::string_view token) {
    const bool found = !atEnd() && tokens_[next_].text == token;
    next_ += found ? 1 : 0;
    return found;
}

void MemoryTokens::expect(std::string_view token) {
    if (const std::string_view found = take(); found != token) {
        throw failure(Message(R"(There is "%1" where "%2" belongs.)", found.substr(0, longestExcerpt), token),
                      Message("Correct the file, or export it again."));
    }
}

std::string_view MemoryTokens::take() {
    if (atEnd()) {
        throw cutShort();
    }
    return tokens_[next_++].text;
}

std::uint32_t MemoryTokens::takeNumber(int base) {
    std::string digits(take());
    std::erase(digits, '_');
    const auto number = parseWhole(digits, base);
    if (!number) {
        throw failure(
            Message("\"%1\" is no number of up to 32 bits in base %2.", digits.substr(0, longestExcerpt), base),
            Message("Correct the file, or export it again."));
    }
    return *number;
}

Error MemoryTokens::failure(const Message& cause, const Message& remedy) const {
    return {cause, remedy, {}, Message("line %1", tokens_.at(next_ - 1).line)};
}

std::vector<SpiWord> withoutGaps(const std::map<std::size_t, SpiWord>& byAddress) {
    std::vector<SpiWord> words;
    for (const auto& [address, word] : byAddress) {
        if (address != words.size()) {
            throw Error(Message("The memory has nothing at address %1.", words.size()),
                        Message("Import a file that fills the memory from address 0."));
        }
        words.push_back(word);
    }
    return words;
}

Error cutShort() { return {Message("The file is cut short."), Message("Restore it from a copy, or export it again.")}; }

} // namespace mvt
