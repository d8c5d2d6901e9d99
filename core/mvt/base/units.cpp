#include "mvt/base/units.hpp"

#include "mvt/base/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>

namespace mvt {
namespace {

struct Prefix {
    std::string_view symbol;
    int exponent;
};

// The first spelling of each exponent is the one that is printed.
constexpr std::array<Prefix, 11> prefixes{{{"f", -15},
                                           {"p", -12},
                                           {"n", -9},
                                           {"µ", -6},
                                           {"μ", -6},
                                           {"u", -6},
                                           {"m", -3},
                                           {"", 0},
                                           {"k", 3},
                                           {"M", 6},
                                           {"G", 9}}};

std::string_view trimmed(std::string_view text) {
    const auto first = text.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos) {
        return {};
    }
    return text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

bool takesLargePrefixes(Unit unit) { return unit == Unit::Hertz || unit == Unit::ElectronVolt; }

std::optional<int> exponentOf(std::string_view suffix, Unit unit) {
    if (unit == Unit::None || !suffix.ends_with(symbol(unit))) {
        return std::nullopt;
    }
    suffix.remove_suffix(symbol(unit).size());
    const auto* prefix = std::ranges::find(prefixes, suffix, &Prefix::symbol);
    if (prefix == prefixes.end()) {
        return std::nullopt;
    }
    // "MV" and "Ms" are slips of the shift key, and "mHz" is the opposite slip: each is off by 1e9.
    const bool plausible =
        prefix->exponent == 0 || (unit != Unit::Count && (prefix->exponent > 0) == takesLargePrefixes(unit));
    return plausible ? std::optional(prefix->exponent) : std::nullopt;
}

Message howToWrite(Unit unit) {
    switch (unit) {
    case Unit::Volt: return Message("Write a voltage such as 250mV or 0.25V.");
    case Unit::Count: return Message("The data is in ADC counts: write a plain number, or give the volts per count.");
    case Unit::Second: return Message("Write a time such as 40ns or 5.77ps.");
    case Unit::Hertz: return Message("Write a frequency such as 500MHz or 16GHz.");
    case Unit::ElectronVolt: return Message("Write an energy such as 511keV or 1.275MeV.");
    case Unit::None: break;
    }
    return Message("Write a plain number such as 0.5.");
}

double roundedTo(double value, int digits) {
    const std::string text = fmt::format("{:.{}e}", value, digits - 1);
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

int decimalExponent(double value) {
    return value == 0 ? 0 : static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-12));
}

} // namespace

std::string_view symbol(Unit unit) {
    constexpr std::array<std::string_view, 6> symbols{"", "V", "counts", "s", "Hz", "eV"};
    return symbols.at(static_cast<std::size_t>(unit));
}

double parseQuantity(std::string_view text, Unit unit, double bareScale) {
    text = trimmed(text);
    const std::string_view digits = text.starts_with('+') && !text.starts_with("+-") ? text.substr(1) : text;
    double number = 0;
    const auto [rest, status] = std::from_chars(digits.begin(), digits.end(), number);
    const std::string_view suffix = trimmed({rest, digits.end()});
    if (status != std::errc() || !std::isfinite(number) || suffix.find_first_of(",.") == 0) {
        throw Error(Message("\"%1\" is not a number.", text), howToWrite(unit));
    }
    if (suffix.empty()) {
        return number * bareScale;
    }
    const auto exponent = exponentOf(suffix, unit);
    if (!exponent) {
        throw Error(Message("\"%1\" has the wrong unit.", text), howToWrite(unit));
    }
    // Scaling in decimal makes "213.7mV" the same double as "0.2137".
    const std::string scientific = fmt::format("{:.14e}", number);
    const auto mark = scientific.find('e');
    const std::string scaled =
        fmt::format("{}e{}", scientific.substr(0, mark), std::stoi(scientific.substr(mark + 1)) + *exponent);
    if (std::from_chars(scaled.data(), scaled.data() + scaled.size(), number).ec != std::errc()) {
        throw Error(Message("\"%1\" is out of range.", text), howToWrite(unit));
    }
    return number;
}

std::vector<std::string_view> splitAt(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (auto end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        pieces.push_back(trimmed(text.substr(0, end)));
        text.remove_prefix(end + 1);
    }
    pieces.push_back(trimmed(text));
    return pieces;
}

std::string formatNumber(double value, int digits) {
    if (std::isnan(value)) {
        return "–";
    }
    if (std::isinf(value) || value == 0) {
        return fmt::format("{:g}", value + 0.0);
    }
    const int exponent = decimalExponent(roundedTo(value, digits));
    if (exponent < -4 || exponent > 5) {
        return fmt::format("{:.{}e}", value, digits - 1);
    }
    return fmt::format("{:.{}f}", value, std::max(0, digits - 1 - exponent));
}

std::string formatQuantity(double value, Unit unit, int digits) {
    if (unit == Unit::None || std::isnan(value)) {
        return formatNumber(value, digits);
    }
    int exponent = 0;
    if (unit != Unit::Count && std::isfinite(value)) {
        const auto thousands = static_cast<int>(std::floor(decimalExponent(roundedTo(value, digits)) / 3.0));
        exponent = std::clamp(3 * thousands, -15, takesLargePrefixes(unit) ? 9 : 0);
    }
    return fmt::format("{} {}{}", formatNumber(value / std::pow(10.0, exponent), digits),
                       std::ranges::find(prefixes, exponent, &Prefix::exponent)->symbol, symbol(unit));
}

std::string formatCharge(double value, Unit signal, int digits) {
    // Counts take no prefix, so the time takes it for them.
    constexpr double longestNumber = 1e4;
    double time = 1_ns;
    std::string_view timeSymbol = "ns";
    for (const std::string_view longer : {"µs", "ms"}) {
        if (signal == Unit::Count && std::abs(value) / time >= longestNumber) {
            time *= 1000;
            timeSymbol = longer;
        }
    }
    return fmt::format("{}·{}", formatQuantity(value / time, signal, digits), timeSymbol);
}

std::string formatPercent(double fraction, bool withSign) {
    if (!std::isfinite(fraction)) {
        return "–";
    }
    // What rounds to zero has no sign.
    fraction = std::abs(fraction) < 0.5e-4 ? 0 : fraction;
    return fmt::format("{}{:.{}f}%", withSign && fraction > 0 ? "+" : "", 100 * fraction,
                       std::abs(fraction) < 0.1 ? 2 : 1);
}

std::string formatShare(double share) { return std::isnan(share) ? "–" : fmt::format("{:.1f}%", 100 * share); }

std::string formatExact(double value) { return std::isnan(value) ? std::string() : fmt::format("{}", value); }

} // namespace mvt
