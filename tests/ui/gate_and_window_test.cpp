#include "tests/ui/bench.hpp"

namespace mvt::test {

class GateAndWindowTest : public QObject {
    Q_OBJECT

    static const Recording& recordingIn(const Bench& bench) { return *bench.workspace.document.state().recording; }
    static Gate gateOf(const Bench& bench) { return recordingIn(bench).scan.gate.value(); }
    static double typicalArea(const Bench& bench) { return median(recordingIn(bench).chargeSpectrum.peaks); }

private slots:
    void draggingTheGateMeasuresAgainInOneUndoStep() {
        Bench bench;
        bench.openPulses();
        bench.showView("waveforms");
        MVT_CONTAINS(bench.find<QLabel>("gateSummary").text(), "uncertain by about");
        const auto before = bench.workspace.document.state().recording;
        const Gate automatic = gateOf(bench);
        const double area = typicalArea(bench);
        const int steps = bench.workspace.document.undoStack().count();
        bench.drag(automatic.to, 50_ns, [&] {
            QVERIFY(bench.workspace.document.state().recording == before && !bench.workspace.jobs.busy(ui::Lane::Gate));
        });
        bench.settle();
        MVT_NEAR(gateOf(bench).to, 50_ns, 2_ns);
        QCOMPARE(gateOf(bench).from, automatic.from);
        QVERIFY(recordingIn(bench).gateTyped && typicalArea(bench) < 0.8 * area);
        QCOMPARE(bench.workspace.analysis.basis()->setup.source.recording().get(), &recordingIn(bench));
        QCOMPARE(bench.workspace.document.undoStack().count(), steps + 1);

        bench.undo();
        bench.settle();
        QVERIFY(bench.workspace.document.state().recording == before);
        QVERIFY(bench.find<QLineEdit>("gateTo").text().isEmpty());
    }

    void theGateIsTypedNudgedKeptAndMadeAutomaticAgain() {
        Bench bench;
        bench.openPulses();
        bench.showView("waveforms");
        const Gate automatic = gateOf(bench);
        QVERIFY(!bench.find<QPushButton>("automaticGate").isEnabled());
        bench.type("gateFrom", "-20");
        bench.type("gateTo", "0.1us");
        QCOMPARE(gateOf(bench), (Gate{-20_ns, 100_ns}));
        bench.type("gateTo", "-30");
        MVT_CONTAINS(bench.message(), "A gate cannot run");

        bench.handlePlot().selectHandle(1);
        QTest::keyClick(&bench.handlePlot(), Qt::Key_Right);
        QTest::keyClick(&bench.handlePlot(), Qt::Key_Right);
        bench.settle();
        const Gate nudged = gateOf(bench);
        QVERIFY(nudged.to > 100_ns && nudged.to < 103_ns);

        choose(bench.find<QComboBox>("family"), 1);
        bench.settle();
        QCOMPARE(recordingIn(bench).typedGate(), nudged);
        bench.workspace.loader.setPolarity(Polarity::Positive);
        bench.settle();
        QCOMPARE(recordingIn(bench).typedGate(), nudged);
        bench.find<QPushButton>("automaticGate").click();
        bench.settle();
        QVERIFY(!recordingIn(bench).gateTyped);
        MVT_CLOSE(gateOf(bench).to, automatic.to, 0.05);
    }

    void aPartnerKeepsItsAutomaticGate() {
        Bench bench;
        SimulationOptions options = simulation("lyso-sipm", 400, 500);
        options.pairs = true;
        bench.workspace.loader.openFiles({bench.simulatedFile("pair.h5", options)});
        bench.showView("waveforms");
        bench.workspace.loader.setPartner("b");
        bench.settle();
        const auto partner = bench.workspace.document.state().partner;
        bench.type("gateTo", "80");
        QCOMPARE(gateOf(bench).to, 80_ns);
        QVERIFY(partner && !partner->gateTyped && bench.workspace.document.state().partner == partner);
    }

    void theReferenceIsChosenBesideTheGate() {
        Bench bench;
        bench.openPulses();
        bench.showView("waveforms");
        choose(bench.find<QComboBox>("reference"), 1);
        bench.settle();
        QCOMPARE(bench.workspace.analysis.basis()->setup.reference, Reference::Fit);
        MVT_CONTAINS(bench.find<QLabel>("gateSummary").text(), "against the fit");
        bench.undo();
        QCOMPARE(bench.find<QComboBox>("reference").currentIndex(), 0);
    }

    void theWindowIsDraggedAndTypedOnTheChargeAxis() {
        Bench bench;
        bench.openPulses();
        bench.showView("spectrum");
        const auto selection = [&] { return bench.workspace.analysis.basis()->setup.split->selection; };
        const PulseWindow byHeight = selection();
        choose(bench.find<QComboBox>("windowAxis"), 1);
        bench.settle();
        const PulseWindow photopeak = selection();
        QCOMPARE(photopeak.axis, SpectrumAxis::Charge);
        MVT_CONTAINS(bench.handlePlot().xAxis->label(), "V·ns");

        bench.drag(photopeak.low, photopeak.low / 2);
        bench.settle();
        MVT_CLOSE(selection().low, photopeak.low / 2, 0.03);
        bench.type("windowHigh", "90");
        MVT_CLOSE(selection().high, 90e-9, 1e-12);
        bench.type("windowHigh", "80nVs");
        MVT_CLOSE(selection().high, 80e-9, 1e-12);
        bench.type("windowHigh", "1V");
        MVT_CONTAINS(bench.message(), "is not a charge");

        choose(bench.find<QComboBox>("calibrationSource"), 2);
        bench.type("windowHighEnergy", "661.7");
        MVT_CLOSE(selection().high, recordingIn(bench).chargeSpectrum.photopeak.value(), 0.03);

        bench.workspace.document.undoStack().setIndex(1);
        bench.settle();
        QVERIFY(selection() == byHeight);
        QCOMPARE(bench.find<QComboBox>("spectrumAxis").currentIndex(), 0);
    }
};

MVT_TEST_SUITE(GateAndWindowTest)

} // namespace mvt::test

#include "gate_and_window_test.moc"
