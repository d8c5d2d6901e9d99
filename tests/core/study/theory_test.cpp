#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/present/ladder_warnings.hpp"
#include "mvt/present/theory_tables.hpp"
#include "mvt/project/project_file.hpp"
#include "mvt/settings/typed_values.hpp"
#include "mvt/study/design_problem.hpp"
#include "mvt/study/ladder_report.hpp"
#include "mvt/study/sizing.hpp"

namespace mvt::test {

class TheoryTest : public QObject {
    Q_OBJECT

    static PulseSource typedSource() { return PulseSource(KnownPulse{paperPulse.pulse(), paperNoise, paperTop}); }
    static const PulseSource& recorded() {
        static const PulseSource source(recordingOf(simulate(simulation("lyso-sipm", 600))));
        return source;
    }

    static Ladder designed(const PulseSource& source, const StudySettings& settings, std::string_view kind) {
        Progress progress;
        return rowNamed(ladderKinds(), kind)
            .design(designRequest(setUpStudy(source, settings), settings), progress, {})
            .ladder;
    }

private slots:
    void populationsComeFromTheSpectrumAndEveryBinIsServed() {
        for (const PopulationSource kind : {PopulationSource::Percentiles, PopulationSource::Spectrum}) {
            const StudySettings settings{.window = Window{0.3, 1.0}, .design = {.population = kind, .leastActive = 4}};
            const PredictedPerformance predicted =
                predictPerformance(setUpStudy(recorded(), settings).problem, {}, designed(recorded(), settings, "d"));
            QVERIFY(predicted.bins.size() >= 8 && predicted.bins.size() <= 10);
            const auto [lightest, heaviest] = std::ranges::minmax(predicted.bins, {}, &BinEvaluation::weight);
            QCOMPARE(heaviest.weight > 3 * lightest.weight, kind == PopulationSource::Spectrum);
            QVERIFY(crossedCount(predicted.bins.front().evaluation.crossings) >= 4);
            QVERIFY(crossedCount(predicted.bins.front().evaluation.crossings) < 8);
            QCOMPARE(crossedCount(predicted.bins.back().evaluation.crossings), 8U);
            QVERIFY(std::isfinite(predicted.meanLogDet));
        }
        MVT_REFUSES(setUpStudy(typedSource(), {.design = {.population = PopulationSource::Spectrum}}),
                    "found from a spectrum");
    }

    void theResolutionAddsTheUpstreamVariance() {
        const StudySettings settings{.tolerance = {.upstream = {0.091}}};
        const PredictedPerformance predicted =
            predictPerformance(setUpStudy(typedSource(), settings).problem, settings.tolerance.upstream, paperLadder());
        MVT_CLOSE(predicted.fwhm[Target::Amplitude], 2.354820045 * std::hypot(0.1928016492539, 0.091) / 1.82, 1e-9);
    }

    void aClusteredDesignIsWarnedOf() {
        const StudySettings tight{.minSpacing = 0.1_mV, .design = {.fixed = {"b"}}};
        const DesignPoint point = setUpStudy(typedSource(), tight).problem.point();
        QVERIFY(clusterWarning(point, designed(typedSource(), tight, "time")));
        QVERIFY(!clusterWarning(point, designed(typedSource(), tight, "d")));
    }

    void theRobustLadderIsBestInTheWorstCorner() {
        const StudySettings settings{.target = Target::Amplitude, .tolerance = {.box = {{"A", {0.15, true}}}}};
        const StudySetup setup = setUpStudy(typedSource(), settings);
        const auto worst = [&](const Ladder& ladder) {
            double largest = 0;
            for (const Pulse& corner :
                 cornersOf(setup.problem.pulse(), setup.problem.tolerances(settings.tolerance.box))) {
                largest = std::max(largest, meanSquareError(setup.problem.point(), corner, ladder, settings.target));
            }
            return largest;
        };
        QVERIFY(worst(designed(typedSource(), settings, "robust")) <
                0.9 * worst(designed(typedSource(), settings, "amplitude")));
    }

    void gainDriftShiftsTheChargeByAsMuchAndOffsetsAddToIt() {
        StudySettings settings{.tolerance = {.offset = {}, .gain = 0.02}};
        const StudySetup setup = setUpStudy(recorded(), settings);
        Progress progress;
        const auto audit = [&] {
            return analyseTolerances(setup, setup.problem.evenLadder(),
                                     {settings.tolerance, settings.target, settings.estimator, {}}, progress);
        };
        const ToleranceAnalysis drift = audit();
        MVT_CLOSE(drift.predicted.summary().shiftSigma, 0.02, 0.1);
        MVT_CLOSE(drift.measured.summary().shiftSigma, 0.02, 0.2);
        QVERIFY(drift.parameters->tolerances[parameter::amplitude] >
                0.02 * setup.problem.pulse()[parameter::amplitude]);
        settings.tolerance = {.offset = {10_mV}, .gain = 0};
        const double wide = audit().predicted.summary().shiftSigma;
        settings.tolerance.offset = {5_mV};
        MVT_CLOSE(wide, 2 * audit().predicted.summary().shiftSigma, 1e-9);
        QVERIFY(wide > 0.01);
    }

    void theSweepNamesTheSmallestDesign() {
        Progress progress;
        const SizingOptions options{.fewest = 2, .most = 6, .tdcSteps = {10.0_ps, 100.0_ps, 5_ns}};
        const Sizing typed = sweepSizes(typedSource(), {.target = Target::Time}, options, progress);
        QCOMPARE(typed.designs.size(), 15U);
        QVERIFY(std::isnan(typed.designs[0].predicted));
        // Four thresholds give 352 ps at best.
        const SizedDesign* smallest = typed.smallestMeeting(370.0_ps);
        QCOMPARE(smallest->thresholds, 4U);
        QCOMPARE(smallest->tdcStep, 100.0_ps);
        QVERIFY(typed.smallestMeeting(1.0_ps) == nullptr);

        const Sizing measured =
            sweepSizes(recorded(), {}, {.fewest = 1, .most = 3, .tdcSteps = {10.0_ps, 20_ns}}, progress);
        QVERIFY(measured.designs[2].measured.error68 < measured.designs[0].measured.error68);
        QVERIFY(measured.designs[2].measured.error68 < measured.designs[5].measured.error68);
        QVERIFY(measured.designs[2].assured > measured.designs[2].measured.error68);
        QCOMPARE(measured.smallestMeeting(0.5), &measured.designs[3]);
        MVT_REFUSES(parseRequirement("2", Target::Charge), "such as 2%");
        MVT_REFUSES(parseRequirement("2%", Target::Time), "100ps");
    }

    void theSweepJudgesAPopulationByAllItsBins() {
        Progress progress;
        StudySettings settings{
            .design = {.population = PopulationSource::Typed, .typedBins = parseHeightWeights("30%:10,100%:1")}};
        const SizingOptions options{.fewest = 5, .most = 5, .tdcSteps = {20.0_ps}};
        const double mean = sweepSizes(typedSource(), settings, options, progress).designs[0].predicted;
        QVERIFY(mean > 1);
        settings.design.pooling = Pooling::WorstBin;
        QVERIFY(sweepSizes(typedSource(), settings, options, progress).designs[0].predicted > mean);
        MVT_REFUSES(designed(typedSource(), settings, "robust"), "not a population");
    }

    void searchesOnPulsesKeepAHighFloor() {
        const Ladder ladder = designed(recorded(), {.thresholds = 3, .design = {.lowest = 0.3}}, "measured");
        QVERIFY(ladder[0] >= 0.3);
    }

    void oneTraceGivesTheShapeAndAsksForTheNoise() {
        const PulseSource trace(
            recordingOf(inMemory({sampled(paperPulse.pulse().with(parameter::onset, 20_ns), 1000, 0.4_ns, 0.1_mV)})));
        QVERIFY(!trace.hasPulses());
        MVT_REFUSES(setUpStudy(trace, {}), "not its noise");
        const StudySettings settings{.noise = {{"sigma_th", 9.51_mV}, {"kappa", 1_mV}, {"sigma_tdc", 5.77_ps}},
                                     .top = paperTop};
        const Ladder ladder = designed(trace, settings, "d");
        for (std::size_t i = 0; i < 8; ++i) {
            MVT_NEAR(ladder[i], paperLadder()[i], 1.5_mV);
        }
    }

    void designSettingsSurviveAProject() {
        Project project = loadProject(sourcePath("tests/samples/project-v1.mvt"));
        QCOMPARE(project.settings.design, DesignSettings());
        project.settings.design = {{"b"},
                                   {"A", "t0"},
                                   PopulationSource::Typed,
                                   {{{{"A", 0.5}}, 0.7, 2}},
                                   Pooling::WorstBin,
                                   true,
                                   5e8,
                                   CorrelationSource::Measured,
                                   SpacingRule::LocalSlew,
                                   0.02,
                                   1_ns,
                                   100,
                                   4};
        project.settings.tolerance = {{{"A", {0.05, true}}}, {1_mV}, 0.03, {0.04, true}};
        const Scratch scratch;
        saveProject(project, scratch.path("again.mvt"));
        QCOMPARE(loadProject(scratch.path("again.mvt")).settings, project.settings);
    }
};

MVT_TEST_SUITE(TheoryTest)

} // namespace mvt::test

#include "theory_test.moc"
