#include "tests/ui/bench.hpp"

#include "ui/panes/figure_table.hpp"

#include "mvt/pulse/blurred_pulse.hpp"

namespace mvt::test {

class TheoryPanesTest : public QObject {
    Q_OBJECT

    static void typePulse(Bench& bench) {
        bench.find<QAction>("typePulse").trigger();
        bench.settle();
    }
    static void showGoal(const Bench& bench) {
        bench.find<QDockWidget>("goalDock").raise();
        bench.settle();
    }
    static void press(const Bench& bench, const char* name) {
        QVERIFY(bench.find<QPushButton>(name).isEnabled());
        bench.find<QPushButton>(name).click();
        bench.settle();
    }
    static QString warningOf(const Bench& bench, int row) {
        const QAbstractItemModel& model =
            *bench.find<QWidget>("design").findChild<QTableView*>("thresholdTable")->model();
        return model.index(row, model.columnCount() - 1).data().toString();
    }

private slots:
    void aTypedPulseGivesThePapersLadderAndNoMeasuredError() {
        Bench bench;
        typePulse(bench);
        showGoal(bench);
        bench.type("top", "816");
        MVT_NEAR(bench.activeLevels()[2], 213_mV, 1_mV);
        QCOMPARE(bench.readout("log det"), "40.08");
        QVERIFY(bench.readout("Sigma").isEmpty());
        QVERIFY(!bench.find<QAction>("recommend").isEnabled());
        for (const QWidget* pane : bench.window.views().panes()) {
            bench.window.showView(pane->objectName());
            bench.settle();
        }
        bench.showView("validate");
        MVT_CONTAINS(bench.find<QWidget>("validate").findChild<QLabel*>("hint")->text(), "recorded pulses");
        press(bench, "run");
        MVT_CONTAINS(bench.find<QLabel>("outcome").text(), "proven to be at least 99.9");
    }

    void aLadderThatBreaksAConstraintIsFlaggedAndTheAutomaticOneObeys() {
        Bench bench;
        typePulse(bench);
        press(bench, "copyLadder");
        showGoal(bench);
        bench.type("lowest", "90");
        MVT_CONTAINS(warningOf(bench, 0), "breaks the lowest level of 90.00 mV");
        QCOMPARE(bench.workspace.analysis.ladder(ui::dOptimalLadderId)->ladder[0], 90_mV);
        bench.type("bandwidth", "500");
        MVT_CONTAINS(bench.find<QLabel>("designWarnings").text(), "share their noise");
        bench.type("lowest", "700");
        MVT_CONTAINS(bench.workspace.analysis.obstacle(), "conflict with the lowest level");
        bench.undo();
        bench.settle();
        bench.type("weights", "50%:1, 100%:3");
        bench.find<QTabWidget>("designPages").setCurrentIndex(1);
        bench.settle();
        QCOMPARE(bench.find<ui::FigureTable>("binFigures").item(1, 1)->text(), "75.0%");
        bench.type("weights", "half");
        MVT_CONTAINS(bench.message(), "per cent");
    }

    void robustnessFollowsTheTolerancesAndDesignsALadder() {
        Bench bench;
        bench.openPulses();
        bench.showView("robustness");
        const auto& worstCase = bench.find<ui::FigureTable>("worstCase");
        const auto rho = [&] { return worstCase.figure("First order", 1).chopped(1).toDouble(); };
        const double preset = rho();
        QVERIFY(preset > 0);
        bench.type("tolerance_b", "30");
        QVERIFY(rho() > preset);
        QCOMPARE(bench.find<ui::FigureTable>("boards").rowCount(), 2);
        press(bench, "designRobust");
        QCOMPARE(bench.workspace.analysis.activeLadder()->name, "Robust, N = 8");
    }

    void theSweepsSmallestDesignCanBeAdopted() {
        Bench bench;
        typePulse(bench);
        bench.showView("sizing");
        press(bench, "sweep");
        QVERIFY(!bench.find<QPushButton>("useSized").isEnabled());
        bench.type("requirement", "12");
        MVT_CONTAINS(bench.find<QLabel>("sizingVerdict").text(), "The smallest design that meets 12.0%");
        press(bench, "useSized");
        QVERIFY(bench.readout("Any shape").chopped(1).toDouble() <= 12);
        QVERIFY(bench.activeLevels().size() < 8);
    }

    void theFamilyIsComparedChangedAndUndone() {
        Bench bench;
        bench.openPulses();
        bench.showView("waveforms");
        QCOMPARE(bench.find<ui::FigureTable>("familyFigures").rowCount(), 4);
        QVERIFY(!bench.find<QWidget>("blur").isVisible());
        choose(bench.find<QComboBox>("family"), 1);
        bench.settle();
        QCOMPARE(&bench.workspace.analysis.basis()->setup.problem.pulse().family(), &blurredFamily());
        QVERIFY(bench.find<QWidget>("blur").isVisible());
        QVERIFY(!bench.readout("Blur").isEmpty());
        bench.undo();
        bench.settle();
        QVERIFY(bench.readout("Blur").isEmpty());
    }

    void aTemplateIsChosenExplainedAndLeftByOneClick() {
        Bench bench;
        bench.workspace.loader.openFiles({bench.simulatedFile("shaped.h5", simulation("undershoot", 300))});
        bench.settle();
        const auto family = [&] { return kindOf(bench.workspace.document.state().family()).name; };
        QCOMPARE(family(), "template");
        MVT_CONTAINS(bench.find<QComboBox>("family").currentText(), "Template (auto)");
        MVT_CONTAINS(bench.find<QLabel>("familyNote").text(), "main lobe");
        QVERIFY(bench.find<QWidget>("stretch").isVisible() && !bench.find<QWidget>("tau_d").isVisible());
        QVERIFY(!bench.readout("Stretch").isEmpty());
        bench.forEachPage([&] { QCOMPARE(bench.message(), QString()); });

        bench.find<QPushButton>("papersModel").click();
        bench.settle();
        QCOMPARE(family(), "bi-exponential");
        QVERIFY(!bench.find<QWidget>("papersModel").isVisible() && !bench.find<QWidget>("familyNote").isVisible());
        choose(bench.find<QComboBox>("family"), static_cast<int>(pulseFamilies().size()));
        bench.settle();
        QCOMPARE(family(), "template");
    }
};

MVT_TEST_SUITE(TheoryPanesTest)

} // namespace mvt::test

#include "theory_panes_test.moc"
