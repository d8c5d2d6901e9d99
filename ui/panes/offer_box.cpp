#include "ui/panes/offer_box.hpp"

#include "ui/panes/pane.hpp"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace mvt::ui {

OfferBox::OfferBox(const QString& name) : reason_(plainLabel(name)), button_(new QPushButton) {
    button_->setObjectName(name + "Offer");
    button_->hide();
    reason_->setAlignment(Qt::AlignCenter);
    auto* layout = new QVBoxLayout(this);
    layout->addStretch();
    layout->addWidget(reason_);
    layout->addWidget(button_, 0, Qt::AlignHCenter);
    layout->addStretch();
    connect(button_, &QPushButton::clicked, this, [this] {
        // What it starts refreshes the view, which replaces the offer.
        const std::function<void()> act = act_;
        act();
    });
}

void OfferBox::showReason(const QString& reason, Offer offer) {
    reason_->setText(reason);
    button_->setText(offer.text);
    button_->setVisible(!offer.text.isEmpty());
    act_ = std::move(offer.act);
}

} // namespace mvt::ui
