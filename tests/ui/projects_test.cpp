#include "tests/cli/program.hpp"
#include "tests/support/process.hpp"
#include "tests/ui/bench.hpp"

#include "ui/dialogs/export_dialog.hpp"
#include "ui/dialogs/project_dialogs.hpp"

#include "mvt/hardware/profile_files.hpp"
#include "mvt/project/project_file.hpp"

namespace mvt::test {

class ProjectsTest : public QObject {
    Q_OBJECT

    static void answer(Bench& bench, QMessageBox::StandardButton button) {
        bench.find<QMessageBox>("unsavedWork").button(button)->click();
        bench.settle();
    }

    /// A ladder of the user's own, on a DAC, saved as a.mvt.
    static void saveSomeWork(Bench& bench) {
        bench.openPulses();
        QVERIFY(!bench.window.isWindowModified());
        bench.workspace.document.edit({}, [](ui::DocumentState& state) {
            state.settings.hardware = findProfile("ad5668");
            state.settings.thresholds = 4;
            state.energy = {{511.0_keV, 0.9}};
        });
        bench.settle();
        bench.drag(bench.activeLevels()[2], 0.45);
        bench.trigger("lockThreshold");
        QVERIFY(bench.window.isWindowModified());
        bench.trigger("save");
        bench.chooseFile(bench.scratch.name("a"));
        QVERIFY(!bench.window.isWindowModified());
        MVT_CONTAINS(bench.window.windowTitle(), "a.mvt – pulses.h5 (simulated)");
    }

    static QStringList figuresOf(const Bench& bench) {
        return {bench.readout("log det"), bench.readout("Any shape"), bench.readout("Bias"), bench.readout("Sigma"),
                bench.readout("Sigma", 2)};
    }

private slots:
    void aProjectReopensToTheSameNumbersHereAndOnTheCommandLine() {
        Bench bench;
        saveSomeWork(bench);
        const ui::DocumentState saved = bench.workspace.document.state();
        const QStringList figures = figuresOf(bench);
        const auto& trial = bench.workspace.analysis.trials(*bench.workspace.analysis.activeLadder())->chosen;
        const double sigma = trial.measured.statistics[Target::Charge].sigma;

        bench.trigger("new");
        QVERIFY(bench.find<QWidget>("start").isVisible() && !bench.find<QAction>("undo").isEnabled());
        bench.trigger("open");
        bench.chooseFile(bench.scratch.name("a.mvt"));
        const ui::DocumentState& state = bench.workspace.document.state();
        QVERIFY(state.ladders == saved.ladders && state.settings == saved.settings && state.energy == saved.energy);
        QCOMPARE(figuresOf(bench), figures);
        QVERIFY(!bench.window.isWindowModified());

        const QJsonArray results = runMvt("study a.mvt --json", bench.scratch.name(".")).json()["results"].toArray();
        QCOMPARE(results.last()["ladder"].toString() + ' ' + results.last()["estimator"].toString(),
                 "current calibrated");
        QVERIFY(results.at(1)["thresholds_v"].toArray().contains(saved.ladders.at(0).locked.at(0)));
        QCOMPARE(results.last()["sigma"].toDouble(), sigma);
    }

    void aStudysProjectOpensOnItsRecommendation() {
        Bench bench;
        const QString file = bench.simulatedFile("pulses.h5");
        const QJsonValue best =
            runMvt("study " + file + " --thresholds 3 --lock 200mV --save a.mvt --json", bench.scratch.name("."))
                .json()["recommended"];
        bench.window.projectDialogs().open({bench.scratch.name("a.mvt")});
        bench.settle();
        const auto& trial = bench.workspace.analysis.trials(*bench.workspace.analysis.activeLadder())->chosen;
        QCOMPARE(trial.measured.statistics[Target::Charge].sigma, best["sigma"].toDouble());
        QCOMPARE(bench.workspace.analysis.activeLadder()->locked, std::vector{0.2});
        QVERIFY(bench.workspace.document.state().settings.locked.empty());
    }

    void leavingAsksFirst() {
        Bench bench;
        saveSomeWork(bench);
        bench.type("kappa", "2");
        bench.find<QLineEdit>("kappa").setFocus();
        bench.undo();
        QVERIFY(!bench.window.isWindowModified());
        QTest::keyClicks(&bench.find<QLineEdit>("tau_d"), "42");
        bench.find<QLineEdit>("tau_d").setFocus();
        bench.window.close();
        answer(bench, QMessageBox::Cancel);
        QVERIFY(bench.window.isVisible());
        bench.window.close();
        answer(bench, QMessageBox::Save);
        QVERIFY(!bench.window.isVisible());
        QCOMPARE(loadProject(bench.scratch.path("a.mvt")).settings.pulse.at("tau_d"), 42_ns);
    }

    void saveAsksBeforeItReplacesOtherWork() {
        Bench bench;
        saveSomeWork(bench);
        const std::string saved = readFile(bench.scratch.path("a.mvt"));
        bench.trigger("typePulse");
        bench.trigger("save");
        MVT_CONTAINS(bench.find<QMessageBox>("riskOfSaving").text(), "other data");
        bench.find<QMessageBox>("riskOfSaving").defaultButton()->click();
        bench.chooseFile(bench.scratch.name("b.mvt"));
        QCOMPARE(readFile(bench.scratch.path("a.mvt")), saved);

        bench.scratch.write("b.mvt", saved);
        bench.trigger("save");
        MVT_CONTAINS(bench.find<QMessageBox>("riskOfSaving").text(), "another program");
        QCOMPARE(readFile(bench.scratch.path("b.mvt")), saved);
    }

    void aFailedSaveOrADamagedProjectChangesNothing() {
        Bench bench;
        saveSomeWork(bench);
        bench.type("top", "600");
        const ui::DocumentState before = bench.workspace.document.state();
        bench.workspace.store.save(bench.scratch.name("nowhere/b.mvt"));
        bench.settle();
        MVT_CONTAINS(bench.message(), "cannot be written");
        const std::string newer = R"({"format_version": 99})";
        bench.scratch.write("newer.mvt", newer);
        bench.window.projectDialogs().open({bench.scratch.name("newer.mvt")});
        answer(bench, QMessageBox::Discard);
        MVT_CONTAINS(bench.message(), "newer MVT Workbench");
        QVERIFY(bench.workspace.document.state() == before && bench.window.isWindowModified());
        QCOMPARE(bench.workspace.store.path(), bench.scratch.name("a.mvt"));
        QCOMPARE(readFile(bench.scratch.path("newer.mvt")), newer);
    }

    void withoutItsDataItExportsUntilTheDataIsLocated() {
        Bench bench;
        saveSomeWork(bench);
        const QStringList figures = figuresOf(bench);
        const Ladder levels = bench.activeLevels();
        QVERIFY(QFile::rename(bench.scratch.name("pulses.h5"), bench.scratch.name("moved.h5")));
        bench.workspace.store.open(bench.scratch.name("a.mvt"));
        bench.settle();
        MVT_CONTAINS(bench.find<QLabel>("notice").text(), "work without it");
        QCOMPARE(bench.activeLevels(), levels);
        QCOMPARE(figuresOf(bench).mid(0, 4), figures.mid(0, 4));
        bench.trigger("export");
        QVERIFY(bench.find<QPushButton>("exportSave").isEnabled());
        QVERIFY(bench.find<QComboBox>("exportFormat").findData("estimator-json") >= 0);
        bench.find<ui::ExportDialog>().reject();
        bench.settle();

        bench.trigger("locate");
        bench.chooseFile(bench.scratch.name("moved.h5"));
        QCOMPARE(bench.message(), "");
        QCOMPARE(figuresOf(bench), figures);
        QVERIFY(bench.window.isWindowModified() && !bench.find<QLabel>("notice").isVisible());
    }

    void dataThatChangesOnDiskIsNoticedAndReloaded() {
        Bench bench;
        saveSomeWork(bench);
        static_cast<void>(bench.simulatedFile("pulses.h5", simulation("lyso-sipm", 450)));
        QTRY_VERIFY_WITH_TIMEOUT(bench.find<QLabel>("notice").text().contains("changed on disk"), 60'000);
        bench.trigger("reload");
        const ui::DocumentState& state = bench.workspace.document.state();
        QVERIFY(state.recording->scan.pulses.size() == 450 && state.settings.thresholds == 4 && !state.energy.empty());
        QVERIFY(!bench.find<QLabel>("notice").isVisible());
    }

    void unsavedWorkIsRecoveredAfterAKillEvenWithoutItsData() {
        Bench killed;
        killed.workspace.recovery.keepCopiesIn(killed.scratch.name("live"));
        saveSomeWork(killed);
        killed.type("top", "600");
        const QDir live(killed.scratch.name("live"));
        const auto copyIsCurrent = [&] {
            const QFileInfoList copies = live.entryInfoList({"*.mvt"});
            return !copies.isEmpty() && loadProject(copies.front().filePath().toStdString()).settings.top == 0.6 &&
                   !live.entryList({"*.origin"}).isEmpty();
        };
        QTRY_VERIFY_WITH_TIMEOUT(copyIsCurrent(), 60'000);
        ui::Workspace second;
        second.recovery.keepCopiesIn(live.path());
        QVERIFY(second.recovery.lostWork().empty());

        // What a kill leaves: the same files, locked by a process that is gone.
        QCOMPARE(
            runShell("cp -r live dead && sed -i \"1s/.*/$(sh -c 'echo $$')/\" dead/*.lock", killed.scratch.name(".")),
            "");
        QVERIFY(QFile::remove(killed.scratch.name("pulses.h5")));
        Bench bench;
        bench.workspace.recovery.keepCopiesIn(killed.scratch.name("dead"));
        MVT_CONTAINS(bench.find<QLabel>("lostWork").text(), "unsaved work");
        bench.trigger("recover");
        QVERIFY(bench.workspace.document.state().settings == killed.workspace.document.state().settings);
        QVERIFY(bench.window.isWindowModified() && bench.workspace.recovery.lostWork().empty());
        QCOMPARE(bench.workspace.store.path(), killed.scratch.name("a.mvt"));
        bench.trigger("save");
        QCOMPARE(loadProject(killed.scratch.path("a.mvt")).estimator().ladder, killed.activeLevels());
        QTRY_VERIFY_WITH_TIMEOUT(QDir(killed.scratch.name("dead")).entryList({"*.mvt"}).isEmpty(), 60'000);
    }

    void reportsAreWrittenAsHtmlAndPdf() {
        Bench bench;
        saveSomeWork(bench);
        bench.trigger("report");
        bench.chooseFile(bench.scratch.name("r"));
        const QString html = QString::fromStdString(readFile(bench.scratch.path("r.html")));
        MVT_CONTAINS(html, "The current ladder, with the sign");
        MVT_CONTAINS(html, bench.readout("Sigma") + " ±");
        bench.trigger("recommend");
        bench.trigger("reportPdf");
        bench.chooseFile(bench.scratch.name("r"));
        const QString text =
            runShell("pdftotext -layout r.pdf - | tr -s '[:space:]' ' '; pdfimages -list r.pdf | grep -c image",
                     bench.scratch.name("."));
        MVT_CONTAINS(text, "are within " + bench.readout("68% within"));
        MVT_CONTAINS(text, "mvt study pulses.h5");
        QCOMPARE(text.section(' ', -1), "9");
    }
};

MVT_TEST_SUITE(ProjectsTest)

} // namespace mvt::test

#include "projects_test.moc"
