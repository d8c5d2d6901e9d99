#pragma once

#include "mvt/io/file_checks.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

/// CERN ROOT's file format, read without ROOT.
namespace mvt::root {

template <typename Number> [[nodiscard]] Number bigEndian(const char* bytes) {
    std::array<char, sizeof(Number)> raw{};
    std::memcpy(raw.data(), bytes, raw.size());
    if constexpr (std::endian::native != std::endian::big) {
        std::ranges::reverse(raw);
    }
    return std::bit_cast<Number>(raw);
}

/// A view of numbers as they are stored. It does not keep their bytes alive.
struct Numbers {
    const char* data = nullptr;
    std::size_t count = 0;
    SampleType type = SampleType::Float64;

    [[nodiscard]] double operator[](std::size_t index) const {
        return withSampleType(type, [&](auto zero) {
            return static_cast<double>(bigEndian<decltype(zero)>(data + index * sizeof(zero)));
        });
    }
    /// Keeps every digit of a 64-bit integer. A fraction is cut off, and what no integer can hold gives -1.
    [[nodiscard]] std::int64_t whole(std::size_t index) const;
    /// Gives the shortest text that reads back as the same number, and an empty one for NaN.
    [[nodiscard]] std::string exactText(std::size_t index) const;
    [[nodiscard]] std::string_view bytes() const { return {data, count * bytesPerSample(type)}; }
    [[nodiscard]] Numbers part(std::size_t first, std::size_t length) const;
    [[nodiscard]] std::vector<double> values() const;
};

/// What precedes most stored objects.
struct ObjectHeader {
    /// The object ends at this position. Some writers leave its length out, and it must then be read to its end.
    std::optional<std::size_t> end;
    int version = 0;
    /// A class without a version is known by this checksum.
    std::uint32_t checksum = 0;
};

/// A word with this bit holds the length of what follows.
inline constexpr std::uint32_t lengthMark = 0x40000000;

/// Reads big-endian fields one after another. Every access is checked against the end of the bytes.
class Cursor {
public:
    /// Errors name `place`, the byte of the file at which the record with these bytes begins.
    Cursor(std::string_view bytes, std::size_t place) : bytes_(bytes), place_(place) {}

    [[nodiscard]] std::size_t position() const { return position_; }
    [[nodiscard]] std::size_t left() const { return bytes_.size() - position_; }
    void moveTo(std::size_t position);
    void skip(std::size_t length) { static_cast<void>(take(length)); }

    [[nodiscard]] std::string_view take(std::size_t length) {
        require(length <= left());
        position_ += length;
        return {bytes_.data() + position_ - length, length};
    }
    template <typename Number> [[nodiscard]] Number number() { return bigEndian<Number>(take(sizeof(Number)).data()); }
    /// Reads a signed 32-bit number that must not be negative.
    [[nodiscard]] std::size_t count();
    /// Reads a position in the file, which takes 8 bytes in a large one.
    [[nodiscard]] std::size_t filePosition(bool wide);
    [[nodiscard]] Numbers numbers(std::size_t length, SampleType type);
    /// Reads text that follows its length.
    [[nodiscard]] std::string_view text();
    [[nodiscard]] std::string_view zeroEndedText();
    [[nodiscard]] ObjectHeader header();

    /// Throws that the file is damaged, unless the condition holds.
    void require(bool condition) const {
        if (!condition) {
            fail();
        }
    }
    [[noreturn]] void fail() const;

private:
    std::string_view bytes_;
    std::size_t place_;
    std::size_t position_ = 0;
};

[[nodiscard]] Error invalidRecord(std::size_t place);

} // namespace mvt::root
