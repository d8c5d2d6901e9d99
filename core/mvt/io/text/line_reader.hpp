#pragma once

#include "mvt/io/binary_file.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <memory>
#include <string>
#include <string_view>

namespace mvt {

/// These size a reader's first read, so that a glance at a file does not fetch a whole block. They change no result.
inline constexpr std::size_t shortRowBytes = 256;
inline constexpr std::size_t fewRowsBytes = 4096;
/// A 16-bit code has up to five digits, and a separator or a line ending of up to two bytes.
inline constexpr std::size_t bytesPerPrintedCode = 7;

/// Where a line begins.
struct TextPosition {
    std::size_t offset = 0;
    std::size_t line = 1;
};

/// The lines of a text file, whichever way they end.
class LineReader {
public:
    /// `expectedBytes` only sizes the first read.
    LineReader(std::shared_ptr<const BinaryFile> file, TextEncoding encoding, TextPosition from,
               std::size_t expectedBytes);

    bool next();
    void seek(TextPosition position);

    /// Wide encodings come as UTF-8, and narrow ones as they are stored. The view lasts until next() is called.
    [[nodiscard]] std::string_view line() const { return {lineStart_, lineLength_}; }
    [[nodiscard]] TextPosition position() const { return {lineOffset_, nextLine_ - 1}; }
    [[nodiscard]] TextPosition nextPosition() const { return {bufferOffset_ + cursor_, nextLine_}; }
    /// Returns false for a last line without an ending, which may have been cut.
    [[nodiscard]] bool terminated() const { return terminated_; }
    /// If this is false, the line certainly has no quotation mark.
    [[nodiscard]] bool mayHoldQuotes() const { return quotes_; }

private:
    bool refill();
    [[nodiscard]] std::size_t findEnding();

    std::shared_ptr<const BinaryFile> file_;
    TextEncoding encoding_;
    std::size_t width_;
    std::size_t readSize_;
    std::string buffer_;
    std::size_t bufferOffset_ = 0;
    std::size_t cursor_ = 0;
    /// These hold where each next comes in the buffer, so that the kind that a file lacks is sought only once.
    std::size_t lineFeed_ = 0;
    std::size_t carriageReturn_ = 0;
    std::size_t nextLine_ = 1;
    /// These are no struct, because one that is written singly and read at once stalls the processor.
    const char* lineStart_ = nullptr;
    std::size_t lineOffset_ = 0;
    std::size_t lineLength_ = 0;
    std::string decoded_;
    bool terminated_ = false;
    bool quotes_ = false;
};

} // namespace mvt
