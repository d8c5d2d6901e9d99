#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

/// `Count` is an uncalibrated ADC value; it takes the place of `Volt` for such data.
enum class Unit : std::uint8_t { None, Volt, Count, Second, Hertz, ElectronVolt };

[[nodiscard]] std::string_view symbol(Unit unit);

/// Reads "250mV" or "40 ns" as SI. A bare number is multiplied by `bareScale`.
/// Throws for any other unit, and for anything but one finite number.
[[nodiscard]] double parseQuantity(std::string_view text, Unit unit, double bareScale = 1.0);

/// Returns the trimmed pieces between separators, empty ones included.
[[nodiscard]] std::vector<std::string_view> splitAt(std::string_view text, char separator);

/// Gives `digits` significant digits, without an exponent where that is readable.
[[nodiscard]] std::string formatNumber(double value, int digits = 4);

/// Adds the unit with an SI prefix, as in "102.3 mV".
[[nodiscard]] std::string formatQuantity(double value, Unit unit, int digits = 4);

/// Formats the area of a pulse whose height is in `signal`, as "3.62 V ns".
[[nodiscard]] std::string formatCharge(double value, Unit signal, int digits = 4);

/// Formats an error or a change, as "+13.9%" or "1.61%". One that is not finite is a dash.
[[nodiscard]] std::string formatPercent(double fraction, bool withSign = false);

/// Formats a part of a whole, as "81.0%". NaN is a dash.
[[nodiscard]] std::string formatShare(double share);

/// Gives the shortest text that reads back as the same double, and an empty one for NaN.
[[nodiscard]] std::string formatExact(double value);

inline namespace literals {

// NOLINTBEGIN(readability-identifier-naming): unit symbols are case-sensitive.
constexpr double operator""_V(long double value) { return static_cast<double>(value); }
constexpr double operator""_mV(long double value) { return static_cast<double>(value / 1e3L); }
constexpr double operator""_mV(unsigned long long value) { return static_cast<double>(value) / 1e3; }
constexpr double operator""_ns(long double value) { return static_cast<double>(value / 1e9L); }
constexpr double operator""_ns(unsigned long long value) { return static_cast<double>(value) / 1e9; }
constexpr double operator""_ps(long double value) { return static_cast<double>(value / 1e12L); }
constexpr double operator""_keV(long double value) { return static_cast<double>(value * 1e3L); }
constexpr double operator""_GHz(unsigned long long value) { return static_cast<double>(value) * 1e9; }
// NOLINTEND(readability-identifier-naming)

} // namespace literals
} // namespace mvt
