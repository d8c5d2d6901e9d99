#pragma once

#include "ui/document/ladder_entry.hpp"

#include <QColor>

class QWidget;

/// Each follows the application's palette, which may be light or dark.
namespace mvt::ui {

[[nodiscard]] bool isDarkTheme();

/// From the Okabe-Ito palette, which colour-blind users can tell apart.
[[nodiscard]] QColor ladderColour(LadderId id);
/// A plot's background.
[[nodiscard]] QColor paperColour();
[[nodiscard]] QColor recordColour();
[[nodiscard]] QColor modelColour();
[[nodiscard]] QColor warningColour();
/// For what is selected or marked and belongs to no ladder.
[[nodiscard]] QColor accentColour();

/// Further from the background, as text needs to be.
[[nodiscard]] QColor emphasised(const QColor& colour);
[[nodiscard]] QColor faded(QColor colour, int alpha);

void showAsWarning(QWidget& label, bool warning = true);

} // namespace mvt::ui
