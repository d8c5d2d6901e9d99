#pragma once

#include <QWidget>

#include <vector>

class QStackedWidget;
class QTabBar;

namespace mvt::ui {

/// The views, grouped into the steps of the job. Each step remembers which of its views was last shown.
class StepViews : public QWidget {
    Q_OBJECT

public:
    struct View {
        QWidget* pane;
        QString title;
        QString toolTip;
    };
    struct Step {
        QString title;
        std::vector<View> views;
    };

    explicit StepViews(std::vector<Step> steps);

    [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
    /// Lists the panes of all steps, in their order.
    [[nodiscard]] QList<QWidget*> panes() const;
    [[nodiscard]] QWidget* current() const;

    /// Views go by the names of their panes.
    void showView(const QString& name);
    void showStep(int step);

signals:
    void viewChosen();

private:
    void showPlace(int step, int view);

    std::vector<Step> steps_;
    std::vector<int> lastViews_;
    QTabBar* stepBar_;
    QTabBar* viewBar_;
    QStackedWidget* stack_;
};

} // namespace mvt::ui
