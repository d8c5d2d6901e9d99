#include "mvt/io/root/cursor.hpp"

#include "mvt/io/binary_file.hpp"

#include <charconv>
#include <cmath>

namespace mvt::root {

std::int64_t Numbers::whole(std::size_t index) const {
    return withSampleType(type, [&](auto zero) -> std::int64_t {
        const auto value = bigEndian<decltype(zero)>(data + index * sizeof(zero));
        if constexpr (std::floating_point<decltype(zero)>) {
            if (!(std::abs(value) < 0x1p63)) {
                return -1;
            }
        }
        return static_cast<std::int64_t>(value);
    });
}

std::string Numbers::exactText(std::size_t index) const {
    if (std::isnan((*this)[index])) {
        return {};
    }
    return withSampleType(type, [&](auto zero) {
        std::array<char, 32> text{};
        const auto value = bigEndian<decltype(zero)>(data + index * sizeof(zero));
        return std::string(text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr);
    });
}

Numbers Numbers::part(std::size_t first, std::size_t length) const {
    return {data + first * bytesPerSample(type), length, type};
}

std::vector<double> Numbers::values() const {
    requireRecordsWithinLimits(1, count);
    return Bytes(std::string(bytes()), std::endian::big).samples(0, count, {type});
}

void Cursor::moveTo(std::size_t position) {
    require(position <= bytes_.size());
    position_ = position;
}

std::size_t Cursor::count() {
    const auto value = number<std::int32_t>();
    require(value >= 0);
    return static_cast<std::size_t>(value);
}

std::size_t Cursor::filePosition(bool wide) {
    const std::int64_t value = wide ? number<std::int64_t>() : number<std::int32_t>();
    require(value >= 0);
    return static_cast<std::size_t>(value);
}

Numbers Cursor::numbers(std::size_t length, SampleType type) {
    require(length <= left());
    return {take(length * bytesPerSample(type)).data(), length, type};
}

std::string_view Cursor::text() {
    constexpr std::uint8_t longerThanAByte = 255;
    const auto length = number<std::uint8_t>();
    return take(length == longerThanAByte ? count() : length);
}

std::string_view Cursor::zeroEndedText() {
    const std::string_view found = take(bytes_.substr(position_).find('\0'));
    skip(1);
    return found;
}

ObjectHeader Cursor::header() {
    const std::size_t start = position_;
    if (const auto first = number<std::uint16_t>(); (first & lengthMark >> 16U) == 0) {
        return {.version = first};
    }
    moveTo(start);
    const std::size_t length = number<std::uint32_t>() & ~lengthMark;
    require(length >= 2 && length <= left());
    ObjectHeader found{.end = position_ + length};
    found.version = number<std::int16_t>();
    if (found.version == 0 && length >= 6) {
        found.checksum = number<std::uint32_t>();
    }
    return found;
}

void Cursor::fail() const { throw invalidRecord(place_); }

Error invalidRecord(std::size_t place) {
    return damagedFile(Message("A record of the ROOT file does not have the layout that it announces."), place);
}

} // namespace mvt::root
