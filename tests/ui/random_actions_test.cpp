#include "tests/ui/bench.hpp"

#include "mvt/hardware/profile_files.hpp"

#include <QSignalSpy>

#include <random>

namespace mvt::test {

/// Uses whatever the window offers, without waiting for its jobs. MVT_RANDOM_SEED tries another sequence.
class RandomActionsTest : public QObject {
    Q_OBJECT

    std::mt19937 random_;

    int below(qsizetype count) { return static_cast<int>(random_() % static_cast<unsigned>(count)); }

    template <typename Widget> void withAny(const Bench& bench, const std::function<void(Widget&)>& use) {
        QList<Widget*> offered = bench.window.findChildren<Widget*>();
        offered.removeIf([](const Widget* widget) {
            return !widget->isVisible() || !widget->isEnabled() || widget->objectName().startsWith("qt_") ||
                   qobject_cast<QToolBar*>(widget->parent()) != nullptr;
        });
        if (!offered.isEmpty()) {
            use(*offered[below(offered.size())]);
        }
    }

    void useAMenu(const Bench& bench) {
        const QStringList names{"undo",   "undo",      "redo",      "recommend", "optimise",      "cancel",
                                "export", "reload",    "recompute", "nextPane",  "resetLayout",   "addThreshold",
                                "save",   "typePulse", "hardware",  "guide",     "lockThreshold", "removeThreshold"};
        bench.window.findChild<QAction*>(names[below(names.size())])->trigger();
    }

    void typeSomething(QLineEdit& field) {
        const QStringList texts{"", "0", "3", "40", "250", "900", "1e9", "-5", "5%", "1ps", "nonsense", "50%:1"};
        field.selectAll();
        QTest::keyClick(&field, Qt::Key_Delete);
        QTest::keyClicks(&field, texts[below(texts.size())]);
        QTest::keyClick(&field, Qt::Key_Return);
    }

    void dragSomewhere(Bench& bench, ui::Plot& plot) {
        const auto anywhere = [&] { return QPoint(below(plot.width()), below(plot.height())); };
        const auto* handles = qobject_cast<ui::HandlePlot*>(&plot);
        const auto active = bench.workspace.analysis.activeLadder();
        const QPoint from = handles != nullptr && active
                                ? handles->pixelAt(active->ladder[below(std::ssize(active->ladder.levels()))])
                                : anywhere();
        QTest::mousePress(&plot, Qt::LeftButton, {}, from);
        const QPoint to = below(4) == 0 ? from : anywhere();
        QTest::mouseMove(&plot, to);
        if (below(5) == 0) {
            useAMenu(bench);
        }
        QTest::mouseRelease(&plot, Qt::LeftButton, {}, to);
    }

    void actOnce(Bench& bench) {
        switch (below(12)) {
        case 0:
        case 1: useAMenu(bench); break;
        case 2:
        case 3: {
            const QList<QWidget*> panes = bench.window.views().panes();
            bench.window.showView(below(3) == 0 ? "design"
                                                : panes[below(static_cast<int>(panes.size()))]->objectName());
            break;
        }
        case 4: withAny<QLineEdit>(bench, [&](QLineEdit& field) { typeSomething(field); }); break;
        case 5: withAny<QComboBox>(bench, [&](QComboBox& box) { choose(box, below(std::max(1, box.count()))); }); break;
        case 6:
            withAny<QPushButton>(bench,
                                 [](QPushButton& button) { button.menu() == nullptr ? button.click() : void(); });
            break;
        case 7:
            withAny<QTabBar>(bench, [&](QTabBar& bar) { bar.setCurrentIndex(below(std::max(1, bar.count()))); });
            break;
        case 8:
            withAny<QListWidget>(bench,
                                 [&](QListWidget& list) { list.setCurrentRow(below(std::max(1, list.count()))); });
            break;
        case 9: withAny<ui::Plot>(bench, [&](ui::Plot& plot) { dragSomewhere(bench, plot); }); break;
        case 10: bench.workspace.reporting.write(bench.scratch.name("report.html")); break;
        default:
            // Random settings soon leave nothing to analyse, and so no jobs to run into.
            if (!bench.workspace.analysis.canMeasure()) {
                bench.workspace.loader.openFiles({bench.scratch.name("pulses.h5")});
            }
        }
    }

private slots:
    void undoingEverythingRestoresTheStart_data() {
        QTest::addColumn<int>("seed");
        const int first = qEnvironmentVariableIntValue("MVT_RANDOM_SEED");
        for (const int seed : {first, first + 1, first + 2}) {
            QTest::addRow("%d", seed) << seed;
        }
    }

    void undoingEverythingRestoresTheStart() {
        QFETCH(int, seed);
        random_.seed(seed);
        Bench bench;
        SimulationOptions pairs = simulation("lyso-sipm", 400);
        pairs.pairs = true;
        ui::Document& document = bench.workspace.document;
        bench.workspace.loader.openFiles({bench.simulatedFile("pulses.h5", pairs)});
        bench.settle();
        document.edit({}, [&](ui::DocumentState& state) {
            state.settings.hardware = seed % 2 == 0 ? std::nullopt : std::optional(findProfile("ad5668"));
        });
        bench.workspace.store.save(bench.scratch.name("a.mvt"));
        bench.settle();
        document.undoStack().clear();
        const ui::DocumentState start = document.state();
        const QString sigma = bench.readout("Sigma", 2);
        const QSignalSpy failures(&bench.workspace.jobs, &ui::JobRunner::failed);
        const QSignalSpy edits(&document, &ui::Document::edited);
        int duringJobs = 0;
        for (int step = 0; step < 300; ++step) {
            duringJobs += bench.workspace.jobs.busy() ? 1 : 0;
            actOnce(bench);
            QTest::qWait(below(4) == 0 ? 40 : 1);
            std::ranges::for_each(bench.window.findChildren<QDialog*>(), &QDialog::reject);
        }
        bench.trigger("cancel");
        QVERIFY(duringJobs > 30 && edits.size() > 15);
        for (const QList<QVariant>& failure : failures) {
            QVERIFY2(!failure.front().toString().contains("Internal"), qPrintable(failure.front().toString()));
        }

        const ui::DocumentState end = document.state();
        const int last = document.undoStack().index();
        document.undoStack().setIndex(0);
        QVERIFY(document.state() == start);
        document.select([](ui::LadderSelection& selection) { selection = {}; });
        bench.trigger("recompute");
        QCOMPARE(bench.readout("Sigma", 2), sigma);
        document.undoStack().setIndex(last);
        QVERIFY(document.state() == end);
    }
};

MVT_TEST_SUITE(RandomActionsTest)

} // namespace mvt::test

#include "random_actions_test.moc"
