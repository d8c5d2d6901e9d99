#pragma once

#include <QDialog>

namespace mvt::ui {

/// The job in six steps, the terms, and the keys.
class GuideDialog : public QDialog {
    Q_OBJECT
public:
    explicit GuideDialog(QWidget* parent);

private:
    [[nodiscard]] static QString steps();
    [[nodiscard]] static QString terms();
    [[nodiscard]] static QString keys();
};

} // namespace mvt::ui
