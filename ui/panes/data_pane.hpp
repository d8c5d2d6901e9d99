#pragma once

#include "ui/panes/pane.hpp"
#include "ui/text.hpp"

#include <memory>

class QComboBox;
class QPushButton;
class QSpinBox;

namespace mvt::ui {

class SettingsForm;

/// Shows what is loaded and every value that was found from it. The user can type over each value.
class DataPane : public Pane {
    Q_OBJECT

public:
    explicit DataPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    void addChoices();
    void addFamily();
    void addValues();
    void showFamily();
    void showRecording(const Scan& scan);

    SettingsForm* form_;
    QLabel* title_;
    QLabel* simulated_;
    QLabel* counts_;
    QComboBox* channel_;
    QComboBox* polarity_;
    QComboBox* partner_;
    QComboBox* family_;
    QLabel* familyNote_;
    QPushButton* papersModel_;
    QSpinBox* thresholds_;
    std::weak_ptr<const Recording> shownRecording_;
};

} // namespace mvt::ui
