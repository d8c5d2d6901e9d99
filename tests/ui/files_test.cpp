#include "tests/support/process.hpp"
#include "tests/ui/bench.hpp"

#include "mvt/io/arrays/hdf5.hpp"
#include "mvt/io/arrays/native_writer.hpp"

namespace mvt::test {

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void emptyPanesSayWhatToDo() {
        Bench bench;
        for (const QWidget* pane : bench.window.views().panes()) {
            bench.window.showView(pane->objectName());
            const bool needsPulses = pane->objectName() != "reconstruct";
            const QList<QLabel*> labels = pane->findChildren<QLabel*>(needsPulses ? "hint" : "tableSummary");
            const auto shown = std::ranges::find_if(labels, &QLabel::isVisible);
            QVERIFY(shown != labels.end());
            MVT_CONTAINS((*shown)->text(), needsPulses ? "Open a file" : "Choose a table");
        }
        QVERIFY(!bench.find<QAction>("export").isEnabled());
    }

    void opensByDialog() {
        Bench bench;
        bench.find<QAction>("open").trigger();
        bench.chooseFile(bench.simulatedFile("chosen.h5"));
        MVT_CONTAINS(bench.window.windowTitle(), "chosen.h5 (simulated)");
        QVERIFY(bench.find<QLabel>("simulated").isVisible());
    }

    void opensByDrop() {
        Bench bench;
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(bench.simulatedFile("脉冲 1.h5"))});
        QDragEnterEvent enter({400, 300}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop({400, 300}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QApplication::sendEvent(bench.window.windowHandle(), &enter);
        QApplication::sendEvent(bench.window.windowHandle(), &drop);
        bench.settle();
        MVT_CONTAINS(bench.window.windowTitle(), "脉冲 1.h5");
    }

    void aBadFileIsExplainedAndTheWorkStays() {
        Bench bench;
        bench.openPulses();
        bench.drag(bench.activeLevels()[0], 80_mV);
        const ui::DocumentState before = bench.workspace.document.state();
        bench.scratch.write("empty", "");
        bench.scratch.write("foreign", "<html>");
        bench.scratch.write("cut", readFile(bench.scratch.path("pulses.h5")).substr(0, 5000));
        for (const auto& [file, reason] : {std::pair("gone", "No such file"), std::pair("empty", "is empty"),
                                           std::pair("foreign", "not in a known"), std::pair("cut", "cut short")}) {
            bench.workspace.loader.openFiles({bench.scratch.name(file)});
            bench.settle();
            MVT_CONTAINS(bench.message(), reason);
            QVERIFY(bench.workspace.document.state() == before);
        }
    }

    void aMissingIntervalIsAskedFor() {
        Bench bench;
        hdf5::Group::createFile(bench.scratch.path("bare.h5"))
            .createDataset("waveforms", SampleType::Float64, {1, 500})
            .writeRows(0, sampled(paperPulse.pulse().with(parameter::onset, 100_ns), 500, 2_ns).values);
        bench.workspace.loader.openFiles({bench.scratch.name("bare.h5")});
        bench.settle();
        QTest::keyClicks(&bench.find<QLineEdit>("importInterval"), "2ns");
        bench.find<QDialog>().accept();
        bench.settle();
        MVT_CLOSE(bench.workspace.document.state().recording->scan.pulses[0].fit.value()[parameter::decay], 40_ns,
                  1e-6);
    }

    void aLadderInVoltsIsNotOfferedForCounts() {
        Bench bench;
        bench.openPulses();
        bench.drag(bench.activeLevels()[0], 80_mV);
        Progress progress;
        writeNativeFile(bench.scratch.path("counts.h5"),
                        std::vector{inMemory(waveformsOf(simulate(simulation("ideal", 300))), {}, Unit::Count)},
                        progress);
        bench.workspace.loader.openFiles({bench.scratch.name("counts.h5")});
        bench.settle();
        QCOMPARE(bench.workspace.analysis.ladders().size(), 3U);
        bench.undo();
        bench.settle();
        QCOMPARE(bench.workspace.analysis.activeLadder()->name, "My ladder");
    }

    void theProgramSavesEveryTabWithoutADisplay() {
        const Bench bench;
        const auto exitCodeFor = [&](const QString& file) {
            return runProgram("env", {"-uDISPLAY", "-uWAYLAND_DISPLAY", "-uQT_QPA_PLATFORM", MVT_WORKBENCH_PROGRAM,
                                      file, "--screenshot", bench.scratch.name("shots")})
                .exitCode;
        };
        QCOMPARE(exitCodeFor(bench.scratch.name("gone.h5")), 2);
        QCOMPARE(exitCodeFor(bench.simulatedFile("pulses.h5")), 0);
        for (const QString tab : {"waveforms", "spectrum", "design", "validate", "mismatch"}) {
            QCOMPARE(QImage(bench.scratch.name("shots/" + tab + ".png")).size(), bench.window.size());
        }
    }
};

MVT_TEST_SUITE(FilesTest)

} // namespace mvt::test

#include "files_test.moc"
