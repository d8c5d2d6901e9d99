#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/characterise/energy_spectrum.hpp"
#include "mvt/present/figure_tables.hpp"
#include "mvt/settings/typed_values.hpp"
#include "mvt/simulate/random.hpp"

#include <random>

namespace mvt::test {

class EnergySpectrumTest : public QObject {
    Q_OBJECT

    struct Line {
        double centre;
        double resolution;
        int pulses;
    };

    /// Gaussian lines on a continuum that falls off.
    static std::vector<double> drawn(std::initializer_list<Line> lines, int continuum, unsigned seed = 1) {
        std::mt19937 random(seed);
        std::vector<double> values;
        for (const Line& line : lines) {
            std::normal_distribution<double> peak(line.centre, line.centre * line.resolution / fwhmPerSigma);
            std::generate_n(std::back_inserter(values), line.pulses, [&] { return peak(random); });
        }
        std::exponential_distribution<double> falling(2 / (lines.size() > 0 ? lines.begin()->centre : 1));
        std::generate_n(std::back_inserter(values), continuum, [&] { return falling(random); });
        return values;
    }

    /// Noiseless pulses of these amplitudes, on a baseline of 50 mV.
    static std::shared_ptr<const Recording> recordingWith(const std::vector<double>& amplitudes) {
        std::vector<Waveform> waveforms;
        waveforms.reserve(amplitudes.size());
        for (const double amplitude : amplitudes) {
            waveforms.push_back(sampled(BiExponential{amplitude, 60_ns, 40_ns, 10_ns, 50_mV}.pulse(), 200, 2_ns, 1e-4,
                                        waveforms.size()));
        }
        return recordingOf(inMemory(waveforms));
    }

private slots:
    void aLineIsFittedAtAnyWidthAndCount() {
        for (const double resolution : {0.01, 0.04, 0.1, 0.2}) {
            for (const int pulses : {600, 100'000}) {
                const std::vector<FittedPeak> peaks = findPeaks(drawn({{662, resolution, pulses}}, pulses), 0);
                QCOMPARE(peaks.size(), 1U);
                const double chance = 6 / std::sqrt(pulses);
                MVT_CLOSE(peaks[0].centre, 662.0, chance * resolution / 2);
                MVT_CLOSE(peaks[0].fwhm(), 662 * resolution, chance + 0.01);
                MVT_CLOSE(peaks[0].pulses, 1.0 * pulses, chance + 0.01);
            }
        }
    }

    void cobaltsOverlappingLinesAreToldApart() {
        for (unsigned seed = 1; seed <= 5; ++seed) {
            const auto peaks = findPeaks(drawn({{1173, 0.07, 3000}, {1332, 0.07, 2600}}, 6000, seed), 0);
            QCOMPARE(peaks.size(), 2U);
            MVT_NEAR(peaks[0].centre, 1173, 5);
            MVT_NEAR(peaks[1].centre, 1332, 5);
            MVT_CLOSE(peaks[1].fwhm(), 0.07 * 1332, 0.1);
        }
    }

    void aContinuumAndTheStepsOfAnAdcAreNoPeaks() {
        std::vector<double> values = drawn({}, 50'000);
        std::ranges::transform(values, values.begin(), [](double value) { return 4 + std::round(40 * value); });
        QVERIFY(findPeaks(values, 1).empty());
        QVERIFY(findPeaks({}, 0).empty());
    }

    void twoLinesCalibrateHeightAndChargeDespiteSaturation() {
        const auto recording = recordingWith(drawn({{1, 0.08, 700}, {2.2, 0.06, 250}}, 0));
        const EnergySpectrum heights(recording, SpectrumAxis::Height);
        const auto [lines, warning] = parseEnergyCalibration("22Na", heights);
        QVERIFY(lines.size() == 2 && warning.empty());
        for (const SpectrumAxis axis : {SpectrumAxis::Height, SpectrumAxis::Charge}) {
            const EnergySpectrum spectrum(recording, axis);
            MVT_NEAR(spectrum.scale(lines)->energyAt(spectrum.peaks().at(0).centre), 511.0_keV, 1);
            MVT_NEAR(spectrum.scale(lines)->energyAt(spectrum.peaks().at(1).centre), 1274.5_keV, 1);
            MVT_CLOSE(spectrum.resolution(spectrum.peaks()[0], {}), 0.08, 0.12);
        }
        const Window window = parseEnergyWindow("511keV:1.2745MeV", *heights.scale(lines));
        MVT_CLOSE(window.high, lines[1].level, 1e-12);
        // One line goes through the baseline.
        MVT_NEAR(heights.scale(parseEnergyCalibration("137Cs", heights).lines)->positionOfZero, 50_mV, 1e-4);
        MVT_REFUSES(parseEnergyCalibration("60Co", heights), "No two peaks");
        MVT_REFUSES(parseEnergyCalibration("511eV", heights), "gamma line");
        MVT_REFUSES(parseEnergyCalibration("511keV@1V,1275keV@0.5V", heights), "not at the higher level");
        MVT_REFUSES(parseEnergyCalibration("511keV@10mV", heights), "above the baseline");
        MVT_REFUSES(parseEnergyWindow("450:570keV", *heights.scale(lines)), "both ends");
    }

    void aBackscatterPeakIsNotTakenForSodiumsLowerLine() {
        const EnergySpectrum heights(recordingWith(drawn({{1, 0.08, 900}, {0.38, 0.12, 200}}, 0)),
                                     SpectrumAxis::Height);
        const auto [lines, warning] = parseEnergyCalibration("22Na", heights);
        QCOMPARE(lines, (EnergyCalibration{{511.0_keV, heights.peaks().at(1).centre}}));
        MVT_CONTAINS(QString::fromStdString(warning.text()), "No peak fits the line at 127");
    }
};

MVT_TEST_SUITE(EnergySpectrumTest)

} // namespace mvt::test

#include "energy_spectrum_test.moc"
