#include "tests/ui/bench.hpp"

#include "ui/plots/convergence_chart.hpp"

#include <QSemaphore>
#include <QSignalSpy>

namespace mvt::test {

class JobsTest : public QObject {
    Q_OBJECT

    /// Many seconds of fitting from a small file: every link is the same records under another name.
    static QStringList longJob(const Bench& bench) {
        const QString first = bench.simulatedFile("long.h5", simulation("ideal", 200, 5000));
        QStringList paths;
        for (int copy = 0; copy < 500; ++copy) {
            paths << bench.scratch.name(QString("long%1.h5").arg(copy));
            std::filesystem::create_hard_link(first.toStdString(), paths.back().toStdString());
        }
        return paths;
    }

private slots:
    void aSupersededResultIsDropped() {
        ui::JobRunner jobs;
        QSemaphore gate;
        QList<int> delivered;
        const auto deliver = [&](int value) { delivered << value; };
        jobs.start(
            ui::Lane::Replay,
            [&](ui::JobRunner::Job&) {
                gate.acquire();
                return 1;
            },
            deliver);
        jobs.start(
            ui::Lane::Replay, [](ui::JobRunner::Job&) { return QThread::currentThread() != qApp->thread() ? 2 : 0; },
            deliver);
        gate.release();
        QTRY_VERIFY(!jobs.busy());
        QTest::qWait(50);
        QCOMPARE(delivered, QList{2});
    }

    void cancellingALoadKeepsTheWork() {
        Bench bench;
        bench.openPulses();
        bench.drag(bench.activeLevels()[0], 80_mV);
        bench.settle();
        const ui::DocumentState before = bench.workspace.document.state();

        bench.workspace.loader.openFiles(longJob(bench));
        auto& cancel = bench.find<QToolButton>("cancelButton");
        // The bar counts the files first, and then their pulses.
        QTRY_COMPARE_WITH_TIMEOUT(bench.find<QProgressBar>().maximum(), 100'000, 60'000);
        QTRY_VERIFY_WITH_TIMEOUT(cancel.isVisible() && bench.find<QProgressBar>().value() > 0, 60'000);
        QTest::mouseClick(&cancel, Qt::LeftButton);
        bench.settle();
        QVERIFY(bench.workspace.document.state() == before);
        QVERIFY(!cancel.isVisible());
        QCOMPARE(bench.message(), "");
    }

    void pulsesAndAGrowingSpectrumShowDuringALoad() {
        Bench bench;
        std::vector<std::size_t> shown;
        connect(&bench.workspace.loader, &ui::Loader::previewed, &bench.window, [&](const LoadPreview& preview) {
            QVERIFY(bench.find<QWidget>("loading").isVisible() && !preview.firstPulses.examples.empty());
            shown.push_back(preview.spectrum.peaks.size());
            if (shown.size() == 2) {
                bench.workspace.jobs.cancelAll();
            }
        });
        bench.workspace.loader.openData(simulate(simulation("lyso-sipm", 200'000)));
        bench.settle();
        QVERIFY(shown.size() >= 2 && shown[1] > shown[0]);
        QVERIFY(!bench.find<QWidget>("loading").isVisible());
    }

    void theLadderMovesWhileTheOptimiserWorks() {
        Bench bench;
        bench.openPulses();
        choose(bench.find<QComboBox>("solver"), 1);
        QSet<QString> seen;
        connect(&bench.workspace.optimisation, &ui::Optimisation::changed, &bench.window,
                [&] { seen << bench.readout("log det"); });
        QTest::mouseClick(&bench.find<QPushButton>("run"), Qt::LeftButton);
        bench.settle();
        QVERIFY(seen.size() > 4);
        QVERIFY(bench.find<ui::ConvergenceChart>().columns().front().cells.size() > 4);
        MVT_CONTAINS(bench.find<QLabel>("outcome").text(), "Converged");
        QCOMPARE(bench.workspace.document.state().ladders.size(), 1U);
        QCOMPARE(bench.workspace.document.undoStack().count(), 2);
    }

    void aCancelledOptimiserKeepsItsBestLadder() {
        Bench bench;
        bench.openPulses();
        connect(&bench.workspace.optimisation, &ui::Optimisation::changed, &bench.window, [&] {
            if (bench.workspace.optimisation.running()) {
                bench.find<QAction>("cancel").trigger();
            }
        });
        bench.find<QAction>("optimise").trigger();
        bench.settle();
        MVT_CONTAINS(bench.workspace.analysis.activeLadder()->name, "stopped");
        QCOMPARE(bench.activeLevels().size(), 8U);
    }

    void anEditAbandonsTheOptimiser() {
        Bench bench;
        bench.openPulses();
        bench.find<QAction>("optimise").trigger();
        bench.undo();
        bench.settle();
        QVERIFY(bench.workspace.document.state() == ui::DocumentState());
        QVERIFY(bench.workspace.document.undoStack().canRedo());
    }

    void editingAnIterateLeavesTheUsersLadderAlone() {
        Bench bench;
        bench.openPulses();
        bench.drag(bench.activeLevels()[0], 80_mV);
        const ui::LadderEntry mine = bench.workspace.analysis.activeLadder().value();
        bench.workspace.analysis.setPreview(Ladder::uniform(0, 0.8, 12));
        bench.find<QAction>("addThreshold").trigger();
        QVERIFY(bench.workspace.document.state().ladders.at(0) == mine);
        QCOMPARE(bench.workspace.document.state().ladders.at(1).ladder.size(), 13U);
    }

    void cancelledAnalysisResumes() {
        Bench bench;
        bench.openPulses();
        bench.find<QSpinBox>("thresholds").setValue(32);
        bench.find<QAction>("cancel").trigger();
        bench.settle();
        bench.find<QAction>("recompute").trigger();
        bench.settle();
        QCOMPARE(bench.activeLevels().size(), 32U);
        QVERIFY(bench.workspace.analysis.mismatch());
    }

    void closingTheWindowDuringAJobIsSafe() {
        auto bench = std::make_unique<Bench>();
        bench->openPulses();
        const QSignalSpy loaded(&bench->workspace.loader, &ui::Loader::loaded);
        bench->workspace.loader.openFiles(longJob(*bench));
        QTRY_VERIFY_WITH_TIMEOUT(bench->workspace.jobs.progress().done > 0, 60'000);
        bench->find<QAction>("optimise").trigger();
        QVERIFY(bench->window.close());
        bench.reset();
        QTest::qWait(100);
        QVERIFY(loaded.isEmpty());
    }
};

MVT_TEST_SUITE(JobsTest)

} // namespace mvt::test

#include "jobs_test.moc"
