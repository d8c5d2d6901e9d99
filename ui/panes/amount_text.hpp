#pragma once

#include "ui/text.hpp"

#include "mvt/settings/design_settings.hpp"
#include "mvt/settings/typed_values.hpp"

namespace mvt::ui {

[[nodiscard]] inline QString amountText(const Amount& amount, const DisplayUnit& unit) {
    return amount.relative ? QString::number(100 * amount.value, 'g', 6) + '%'
                           : QString::number(unit.shown(amount.value), 'g', 6) + ' ' + unit.symbol;
}

/// A bare number is in the unit shown. Throws Error.
[[nodiscard]] inline Amount amountOf(const QString& text, const DisplayUnit& unit) {
    return parseAmount(unit.completed(text), unit.unit);
}

} // namespace mvt::ui
