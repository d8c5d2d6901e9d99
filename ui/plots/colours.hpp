#pragma once

#include "ui/document/ladder_entry.hpp"

#include <QColor>

class QWidget;

/// Every colour follows the application's palette, which may be light or dark.
namespace mvt::ui {

[[nodiscard]] bool isDarkTheme();

/// Returns a colour of the Okabe-Ito palette, whose colours colour-blind users can tell apart.
[[nodiscard]] QColor ladderColour(LadderId id);
/// Returns the colour of a plot's background.
[[nodiscard]] QColor paperColour();
[[nodiscard]] QColor recordColour();
[[nodiscard]] QColor modelColour();
[[nodiscard]] QColor warningColour();
[[nodiscard]] QColor gainColour();
/// Returns the colour for what is selected or marked and belongs to no ladder.
[[nodiscard]] QColor accentColour();

/// Returns the colour with more contrast to the background, as text needs.
[[nodiscard]] QColor emphasised(const QColor& colour);
[[nodiscard]] QColor faded(QColor colour, int alpha);

void showAsWarning(QWidget& label, bool warning = true);

} // namespace mvt::ui
