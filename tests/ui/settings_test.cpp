#include "tests/ui/bench.hpp"

#include "ui/panes/figure_table.hpp"

namespace mvt::test {

class SettingsTest : public QObject {
    Q_OBJECT

private slots:
    void draggingTheWindowRedesignsAndUndoes() {
        Bench bench;
        bench.openPulses();
        bench.showView("spectrum");
        const StudySetup before = bench.workspace.analysis.basis()->setup;
        bench.drag(before.split->window.low, 0.4);
        bench.settle();
        const StudySetup after = bench.workspace.analysis.basis()->setup;
        MVT_NEAR(after.split->window.low, 0.4, 10_mV);
        QCOMPARE(after.split->window.high, before.split->window.high);
        QVERIFY(after.split->test.size() > before.split->test.size());
        QVERIFY(bench.activeLevels().levels().back() < 0.45);

        bench.undo();
        bench.settle();
        QVERIFY(bench.workspace.analysis.basis()->setup.split->window == before.split->window);
    }

    void anEmptyWindowIsExplainedAndCanBeLeft() {
        Bench bench;
        bench.openPulses();
        bench.showView("spectrum");
        bench.type("windowLow", "5V");
        MVT_CONTAINS(bench.message(), "lower end");
        bench.type("windowHigh", "6V");
        bench.type("windowLow", "5V");
        MVT_CONTAINS(bench.find<QLabel>("summary").text(), "Widen the window");
        bench.find<QPushButton>("photopeak").click();
        bench.settle();
        QVERIFY(bench.workspace.analysis.basis());
    }

    void automaticValuesCanBeOverriddenAndRestored() {
        Bench bench;
        bench.openPulses();
        const QString automatic = bench.readout("Amplitude A");
        bench.type("sigma_th", "30");
        QCOMPARE(bench.workspace.analysis.basis()->setup.problem.point().noise.thermal, 30_mV);
        QVERIFY(bench.readout("Amplitude A") != automatic);
        bench.type("sigma_th", "30ns");
        MVT_CONTAINS(bench.message(), "wrong unit");
        QCOMPARE(bench.find<QLineEdit>("sigma_th").text(), "30 mV");
        bench.type("sigma_th", "");
        QCOMPARE(bench.readout("Amplitude A"), automatic);
    }

    void aChangeRecomputesOnlyWhatDependsOnIt() {
        Bench bench;
        bench.openPulses();
        const auto basis = bench.workspace.analysis.basis();
        choose(bench.find<QComboBox>("target"), static_cast<int>(Target::Time));
        QVERIFY(!bench.workspace.jobs.busy(ui::Lane::SetUp) && !bench.workspace.jobs.busy(ui::Lane::Replay));
        bench.drag(bench.activeLevels()[0], 80_mV);
        bench.settle();
        QVERIFY(bench.workspace.analysis.basis() == basis);
        bench.find<QSpinBox>("thresholds").setValue(5);
        bench.settle();
        QCOMPARE(bench.workspace.analysis.basis()->standard.uniform.ladder.size(), 5U);
        QVERIFY(bench.workspace.analysis.basis()->source() == basis->source());
    }

    void channelAndPolarityReloadAndUndo() {
        Bench bench;
        bench.workspace.loader.openFiles(
            {bench.simulatedFile("pair.h5", {.pulses = 100, .samples = 500, .pairs = true})});
        bench.settle();
        choose(bench.find<QComboBox>("channel"), 1);
        bench.settle();
        QCOMPARE(bench.workspace.document.state().recording->scan.data.channel().name, "b");
        choose(bench.find<QComboBox>("polarity"), 2);
        bench.settle();
        QVERIFY(!bench.workspace.analysis.basis());
        bench.undo();
        bench.undo();
        bench.settle();
        QVERIFY(bench.workspace.analysis.basis());
        QCOMPARE(bench.find<QComboBox>("channel").currentText(), "a");
    }

    void theWindowShowsTheNumbersOfTheStudy() {
        Bench bench;
        bench.openPulses();
        Progress progress;
        const Study study = runStudy(bench.workspace.document.state().recording, {}, progress);
        bench.showView("validate");
        const auto& errors = bench.find<ui::FigureTable>("errors");
        for (const auto& [name, ladder] :
             {std::pair("Constant", "none"), std::pair("Uniform", "uniform"), std::pair("D-optimal", "d-optimal")}) {
            // Each ladder's last result is the calibrated one.
            const auto result = std::ranges::find(study.results.rbegin(), study.results.rend(), ladder,
                                                  [](const StudyResult& result) { return result.label.name; });
            QCOMPARE(errors.figure(name, 4).toStdString(),
                     errorTexts(result->trial.measured.statistics[Target::Charge], result->intervals, Target::Charge)
                         .median);
        }
        bench.find<QListWidget>().setCurrentRow(0);
        bench.showView("mismatch");
        QCOMPARE(bench.find<ui::FigureTable>("mismatchFigures").figure("Systematic ρ", 1).toStdString(),
                 formatNumber(study.mismatch.rhoSystematic, 3));
    }

    void recordsAreBrowsedWithTheirFits() {
        Bench bench;
        bench.openPulses();
        bench.showView("waveforms");
        bench.find<QWidget>("waveforms").findChild<QSpinBox*>()->setValue(17);
        const double amplitude =
            bench.workspace.document.state().recording->scan.pulses[17].fit.value()[parameter::amplitude];
        MVT_CONTAINS(bench.find<QLabel>("details").text().simplified(),
                     ("Amplitude = " + formatQuantity(amplitude, Unit::Volt)).c_str());
    }
};

MVT_TEST_SUITE(SettingsTest)

} // namespace mvt::test

#include "settings_test.moc"
