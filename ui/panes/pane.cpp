#include "ui/panes/pane.hpp"

#include "ui/text.hpp"

#include <QLabel>
#include <QScopedValueRollback>
#include <QStackedLayout>
#include <QVBoxLayout>

namespace mvt::ui {

Pane::Pane(Workspace& workspace, const QString& name)
    : workspace_(workspace), stack_(new QStackedLayout(this)), hint_(new OfferBox("hint")), content_(new QVBoxLayout) {
    setObjectName(name);
    auto* page = new QWidget;
    page->setLayout(content_);
    content_->setContentsMargins(6, 6, 6, 6);
    stack_->addWidget(page);
    stack_->addWidget(hint_);
    connect(&workspace.analysis, &Analysis::changed, this, &Pane::invalidate);
    // A hint can depend on whether work is still going on.
    connect(
        &workspace.jobs, &JobRunner::activityChanged, this,
        [this] {
            if (stack_->currentWidget() == hint_) {
                invalidate();
            }
        },
        Qt::QueuedConnection);
}

void Pane::invalidate() {
    if (!isVisible() || refreshing_) {
        return;
    }
    const QScopedValueRollback guard(refreshing_, true);
    offer_ = {};
    const QString hint = refresh();
    if (offer_.text.isEmpty() && !hint.isEmpty() && hint == analysis().obstacle()) {
        offer_ = offerAgainstObstacle();
    }
    hint_->showReason(hint, offer_);
    stack_->setCurrentIndex(hint.isEmpty() ? 0 : 1);
}

OfferBox::Offer Pane::offerOfAction(const QString& text, const QString& name) {
    return {text, [this, name] { emit actionWanted(name); }};
}

OfferBox::Offer Pane::offerAgainstObstacle() {
    const DocumentState& state = document().state();
    if (analysis().obstacle() == Analysis::stoppedText()) {
        return offerOfAction(tr("Resume"), "recompute");
    }
    if (state.away) {
        return offerOfAction(tr("Locate the data…"), "locate");
    }
    const bool lacksPulses =
        !state.canBeStudied() && !workspace_.jobs.busy(Lane::Load) && (!state.isOpen() || analysis().basis());
    return lacksPulses ? offerOfAction(tr("Open recorded pulses…"), "open") : OfferBox::Offer();
}

bool Pane::attempt(const std::function<void()>& action) {
    if (!refreshing_ && !refusal_.isEmpty()) {
        emit retried(std::exchange(refusal_, {}));
    }
    try {
        action();
        return true;
    } catch (const Error& error) {
        refusal_ = translated(error);
        emit refused(refusal_);
        return false;
    }
}

void Pane::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    invalidate();
}

QLabel* plainLabel(const QString& name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

void describe(QWidget& control, const QString& text) {
    control.setAccessibleName(text);
    if (control.toolTip().isEmpty()) {
        control.setToolTip(text);
    }
}

QHBoxLayout* labelledRow(std::initializer_list<std::pair<QString, QWidget*>> fields) {
    auto* row = new QHBoxLayout;
    for (const auto& [text, field] : fields) {
        if (!text.isEmpty()) {
            auto* label = new QLabel(text);
            label->setBuddy(field);
            row->addWidget(label);
        }
        row->addWidget(field);
    }
    return row;
}

} // namespace mvt::ui
