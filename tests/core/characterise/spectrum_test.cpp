#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/characterise/peak_search.hpp"

#include "mvt/simulate/random.hpp"

namespace mvt::test {

class SpectrumTest : public QObject {
    Q_OBJECT

    Random random_{3};
    std::vector<double> heights_;

    void add(int count, const std::function<double()>& draw) {
        std::generate_n(std::back_inserter(heights_), count, draw);
    }
    void addLine(int count, double centre, double sigma) {
        add(count, [&] { return centre * (1 + sigma * random_.normal()); });
    }

private slots:
    void init() { heights_.clear(); }

    void findsAPeakBelowTheMedian() {
        addLine(600, 100, 0.04);
        add(1500, [&] { return 120 + 400 * random_.uniform(); });
        MVT_NEAR(findPhotopeak(heights_, 0).value().mode, 100, 1);
    }

    void neitherTheTriggerEdgeNorAnXRayLineIsThePhotopeak() {
        add(5000, [&] { return 40 + 30 * random_.exponential(); });
        addLine(2000, 32, 0.08);
        addLine(500, 662, 0.04);
        MVT_NEAR(findPhotopeak(heights_, 0).value().mode, 662, 6);
    }

    void aContinuumHasNoPhotopeakEvenInCoarseSteps() {
        add(20000, [&] { return 8 * std::round((60 + 200 * random_.exponential()) / 8); });
        QVERIFY(!findPhotopeak(heights_, 8));
    }

    void identicalHeightsAreTheirOwnPeak() { MVT_NEAR(findPhotopeak(std::vector(50, 0.5), 0).value().mode, 0.5, 1e-9); }

    void binsAreWholeAdcSteps() {
        const Spectrum spectrum = recordingOf(simulate(simulation("lyso-sipm", 600)))->spectrum;
        MVT_NEAR(std::remainder(spectrum.histogram.binWidth, 8_mV), 0, 1e-9);
        MVT_NEAR(std::abs(std::remainder(spectrum.histogram.low, 8_mV)), 4_mV, 1e-9);
        QCOMPARE(spectrum.histogram.outside, 0U);
        MVT_NEAR(spectrum.photopeak.value(), 0.9, 0.03);
    }

    void theWindowIsTenPercentOfTheHeightAboveTheBaseline() {
        const Window window = Spectrum{.baseline = -8000, .photopeak = -7000}.photopeakWindow().value();
        QCOMPARE(window.low, -7100.0);
        QCOMPARE(window.high, -6900.0);
    }
};

MVT_TEST_SUITE(SpectrumTest)

} // namespace mvt::test

#include "spectrum_test.moc"
