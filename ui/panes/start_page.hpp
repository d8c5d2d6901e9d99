#pragma once

#include <QWidget>

class QLabel;
class QListWidget;

namespace mvt::ui {

/// Stands in place of the panes while nothing is open.
class StartPage : public QWidget {
    Q_OBJECT
public:
    /// Each action in `ways` becomes a button, explained by its tool tip.
    explicit StartPage(const QList<QAction*>& ways);

signals:
    void projectChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLabel* recentTitle_;
    QListWidget* recent_;
};

} // namespace mvt::ui
