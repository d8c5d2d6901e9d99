#pragma once

#include "ui/dialogs/profile_form.hpp"

#include <QDialog>

#include <functional>
#include <optional>

class QDialogButtonBox;
class QLabel;

namespace mvt::ui {

/// Chooses the hardware that ladders are designed for.
class HardwareDialog : public QDialog {
    Q_OBJECT

public:
    /// `describe` says what a profile means for the data, and throws Error if it does not suit it.
    HardwareDialog(const std::optional<HardwareProfile>& initial,
                   std::function<QString(const HardwareProfile&)> describe, QWidget* parent);

    [[nodiscard]] std::optional<HardwareProfile> profile() const { return form_->profile(); }

private:
    void refresh();

    std::function<QString(const HardwareProfile&)> describe_;
    ProfileForm* form_;
    QLabel* status_;
    QDialogButtonBox* buttons_;
};

} // namespace mvt::ui
