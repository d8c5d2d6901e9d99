#include "mvt/io/text/exact_number.hpp"

#include "mvt/base/units.hpp"

#include <dragonbox/dragonbox.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

namespace mvt {
namespace {

/// The shortest decimal that gives a double back has at most so many digits.
constexpr int exactDigits = 17;

constexpr auto digitPairs = [] {
    std::array<std::array<char, 2>, 100> pairs{};
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        pairs[i] = {static_cast<char>('0' + i / 10), static_cast<char>('0' + i % 10)};
    }
    return pairs;
}();

void putTwoDigits(char* at, std::uint32_t number) { std::memcpy(at, digitPairs[number].data(), 2); }

void putEightDigits(char* at, std::uint32_t number) {
    const std::uint32_t high = number / 10'000;
    const std::uint32_t low = number % 10'000;
    putTwoDigits(at, high / 100);
    putTwoDigits(at + 2, high % 100);
    putTwoDigits(at + 4, low / 100);
    putTwoDigits(at + 6, low % 100);
}

/// A number whose digits are padded with zeros to the greatest length, so that each has a fixed place.
struct PaddedDecimal {
    explicit PaddedDecimal(double size) {
        const auto decimal = jkj::dragonbox::to_decimal(size, jkj::dragonbox::policy::sign::ignore);
        digits = decimal.significand;
        // Nearly all numbers have sixteen or seventeen digits, in no order that a branch could predict.
        for (; digits < firstPlace / 10; digits *= 10) {
            --length;
        }
        const int lacksOne = digits < firstPlace ? 1 : 0;
        digits *= static_cast<std::uint64_t>(1 + 9 * lacksOne);
        length -= lacksOne;
        exponent = decimal.exponent + length - 1;
    }

    void put(char* first, char* rest) const {
        constexpr std::uint64_t eightPlaces = 100'000'000;
        *first = static_cast<char>('0' + digits / firstPlace);
        putEightDigits(rest, static_cast<std::uint32_t>(digits / eightPlaces % eightPlaces));
        putEightDigits(rest + 8, static_cast<std::uint32_t>(digits % eightPlaces));
    }

    static constexpr std::uint64_t firstPlace = 10'000'000'000'000'000;
    std::uint64_t digits = 0;
    /// So many digits are not padding, and the first stands for this power of ten.
    int length = exactDigits;
    int exponent = 0;
};

} // namespace

char* putExact(char* at, double value) {
    // Only numbers in this range come by the million. It keeps the exponent negative and to two digits.
    constexpr double smallestUsual = 1e-99;
    constexpr double largestUsual = 1e15;
    if (!(std::abs(value) >= smallestUsual && std::abs(value) <= largestUsual)) {
        return std::isnan(value) ? at : std::ranges::copy(formatExact(value), at).out;
    }
    *at = '-';
    at += value < 0 ? 1 : 0;
    const PaddedDecimal decimal(value);
    constexpr int lowestWithoutExponent = -4;
    if (decimal.exponent < lowestWithoutExponent) {
        decimal.put(at, at + 2);
        at[1] = '.';
        at += decimal.length + (decimal.length > 1 ? 1 : 0);
        at[0] = 'e';
        at[1] = '-';
        putTwoDigits(at + 2, static_cast<std::uint32_t>(-decimal.exponent));
        return at + 4;
    }
    if (decimal.exponent < 0) {
        std::ranges::copy(std::string_view("0.000"), at);
        at += 1 - decimal.exponent;
        decimal.put(at, at + 1);
        return at + decimal.length;
    }
    decimal.put(at, at + 2);
    const int wholeDigits = decimal.exponent + 1;
    for (int i = 1; i < wholeDigits; ++i) {
        at[i] = at[i + 1];
    }
    at[wholeDigits] = '.';
    return at + (decimal.length > wholeDigits ? decimal.length + 1 : wholeDigits);
}

} // namespace mvt
