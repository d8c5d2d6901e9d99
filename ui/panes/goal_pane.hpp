#pragma once

#include "ui/panes/pane.hpp"

namespace mvt::ui {

class SettingsForm;

/// Sets which pulses ladders are designed for, what the bounds assume, and where thresholds may go.
class GoalPane : public Pane {
    Q_OBJECT

public:
    explicit GoalPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    void addPopulation();
    void addAssumptions();
    void addConstraints();
    void addCount(const QString& name, const QString& text, const QString& toolTip,
                  const std::function<std::optional<std::size_t>&(StudySettings&)>& place,
                  const std::function<std::size_t(const StudySetup&)>& inUse);

    SettingsForm* form_;
};

} // namespace mvt::ui
