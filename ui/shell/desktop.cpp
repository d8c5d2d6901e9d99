#include "ui/shell/desktop.hpp"

#include "ui/shell/step_views.hpp"

#include <clocale>

namespace mvt::ui {

Desktop::Desktop(Appearance appearance, Memory memory)
    : appearance_(std::move(appearance)), memory_(memory), applied_(appearance_) {
    // Qt has taken the user's locale, in which C libraries would read and write decimal commas.
    std::setlocale(LC_NUMERIC, "C");
    if (memory == Memory::Keep) {
        workspace_.recovery.keepCopiesIn(preferences::recoveryFolder());
        connect(&workspace_.store, &ProjectStore::opened, this, preferences::addRecentProject);
        connect(&workspace_.store, &ProjectStore::saved, this, preferences::addRecentProject);
    }
    createWindow(memory == Memory::Keep ? preferences::layout() : preferences::Layout());
}

Desktop::~Desktop() {
    if (memory_ == Memory::Keep) {
        preferences::setLayout(window_->arrangement());
    }
}

void Desktop::createWindow(const preferences::Layout& layout) {
    window_ = std::make_unique<MainWindow>(workspace_, appearance_);
    window_->arrange(layout);
    window_->show();
    // The connections are queued, since the change destroys the window that asks for it.
    connect(
        window_.get(), &MainWindow::languageChosen, this,
        [this](const QString& name) {
            preferences::setLanguage(name);
            changeAppearance({name, appearance_.theme});
        },
        Qt::QueuedConnection);
    connect(
        window_.get(), &MainWindow::themeChosen, this,
        [this](const QString& name) {
            preferences::setTheme(name);
            changeAppearance({appearance_.language, name});
        },
        Qt::QueuedConnection);
}

void Desktop::changeAppearance(const Appearance& appearance) {
    appearance_ = appearance;
    // The old window stays until the new one shows, or the program would end with its last window.
    const std::unique_ptr<MainWindow> old = std::move(window_);
    applied_.emplace(appearance_);
    createWindow(old->arrangement());
    window_->views().showView(old->views().current()->objectName());
    workspace_.analysis.recompute();
}

} // namespace mvt::ui
