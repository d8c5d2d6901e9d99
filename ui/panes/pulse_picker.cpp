#include "ui/panes/pulse_picker.hpp"

#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QSpinBox>

namespace mvt::ui {

PulsePicker::PulsePicker() : number_(new QSpinBox), slider_(new QSlider(Qt::Horizontal)) {
    number_->setKeyboardTracking(false);
    number_->setToolTip(tr("The record's number in the data set, counted from 0."));
    number_->setAccessibleName(tr("Record number"));
    slider_->setAccessibleName(tr("Record number"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(new QLabel(tr("Record")));
    layout->addWidget(number_);
    layout->addWidget(slider_, 1);

    connect(slider_, &QSlider::valueChanged, this,
            [this](int place) { choose(records_.at(static_cast<std::size_t>(place))); });
    connect(number_, &QSpinBox::valueChanged, this, [this](int number) {
        const auto wanted = static_cast<std::size_t>(number);
        // Going down skips the records that are not in the list downwards.
        choose(wanted < record() ? *std::prev(std::ranges::upper_bound(records_, wanted)) : wanted);
    });
}

std::optional<std::size_t> PulsePicker::record() const {
    return records_.empty() ? std::nullopt : std::optional(records_[place_]);
}

void PulsePicker::setRecords(std::vector<std::size_t> records) {
    if (records == records_) {
        return;
    }
    const std::size_t previous = record().value_or(0);
    records_ = std::move(records);
    place_ = static_cast<std::size_t>(std::ranges::lower_bound(records_, previous) - records_.begin());
    showChoice();
}

void PulsePicker::choose(std::size_t record) {
    place_ = static_cast<std::size_t>(std::ranges::lower_bound(records_, record) - records_.begin());
    showChoice();
    emit chosen();
}

void PulsePicker::showChoice() {
    setEnabled(!records_.empty());
    if (records_.empty()) {
        return;
    }
    place_ = std::min(place_, records_.size() - 1);
    const QSignalBlocker quietNumber(number_);
    const QSignalBlocker quietSlider(slider_);
    number_->setRange(static_cast<int>(records_.front()), static_cast<int>(records_.back()));
    number_->setValue(static_cast<int>(records_[place_]));
    slider_->setRange(0, static_cast<int>(records_.size()) - 1);
    slider_->setValue(static_cast<int>(place_));
}

} // namespace mvt::ui
