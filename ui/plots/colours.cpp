#include "ui/plots/colours.hpp"

#include <QApplication>
#include <QWidget>

#include <array>

namespace mvt::ui {
namespace {

QColor forTheme(QRgb light, QRgb dark) { return isDarkTheme() ? dark : light; }

} // namespace

bool isDarkTheme() { return paperColour().lightness() < 128; }

QColor ladderColour(LadderId id) {
    constexpr std::array<QRgb, 6> light{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};
    constexpr std::array<QRgb, 6> dark{0x3f9be0, 0xf07a28, 0x1fbf92, 0xd98cb7, 0xf0e442, 0xa5dcfa};
    const std::size_t index = static_cast<std::size_t>(id) % light.size();
    return forTheme(light.at(index), dark.at(index));
}

QColor paperColour() { return QApplication::palette().color(QPalette::Base); }
QColor recordColour() { return forTheme(0x808890, 0x8f979f); }
QColor modelColour() { return forTheme(0x101010, 0xf0f0f0); }
QColor warningColour() { return forTheme(0xb03000, 0xff9b73); }
QColor gainColour() { return forTheme(0x00785a, 0x4fd6ae); }
QColor accentColour() { return forTheme(0x5e3c99, 0xb39ae6); }

QColor emphasised(const QColor& colour) { return isDarkTheme() ? colour.lighter(120) : colour.darker(135); }

QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

void showAsWarning(QWidget& label, bool warning) {
    QPalette palette;
    if (warning) {
        palette.setColor(QPalette::WindowText, warningColour());
    }
    label.setPalette(palette);
}

} // namespace mvt::ui
