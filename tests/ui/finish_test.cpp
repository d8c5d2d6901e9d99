#include "tests/support/process.hpp"
#include "tests/ui/bench.hpp"

#include "ui/plots/colours.hpp"
#include "ui/shell/desktop.hpp"

namespace mvt::test {

class FinishTest : public QObject {
    Q_OBJECT

    static QString nameOf(const QWidget& widget) {
        return widget.metaObject()->className() + (' ' + widget.objectName());
    }

    /// What a user would see cut off, or a screen reader could not name.
    static QStringList faultsIn(const QWidget& window) {
        QStringList faults;
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            if (!widget->isVisible() || widget->visibleRegion().isEmpty()) {
                continue;
            }
            const auto* label = qobject_cast<QLabel*>(widget);
            const auto* tabs = qobject_cast<QTabBar*>(widget);
            const auto* table = qobject_cast<QTableView*>(widget);
            if (label != nullptr && !label->text().isEmpty() &&
                (label->wordWrap() ? label->heightForWidth(label->width()) > label->height()
                                   : label->sizeHint().width() > label->width())) {
                faults << "clipped: " + label->text();
            }
            if ((tabs != nullptr && tabs->sizeHint().width() > tabs->width()) ||
                (table != nullptr && table->horizontalScrollBar()->isVisible())) {
                faults << "too narrow: " + nameOf(*widget);
            }
            if (const auto* area = qobject_cast<QScrollArea*>(widget);
                area != nullptr && area->objectName() == "viewArea" && area->widget()->size() != area->size()) {
                faults << "the view scrolls: " + window.findChild<ui::StepViews*>()->current()->objectName();
            }
            if ((widget->focusPolicy() & Qt::TabFocus) != 0 && tabs == nullptr && widget->focusProxy() == nullptr &&
                QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty()) {
                faults << "unnamed: " + nameOf(*widget);
            }
        }
        return faults;
    }

    static void triggerIn(ui::Desktop& desktop, const char* name) {
        desktop.window().findChild<QAction*>(name)->trigger();
        settle(desktop.workspace());
    }

private slots:
    void cleanup() { QLocale::setDefault(QLocale::c()); }

    void everyPageFitsASmallScreenAndNamesItsControls_data() {
        QTest::addColumn<QString>("language");
        QTest::addRow("English") << "en";
        QTest::addRow("Chinese") << "zh_CN";
    }

    void everyPageFitsASmallScreenAndNamesItsControls() {
        QFETCH(QString, language);
        const ui::AppliedAppearance appearance({language, "dark"});
        Bench bench;
        QStringList faults = faultsIn(bench.window);
        bench.openPulses();
        bench.type("top", "700");
        bench.trigger("recommend");
        bench.forEachPage([&] { faults << faultsIn(bench.window); });
        // What a screen of 1366 x 768 leaves beside a title bar and a panel.
        QVERIFY(bench.window.width() <= 1366 && bench.window.height() <= 700);
        for (const char* dialog : {"hardware", "export", "guide"}) {
            bench.trigger(dialog);
            QDialog& shown = *bench.window.findChildren<QDialog*>().back();
            faults << faultsIn(shown);
            QVERIFY(shown.width() <= 1366 && shown.height() <= 700);
            shown.close();
        }
        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void aNarrowWindowKeepsItsSizeWithOneColumnOfDocks() {
        Bench bench;
        // This is what 1920 x 1080 leaves at twice the scale.
        const QSize small(950, 490);
        bench.window.resize(small);
        bench.studyPulses();
        QCOMPARE(bench.window.size(), small);
        QCOMPARE(bench.window.tabifiedDockWidgets(&bench.find<QDockWidget>("readoutsDock")).size(), 4);
    }

    void theJobIsDoneByKeyboard() {
        Bench bench;
        const auto press = [&](Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
            QTest::keyClick(bench.window.windowHandle(), key, modifiers);
            bench.settle();
        };
        press(Qt::Key_T, Qt::ControlModifier);
        QSet<QWidget*> reached;
        for (int step = 0; step < 6; ++step) {
            press(Qt::Key_F6);
            reached << QApplication::focusWidget();
        }
        QCOMPARE(reached.size(), 6);
        for (int step = 0; step < 10 && !bench.handlePlot().hasFocus(); ++step) {
            press(Qt::Key_Tab);
        }
        const Ladder before = bench.activeLevels();
        press(Qt::Key_Right);
        press(Qt::Key_Up);
        QVERIFY(bench.activeLevels()[0] > before[0]);
        press(Qt::Key_S, Qt::ControlModifier);
        bench.chooseFile(bench.scratch.name("typed.mvt"));
        QVERIFY(QFile::exists(bench.scratch.name("typed.mvt")));

        QList<QKeySequence> keys;
        for (const QAction* action : bench.window.findChildren<QAction*>()) {
            keys << (action->shortcutContext() == Qt::WindowShortcut ? action->shortcuts() : QList<QKeySequence>());
        }
        QCOMPARE(QSet(keys.begin(), keys.end()).size(), keys.size());
    }

    void languageAndThemeSwitchWithoutLosingWork() {
        ui::Desktop desktop({"en", "light"}, ui::Desktop::Memory::Keep);
        triggerIn(desktop, "typePulse");
        desktop.workspace().document.edit("top", [](ui::DocumentState& state) { state.settings.top = 1e-3; });
        settle(desktop.workspace());
        triggerIn(desktop, "language_zh_CN");
        triggerIn(desktop, "theme_dark");
        QCOMPARE(desktop.window().views().steps().front().views.back().title, "能谱");
        // An error from core, with no English word left in it.
        const QString refusal = desktop.workspace().analysis.obstacle();
        QVERIFY2(refusal.contains("mV") && !refusal.contains(QRegularExpression("[a-z]{3}")), qPrintable(refusal));
        triggerIn(desktop, "undo");
        const QImage plot = desktop.window().views().current()->findChild<ui::Plot*>()->grab().toImage();
        QVERIFY(ui::isDarkTheme() && plot.pixelColor(1, 1).lightness() < 60);
        QCOMPARE(ui::preferences::appearance().language, "zh_CN");
        triggerIn(desktop, "theme_system");
        QVERIFY(!ui::isDarkTheme());
    }

    void docksAndRecentProjectsAreRemembered() {
        const Scratch scratch;
        const auto readoutsOf = [](ui::Desktop& desktop) {
            return desktop.window().findChild<QDockWidget*>("readoutsDock");
        };
        {
            ui::Desktop desktop({}, ui::Desktop::Memory::Keep);
            triggerIn(desktop, "typePulse");
            desktop.window().addDockWidget(Qt::LeftDockWidgetArea, readoutsOf(desktop));
            desktop.workspace().store.save(scratch.name("typed.mvt"));
            settle(desktop.workspace());
            triggerIn(desktop, "new");
        }
        ui::Desktop desktop({}, ui::Desktop::Memory::Keep);
        auto* recent = desktop.window().findChild<QListWidget*>("recentProjects");
        QVERIFY(recent->isVisible() && !readoutsOf(desktop)->isVisible());
        recent->setCurrentRow(0);
        QTest::keyClick(recent, Qt::Key_Return);
        settle(desktop.workspace());
        QCOMPARE(desktop.workspace().store.path(), scratch.name("typed.mvt"));
        QCOMPARE(desktop.window().dockWidgetArea(readoutsOf(desktop)), Qt::LeftDockWidgetArea);
        readoutsOf(desktop)->close();
        triggerIn(desktop, "resetLayout");
        QVERIFY(readoutsOf(desktop)->isVisible());
        QCOMPARE(desktop.window().dockWidgetArea(readoutsOf(desktop)), Qt::RightDockWidgetArea);
    }

    void aDecimalCommaIsTypedButNeverWritten() {
        const auto writtenWith = [](const QLocale& locale, const QString& typed) {
            QLocale::setDefault(locale);
            Bench bench;
            bench.trigger("typePulse");
            bench.type("tau_d", typed);
            bench.type("weights", QString(typed).append("%:1; 100%:2").replace(';', typed.contains(',') ? ';' : ','));
            bench.workspace.store.save(bench.scratch.name("a.mvt"));
            bench.settle();
            bench.handlePlot().save(bench.scratch.name("a.csv"));
            return bench.message().toStdString() + readFile(bench.scratch.path("a.mvt")) +
                   readFile(bench.scratch.path("a.csv"));
        };
        const std::string english = writtenWith(QLocale::c(), "42.5");
        QVERIFY(english.starts_with('{') && english.find("4.25e-08") != std::string::npos);
        QVERIFY(writtenWith(QLocale("de_DE"), "42,5") == english);
        QCOMPARE(ui::withDecimalPoints("0.04,0.11, 2,5 mV"), "0.04,0.11, 2.5 mV");
        QVERIFY(writtenWith(QLocale::c(), "42,5").starts_with("\"42"));
    }

    void theProgramFollowsTheSystemsLocale() {
        const Scratch scratch;
        const QString shoot = QString(" '" MVT_WORKBENCH_PROGRAM "' '%1' --screenshot ")
                                  .arg(sourcePath("tests/samples/project-v2.mvt").c_str());
        QCOMPARE(runShell("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8 && export LANGUAGE= && "
                          "LOCPATH=$PWD LC_ALL=de_DE.UTF-8" +
                              shoot + "de && LC_ALL=C.UTF-8" + shoot +
                              "en && "
                              "LC_ALL=zh_CN.UTF-8" +
                              shoot + "zh && LC_ALL=zh_CN.UTF-8" + shoot + "other --language en && LC_ALL=zh_CN.UTF-8" +
                              shoot + "asked --language zh_CN",
                          scratch.name(".")),
                 "");
        const auto design = [&](const QString& folder) { return QImage(scratch.name(folder + "/design.png")); };
        QVERIFY(design("de") == design("en") && design("zh") == design("asked") && design("zh") != design("other"));
    }
};

MVT_TEST_SUITE(FinishTest)

} // namespace mvt::test

#include "finish_test.moc"
