#pragma once

#include <QDialog>

namespace mvt::ui {

/// Explains the job in six steps, and lists the terms and the keyboard shortcuts.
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
