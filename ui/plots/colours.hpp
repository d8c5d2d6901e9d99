#pragma once

#include "ui/document/ladder_entry.hpp"

#include <QColor>

#include <array>

namespace mvt::ui {

/// From the Okabe-Ito palette, which colour-blind users can tell apart.
[[nodiscard]] inline QColor ladderColour(LadderId id) {
    constexpr std::array<QRgb, 6> palette{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};
    return palette.at(static_cast<std::size_t>(id) % palette.size());
}

inline constexpr QColor recordColour(0x80, 0x88, 0x90);
inline constexpr QColor modelColour(0x10, 0x10, 0x10);
inline constexpr QColor warningColour(0xb0, 0x30, 0x00);
/// For what is selected or marked and belongs to no ladder.
inline constexpr QColor accentColour(0x5e, 0x3c, 0x99);

[[nodiscard]] inline QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

} // namespace mvt::ui
