#include "tests/support/instrument_samples.hpp"
#include "tests/ui/bench.hpp"

#include "ui/dialogs/import_dialog.hpp"

#include "mvt/io/arrays/hdf5.hpp"

namespace mvt::test {

class ImportDialogTest : public QObject {
    Q_OBJECT

    static void drop(Bench& bench, const std::string& name, const std::string& bytes) {
        bench.scratch.write(name, bytes);
        bench.workspace.loader.openFiles({bench.scratch.name(name.c_str())});
        bench.settle();
    }

    static void choose(const Bench& bench, const char* name, const QString& text) {
        auto& box = bench.find<QComboBox>(name);
        QVERIFY(box.isVisible());
        box.setCurrentText(text);
        emit box.activated(box.currentIndex());
        bench.settle();
    }

    static QPushButton& openButton(const Bench& bench) {
        return *bench.find<ui::ImportDialog>().findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Open);
    }

    static DataSet open(const Bench& bench) {
        openButton(bench).click();
        bench.settle();
        const auto& recording = bench.workspace.document.state().recording;
        if (!recording) {
            qFatal("Nothing was opened");
        }
        return recording->scan.data;
    }

    /// Clicks a column's heading, and then a role in the menu that opens.
    static void pointAtColumn(const Bench& bench, int section, const QString& role) {
        const auto& table = bench.find<ui::ImportTable>();
        const QHeaderView* header = table.horizontalHeader();
        QTest::mouseClick(
            header->viewport(), Qt::LeftButton, {},
            {header->sectionViewportPosition(section) + header->sectionSize(section) / 2, header->height() / 2});
        QMenu* menu = table.findChildren<QMenu*>().constLast();
        const QList<QAction*> actions = menu->actions();
        (*std::ranges::find(actions, role, &QAction::text))->trigger();
        menu->close();
        bench.settle();
    }

private slots:
    void aColumnsRoleIsChangedByClickingIt() {
        Bench bench;
        std::string text;
        const QStringList rows = QString::fromStdString(tableOfRows({20, 200})).split('\n');
        for (int row = 0; row < 20; ++row) {
            text += QString("%1,21,%2\n").arg(700'000'000 + 1000 * row * row).arg(rows[row]).toStdString();
        }
        drop(bench, "stamped.csv", text);
        const auto& status = bench.find<QLabel>("importStatus");
        QCOMPARE(bench.find<ui::ImportTable>().horizontalHeaderItem(0)->text(), "1: Left out");
        MVT_CONTAINS(status.text(), "Column 1 holds labels");
        QVERIFY(!status.text().contains("--"));
        pointAtColumn(bench, 0, "Times");
        MVT_CONTAINS(status.text(), "State the unit of the times");
        bench.find<QPushButton>("importForgetRoles").click();
        bench.settle();
        pointAtColumn(bench, 1, "Left out");
        QTest::keyClicks(&bench.find<QLineEdit>("importInterval"), "2");
        bench.settle();
        const DataSet data = open(bench);
        QCOMPARE(data.channel().samples, 200U);
        QCOMPARE(data.options().layout.skippedColumns->text(), "1-2");

        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        bench.trigger("reviewImport");
        QCOMPARE(bench.find<ui::ImportTable>().horizontalHeaderItem(1)->text(), "2: Left out");
        MVT_CLOSE(open(bench).interval(), 2_ns, 1e-12);
    }

    void aTableInDoubtIsShownWithTheQuestion() {
        Bench bench;
        drop(bench, "level.csv", QString("7,").repeated(19).append("7\n").repeated(20).toStdString());
        const auto& status = bench.find<QLabel>("importStatus");
        QVERIFY(status.text().contains("each row or each column") && !status.text().contains("--"));
        QCOMPARE(bench.find<ui::ImportTable>().item(0, 0)->text(), "7");
        choose(bench, "importPulsesIn", "A channel per row");
        QCOMPARE(bench.find<QComboBox>("importChannel").count(), 20);
    }

    void aPresetGivesIntervalAndScale() {
        Bench bench;
        drop(bench, "wave0.dat", waveDumpFile({.extent = {20, 200}}));
        const auto& preview = bench.find<ui::ImportPreview>();
        QVERIFY(!openButton(bench).isEnabled());
        QCOMPARE(preview.yAxis->label(), "Level (counts)");
        QCOMPARE(preview.graphCount(), 8);
        choose(bench, "importDigitiser", "CAEN x730");
        QCOMPARE(preview.yAxis->label(), "Level (mV)");
        MVT_CLOSE(preview.xAxis->range().upper, 398, 1e-9);
        const DataSet data = open(bench);
        MVT_CLOSE(data.interval(), 2_ns, 1e-12);
        MVT_CLOSE(data.read(1).waveform.values[20], codeAt(1, 20) * 2.0 / 16384, 1e-12);
    }

    void countsMayStayCounts() {
        Bench bench;
        drop(bench, "run.bin", waveDump2File({20, 200}, 2));
        choose(bench, "importChannel", "block 1");
        const DataSet data = open(bench);
        QCOMPARE(data.channel().unit, Unit::Count);
        QCOMPARE(data.read(0).waveform.values[0], 1000.0 + codeAt(0, 0));
    }

    void rawBinaryIsLaidOutWhileWatching() {
        Bench bench;
        drop(bench, "bare.dat", rawFile({20, 200}));
        MVT_CONTAINS(bench.find<QLabel>("importStatus").text(), "not in a known");
        choose(bench, "importRawType", "int16");
        bench.find<QSpinBox>("importRecordLength").setValue(200);
        QTest::keyClicks(&bench.find<QLineEdit>("importInterval"), "4x");
        bench.settle();
        QVERIFY(!openButton(bench).isEnabled());
        QTest::keyClick(&bench.find<QLineEdit>("importInterval"), Qt::Key_Backspace);
        bench.settle();
        MVT_CONTAINS(bench.find<QLabel>("importStatus").text(), "Records: 20.");
        MVT_CLOSE(open(bench).interval(), 4_ns, 1e-12);
    }

    void anHdf5DataSetIsPicked() {
        Bench bench;
        {
            const hdf5::Group run = hdf5::Group::createFile(bench.scratch.path("lab.h5")).createGroup("run");
            const Waveform pulse = sampled(paperPulse.pulse().with(parameter::onset, 100_ns), 500, 2_ns);
            run.createDataset("anode", SampleType::Float64, {1, 500}).writeRows(0, pulse.values);
            std::ignore = run.createDataset("monitor", SampleType::Float64, {4, 500});
        }
        bench.workspace.loader.openFiles({bench.scratch.name("lab.h5")});
        bench.settle();
        choose(bench, "importChannel", "run/anode");
        QTest::keyClicks(&bench.find<QLineEdit>("importInterval"), "2");
        bench.settle();
        QCOMPARE(open(bench).channel().name, "run/anode");
    }

    void cancellingChangesNothing() {
        Bench bench;
        drop(bench, "wave0.dat", waveDumpFile({}));
        bench.find<ui::ImportDialog>().reject();
        bench.settle();
        QVERIFY(!bench.workspace.document.state().recording);
    }

    void aFileThatStatesEverythingOpensAtOnce() {
        Bench bench;
        drop(bench, "C2run.trc", trcFile({.extent = {20, 200}}));
        QVERIFY(bench.window.findChild<ui::ImportDialog*>() == nullptr);
        MVT_CONTAINS(bench.window.windowTitle(), "C2run.trc");
    }
};

MVT_TEST_SUITE(ImportDialogTest)

} // namespace mvt::test

#include "import_dialog_test.moc"
