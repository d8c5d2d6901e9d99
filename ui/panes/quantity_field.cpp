#include "ui/panes/quantity_field.hpp"

namespace mvt::ui {

QuantityField::QuantityField(const QString& name) {
    setObjectName(name);
    setAlignment(Qt::AlignRight);
    connect(this, &QLineEdit::editingFinished, this, &QuantityField::commit);
}

void QuantityField::showValue(std::optional<double> typed, double automatic, const DisplayUnit& unit) {
    unit_ = unit;
    shown_ = typed ? QString::number(unit.shown(*typed), 'g', 6) + ' ' + unit.symbol : QString();
    setPlaceholderText(std::isnan(automatic) ? unit.symbol : unit.withSymbol(automatic));
    // A result that arrives from the background must not wipe what is being typed.
    if (!isModified()) {
        setText(shown_);
    }
}

void QuantityField::commit() {
    if (!isModified()) {
        return;
    }
    const QString typed = text().trimmed();
    setText(shown_);
    try {
        emit entered(typed.isEmpty() ? std::nullopt : std::optional(unit_.parse(typed)));
    } catch (const Error& error) {
        emit refused(translated(error));
    }
}

} // namespace mvt::ui
