#pragma once

#include "mvt/io/binary_file.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <memory>

namespace mvt {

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

    /// Wide encodings come as UTF-8; narrow ones as they are stored. Valid until the next call of next().
    [[nodiscard]] std::string_view line() const { return {lineStart_, lineLength_}; }
    [[nodiscard]] TextPosition position() const { return {lineOffset_, nextLine_ - 1}; }
    [[nodiscard]] TextPosition nextPosition() const { return {bufferOffset_ + cursor_, nextLine_}; }
    /// False for a last line that may have been cut.
    [[nodiscard]] bool terminated() const { return terminated_; }
    /// False promises that the line has no quotation mark.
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
    /// The next of each in the buffer, remembered so that the kind a file lacks is sought only once.
    std::size_t lineFeed_ = 0;
    std::size_t carriageReturn_ = 0;
    std::size_t nextLine_ = 1;
    /// Kept apart: as one struct they would be written singly and read at once, which stalls the processor.
    const char* lineStart_ = nullptr;
    std::size_t lineOffset_ = 0;
    std::size_t lineLength_ = 0;
    std::string decoded_;
    bool terminated_ = false;
    bool quotes_ = false;
};

} // namespace mvt
