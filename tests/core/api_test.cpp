#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/information/evaluation.hpp"
#include "mvt/io/arrays/native_writer.hpp"
#include "mvt/mvt.hpp"

namespace mvt::test {

class ApiTest : public QObject {
    Q_OBJECT
private slots:
    void aTypedPulseGetsTheLadderAndBoundsOfCore() {
        const api::Detector detector{1.82, 40_ns, 9.7_ns, 3.6_mV, 9.51_mV, 1_mV, 5.77_ps};
        const std::vector<double> levels = api::designLadder(detector, 8, paperTop);
        for (std::size_t i = 0; i < 8; ++i) {
            MVT_NEAR(levels.at(i), paperLadder()[i], 1_mV);
        }
        QCOMPARE(api::predictedSigmas(detector, levels)->charge,
                 evaluate({paperPulse.pulse(), paperNoise}, Ladder(levels)).precision->sigma[Target::Charge]);
        QVERIFY(!api::predictedSigmas(detector, std::array{0.1, 0.2}));
        MVT_REFUSES(api::designLadder(detector, 0, paperTop), "not allowed");
        MVT_REFUSES(api::designLadder(detector, 4, paperTop, "best"), "choices");
        MVT_REFUSES(api::designLadder(detector, 4, paperTop, "measured"), "pulses");
    }

    void aStudySavesReconstructsAndExports() {
        const Scratch scratch;
        Progress progress;
        writeNativeFile(scratch.path("pulses.h5"), simulate(simulation("lyso-sipm", 500)).everyChannel(), progress);
        api::Design::study({scratch.path("pulses.h5")}, {.thresholds = 3, .profile = "ad5668"})
            .save(scratch.path("a.mvt"));
        const api::Design design = api::Design::open(scratch.path("a.mvt"));
        QVERIFY(design.simulated() && design.measuredError().sigma < 0.05);

        const Pulse pulse = setUpStudy(recordingOf(DataSet({scratch.path("pulses.h5")})), {}).problem.pulse();
        std::vector<double> rises;
        std::vector<double> falls;
        for (const double level : design.thresholds()) {
            rises.push_back(pulse.crossings(level) ? pulse.crossings(level)->rise : noValue);
            falls.push_back(pulse.crossings(level) ? pulse.crossings(level)->fall : noValue);
        }
        MVT_CLOSE(design.reconstruct(rises, falls).value().charge, pulse.charge().value, 0.05);
        std::swap(rises, falls);
        QVERIFY(!design.reconstruct(rises, falls));
        MVT_REFUSES(design.reconstruct(rises, {}), "3 rises and 0 falls");
        QVERIFY(design.exportLadder(scratch.path("a.mem")).empty());
        QVERIFY(readFile(scratch.path("a.mem")).find("SIMULATED") != std::string::npos);
    }
};

MVT_TEST_SUITE(ApiTest)

} // namespace mvt::test

#include "api_test.moc"
