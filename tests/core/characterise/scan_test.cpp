#include "tests/core/generators.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/characterise/waveform_fit.hpp"

namespace mvt::test {

class ScanTest : public QObject {
    Q_OBJECT

    static Waveform record(double amplitude, double onset, std::uint64_t seed) {
        return sampled(paperPulse.pulse().with(parameter::amplitude, amplitude).with(parameter::onset, onset), 1000,
                       1_ns, 3_mV, seed);
    }

    static std::vector<Waveform> cleanRecords() {
        std::vector<Waveform> records(30);
        for (std::size_t i = 0; i < records.size(); ++i) {
            records[i] = record(0.5 + 0.03 * static_cast<double>(i), 150_ns, i);
        }
        return records;
    }

private slots:
    void aRecordOfAbsurdNumbersIsSetAside() {
        std::vector records(2, sampled(paperPulse.pulse().with(parameter::onset, 100_ns), 500, 1_ns, 1_mV));
        std::fill(records[1].values.begin() + 300, records[1].values.end(), 1e308);
        const Scan scan = recordingOf(inMemory(records))->scan;
        QCOMPARE(scan.pulses[0].status, PulseStatus::Ok);
        QCOMPARE(scan.pulses[1].status, PulseStatus::BadSamples);
    }

    void aNoiselessRecordGivesBackItsParameters() {
        QVERIFY(rc::check([] {
            Pulse pulse = anyPulse();
            const double interval = std::min(pulse[parameter::rise] / 2, pulse[parameter::decay] / 30);
            pulse = pulse.with(parameter::onset, anyBetween(100, 200) * interval);
            const auto samples = static_cast<std::size_t>(300 + 5 * pulse[parameter::decay] / interval);
            const PulseSummary summary =
                recordingOf(inMemory({sampled(pulse, samples, interval)}))->scan.pulses.front();
            RC_ASSERT(summary.status == PulseStatus::Ok);
            const Parameters scales = pulse.family().scales(pulse.parameters());
            for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
                RC_ASSERT(std::abs((*summary.fit)[i] - pulse[i]) < 1e-7 * scales.at(i));
            }
        }));
    }

    void theFitDoesNotDependOnWhichSampleGapItStartsIn() {
        // A rounded onset, which the model's corner cannot follow, gives the cost several minima.
        const Pulse pulse = BiExponential{0.14, 40_ns, 28_ns, 3_ns}.pulse();
        Waveform waveform = sampled(pulse, 1000, 0.2_ns, 0.4_mV);
        const Waveform sharp = waveform;
        for (std::size_t i = 8; i + 8 < waveform.size(); ++i) {
            waveform.values[i] = mean(std::span(sharp.values).subspan(i - 8, 17));
        }
        const double amplitude = fitWaveform(waveform, pulse).value()[parameter::amplitude];
        for (const double shift : {-2.1_ns, -1.0_ns, -0.5_ns, 0.7_ns}) {
            MVT_CLOSE(fitWaveform(waveform, pulse.with(parameter::onset, 40_ns + shift)).value()[parameter::amplitude],
                      amplitude, 1e-4);
        }
    }

    void equalTimeConstantsStillGiveTheCharge() {
        const Pulse pulse = BiExponential{1000, 100_ns, 50.01_ns, 50_ns}.pulse();
        const PulseSummary summary = recordingOf(inMemory({sampled(pulse, 1000, 1_ns, 0.1_mV)}))->scan.pulses.front();
        MVT_CLOSE(summary.fit.value().charge().value, pulse.charge().value, 2e-3);
    }

    void badRecordsAreSetAsideByKind() {
        std::vector<Waveform> records = cleanRecords();
        records[0] = record(0, 150_ns, 0);
        records[1] = record(6, 150_ns, 1);
        records[2] = record(3.2, 150_ns, 2);
        for (const std::size_t index : {1, 2}) {
            std::ranges::for_each(records[index].values, [](double& value) { value = std::min(value, 1.5); });
        }
        std::ranges::transform(records[3].values, record(0.2, 280_ns, 3).values, records[3].values.begin(),
                               std::plus());
        records[4] = record(1, -5_ns, 4);
        records[5] = record(1, 970_ns, 5);
        records[6].values[500] = noValue;
        records[7] = record(0, 150_ns, 7);
        records[7].values[300] = 1;
        records[8].values[1] = 5;

        const Scan scan = recordingOf(inMemory(records))->scan;
        using enum PulseStatus;
        const std::array expected{Empty, Clipped, Clipped, PiledUp, CutOff, CutOff, BadSamples, Spike, Ok};
        for (std::size_t index = 0; index < records.size(); ++index) {
            QCOMPARE(kindOf(scan.pulses[index].status).name,
                     kindOf(index < expected.size() ? expected.at(index) : Ok).name);
        }
        QVERIFY(scan.pulses[8].shape.peak < 1);
    }

    void aSampleAtTheAdcsLastCodeIsClipped() {
        std::vector<Waveform> records = cleanRecords();
        records[3].values[168] = 127 * 8_mV;
        const Scan scan = recordingOf(inMemory(records, {.type = SampleType::Int8, .gain = 8_mV}))->scan;
        QCOMPARE(scan.pulses[3].status, PulseStatus::Clipped);
        QCOMPARE(scan.count(PulseStatus::Clipped), 1U);
    }

    void anAmplifiersRailIsClippingDespiteTheNoiseOnIt() {
        std::vector<Waveform> records(60);
        for (std::size_t index = 0; index < records.size(); ++index) {
            const Waveform clean = sampled(
                paperPulse.pulse().with(parameter::amplitude, index % 2 == 0 ? 1 : 2.5).with(parameter::onset, 150_ns),
                1000, 1_ns);
            records[index] = record(0, 150_ns, index);
            std::ranges::transform(clean.values, records[index].values, records[index].values.begin(),
                                   [](double signal, double noise) { return std::min(signal, 0.9) + noise; });
        }
        const Scan scan = recordingOf(inMemory(records))->scan;
        QCOMPARE(scan.count(PulseStatus::Clipped), 30U);
        QCOMPARE(scan.count(PulseStatus::Ok), 30U);
    }

    void pileUpIsCaughtWhenMostRecordsHaveIt() {
        std::vector<Waveform> records = cleanRecords();
        for (std::size_t index = 0; index < 18; ++index) {
            std::vector<double>& values = records[index].values;
            std::ranges::transform(values, record(0.2 + 0.01 * static_cast<double>(index), 500_ns, 99).values,
                                   values.begin(), std::plus());
        }
        const Scan scan = recordingOf(inMemory(records))->scan;
        QCOMPARE(scan.count(PulseStatus::PiledUp) + scan.trimmedCount(), 18U);
    }

    void aShortPreTriggerKeepsItsPolarity() {
        const Pulse fast = BiExponential{0.3, 9_ns, 40_ns, 2_ns}.pulse();
        const Scan scan = recordingOf(inMemory({sampled(fast, 1000, 1_ns, 1_mV)}))->scan;
        QCOMPARE(scan.polarity, Polarity::Positive);
        QCOMPARE(scan.count(PulseStatus::Ok), 1U);
    }

    void ringingInEveryPulseIsNoPileUp() {
        std::vector<Waveform> records = cleanRecords();
        for (Waveform& waveform : records) {
            const Waveform direct = waveform;
            for (std::size_t i = 200; i < waveform.size(); ++i) {
                waveform.values[i] += 0.25 * direct.values[i - 200];
            }
        }
        QCOMPARE(recordingOf(inMemory(records))->scan.count(PulseStatus::Ok), records.size());
    }

    void simulatedPileUpIsCaught() {
        const DataSet data = simulate({.pulses = 500, .samples = 1000, .pileUpChance = 0.2});
        const Scan scan = recordingOf(data)->scan;
        std::array<double, 2> total{};
        std::array<double, 2> caught{};
        for (std::size_t index = 0; index < data.size(); ++index) {
            const std::size_t piled = data.read(index).truth->piledUp ? 1 : 0;
            ++total.at(piled);
            caught.at(piled) += scan.pulses[index].status != PulseStatus::Ok || scan.pulses[index].kept ? 1 : 0;
        }
        QVERIFY(caught[1] / total[1] > 0.8);
        QVERIFY(caught[0] / total[0] < 0.01);
    }

    void negativePulsesOnAHighBaselineAreFoundAmongEmptyRecords() {
        std::vector<Waveform> records(100);
        for (std::size_t i = 0; i < records.size(); ++i) {
            records[i] = record(i % 10 == 3 ? 0.3 : 0, 150_ns, i);
            std::ranges::for_each(records[i].values, [](double& value) { value = 2 - value; });
        }
        const Scan scan = recordingOf(inMemory(records))->scan;
        QCOMPARE(scan.polarity, Polarity::Negative);
        QCOMPARE(scan.count(PulseStatus::Empty), 90U);
        MVT_NEAR(scan.pulses[3].fit.value().baseline(), 3.6_mV - 2, 0.5_mV);
    }

    void resultsDoNotDependOnTheThreadCount() {
        const DataSet data = simulate(simulation("lyso-sipm", 60));
        const Scan parallel = recordingOf(data)->scan;
        withThreads(1, [&] {
            QVERIFY(std::ranges::equal(recordingOf(data)->scan.pulses, parallel.pulses, {}, &PulseSummary::fit,
                                       &PulseSummary::fit));
        });
    }

    void cancellingStopsThePass() {
        Progress* self = nullptr;
        Progress progress([&](const Progress::State&) { self->cancel(); });
        self = &progress;
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 std::ignore = scanRecords(simulate(simulation("ideal", 5000)), {}, progress));
        QVERIFY(progress.state().done <= 256);
    }
};

MVT_TEST_SUITE(ScanTest)

} // namespace mvt::test

#include "scan_test.moc"
