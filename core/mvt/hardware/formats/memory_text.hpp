#pragma once

#include "mvt/hardware/profile.hpp"

#include <cstdint>
#include <map>
#include <string_view>
#include <vector>

/// What the readers of memory files share.
namespace mvt {

struct MemoryImage {
    std::vector<SpiWord> words;
    /// The width is zero if the file does not state it.
    std::size_t wordBits = 0;
    /// The chip of each word, if the file addresses chips.
    std::vector<std::size_t> chips;
    /// The number of ladders in the memory is zero if it is not known.
    std::size_t inputs = 0;
};

/// These readers take text in lower case. Intel HEX holds bytes, so its reader is told the widths that a word may have.
[[nodiscard]] MemoryImage readCoe(std::string_view text);
[[nodiscard]] MemoryImage readMem(std::string_view text);
[[nodiscard]] MemoryImage readMif(std::string_view text);
[[nodiscard]] MemoryImage readHex(std::string_view text, const HardwareProfile& profile);
[[nodiscard]] MemoryImage readTrb(std::string_view text, const HardwareProfile& profile);

struct CommentSyntax {
    /// This mark starts a comment that runs to the end of the line.
    std::string_view line;
    std::string_view open;
    std::string_view close;
};

/// A text as words and marks of punctuation, without its comments. Its errors name the line.
class MemoryTokens {
public:
    MemoryTokens(std::string_view text, const CommentSyntax& comments, std::string_view punctuation);

    [[nodiscard]] bool atEnd() const { return next_ == tokens_.size(); }
    /// Moves on only if the next token is this one.
    bool skip(std::string_view token);
    void expect(std::string_view token);
    /// Returns the next token, or throws if the file has ended.
    std::string_view take();
    std::uint32_t takeNumber(int base);

    /// Returns an error that names the line of the token taken last.
    [[nodiscard]] Error failure(const Message& cause, const Message& remedy) const;

private:
    struct Token {
        std::string_view text;
        std::size_t line;
    };
    std::vector<Token> tokens_;
    std::size_t next_ = 0;
};

/// Returns the values at addresses 0, 1, 2, ...; throws if one is missing.
[[nodiscard]] std::vector<SpiWord> withoutGaps(const std::map<std::size_t, SpiWord>& byAddress);
[[nodiscard]] Error cutShort();

} // namespace mvt
