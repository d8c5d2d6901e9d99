#include "mvt/io/arrays/bare_samples.hpp"

#include "mvt/io/text/text_encoding.hpp"

namespace mvt {

bool looksLikeBareSamples(std::string_view firstBytes) {
    // A shorter line may be a note without an ending, and would hold few pulses.
    constexpr std::size_t leastCharacters = 128;
    // No number or word comes near this length.
    constexpr std::size_t mostCharactersPerCell = 50;
    const auto [encoding, markBytes] = detectEncoding(firstBytes);
    const std::size_t width = codeUnitBytes(encoding);
    const std::size_t characters = firstBytes.size() / width;
    if (markBytes > 0 || characters < leastCharacters) {
        return false;
    }
    const auto countOf = [&, unitEncoding = encoding](std::u32string_view wanted) {
        std::size_t count = 0;
        for (std::size_t i = 0; i < characters; ++i) {
            const char32_t unit = firstCodeUnit(firstBytes.substr(i * width), unitEncoding);
            count += wanted.find(unit) != std::u32string_view::npos ? 1 : 0;
        }
        return count;
    };
    if (countOf(U"\n\r") > 0) {
        return false;
    }
    const std::size_t separators = countOf(U",; \t");
    if (separators * mostCharactersPerCell < characters) {
        return true;
    }
    // The noise of a baseline near 44 makes commas enough, so one long line of unmarked UTF-16 must be all numbers.
    return width > 1 && separators + countOf(U"0123456789.+-eE\"") < characters;
}

} // namespace mvt
