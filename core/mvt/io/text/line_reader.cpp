#include "mvt/io/text/line_reader.hpp"

#include "mvt/io/limits.hpp"

#include <algorithm>

namespace mvt {
namespace {

/// A read goes this far past the expected end, so that the line's ending is in sight without another read.
constexpr std::size_t lookAheadBytes = 16;

/// Reads grow to this size, which makes system calls rare and keeps a reader small.
constexpr std::size_t lineBlockBytes = std::size_t{128} << 10U;

} // namespace

LineReader::LineReader(std::shared_ptr<const BinaryFile> file, TextEncoding encoding, TextPosition from,
                       std::size_t expectedBytes)
    : file_(std::move(file)), encoding_(encoding), width_(codeUnitBytes(encoding)),
      readSize_(std::min(expectedBytes, lineBlockBytes) + lookAheadBytes) {
    seek(from);
}

void LineReader::seek(TextPosition position) {
    buffer_.clear();
    bufferOffset_ = position.offset;
    cursor_ = lineFeed_ = carriageReturn_ = 0;
    nextLine_ = position.line;
}

bool LineReader::refill() {
    const std::size_t kept = buffer_.size() - cursor_;
    if (kept > maxLineBytes) {
        throw Error(Message("The line is longer than %1 MB.", maxLineBytes >> 20U),
                    Message("Save one sample per line, or use a binary format."), {}, Message("line %1", nextLine_));
    }
    if (bufferOffset_ + buffer_.size() >= file_->size()) {
        return false;
    }
    bufferOffset_ += cursor_;
    const std::size_t wanted = std::min(std::max(kept + readSize_, 2 * kept), maxLineBytes + lookAheadBytes);
    buffer_.resize(std::min(wanted, file_->size() - bufferOffset_));
    buffer_.resize(file_->readInto(bufferOffset_, buffer_));
    cursor_ = 0;
    readSize_ = std::min(2 * readSize_, lineBlockBytes);
    lineFeed_ = std::min(buffer_.find('\n'), buffer_.size());
    carriageReturn_ = std::min(buffer_.find('\r'), buffer_.size());
    quotes_ = buffer_.find('"') != std::string::npos;
    return buffer_.size() > kept;
}

inline std::size_t LineReader::findEnding() {
    const std::string_view bytes = buffer_;
    if (width_ == 1) {
        if (lineFeed_ < cursor_) {
            lineFeed_ = std::min(bytes.find('\n', cursor_), bytes.size());
        }
        if (carriageReturn_ < cursor_) {
            carriageReturn_ = std::min(bytes.find('\r', cursor_), bytes.size());
        }
        return std::min(lineFeed_, carriageReturn_);
    }
    for (std::size_t at = cursor_; at + width_ <= bytes.size(); at += width_) {
        if (const char32_t unit = firstCodeUnit(bytes.substr(at), encoding_); unit == '\n' || unit == '\r') {
            return at;
        }
    }
    return bytes.size();
}

bool LineReader::next() {
    std::size_t end = findEnding();
    // One unit past the ending must be in sight, to tell CR from CR LF.
    for (bool more = true; more && end + 2 * width_ > buffer_.size();) {
        more = refill();
        end = findEnding();
    }
    const std::string_view bytes = buffer_;
    if (cursor_ == bytes.size()) {
        return false;
    }
    lineOffset_ = bufferOffset_ + cursor_;
    ++nextLine_;
    lineStart_ = bytes.data() + cursor_;
    lineLength_ = end - cursor_;
    terminated_ = end < bytes.size();
    cursor_ = terminated_ ? end + width_ : end;
    if (width_ == 1) {
        cursor_ += end == carriageReturn_ && cursor_ == lineFeed_ && cursor_ < bytes.size() ? 1 : 0;
        return true;
    }
    if (cursor_ + width_ <= bytes.size() && firstCodeUnit(bytes.substr(end), encoding_) == '\r' &&
        firstCodeUnit(bytes.substr(cursor_), encoding_) == '\n') {
        cursor_ += width_;
    }
    decoded_ = toUtf8(line(), encoding_);
    lineStart_ = decoded_.data();
    lineLength_ = decoded_.size();
    return true;
}

} // namespace mvt
