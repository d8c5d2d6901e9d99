#pragma once

#include "mvt/io/crossings/event_source.hpp"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace mvt::ui {

/// Chooses a board's table, the unit of its times, and the map that a hit list may need.
class TablePicker : public QWidget {
    Q_OBJECT

public:
    /// The fields are named with this prefix.
    explicit TablePicker(const QString& name);

    [[nodiscard]] std::filesystem::path table() const;
    [[nodiscard]] TableOptions reading() const;
    /// Shows a table of our own, which needs neither a unit nor a map.
    void chooseTable(const QString& path);

signals:
    void changed();

private:
    QLineEdit* table_;
    QComboBox* timeUnit_;
    QLineEdit* map_;
};

} // namespace mvt::ui
