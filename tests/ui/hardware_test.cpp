#include "tests/ui/bench.hpp"

#include "ui/dialogs/export_dialog.hpp"
#include "ui/dialogs/hardware_dialog.hpp"
#include "ui/panes/sortable_table.hpp"
#include "ui/panes/threshold_model.hpp"

#include "mvt/hardware/formats/ladder_import.hpp"
#include "mvt/hardware/profile_files.hpp"

#include <QAbstractItemModelTester>

namespace mvt::test {

class HardwareTest : public QObject {
    Q_OBJECT

    static constexpr double coarseStep = 2.5 / 256;

    static bool onCoarseGrid(const Ladder& ladder) {
        return std::ranges::all_of(ladder.levels(),
                                   [](double level) { return std::abs(std::remainder(level, coarseStep)) < 1e-12; });
    }

    static void pick(const Bench& bench, const char* box, const QString& data) {
        choose(bench.find<QComboBox>(box), bench.find<QComboBox>(box).findData(data));
    }

    /// Without Return, which would close the dialog.
    static void retype(const Bench& bench, const char* field, const QString& text) {
        bench.find<QLineEdit>(field).selectAll();
        QTest::keyClicks(&bench.find<QLineEdit>(field), text);
    }

    static void letDialogsClose(const Bench& bench) {
        bench.settle();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    static void chooseCoarseDac(const Bench& bench) {
        bench.find<QAction>("hardware").trigger();
        pick(bench, "profileName", "generic");
        retype(bench, "profileBits", "8");
        MVT_CONTAINS(bench.find<QLabel>("hardwareStatus").text(), "9.766 mV");
        bench.find<ui::HardwareDialog>().accept();
        letDialogsClose(bench);
    }

    static void openExport(const Bench& bench) {
        bench.find<QAction>("export").trigger();
        bench.settle();
    }

    static void saveExport(const Bench& bench, const QString& file) {
        bench.find<QPushButton>("exportSave").click();
        bench.chooseFile(bench.scratch.name(file));
    }

private slots:
    void withAProfileEveryLadderLiesOnItsGrid() {
        Bench bench;
        bench.openPulses();
        const Ladder free = bench.activeLevels();
        auto& table = bench.find<QTableView>("thresholdTable");
        QVERIFY(table.isColumnHidden(ui::ThresholdModel::Code));
        chooseCoarseDac(bench);
        const Ladder real = bench.activeLevels();
        QVERIFY(onCoarseGrid(real) && !onCoarseGrid(free));
        QVERIFY(!table.isColumnHidden(ui::ThresholdModel::Code));
        QCOMPARE(table.model()->index(2, ui::ThresholdModel::Code).data().toDouble(), real[2] / coarseStep);
        QVERIFY(bench.readout("Efficiency change").startsWith('-'));
        MVT_CONTAINS(bench.readout("Largest shift"), "mV");

        bench.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&bench.window));
        bench.drag(real[4], 0.5, [&] { QVERIFY(onCoarseGrid(bench.activeLevels())); });
        MVT_NEAR(bench.activeLevels()[4], 0.5, coarseStep);
        const double dragged = bench.activeLevels()[4];
        QTest::keyClick(&bench.handlePlot(), Qt::Key_Up);
        QCOMPARE(bench.activeLevels()[4], dragged + coarseStep);
        QVERIFY(bench.workspace.document.state().ladders.at(0).ladder == bench.activeLevels());

        table.model()->setData(table.model()->index(7, ui::ThresholdModel::Level), "3V");
        bench.settle();
        MVT_CONTAINS(bench.message(), "out of the range");

        bench.find<QAction>("lockThreshold").trigger();
        bench.find<QAction>("optimise").trigger();
        bench.settle();
        const ui::LadderEntry optimised = bench.workspace.analysis.activeLadder().value();
        QVERIFY(onCoarseGrid(optimised.ladder) && !onCoarseGrid(optimised.wanted.value()));
        QCOMPARE(optimised.locked, std::vector{dragged + coarseStep});

        while (bench.workspace.document.state().settings.hardware) {
            bench.workspace.document.undoStack().undo();
        }
        bench.settle();
        QVERIFY(bench.activeLevels() == free);
    }

    void aLadderThatTheBoardCannotHoldIsSaidToBeOne() {
        Bench bench;
        bench.openPulses();
        bench.workspace.document.addLadder("add", {.name = "Tight", .ladder = Ladder({0.1, 0.101, 0.3, 0.6})});
        chooseCoarseDac(bench);
        MVT_CONTAINS(bench.find<QLabel>("note").text(), "Tight does not fit the board. Thresholds 1 and 2");
        bench.handlePlot().selectHandle(1);
        bench.find<QAction>("removeThreshold").trigger();
        QVERIFY(onCoarseGrid(bench.activeLevels()));
    }

    void theExportDialogWritesWhatItPreviews() {
        Bench bench;
        bench.openPulses();
        openExport(bench);
        const auto& table = bench.find<ui::SortableTable>("exportTable");
        const QAbstractItemModelTester tester(table.model());
        pick(bench, "exportFormat", "mem");
        MVT_CONTAINS(bench.find<QLabel>("exportStatus").text(), "no DAC is chosen");
        QVERIFY(!bench.find<QPushButton>("exportSave").isEnabled());
        pick(bench, "profileName", "ad5628");
        retype(bench, "profileGain", "9");
        MVT_CONTAINS(bench.find<QLabel>("exportStatus").text(), "out of the range");
        QVERIFY(!bench.find<QPushButton>("exportSave").isEnabled());
        retype(bench, "profileGain", "2");
        const double level = bench.activeLevels()[3];
        const double code = std::round(2 * level / 2.5 * 4096);
        MVT_NEAR(table.text(3, 1).toDouble(), 1e3 * level, 1e-3);
        QCOMPARE(table.text(3, 3).section(' ', 0, 0).toDouble(), code);
        MVT_NEAR(table.text(3, 6).toDouble(), 1e6 * (code * 2.5 / 4096 / 2 - level), 0.1);
        const QString preview = bench.find<QPlainTextEdit>("exportPreview").toPlainText();
        QVERIFY(preview.contains("SIMULATED"));
        QVERIFY(bench.find<ui::ExportDialog>().minimumSizeHint().height() < 700);

        saveExport(bench, "out.json");
        MVT_CONTAINS(bench.find<QLabel>("exportStatus").text(), "ending of another format");
        saveExport(bench, "out.mem");
        QCOMPARE(readFile(bench.scratch.path("out.mem")), preview.toStdString());
        QVERIFY(bench.window.findChild<ui::ExportDialog*>() == nullptr);

        openExport(bench);
        QCOMPARE(bench.find<QPlainTextEdit>("exportPreview").toPlainText(), preview);
        pick(bench, "exportFormat", "estimator-c-fixed");
        MVT_CONTAINS(bench.find<QPlainTextEdit>("exportPreview").toPlainText(), "held-out pulses");
        pick(bench, "exportFormat", "template");
        bench.scratch.write("own.mustache", "{{#thresholds}}{{code}} {{/thresholds}}");
        bench.find<QPushButton>("exportTemplate").click();
        bench.chooseFile(bench.scratch.name("own.mustache"));
        QCOMPARE(bench.find<QPlainTextEdit>("exportPreview").toPlainText().section(' ', 3, 3).toDouble(), code);
        bench.find<QPushButton>("saveProfile").click();
        bench.chooseFile(bench.scratch.name("mine.json"));
        QCOMPARE(findProfile(bench.scratch.path("mine.json")).wiring.gain, 2.0);
    }

    void exportWritesTheActiveLadderEvenOfATypedPulse() {
        for (const bool typed : {false, true}) {
            Bench bench;
            typed ? bench.workspace.loader.typePulse() : bench.openPulses();
            bench.settle();
            openExport(bench);
            QCOMPARE(bench.find<QComboBox>("exportFormat").findData("estimator-c") < 0, typed);
            pick(bench, "exportFormat", "json");
            saveExport(bench, "out.json");
            const LadderImport written = importLadders(bench.scratch.path("out.json"), {});
            QVERIFY(written.ladderFor("").ladder == bench.activeLevels());
            QCOMPARE(written.design.simulated, !typed);
            bench.find<QAction>("importLadder").trigger();
            bench.chooseFile(bench.scratch.name("out.json"));
            QCOMPARE(bench.workspace.analysis.activeLadder()->name, "out.json");
        }
    }

    void anImportedMemoryIsJudged() {
        Bench bench;
        bench.openPulses();
        bench.scratch.write("today.mem", "0A 1E 3C");
        bench.find<QAction>("importLadder").trigger();
        bench.chooseFile(bench.scratch.name("today.mem"));
        MVT_CONTAINS(bench.message(), "no DAC is chosen");
        chooseCoarseDac(bench);
        bench.find<QAction>("importLadder").trigger();
        bench.chooseFile(bench.scratch.name("today.mem"));
        QVERIFY(bench.activeLevels() == Ladder({10 * coarseStep, 30 * coarseStep, 60 * coarseStep}));
        QVERIFY(bench.readout("Sigma").endsWith('%'));
    }

    void theChannelTableSortsAndOneExportCoversTheBoard() {
        Bench bench;
        SimulationOptions options = simulation("ideal", 300, 400);
        options.channels = 4;
        options.gainSpread = 0.25;
        bench.workspace.loader.openFiles({bench.simulatedFile("array.h5", options)});
        bench.showView("array");
        chooseCoarseDac(bench);
        QVERIFY(!bench.find<QPushButton>("exportBoard").isEnabled());
        pick(bench, "arrayCriterion", "uniform");
        bench.find<QPushButton>("studyArray").click();
        bench.settle();
        MVT_CONTAINS(bench.find<QLabel>("arraySummary").text(), "(simulated)");
        MVT_CONTAINS(bench.find<QLabel>("arraySummary").text(), "Sharing changes");

        auto& table = bench.find<ui::SortableTable>("channelTable");
        table.sortByColumn(2, Qt::DescendingOrder);
        const ArrayResults results = bench.workspace.survey.results();
        const ChannelResult tallest = std::ranges::max(results.channels, {}, &ChannelResult::height);
        QCOMPARE(table.text(0, 0).toStdString(), tallest.name);
        QVERIFY(tallest.name != "ch0");
        table.setCurrentIndex(table.model()->index(0, 0));
        bench.find<QPushButton>("openChannel").click();
        bench.settle();
        QCOMPARE(bench.workspace.document.state().recording->scan.data.channel().name, tallest.name);

        bench.find<QPushButton>("exportBoard").click();
        QCOMPARE(bench.find<ui::SortableTable>("exportTable").model()->rowCount(), 32);
        pick(bench, "exportFormat", "mif");
        saveExport(bench, "board.mif");
        bench.find<QAction>("importLadder").trigger();
        bench.chooseFile(bench.scratch.name("board.mif"));
        QVERIFY(bench.activeLevels() == tallest.own->ladder);

        bench.find<QPushButton>("studyArray").click();
        bench.settle();
        QCOMPARE(bench.workspace.survey.results().reused, 4U);
    }
};

MVT_TEST_SUITE(HardwareTest)

} // namespace mvt::test

#include "hardware_test.moc"
