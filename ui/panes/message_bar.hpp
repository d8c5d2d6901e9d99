#pragma once

#include <QFrame>

class QLabel;

namespace mvt::ui {

/// Shows a problem above the tabs without stopping the work. Hidden when there is none.
class MessageBar : public QFrame {
    Q_OBJECT

public:
    MessageBar();

    void showError(const QString& text);
    /// An empty list hides the bar.
    void showWarnings(const QStringList& warnings);

private:
    void display(const QString& text, const char* background);

    QLabel* label_;
};

} // namespace mvt::ui
