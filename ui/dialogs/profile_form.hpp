#pragma once

#include "mvt/hardware/profile.hpp"

#include <QWidget>

#include <functional>
#include <optional>
#include <string>
#include <vector>

class QComboBox;
class QFormLayout;
class QLineEdit;
class QPushButton;

namespace mvt::ui {

/// Chooses a hardware profile, and takes values typed over it.
class ProfileForm : public QWidget {
    Q_OBJECT

public:
    explicit ProfileForm(const std::optional<HardwareProfile>& initial);

    /// Returns nothing for "No DAC". Throws Error if the profile cannot be read, or if what is typed is not valid.
    [[nodiscard]] std::optional<HardwareProfile> profile() const;
    /// Returns the layout, so that the owner can add rows that line up with these.
    [[nodiscard]] QFormLayout& form() const { return *form_; }
    /// Says that the pulses point up at the comparators, however they were recorded.
    void choosePositivePulses();

signals:
    void changed();
    void failed(const QString& text);

private:
    struct Field {
        QLineEdit* edit;
        std::function<std::string(const HardwareProfile&)> show;
        std::function<void(HardwareProfile&, const QString&)> read;
    };

    void addFields();
    void addField(const char* name, const QString& label, const QString& toolTip, Field field);
    void choose(const QString& nameOrPath);
    void showProfile();
    void openFile();
    void saveFile();

    QFormLayout* form_;
    QComboBox* names_;
    QComboBox* reference_;
    QComboBox* polarity_;
    QPushButton* save_;
    std::vector<Field> fields_;
    std::optional<HardwareProfile> initial_;
    /// The profile before any typing. It also holds what has no field, such as a list of inputs.
    std::optional<HardwareProfile> chosen_;
    std::optional<Error> failure_;
};

} // namespace mvt::ui
