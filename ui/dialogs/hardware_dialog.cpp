#include "ui/dialogs/hardware_dialog.hpp"

#include "ui/panes/pane.hpp"
#include "ui/plots/colours.hpp"
#include "ui/text.hpp"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace mvt::ui {

HardwareDialog::HardwareDialog(const std::optional<HardwareProfile>& initial,
                               std::function<QString(const HardwareProfile&)> describe, QWidget* parent)
    : QDialog(parent), describe_(std::move(describe)), form_(new ProfileForm(initial)),
      status_(plainLabel("hardwareStatus")),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(tr("Hardware"));
    status_->setAlignment(Qt::AlignTop);
    status_->setMinimumSize(440, 6 * fontMetrics().lineSpacing());
    auto* column = new QVBoxLayout(this);
    column->addWidget(form_);
    column->addWidget(status_, 1);
    column->addWidget(buttons_);
    connect(form_, &ProfileForm::changed, this, &HardwareDialog::refresh);
    connect(form_, &ProfileForm::failed, status_, &QLabel::setText);
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    refresh();
}

void HardwareDialog::refresh() {
    bool valid = true;
    try {
        const auto typed = form_->profile();
        status_->setText(typed ? describe_(*typed) : tr("Thresholds may lie at any level."));
    } catch (const Error& error) {
        status_->setText(translated(error));
        valid = false;
    }
    showAsWarning(*status_, !valid);
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(valid);
}

} // namespace mvt::ui
