#pragma once

#include <QWidget>

#include <optional>
#include <vector>

class QSlider;
class QSpinBox;

namespace mvt::ui {

/// Steps through a list of records, by slider, arrows or typed record number.
class PulsePicker : public QWidget {
    Q_OBJECT

public:
    PulsePicker();

    /// The records must be in rising order. The choice stays on its record, or moves to the next one in the list.
    void setRecords(std::vector<std::size_t> records);
    void choose(std::size_t record);
    [[nodiscard]] std::optional<std::size_t> record() const;

signals:
    void chosen();

private:
    void showChoice();

    std::vector<std::size_t> records_;
    std::size_t place_ = 0;
    QSpinBox* number_;
    QSlider* slider_;
};

} // namespace mvt::ui
