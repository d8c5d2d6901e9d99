#include "ui/shell/step_views.hpp"

#include <QScrollArea>
#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

#include <algorithm>

namespace mvt::ui {
namespace {

/// A scroll area would give a stack the height that the tallest of all its pages likes, and not the least that the
/// one on show needs.
class ShrinkingStack final : public QStackedWidget {
public:
    [[nodiscard]] bool hasHeightForWidth() const override { return false; }
};

} // namespace

StepViews::StepViews(std::vector<Step> steps)
    : steps_(std::move(steps)), lastViews_(steps_.size()), stepBar_(new QTabBar), viewBar_(new QTabBar),
      stack_(new ShrinkingStack) {
    stepBar_->setObjectName("steps");
    stepBar_->setAccessibleName(tr("Steps"));
    QFont bold = stepBar_->font();
    bold.setBold(true);
    stepBar_->setFont(bold);
    viewBar_->setObjectName("views");
    viewBar_->setAccessibleName(tr("Views of this step"));
    viewBar_->setExpanding(false);
    viewBar_->setDocumentMode(true);
    for (const Step& step : steps_) {
        stepBar_->addTab(QString("%1  %2").arg(stepBar_->count() + 1).arg(step.title));
        for (const View& view : step.views) {
            stack_->addWidget(view.pane);
        }
    }
    // On a screen that is too small a view scrolls, which leaves the steps and the docks legible.
    auto* area = new QScrollArea;
    area->setObjectName("viewArea");
    area->setWidget(new QWidget);
    auto* page = new QVBoxLayout(area->widget());
    page->setContentsMargins({});
    page->addWidget(stack_);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(stepBar_);
    layout->addWidget(viewBar_);
    layout->addWidget(area, 1);
    setFocusProxy(stepBar_);
    connect(stepBar_, &QTabBar::currentChanged, this, &StepViews::showStep);
    connect(viewBar_, &QTabBar::currentChanged, this, [this](int view) { showPlace(stepBar_->currentIndex(), view); });
    showStep(0);
}

QList<QWidget*> StepViews::panes() const {
    QList<QWidget*> all;
    for (int index = 0; index < stack_->count(); ++index) {
        all << stack_->widget(index);
    }
    return all;
}

QWidget* StepViews::current() const { return stack_->currentWidget(); }

void StepViews::showView(const QString& name) {
    for (int step = 0; step < std::ssize(steps_); ++step) {
        const std::vector<View>& views = steps_[step].views;
        const auto found = std::ranges::find(views, name, [](const View& view) { return view.pane->objectName(); });
        if (found != views.end()) {
            showPlace(step, static_cast<int>(found - views.begin()));
        }
    }
}

void StepViews::showStep(int step) { showPlace(step, lastViews_.at(step)); }

void StepViews::showPlace(int step, int view) {
    const QSignalBlocker quietSteps(stepBar_);
    const QSignalBlocker quietViews(viewBar_);
    const std::vector<View>& views = steps_.at(step).views;
    stepBar_->setCurrentIndex(step);
    while (viewBar_->count() > std::ssize(views)) {
        viewBar_->removeTab(viewBar_->count() - 1);
    }
    for (int tab = 0; tab < std::ssize(views); ++tab) {
        if (tab == viewBar_->count()) {
            viewBar_->addTab({});
        }
        viewBar_->setTabText(tab, views[tab].title);
        viewBar_->setTabToolTip(tab, views[tab].toolTip);
    }
    viewBar_->setCurrentIndex(lastViews_.at(step) = view);
    // Only the view on show decides whether there is room.
    for (QWidget* pane : panes()) {
        const auto policy = pane == views.at(view).pane ? QSizePolicy::Preferred : QSizePolicy::Ignored;
        pane->setSizePolicy(policy, policy);
    }
    stack_->setCurrentWidget(views.at(view).pane);
    emit viewChosen();
}

} // namespace mvt::ui
