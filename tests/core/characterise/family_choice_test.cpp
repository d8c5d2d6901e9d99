#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/characterise/typical_pulse.hpp"
#include "mvt/pulse/median_pulse.hpp"
#include "mvt/pulse/template_pulse.hpp"
#include "mvt/reconstruct/model_estimator.hpp"

namespace mvt::test {

class FamilyChoiceTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const Recording> chosenFor(const DataSet& data) {
        Progress progress;
        return loadRecording(data, {.familyRule = FamilyRule::Automatic}, progress);
    }

    static QString notesOf(const Recording& recording) {
        return QString::fromStdString(Message::listOf(recording.familyNotes()).text());
    }

    static std::string_view familyOf(const Recording& recording) { return kindOf(*recording.scan.family).name; }

    static void checkDesignPulses(const DataSet& data) {
        for (const PulseFamily* family : {&BiExponential::family(), &unmeasuredTemplate()}) {
            Progress progress;
            const auto recording = loadRecording(data, {.family = family}, progress);
            const PulseList pulses = recording->trainingPulses(NamedWindow::Photopeak);
            MVT_CLOSE(medianPulse(pulses).height().value, median(heightsOf(pulses)), 0.15);
            std::vector<Pulse> fits;
            std::ranges::transform(pulses, std::back_inserter(fits), &RecordedPulse::fit);
            MVT_CLOSE(medianShape(fits).height().value, median(heightsOf(pulses)), 0.15);
            const PulseList band = splitByPeak(pulses, 3).back();
            MVT_CLOSE(medianPulse(band).height().value, median(heightsOf(band)), 0.15);
        }
    }

    /// A muon counter whose fits end at the limit of the time constants' ratio about half of the time.
    static SimulationOptions muonCounter() {
        SimulationOptions options = simulation("slow-tail", 300);
        options.model.pulse.decay = 20_ns;
        options.model.thermalNoise = 8_mV;
        options.model.shaping = Shaping{.poles = 2, .poleTime = 3.5_ns, .widthSpread = 0.02};
        return options;
    }

private slots:
    void thePapersModelStaysWhereItHolds() {
        for (const char* preset : {"ideal", "lyso-sipm"}) {
            for (const std::size_t samples : {250U, 4000U}) {
                const auto recording = chosenFor(simulate(simulation(preset, 200, samples)));
                QCOMPARE(familyOf(*recording), "bi-exponential");
                MVT_CONTAINS(notesOf(*recording), "area by only");
            }
        }
    }

    void aTemplateIsChosenAndHoldsTheArea_data() {
        QTest::addColumn<QString>("preset");
        QTest::addColumn<QString>("note");
        QTest::newRow("undershoot") << "undershoot"
                                    << "undershoot by";
        QTest::newRow("ringing") << "ringing"
                                 << "main lobe alone";
        QTest::newRow("slow-tail") << "slow-tail"
                                   << "its area within the main lobe is off";
        QTest::newRow("soft-saturation") << "soft-saturation"
                                         << "tau_d at tau_r";
    }

    void aTemplateIsChosenAndHoldsTheArea() {
        QFETCH(QString, preset);
        QFETCH(QString, note);
        const SimulationOptions options = simulation(preset.toStdString(), 300);
        const DataSet data = simulate(options);
        const auto recording = chosenFor(data);
        QCOMPARE(familyOf(*recording), "template");
        MVT_CONTAINS(notesOf(*recording), note);
        QVERIFY(recording->modelCheck->templateResidual < 0.015);
        const PulseList pulses = recording->scan.halves().heldOut;
        MVT_NEAR(median(collect(pulses, [](const PulseSummary& one) { return one.fit->charge().value / one.area; })), 1,
                 0.02);
        MVT_NEAR(medianPulse(pulses).baseline(), options.model.pulse.baseline, 0.2_mV);
        checkDesignPulses(data);
    }

    void ringingOnTheTailBecomesAShoulder() {
        SimulationOptions options = simulation("ringing", 300);
        options.model.pulse.decay = 80_ns;
        options.model.shaping->ringing = Ringing{.share = 0.2, .period = 25_ns, .decay = 45_ns};
        const auto recording = chosenFor(simulate(options));
        QCOMPARE(familyOf(*recording), "template");
        MVT_CONTAINS(notesOf(*recording), "as they fall");
        MVT_NEAR(median(collect(recording->scan.usable(),
                                [](const PulseSummary& one) { return one.fit->charge().value / one.area; })),
                 1, 0.02);
    }

    void theDesignPulseIsNoMixOfMedians() {
        const DataSet data = simulate(muonCounter());
        const auto recording = recordingOf(data);
        const PulseList pulses = recording->trainingPulses(NamedWindow::All);
        Parameters medians{};
        for (std::size_t i = 0; i < 5; ++i) {
            medians.at(i) = median(collect(pulses, [&](const PulseSummary& pulse) { return (*pulse.fit)[i]; }));
        }
        const double recorded = median(heightsOf(pulses));
        QVERIFY(std::abs(Pulse(BiExponential::family(), medians).height().value / recorded - 1) > 0.5);
        MVT_CLOSE(medianPulse(pulses).height().value, recorded, 0.1);
        checkDesignPulses(data);
        QCOMPARE(familyOf(*chosenFor(data)), "template");
    }

    void mediansThatMakeATypicalPulseAreKept() {
        const Pulse pulse = paperPulse.pulse();
        const std::vector fits{scaledToHeight(pulse, 0.8), pulse, scaledToHeight(pulse, 1.0)};
        QVERIFY(madeTypical(pulse, fits) == pulse);
        MVT_CLOSE(madeTypical(pulse.with(parameter::decay, 80_ns), fits)[parameter::decay], 40_ns, 1e-12);
    }

    void heldOutPulsesShapeNothing() {
        std::vector<Waveform> records = waveformsOf(simulate(simulation("undershoot", 200)));
        const auto before = chosenFor(inMemory(records));
        const DataSet other = simulate(simulation("slow-tail", records.size()));
        for (std::size_t index = 1; index < records.size(); index += 2) {
            records[index] = other.read(index).waveform;
        }
        const auto after = chosenFor(inMemory(records));
        QCOMPARE(after->scan.family, before->scan.family);
        QVERIFY(after->scan.gate == before->scan.gate);
    }

    void secondPulsesDoNotLengthenTheGate() {
        SimulationOptions options = simulation("undershoot", 400);
        const Gate clean = chosenFor(simulate(options))->scan.gate.value();
        options.pileUpChance = 0.6;
        const auto piled = chosenFor(simulate(options));
        QCOMPARE(familyOf(*piled), "template");
        MVT_CLOSE(piled->scan.gate->to, clean.to, 0.03);
    }

    void aLargeSetChoosesFromItsPilot() {
        const auto recording = chosenFor(simulate(simulation("undershoot", 1500, 250)));
        QCOMPARE(familyOf(*recording), "template");
        QVERIFY(recording->scan.count(PulseStatus::Ok) > 1450);
    }

    void recordsWithoutABaselineGiveNoTemplate() {
        const DataSet data = inMemory({sampled(BiExponential{0.1, -1_ns, 90_ns, 40_ns}.pulse(), 1000, 0.4_ns)});
        MVT_CONTAINS(notesOf(*chosenFor(data)), "since a template needs");
        Progress progress;
        MVT_REFUSES(loadRecording(data, {.family = &unmeasuredTemplate()}, progress), "some baseline before them");
    }

    void recordedDetectorsGetTheirFamily_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("channel");
        QTest::addColumn<QString>("family");
        QTest::newRow("CeBr3") << cebr3File << ""
                               << "bi-exponential";
        QTest::newRow("NaI") << "pulses/nai-ge-redpitaya/pulses.h5"
                             << "nai"
                             << "template";
        QTest::newRow("plastic") << "pulses/plastic-sipm-doubles/pulses.h5"
                                 << ""
                                 << "template";
        QTest::newRow("Cherenkov") << "pulses/cherenkov-pmt-doubles/pulses.h5"
                                   << ""
                                   << "template";
    }

    void recordedDetectorsGetTheirFamily() {
        QFETCH(QString, file);
        QFETCH(QString, channel);
        QFETCH(QString, family);
        MVT_NEEDS_SHARED(file.toStdString());
        const DataSet data({sharedPath(file.toStdString())}, {.channel = channel.toStdString()});
        QCOMPARE(familyOf(*chosenFor(data)), family.toStdString());
        checkDesignPulses(data);
    }
};

MVT_TEST_SUITE(FamilyChoiceTest)

} // namespace mvt::test

#include "family_choice_test.moc"
