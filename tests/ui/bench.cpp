#include "tests/ui/bench.hpp"

#include "ui/panes/figure_table.hpp"

#include "mvt/io/arrays/native_writer.hpp"

namespace mvt::test {

void choose(QComboBox& box, int index) {
    box.setCurrentIndex(index);
    emit box.activated(index);
    emit box.textActivated(box.itemText(index));
}

Bench::Bench() {
    window.show();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

QString Bench::simulatedFile(const QString& name, const SimulationOptions& options) const {
    Progress progress;
    writeNativeFile(scratch.path(name.toStdString()), simulate(options).everyChannel(), progress);
    return scratch.name(name);
}

void Bench::studyPulses() {
    workspace.loader.openFiles({simulatedFile("pulses.h5")});
    settle();
    QVERIFY(workspace.analysis.basis());
}

void Bench::openPulses() {
    studyPulses();
    workspace.document.select([](ui::LadderSelection& selection) { selection.active = ui::dOptimalLadderId; });
    showView("design");
}

void settle(const ui::Workspace& workspace) {
    do {
        QVERIFY(QTest::qWaitFor([&] { return !workspace.jobs.busy(); }, 300'000));
        QTest::qWait(20);
    } while (workspace.jobs.busy());
}

void Bench::showView(const char* name) {
    window.showView(name);
    settle();
}

void Bench::forEachPage(const std::function<void()>& look) {
    for (const QWidget* pane : window.views().panes()) {
        window.showView(pane->objectName());
        auto* pages = pane->findChild<QTabWidget*>();
        for (int page = 0; page < (pages != nullptr ? pages->count() : 1); ++page) {
            if (pages != nullptr) {
                pages->setCurrentIndex(page);
            }
            settle();
            look();
        }
    }
    find<QDockWidget>("goalDock").raise();
    settle();
    look();
}

void Bench::trigger(const char* name) const {
    find<QAction>(name).trigger();
    settle();
}

void Bench::chooseFile(const QString& path) const {
    QDialog& dialog = find<QFileDialog>();
    // As typing does; otherwise a suggested file that exists would stay chosen.
    dialog.findChild<QListView*>("listView")->clearSelection();
    dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
    dialog.accept();
    settle();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    window.windowHandle()->requestActivate();
    settle();
}

QString Bench::readout(const QString& name, int column) const {
    const auto& table = find<ui::FigureTable>("readoutFigures");
    if (table.figure(name, column).isEmpty()) {
        find<QToolButton>("allParameters").setChecked(true);
    }
    return table.figure(name, column);
}

QString Bench::message() const {
    const auto& label = find<QLabel>("message");
    return label.isVisible() ? label.text() : QString();
}

void Bench::drag(double from, double to, const std::function<void()>& afterStep) const {
    // Through the window, so that Qt itself finds the widget and tracks the button.
    const auto at = [&](double level) { return handlePlot().mapTo(&window, handlePlot().pixelAt(level)); };
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, at(from));
    for (int step = 1; step <= 5; ++step) {
        QTest::mouseMove(window.windowHandle(), at(std::lerp(from, to, step / 5.0)));
        if (afterStep) {
            afterStep();
        }
    }
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, at(to));
}

void Bench::type(const char* field, const QString& text) const {
    auto& edit = find<QLineEdit>(field);
    edit.selectAll();
    QTest::keyClick(&edit, Qt::Key_Delete);
    QTest::keyClicks(&edit, text);
    QTest::keyClick(&edit, Qt::Key_Return);
    settle();
}

void Bench::undo() { QTest::keyClick(window.windowHandle(), Qt::Key_Z, Qt::ControlModifier); }

void Bench::redo() { QTest::keyClick(window.windowHandle(), Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier); }

} // namespace mvt::test
