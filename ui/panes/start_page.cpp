#include "ui/panes/start_page.hpp"

#include "ui/panes/pane.hpp"
#include "ui/shell/preferences.hpp"

#include <QAction>
#include <QCommandLinkButton>
#include <QDir>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>

namespace mvt::ui {

StartPage::StartPage(const QList<QAction*>& ways) : recentTitle_(new QLabel), recent_(new QListWidget) {
    setObjectName("start");
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/mvt-workbench.svg").pixmap(64));
    auto* title = new QLabel(tr("MVT Workbench"));
    QFont large = font();
    large.setPointSizeF(2 * large.pointSizeF());
    title->setFont(large);
    QLabel* purpose = plainLabel("purpose");
    purpose->setText(tr("Choose comparator thresholds, and see their error measured on your own recorded pulses."));
    auto* heading = new QGridLayout;
    heading->addWidget(logo, 0, 0, 2, 1);
    heading->addWidget(title, 0, 1);
    heading->addWidget(purpose, 1, 1);
    heading->setColumnStretch(1, 1);
    heading->setHorizontalSpacing(16);

    auto* buttons = new QVBoxLayout;
    for (QAction* way : ways) {
        auto* button = new QCommandLinkButton(way->iconText(), way->statusTip());
        button->setObjectName("start_" + way->objectName());
        button->setIcon(way->icon());
        button->setIconSize({24, 24});
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, way, &QAction::trigger);
        if (focusProxy() == nullptr) {
            setFocusProxy(button);
        }
    }
    recent_->setObjectName("recentProjects");
    recent_->setAccessibleName(tr("Recent projects"));
    recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    recent_->setTextElideMode(Qt::ElideMiddle);
    recent_->setSpacing(3);
    auto* projects = new QVBoxLayout;
    projects->addWidget(recentTitle_);
    projects->addWidget(recent_);

    auto* grid = new QGridLayout(this);
    grid->addLayout(heading, 1, 1, 1, 2);
    grid->addLayout(buttons, 2, 1);
    grid->addLayout(projects, 2, 2);
    grid->setSpacing(24);
    for (const int edge : {0, 3}) {
        grid->setColumnStretch(edge, 1);
        grid->setRowStretch(edge, 1);
        grid->setColumnStretch(1 + edge / 3, 2);
    }
    const auto choose = [this](const QListWidgetItem* item) {
        emit projectChosen(item->data(Qt::UserRole).toString());
    };
    connect(recent_, &QListWidget::itemActivated, this, choose);
}

void StartPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    recent_->clear();
    for (const QString& path : preferences::recentProjects()) {
        const QFileInfo file(path);
        auto* item = new QListWidgetItem(file.fileName() + "  —  " + QDir::toNativeSeparators(file.path()), recent_);
        item->setData(Qt::UserRole, path);
    }
    recentTitle_->setText(recent_->count() > 0 ? tr("Recent projects")
                                               : tr("Projects that you save will be listed here."));
}

} // namespace mvt::ui
