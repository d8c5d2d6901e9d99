#pragma once

#include <QFrame>

class QHBoxLayout;
class QLabel;

namespace mvt::ui {

/// Shows a problem above the tabs without stopping the work. The bar is hidden while there is none.
class MessageBar : public QFrame {
    Q_OBJECT
public:
    explicit MessageBar(const QString& name);

    void showError(const QString& text);
    /// Hides the bar if it shows this text.
    void withdraw(const QString& text);
    /// An empty list hides the bar.
    void showWarnings(const QStringList& warnings);
    /// Shows the text with a button for each remedy. An empty text hides the bar; the same text again changes nothing.
    void showNotice(const QString& text, const QList<QAction*>& remedies);

private:
    void display(const QString& text, bool failed);

    QLabel* label_;
    QHBoxLayout* remedies_;
};

} // namespace mvt::ui
