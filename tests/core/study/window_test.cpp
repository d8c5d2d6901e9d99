#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/characterise/energy_spectrum.hpp"
#include "mvt/present/findings.hpp"
#include "mvt/settings/study_table.hpp"
#include "mvt/settings/typed_values.hpp"
#include "mvt/simulate/random.hpp"
#include "mvt/study/error_breakdown.hpp"
#include "mvt/study/pairing.hpp"

namespace mvt::test {

class WindowTest : public QObject {
    Q_OBJECT

    static inline const WindowChoice byCharge{NamedWindow::Photopeak, SpectrumAxis::Charge};

    static std::shared_ptr<const Recording> pulsesOf(const std::vector<double>& amplitudes) {
        std::vector<Waveform> waveforms;
        waveforms.reserve(amplitudes.size());
        for (const double amplitude : amplitudes) {
            waveforms.push_back(
                sampled(BiExponential{amplitude, 60_ns, 40_ns, 10_ns, 0}.pulse(), 200, 2_ns, 1e-4, waveforms.size()));
        }
        return recordingOf(inMemory(waveforms));
    }

    /// The training half has a line of 14 pulses at one, and both have `continuum` pulses from `from` to `to`.
    static std::shared_ptr<const Recording> weakLine(int continuum, double from, double to) {
        std::vector<double> amplitudes;
        amplitudes.reserve(28 + 2 * static_cast<std::size_t>(continuum));
        for (int i = 0; i < 28; ++i) {
            amplitudes.push_back(1 + 0.001 * (i - 14));
        }
        for (int i = 0; i < 2 * continuum; ++i) {
            amplitudes.push_back(std::lerp(from, to, i / (2.0 * continuum)));
        }
        return pulsesOf(amplitudes);
    }

    static QString findingOf(const Recording& recording) {
        return QString::fromStdString(windowFinding(recording, {}).value_or(Message()).text());
    }

    static EnergyResolution resolutionOf(const std::shared_ptr<const Recording>& recording, const Ladder& ladder) {
        const StudySetup setup = setUpStudy(recording, {});
        Progress progress;
        return breakDownError(setup, runTrial(setup, ladder, defaultEstimator(), progress), Target::Charge,
                              std::nullopt, progress)
            .resolution;
    }

private slots:
    void aLinesWidthIsReadInEverySpectrum() {
        for (const double width : {0.1, 0.2, 0.3}) {
            SimulationOptions options = simulation("ideal", 2000, 500);
            options.lineWidth = width;
            const auto recording = recordingOf(simulate(options));
            const EnergyResolution resolution = resolutionOf(recording, Ladder({100_mV, 250_mV, 400_mV, 600_mV}));
            MVT_CLOSE(resolution.waveform, width, 0.1);
            MVT_CLOSE(resolution.estimated, width, 0.1);
            const EnergySpectrum spectrum(recording, SpectrumAxis::Charge);
            QCOMPARE(spectrum.peaks().size(), 1U);
            MVT_CLOSE(spectrum.resolution(spectrum.peaks()[0], {}), width, 0.1);
        }
    }

    void aSpectrumThatTheTriggerCutsHasNoPeakAndNoResolution() {
        Random random(1);
        std::vector<double> amplitudes(800);
        std::ranges::generate(amplitudes, [&] { return 1 + 0.03 * random.normal() + 0.3 * random.exponential(); });
        const auto recording = pulsesOf(amplitudes);
        QVERIFY(!recording->spectrum.photopeak && !recording->chargeSpectrum.photopeak);
        MVT_CONTAINS(findingOf(*recording), "trigger's cut");
        const EnergyResolution resolution = resolutionOf(recording, Ladder({100_mV, 200_mV, 300_mV}));
        QVERIFY(std::isnan(resolution.estimated) && std::isnan(resolution.waveform));
    }

    void theWindowOfMuonsSpansTheirPeak() {
        const auto recording = recordingOf(simulate(simulation("slow-tail", 800, 500)));
        const Spectrum& spectrum = recording->spectrum;
        const PulseWindow window = recording->window({});
        QVERIFY(window.low < 0.85 * spectrum.photopeak.value() && window.high > 1.2 * *spectrum.photopeak);
        QVERIFY(spectrum.countIn(window) > 0.6 * static_cast<double>(spectrum.peaks.size()));
        MVT_CONTAINS(findingOf(*recording), "The peak is broad");
    }

    void aWindowOfTooFewPulsesWidensOrTakesAll() {
        const auto widened = weakLine(160, 1.25, 5);
        QCOMPARE(widened->spectrum.defaultWindow, DefaultWindow::Widened);
        const PulseSplit split = splitPulses(widened, {});
        QVERIFY(split.training.window().size() >= 30 && split.pulsesInWindow < widened->spectrum.peaks.size());
        MVT_CONTAINS(findingOf(*widened), "is widened");

        const auto alone = weakLine(30, 3, 30);
        QCOMPARE(splitPulses(alone, {}).pulsesInWindow, alone->spectrum.peaks.size());
        MVT_CONTAINS(findingOf(*alone), "too few pulses to train and test on, so all");
    }

    void aWindowByChargeChoosesByTheGatedArea() {
        const auto recording = recordingOf(simulate(simulation("lyso-sipm", 600, 500)));
        const StudySetup setup = setUpStudy(recording, {.window = byCharge});
        const PulseSplit& split = *setup.split;
        MVT_CLOSE(split.selection.high, 1.1 * recording->chargeSpectrum.photopeak.value(), 1e-12);
        const std::vector<std::size_t> chosen = recordsOf(setup.windowPulses());
        QCOMPARE(chosen.size(), split.training.window().size() + split.test.size());
        QCOMPARE(chosen.size(), split.pulsesInWindow);
        for (const RecordedPulse& pulse : recording->scan.usable()) {
            QCOMPARE(std::ranges::binary_search(chosen, pulse.record()),
                     split.selection.contains(pulse.summary().area));
        }
        QVERIFY(chosen != recordsOf(setUpStudy(recording, {}).windowPulses()));
        QCOMPARE(split.window.low, std::ranges::min(peaksOf(split.training.window())));
        MVT_REFUSES(setUpStudy(recording, {.window = {Window{1e-6, 2e-6}, SpectrumAxis::Charge}}), "V·ns");
    }

    void heldOutPulsesDoNotMoveThePhotopeakByCharge() {
        std::vector<Waveform> records = waveformsOf(simulate(simulation("lyso-sipm", 400, 500)));
        const PulseSplit before = splitPulses(recordingOf(inMemory(records)), byCharge);
        for (std::size_t index = 1; index < records.size(); index += 2) {
            std::ranges::for_each(records[index].values, [](double& value) { value *= 1.04; });
        }
        const PulseSplit after = splitPulses(recordingOf(inMemory(records)), byCharge);
        QVERIFY(after.selection == before.selection && after.window == before.window);
        QVERIFY(after.test.records() != before.test.records());
    }

    void aTypedWindowByChargeIsCarriedOverToThePartner() {
        SimulationOptions options = simulation("lyso-sipm", 800, 500);
        options.pairs = true;
        const DataSet data = simulate(options);
        const auto own = recordingOf(data.withChannel("a"));
        const auto partner = recordingOf(data.withChannel("b"));
        const auto sharedEventsWith = [&](const WindowChoice& window) {
            Progress progress;
            const StudySettings settings{.window = window};
            return Pairing(setUpStudy(own, settings), partner, settings, progress).summary().heldOutEvents;
        };
        const PulseWindow automatic = own->window(byCharge);
        QCOMPARE(sharedEventsWith({Window{automatic.low, automatic.high}, SpectrumAxis::Charge}),
                 sharedEventsWith(byCharge));
    }

    void chargesAreTypedInAnyUnitOfArea() {
        for (const char* text : {"3.6V*ns", "3600mV·ns", "3.6 V ns", "3.6nVs", "3.6Vns", "3.6e-9"}) {
            MVT_CLOSE(parseCharge(text, Unit::Volt), 3.6e-9, 1e-12);
        }
        MVT_CLOSE(parseCharge("2counts*us", Unit::Count), 2e-6, 1e-12);
        for (const char* text : {"3.6V", "3.6ns", "3V*2ns", "V*ns", "3counts*ns"}) {
            MVT_REFUSES(parseCharge(text, Unit::Volt), "is not a charge");
        }
        MVT_REFUSES(parseWindow("3nVs:4nVs", Unit::Volt), "--window-by charge");
        // Typed levels would be no charges.
        const StudySettings levels{.window = Window{0.1, 0.2}};
        QCOMPARE(studyTable().applied({{"--window-by", {"charge"}}}, levels, {}).window, byCharge);
        QCOMPARE(studyTable().applied({{"--window-by", {"height"}}}, levels, {}).window, levels.window);
    }

    void theBumpOverARealTriggerIsNoPeak() {
        constexpr const char* file = "pulses/drs4-pickup/test.dat";
        MVT_NEEDS_SHARED(file);
        Progress progress;
        const auto recording = recordingOf(DataSet({sharedPath(file)}, {}, progress));
        for (const SpectrumAxis axis : {SpectrumAxis::Height, SpectrumAxis::Charge}) {
            QVERIFY(!recording->spectrumBy(axis).photopeak && EnergySpectrum(recording, axis).peaks().empty());
        }
    }

    void realMuonsHaveABroadPeak() {
        constexpr const char* file = "pulses/plastic-sipm-doubles/pulses.h5";
        MVT_NEEDS_SHARED(file);
        Progress progress;
        const auto recording = recordingOf(DataSet({sharedPath(file)}, {}, progress));
        MVT_NEAR(recording->spectrum.photopeak.value(), 175_mV, 25_mV);
        QVERIFY(recording->spectrum.broadWindow);
    }
};

MVT_TEST_SUITE(WindowTest)

} // namespace mvt::test

#include "window_test.moc"
