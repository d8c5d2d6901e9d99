#pragma once

#include <cstddef>

namespace mvt {

/// putExact() may write so many bytes, though no number is as long.
inline constexpr std::size_t exactNumberRoom = 32;

/// Writes the text of formatExact() and returns its end. It is several times as fast, for tables of millions of rows.
[[nodiscard]] char* putExact(char* at, double value);

} // namespace mvt
