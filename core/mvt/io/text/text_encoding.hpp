#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace mvt {

/// `Narrow` is UTF-8 or a legacy code page; they differ only in names and units, so each line is judged alone.
enum class TextEncoding : std::uint8_t { Narrow, Utf16Little, Utf16Big, Utf32Little, Utf32Big };

/// Without a byte-order mark, the encoding is judged by this many bytes.
inline constexpr std::size_t encodingProbeBytes = 1024;

struct TextStart {
    TextEncoding encoding = TextEncoding::Narrow;
    std::size_t markBytes = 0;
};

/// Judges by the byte-order mark or, without one, by where the zero bytes fall.
[[nodiscard]] TextStart detectEncoding(std::string_view firstBytes);
[[nodiscard]] std::size_t codeUnitBytes(TextEncoding encoding);
/// The code unit with which `bytes` begins.
[[nodiscard]] char32_t firstCodeUnit(std::string_view bytes, TextEncoding encoding);
/// Returns false if the bytes hold control characters that no text does.
[[nodiscard]] bool looksLikeText(std::string_view firstBytes);

/// Narrow text that is not UTF-8 is read as GBK if it is shaped like it, else as Windows-1252.
[[nodiscard]] std::string toUtf8(std::string_view bytes, TextEncoding encoding = TextEncoding::Narrow);

/// Both change ASCII letters only, whatever the locale.
[[nodiscard]] std::string lowerCase(std::string_view text);
[[nodiscard]] std::string upperCase(std::string_view text);
/// Strips spaces, tabs, line endings, no-break spaces and stray byte-order marks from both ends.
[[nodiscard]] std::string_view withoutPadding(std::string_view text);
[[nodiscard]] constexpr bool isDigit(char character) { return character >= '0' && character <= '9'; }

} // namespace mvt
