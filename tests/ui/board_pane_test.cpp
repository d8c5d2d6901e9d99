#include "tests/ui/bench.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/plots/board_plots.hpp"

#include "mvt/project/project_file.hpp"
#include "mvt/study/digitising.hpp"

namespace mvt::test {

class BoardPaneTest : public QObject {
    Q_OBJECT

    static void press(const Bench& bench, const char* button) {
        QVERIFY(bench.find<QPushButton>(button).isEnabled());
        bench.find<QPushButton>(button).click();
        bench.settle();
    }

private slots:
    void aFrontEndBringsABudgetAndAReadoutThatFollowsADrag() {
        Bench bench;
        bench.workspace.document.edit({}, [](ui::DocumentState& state) { state.settings.thresholds = 3; });
        bench.openPulses();
        bench.showView("board");
        MVT_CONTAINS(bench.find<QLabel>("boardVerdict").text(), "assume ideal comparators");
        QVERIFY(bench.find<ui::FigureTable>("rates").rowCount() > 5);
        bench.type("frontEnd_skew", "2");
        QCOMPARE(bench.workspace.document.state().settings.statedFrontEnd().text(), "skew=2e-09s");
        bench.type("frontEnd_gain", "500");
        MVT_CONTAINS(bench.message(), "from 0% to 100%");
        choose(bench.find<QComboBox>("frontEnd"), 3);
        bench.settle();
        QCOMPARE(bench.find<QLineEdit>("frontEnd_fall_delay").text(), "35 ns");
        QCOMPARE(bench.find<ui::FigureTable>("budget").rowCount(), 6);
        QCOMPARE(bench.find<ui::BudgetPlot>().columns().at(1).cells.size(), 6);
        const auto& errors = bench.find<ui::FigureTable>("boardErrors");
        QCOMPARE(bench.readout("Uncalibrated"), errors.figure("Before calibration", 1));
        QCOMPARE(bench.readout("Calibrated"), errors.figure("After calibration", 1));

        bench.showView("design");
        QSet<QString> during;
        bench.drag(bench.activeLevels()[2], bench.activeLevels()[2] - 0.15, [&] {
            bench.settle();
            during << bench.readout("Uncalibrated");
        });
        QVERIFY(during.size() > 2 && !during.contains("…"));
        bench.settle();
        QVERIFY(bench.readout("Calibrated").endsWith('%'));
    }

    void aBoardIsCalibratedSavedAndUndone() {
        Bench bench;
        bench.workspace.document.edit({}, [](ui::DocumentState& state) { state.settings.thresholds = 4; });
        bench.openPulses();
        Progress progress;
        digitiseToFile(simulate({.pulses = 400, .samples = 1000, .seed = 9}),
                       {.polarity = Polarity::Positive,
                        .ladder = bench.activeLevels(),
                        .boards = FrontEndSpec::parse("offset=1%,skew=1ns,fall_skew=2ns,gain=5%"),
                        .seed = 2},
                       bench.scratch.path("board.csv"), progress);
        bench.showView("board");
        bench.find<QTabWidget>("boardPages").setCurrentIndex(2);
        QVERIFY(!bench.find<QPushButton>("calibrateBoard").isEnabled());
        bench.find<QLineEdit>("boardTablePath").setText(bench.scratch.name("missing.csv"));
        press(bench, "calibrateBoard");
        MVT_CONTAINS(bench.message(), "missing.csv");
        bench.find<QLineEdit>("boardTablePath").setText(bench.scratch.name("board.csv"));
        press(bench, "calibrateBoard");
        const auto board = bench.workspace.document.state().board;
        QVERIFY(board && bench.find<ui::CorrectedSpectrumPlot>().isVisible());
        QCOMPARE(bench.find<ui::FigureTable>("corrections").rowCount(), 4);
        MVT_CONTAINS(bench.find<QLabel>("calibrationText").text(), "from the recording's spectrum");

        bench.showView("reconstruct");
        bench.find<QLineEdit>("tablePath").setText(bench.scratch.name("board.csv"));
        press(bench, "reconstructTable");
        MVT_CONTAINS(bench.find<QLabel>("tableSummary").text(), "corrections were applied");
        bench.workspace.store.save(bench.scratch.name("board.mvt"));
        bench.settle();
        QVERIFY(loadProject(bench.scratch.path("board.mvt")).readoutBasis().calibration);

        bench.showView("board");
        press(bench, "removeCorrections");
        QVERIFY(!bench.workspace.document.state().board);
        bench.undo();
        QVERIFY(bench.workspace.document.state().board == board);
        bench.workspace.store.open(bench.scratch.name("board.mvt"));
        bench.settle();
        QVERIFY(bench.workspace.document.state().board->of("")->corrections == board->of("")->corrections);
    }

    void aSaveThatCannotReadTheDataKeepsTheOldProject() {
        Bench bench;
        bench.openPulses();
        bench.workspace.store.save(bench.scratch.name("p.mvt"));
        bench.settle();
        const std::string saved = readFile(bench.scratch.path("p.mvt"));
        std::filesystem::resize_file(bench.scratch.path("pulses.h5"), 100);
        bench.workspace.store.save(bench.scratch.name("p.mvt"));
        bench.settle();
        QVERIFY(loadProject(bench.scratch.path("p.mvt")).data.trained);
        QVERIFY(readFile(bench.scratch.path("p.mvt")) == saved);
    }
};

MVT_TEST_SUITE(BoardPaneTest)

} // namespace mvt::test

#include "board_pane_test.moc"
