#include "mvt/io/text/text_encoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <optional>

namespace mvt {
namespace {

using namespace std::string_view_literals;

bool isAscii(char byte) { return static_cast<unsigned char>(byte) < 0x80; }

/// Returns nothing if the bytes are not valid in that encoding.
std::optional<std::string> transcoded(std::string_view bytes, const char* encoding) {
    iconv_t converter = ::iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        return std::nullopt;
    }
    std::string input(bytes);
    std::string output(3 * input.size(), '\0');
    char* from = input.data();
    char* to = output.data();
    std::size_t unread = input.size();
    std::size_t room = output.size();
    ::iconv(converter, &from, &unread, &to, &room);
    ::iconv_close(converter);
    output.resize(output.size() - room);
    return unread == 0 ? std::optional(std::move(output)) : std::nullopt;
}

/// Western text has its accents one or two at a time; Chinese comes in runs of pairs.
bool shapedLikeGbk(std::string_view bytes) {
    constexpr std::string_view micro = "\xa6\xcc";
    bool looksChinese = bytes.find(micro) != std::string_view::npos;
    for (const auto* run = bytes.begin(); run != bytes.end();) {
        const auto* end = std::find_if(run, bytes.end(), isAscii);
        if ((end - run) % 2 != 0) {
            return false;
        }
        looksChinese |= end - run >= 4;
        run = std::find_if_not(end, bytes.end(), isAscii);
    }
    return looksChinese;
}

/// This cannot fail: what is not ASCII becomes a question mark.
std::string asciiPart(std::string_view bytes, TextEncoding encoding, bool& complete) {
    const std::size_t width = codeUnitBytes(encoding);
    std::string text(bytes.size() / width, '?');
    complete = true;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (const char32_t unit = firstCodeUnit(bytes.substr(i * width), encoding); unit < 0x80) {
            text[i] = static_cast<char>(unit);
        } else {
            complete = false;
        }
    }
    return text;
}

} // namespace

TextStart detectEncoding(std::string_view firstBytes) {
    using enum TextEncoding;
    constexpr std::array<std::pair<std::string_view, TextEncoding>, 5> marks{{{"\xef\xbb\xbf"sv, Narrow},
                                                                              {"\xff\xfe\0\0"sv, Utf32Little},
                                                                              {"\0\0\xfe\xff"sv, Utf32Big},
                                                                              {"\xff\xfe"sv, Utf16Little},
                                                                              {"\xfe\xff"sv, Utf16Big}}};
    for (const auto& [mark, encoding] : marks) {
        if (firstBytes.starts_with(mark)) {
            return {encoding, mark.size()};
        }
    }
    std::array<std::size_t, 2> zeros{};
    const std::size_t length = std::min<std::size_t>(firstBytes.size(), encodingProbeBytes);
    for (std::size_t i = 0; i < length; ++i) {
        zeros.at(i % 2) += firstBytes[i] == '\0' ? 1 : 0;
    }
    // In UTF-16, every other byte of a table is zero and hardly any of the rest; the bounds allow for other scripts.
    const std::size_t manyZeros = length / 3;
    const std::size_t fewZeros = length / 20;
    if (std::max(zeros[0], zeros[1]) <= manyZeros || std::min(zeros[0], zeros[1]) > fewZeros) {
        return {};
    }
    return {zeros[1] > zeros[0] ? Utf16Little : Utf16Big};
}

std::size_t codeUnitBytes(TextEncoding encoding) {
    return std::array<std::size_t, 5>{1, 2, 2, 4, 4}.at(static_cast<std::size_t>(encoding));
}

char32_t firstCodeUnit(std::string_view bytes, TextEncoding encoding) {
    const std::size_t width = codeUnitBytes(encoding);
    const bool big = encoding == TextEncoding::Utf16Big || encoding == TextEncoding::Utf32Big;
    char32_t unit = 0;
    for (std::size_t i = 0; i < width; ++i) {
        unit = unit << 8U | static_cast<unsigned char>(bytes[big ? i : width - 1 - i]);
    }
    return unit;
}

bool looksLikeText(std::string_view firstBytes) {
    const auto [encoding, markBytes] = detectEncoding(firstBytes);
    bool complete = false;
    const std::string text = asciiPart(firstBytes.substr(markBytes), encoding, complete);
    const std::size_t end = text.find_last_not_of("\0\x1a"sv) + 1;
    return end > 0 && std::ranges::all_of(std::string_view(text).substr(0, end), [](char character) {
               return character >= ' ' || (character >= '\t' && character <= '\r');
           });
}

std::string toUtf8(std::string_view bytes, TextEncoding encoding) {
    if (encoding == TextEncoding::Narrow && std::ranges::all_of(bytes, isAscii)) {
        return std::string(bytes);
    }
    bool complete = false;
    std::string plain = asciiPart(bytes, encoding, complete);
    if (complete) {
        return plain;
    }
    constexpr std::array names{"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    auto text = transcoded(bytes, names.at(static_cast<std::size_t>(encoding)));
    if (!text && encoding == TextEncoding::Narrow) {
        text = transcoded(bytes, shapedLikeGbk(bytes) ? "GBK" : "WINDOWS-1252");
    }
    return text.value_or(plain);
}

std::string upperCase(std::string_view text) {
    std::string upper(text);
    for (char& character : upper) {
        if (character >= 'a' && character <= 'z') {
            character = static_cast<char>(character - 'a' + 'A');
        }
    }
    return upper;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& character : lower) {
        if (character >= 'A' && character <= 'Z') {
            character = static_cast<char>(character - 'A' + 'a');
        }
    }
    return lower;
}

std::string_view withoutPadding(std::string_view text) {
    const auto visible = [](char byte) { return isAscii(byte) && byte > ' '; };
    constexpr std::array pads{" "sv,    "\t"sv,     "\r"sv,     "\n"sv,     "\f"sv,     "\0"sv,
                              "\x1a"sv, "\u00a0"sv, "\u202f"sv, "\u200b"sv, "\u3000"sv, "\ufeff"sv};
    while (!text.empty() && !(visible(text.front()) && visible(text.back()))) {
        const std::size_t before = text.size();
        for (const std::string_view pad : pads) {
            text.remove_prefix(text.starts_with(pad) ? pad.size() : 0);
            text.remove_suffix(text.ends_with(pad) ? pad.size() : 0);
        }
        if (text.size() == before) {
            break;
        }
    }
    return text;
}

} // namespace mvt
