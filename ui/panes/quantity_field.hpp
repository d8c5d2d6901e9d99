#pragma once

#include "ui/text.hpp"

#include <QLineEdit>

#include <optional>

namespace mvt::ui {

/// A number that is found automatically unless the user types one. Emptying the field makes it automatic again.
class QuantityField : public QLineEdit {
    Q_OBJECT

public:
    explicit QuantityField(const QString& name);

    /// Shows the typed value, or else the automatic one in grey. `automatic` is NaN if it is not known.
    void showValue(std::optional<double> typed, double automatic, const DisplayUnit& unit);

signals:
    void entered(std::optional<double> value);
    void refused(const QString& text);

private:
    void commit();

    DisplayUnit unit_;
    QString shown_;
};

} // namespace mvt::ui
