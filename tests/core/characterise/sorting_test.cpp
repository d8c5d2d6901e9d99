#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/simulate/random.hpp"
#include "mvt/study/digitising.hpp"

namespace mvt::test {

class SortingTest : public QObject {
    Q_OBJECT

    static Scan scanOf(const DataSet& data, const std::optional<Gate>& gate = std::nullopt) {
        Progress progress;
        return scanRecords(data, {.gate = gate}, progress);
    }

    static Scan sharedScan(const std::string& file, const std::string& channel = {}) {
        return scanOf(DataSet(std::vector{sharedPath("pulses/" + file)}, {.channel = channel}));
    }

    static Waveform pulseAt(double onset, double amplitude, std::uint64_t seed, double noise = 2_mV) {
        return sampled(BiExponential{amplitude, onset, 20_ns, 4_ns}.pulse(), 1000, 1_ns, noise, seed);
    }

    static void addPulse(Waveform& record, double onset, double amplitude) {
        std::ranges::transform(record.values, pulseAt(onset, amplitude, 0, 0).values, record.values.begin(),
                               std::plus());
    }

    static std::vector<Waveform> singlePulses(double onset) {
        std::vector<Waveform> records(100);
        for (std::size_t i = 0; i < records.size(); ++i) {
            records[i] = pulseAt(onset, 0.4 + 0.004 * static_cast<double>(i), i);
        }
        return records;
    }

    static void addPresets() {
        QTest::addColumn<QString>("preset");
        for (const char* preset : {"lyso-sipm", "ideal", "undershoot", "ringing", "slow-tail", "pickup"}) {
            QTest::newRow(preset) << preset;
        }
    }

private slots:
    void singlePulsesAreAllUsableAndWhole_data() { addPresets(); }
    void singlePulsesAreAllUsableAndWhole() {
        QFETCH(const QString, preset);
        const Scan scan = scanOf(simulate(simulation(preset.toStdString(), 400)));
        QCOMPARE(scan.count(PulseStatus::Ok), 400U);
        QCOMPARE(scan.trimmedCount(), 0U);
    }

    void theTriggeringPulseIsUsedWhenEveryRecordHoldsTwo_data() { addPresets(); }
    void theTriggeringPulseIsUsedWhenEveryRecordHoldsTwo() {
        QFETCH(const QString, preset);
        SimulationOptions options = simulation(preset.toStdString(), 400);
        // The same seed gives the same first pulses, with and without second ones.
        const auto alone = recordingOf(simulate(options));
        options.pileUpChance = 1;
        const Scan scan = scanOf(simulate(options), alone->scan.gate);
        QVERIFY(scan.trimmedCount() > 250);
        QVERIFY(scan.count(PulseStatus::PiledUp) > 5);
        std::vector<double> errors;
        for (const RecordedPulse& pulse : scan.usable()) {
            const PulseSummary& single = alone->scan.pulses[pulse.record()];
            MVT_NEAR(pulse.shape().halfRise, single.shape.halfRise, 30_ns);
            MVT_NEAR(pulse.fit().peakTime(), single.fit->peakTime(), 30_ns);
            errors.push_back(pulse.summary().area / single.area - 1);
        }
        MVT_NEAR(median(errors), 0, 0.01);
        // The pulses that fall on one another's edges cannot be told apart.
        QVERIFY(quantile(errors, 0.9) < 0.15);
    }

    void everyViewOfATrimmedRecordEndsBeforeTheNextPulse() {
        std::vector<Waveform> records = singlePulses(100_ns);
        addPulse(records[1], 400_ns, 5);
        addPulse(records[3], 170_ns, 0.2);
        const Scan scan = scanOf(inMemory(records), Gate{-10_ns, 600_ns});
        const RecordedPulse pulse(scan, 1);
        QCOMPARE(pulse.summary().status, PulseStatus::Ok);
        MVT_NEAR(pulse.waveform().end(), 390_ns, 10_ns);
        QCOMPARE(scan.wholeRecord(1).size(), 1000U);
        MVT_CLOSE(pulse.summary().area, 0.404 * 16_ns, 0.03);
        MVT_CLOSE(pulse.fit().charge().value, 0.404 * 16_ns, 0.03);
        QCOMPARE(scan.pulses[3].status, PulseStatus::PiledUp);
        QCOMPARE(scan.trimmedCount(), 1U);
    }

    void anEarlierPulseIsTrimmedAwayIfItLeavesABaseline() {
        std::vector<Waveform> records = singlePulses(500_ns);
        addPulse(records[1], 100_ns, 2);
        addPulse(records[3], 420_ns, 2);
        const Scan scan = scanOf(inMemory(records));
        QCOMPARE(scan.pulses[1].status, PulseStatus::Ok);
        MVT_NEAR(scan.pulses[1].fit->onset(), 500_ns, 0.5_ns);
        MVT_NEAR(scan.pulses[1].shape.baseline, 0, 1_mV);
        QCOMPARE(scan.pulses[3].status, PulseStatus::PiledUp);
    }

    void aTriggerThatJittersByManyWidthsIsFound() {
        Random random(1);
        std::vector<Waveform> records(200);
        for (std::size_t i = 0; i < records.size(); ++i) {
            records[i] = pulseAt(150_ns + 150_ns * random.uniform(), 0.3, i);
            addPulse(records[i], 450_ns + 500_ns * random.uniform(), 0.6);
        }
        const Scan scan = scanOf(inMemory(records));
        QCOMPARE(scan.trimmedCount(), records.size());
        QVERIFY(std::ranges::max(heightsOf(scan.usable())) < 0.2);
    }

    void aSecondPulseAtAFixedDelayIsNoReflection() {
        Random random(1);
        std::vector<Waveform> records = singlePulses(100_ns);
        for (Waveform& record : records) {
            addPulse(record, 400_ns, 0.1 + 0.6 * random.uniform());
        }
        const Scan scan = scanOf(inMemory(records));
        QCOMPARE(scan.trimmedCount(), records.size());
        for (const RecordedPulse& pulse : scan.usable()) {
            MVT_NEAR(pulse.fit().onset(), 100_ns, 0.5_ns);
        }
    }

    void aFitThatPeaksFarOverTheRecordIsDropped() {
        // The best fit to two glitches is a spike between samples, five times as high.
        Waveform record{.values = std::vector<double>(200), .interval = 1_ns};
        record.values[100] = record.values[103] = 1;
        const PulseSummary pulse = scanOf(inMemory({record})).pulses.front();
        QVERIFY(pulse.status != PulseStatus::Ok && !pulse.fit);
    }

    void aFlashOfFewPhotonsIsOnePulse() {
        Random random(1);
        std::vector<Waveform> records(200);
        for (std::size_t i = 0; i < records.size(); ++i) {
            records[i] = pulseAt(0, 0, i, 0.3_mV);
            for (std::size_t left = 2 + random.poisson(15 * random.exponential()); left > 0; --left) {
                const Pulse photon = BiExponential{30_mV, 200_ns + 40_ns * random.exponential(), 4_ns, 1.5_ns}.pulse();
                std::ranges::transform(records[i].values, sampled(photon, 1000, 1_ns).values, records[i].values.begin(),
                                       std::plus());
            }
        }
        QVERIFY(scanOf(inMemory(records)).count(PulseStatus::Ok) > 180);
    }

    void aRecordThatEndsEarlyIsCutOffUnlessMostDo() {
        std::vector<Waveform> records = singlePulses(100_ns);
        records[1] = pulseAt(950_ns, 0.5, 1);
        QCOMPARE(scanOf(inMemory(records)).pulses[1].status, PulseStatus::CutOff);
        QCOMPARE(scanOf(inMemory(singlePulses(950_ns))).count(PulseStatus::Ok), 100U);
    }

    void digitisingSeesOnlyTheTriggeringPulse() {
        std::vector<Waveform> records = singlePulses(100_ns);
        for (std::size_t i = 0; i < 90; ++i) {
            addPulse(records[i], 300_ns + 7_ns * static_cast<double>(i), 1);
        }
        const Scratch scratch;
        Progress progress;
        const auto digitise = [&](const std::vector<Waveform>& some, const char* file) {
            return writeCrossingTable(inMemory(some), Polarity::Positive, Ladder({50_mV, 150_mV}), {},
                                      scratch.path(file), progress);
        };
        QCOMPARE(digitise(records, "doubles.csv"), 90U);
        QCOMPARE(digitise(singlePulses(100_ns), "singles.csv"), 0U);
        QCOMPARE(readFile(scratch.path("doubles.csv")), readFile(scratch.path("singles.csv")));
    }

    void softlySaturatedPulsesAreClipped() {
        SimulationOptions options = simulation("soft-saturation", 600);
        const double limit = options.model.softLimit.value();
        const Scan scan = scanOf(simulate(options));
        options.model.softLimit.reset();
        const Scan linear = scanOf(simulate(options));
        QCOMPARE(linear.count(PulseStatus::Ok), 600U);
        for (std::size_t index = 0; index < scan.pulses.size(); ++index) {
            // The amplifier takes 5% of the lower of these heights, and 16% of the higher.
            if (const double height = linear.pulses[index].shape.height(); height < 0.7 * limit || height > limit) {
                QCOMPARE(scan.pulses[index].status, height > limit ? PulseStatus::Clipped : PulseStatus::Ok);
            }
        }
    }

    void aSipmsNonlinearityIsNoClipping() {
        SimulationOptions options = simulation("lyso-sipm", 600);
        options.model.photosensor->cells /= 2;
        QCOMPARE(scanOf(simulate(options)).count(PulseStatus::Clipped), 0U);
    }

    void pickUpAloneIsEmptyAndASmallPulseOnItIsNot() {
        SimulationOptions options = simulation("pickup", 300);
        options.model.pickUp->amplitude = 18_mV;
        std::vector<Waveform> records = waveformsOf(simulate(options));
        options.model.pulse.amplitude = 1e-9;
        for (std::size_t index = 0; index < records.size(); index += 3) {
            records[index] = simulate(options).read(index).waveform;
        }
        const Scan scan = scanOf(inMemory(records));
        for (std::size_t index = 0; index < records.size(); ++index) {
            QCOMPARE(scan.pulses[index].status == PulseStatus::Empty, index % 3 == 0);
        }
    }

    void recordedDoublesGiveTheirTriggeringPulses() {
        MVT_NEEDS_SHARED("pulses/cherenkov-pmt-doubles");
        MVT_NEEDS_SHARED("pulses/plastic-sipm-doubles");
        for (const auto& [file, fewestTrimmed] :
             {std::pair("cherenkov-pmt-doubles/pulses.h5", 900U), std::pair("plastic-sipm-doubles/pulses.h5", 480U)}) {
            const Scan scan = sharedScan(file);
            QVERIFY(scan.count(PulseStatus::Ok) > 900 && scan.trimmedCount() > fewestTrimmed);
            QVERIFY(scan.count(PulseStatus::PiledUp) > 40);
            for (const RecordedPulse& pulse : scan.usable()) {
                MVT_NEAR(pulse.fit().peakTime() - pulse.waveform().start, 820_ns, 60_ns);
                MVT_CLOSE(pulse.fit().height().value, pulse.shape().height(), 0.5);
            }
        }
    }

    void recordedSinglePulsesAreKept() {
        MVT_NEEDS_SHARED("pulses/drs4-pickup");
        MVT_NEEDS_SHARED("pulses/nai-ge-redpitaya");
        MVT_NEEDS_SHARED(cebr3File);
        QVERIFY(sharedScan("drs4-pickup/test.dat").count(PulseStatus::Ok) > 970);
        QVERIFY(sharedScan("nai-ge-redpitaya/pulses.h5", "nai").count(PulseStatus::Ok) > 550);
        QVERIFY(sharedScan("nai-ge-redpitaya/pulses.h5", "ge").count(PulseStatus::Ok) > 550);
        const Scan cebr3 = sharedScan("cebr3-drs4/CeBr3_Test.bin");
        QCOMPARE(cebr3.count(PulseStatus::Ok), 989U);
        QCOMPARE(cebr3.trimmedCount(), 0U);
    }
};

MVT_TEST_SUITE(SortingTest)

} // namespace mvt::test

#include "sorting_test.moc"
