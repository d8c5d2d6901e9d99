#include "mvt/io/digitisers/wavecatcher_header.hpp"

#include "mvt/io/file_checks.hpp"
#include "mvt/io/text/table_cells.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace mvt {
namespace {

std::optional<std::string_view> textAfter(std::string_view line, std::string_view key) {
    const std::size_t at = line.find(key);
    if (at == std::string_view::npos) {
        return std::nullopt;
    }
    return line.substr(std::min(line.find_first_not_of(" \t:=", at + key.size()), line.size()));
}

std::string_view leadingWord(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
    return text.substr(0, text.find_first_of(" \t,;=\r"));
}

double samplingPeriodIn(std::string_view text) {
    const std::size_t end = std::min(text.find_first_not_of("0123456789.,"), text.size());
    const double seconds =
        parseNumber(text.substr(0, end)).value_or(0) * secondsPer(leadingWord(text.substr(end))).value_or(0);
    if (!std::isnormal(seconds)) {
        throw Error(Message("The sampling period \"%1\" is not a time.", text.substr(0, longestExcerpt)),
                    Message("The file is damaged or incomplete: copy it from the instrument again."));
    }
    return seconds;
}

} // namespace

std::optional<std::size_t> wholeNumberAfter(std::string_view line, std::string_view key) {
    const std::string_view text = textAfter(line, key).value_or("");
    std::size_t number = 0;
    const bool valid = std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc();
    return valid ? std::optional(number) : std::nullopt;
}

void WaveCatcherHeader::read(std::string_view line) {
    // Old files say "[1024 samples] in Volts", and new ones "DATA SAMPLES [1024] in Volts".
    if (const auto length = wholeNumberAfter(line, "["); length && line.find("samples") != std::string_view::npos) {
        requireRecordsWithinLimits(1, *length);
        samples = length;
        voltsPerValue = voltsPer(leadingWord(textAfter(line, "] in ").value_or("")));
    }
    if (const auto period = textAfter(line, "sampling period")) {
        interval = samplingPeriodIn(*period);
    }
    if (const auto acquired = wholeNumberAfter(line, "channels acquired")) {
        channels = acquired;
    }
    if (const auto measured = wholeNumberAfter(line, "measurements")) {
        measurements = *measured != 0;
    }
}

} // namespace mvt
