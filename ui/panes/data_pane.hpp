#pragma once

#include "ui/panes/pane.hpp"
#include "ui/text.hpp"

class QComboBox;
class QFormLayout;
class QSpinBox;

namespace mvt::ui {

class QuantityField;

/// What is loaded, and every value that was found from it, each of which can be typed over.
class DataPane : public Pane {
    Q_OBJECT

public:
    explicit DataPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    struct Setting {
        /// Absent for a level, whose unit follows the data.
        std::optional<DisplayUnit> unit;
        std::function<std::optional<double>(const StudySettings&)> typed;
        std::function<void(StudySettings&, std::optional<double>)> store;
        std::function<double(const Calibration&)> inUse;
        QuantityField* field = nullptr;
    };

    void addChoices();
    void addOverride(const ParameterInfo& info, Overrides StudySettings::*values, const QString& toolTip,
                     std::function<double(const Calibration&)> inUse);
    void addLimit(const QString& name, const QString& label, std::optional<double> StudySettings::*value,
                  const QString& toolTip, std::function<double(const Calibration&)> inUse,
                  std::optional<DisplayUnit> unit = {});
    void addSetting(const QString& name, const QString& label, const QString& toolTip, Setting setting);
    void showRecording(const Scan& scan);

    QFormLayout* form_;
    QLabel* title_;
    QLabel* simulated_;
    QLabel* counts_;
    QComboBox* channel_;
    QComboBox* polarity_;
    QComboBox* partner_;
    QComboBox* target_;
    QComboBox* estimator_;
    QSpinBox* thresholds_;
    std::vector<Setting> settings_;
    std::weak_ptr<const Recording> shownRecording_;
};

} // namespace mvt::ui
