#include "tests/core/hardware/boards.hpp"
#include "tests/support/process.hpp"

#include "mvt/hardware/estimator/estimator_export.hpp"
#include "mvt/study/trial.hpp"

namespace mvt::test {

class EstimatorExportTest : public QObject {
    Q_OBJECT

    [[nodiscard]] LadderExport trained(const Ladder& ladder, double tdcStep) const {
        const StudySetup setup = setUpStudy(recording_, {.tdcStep = tdcStep});
        const auto estimator = setup.trainer().train(ladder, defaultEstimator());
        return {.channels = {{ladder}},
                .simulated = true,
                .estimator = std::make_shared<EstimatorExport>(
                    EstimatorExport{std::dynamic_pointer_cast<const RegressionEstimator>(estimator),
                                    setup.scorer().checkEvents(ladder), setup.problem.pulse(), tdcStep})};
    }

    std::shared_ptr<const Recording> recording_;

private slots:
    void initTestCase() { recording_ = recordingOf(simulate(simulation("lyso-sipm", 500))); }

    void bothHeadersPassTheirSelfTests_data() {
        QTest::addColumn<int>("thresholds");
        QTest::addColumn<double>("tdcStep");
        QTest::newRow("one threshold") << 1 << 0.0;
        QTest::newRow("eight, exact times") << 8 << 0.0;
        QTest::newRow("four, a fine TDC") << 4 << 20.2_ps;
        QTest::newRow("three, a coarse TDC") << 3 << 2_ns;
        QTest::newRow("the most") << 32 << 10.0_ps;
    }

    void bothHeadersPassTheirSelfTests() {
        QFETCH(const int, thresholds);
        QFETCH(const double, tdcStep);
        const LadderExport design = trained(Ladder::uniform(0.03, 0.8, thresholds), tdcStep);
        const Scratch scratch;
        scratch.write("float.h", rendered(design, "estimator-c"));
        scratch.write("fixed.h", rendered(design, "estimator-c-fixed"));
        scratch.write("main.c", "#define MVT_LADDER_FLOAT_VECTORS\n#define MVT_LADDER_FIXED_VECTORS\n"
                                "#include <stdio.h>\n#include \"float.h\"\n#include \"fixed.h\"\n"
                                "int main(void) { printf(\"%d %d %d\", mvt_ladder_float_self_test(), "
                                "mvt_ladder_fixed_self_test(), MVT_LADDER_FIXED_VECTOR_COUNT > 40); }\n");
        QCOMPARE(runShell("gcc -std=c99 -Wall -Wextra -pedantic -Werror -fsanitize=undefined -fno-sanitize-recover=all "
                          "main.c -lm && ./a.out && g++ -Wall -Werror -fsyntax-only -x c++ main.c",
                          scratch.name(".")),
                 "0 0 1");

        const EstimatorCheck check = checkEstimator(boardOf(design));
        QVERIFY(check.onHeldOut && check.compared > 50);
        for (const Target target : {Target::Charge, Target::Amplitude, Target::Peak}) {
            QVERIFY2(check.loss[target].rms > 0 && check.loss[target].largest < 2e-4,
                     qPrintable(QString::number(check.loss[target].largest)));
            MVT_CLOSE(check.loss[target].fixedSigma, check.loss[target].floatingSigma, 0.01);
        }
        QVERIFY(check.loss[Target::Time].largest < std::max(2.0_ps, tdcStep / 50));
    }

    void theLossIsMeasuredAsTheStudyMeasuresErrors() {
        const Ladder ladder = paperLadder();
        const StudySetup setup = setUpStudy(recording_, {.tdcStep = 90.0_ps});
        Progress progress;
        const Trial trial = runTrial(setup, ladder, defaultEstimator(), progress);
        const EstimatorCheck check = checkEstimator(boardOf(trained(ladder, 90.0_ps)));
        QCOMPARE(check.compared, setup.split->test.size());
        for (const Target target : allTargets) {
            MVT_CLOSE(check.loss[target].floatingSigma, trial.measured.statistics[target].sigma, 1e-6);
        }
    }

    void theJsonHoldsAnEstimatorThatGivesItsVectors() {
        const Ladder ladder({0.1, 0.3, 0.6});
        const auto document = nlohmann::json::parse(rendered(trained(ladder, 0), "estimator-json"));
        const auto loaded = defaultEstimator().make.load(document["floating_point"], ladder);
        const auto& vector = document["vectors"][0];
        CrossingTimes times;
        for (std::size_t i = 0; i < ladder.size(); ++i) {
            times.emplace_back(CrossingPair{vector["rise_s"][i], vector["fall_s"][i]});
        }
        const double charge = loaded->estimate({times}).values[Target::Charge];
        QVERIFY(vector["floating_point"]["charge"] == charge);
        MVT_CLOSE(vector["fixed_point"]["charge"].get<double>() *
                      document["fixed_point"]["units"]["charge"].get<double>(),
                  charge, 1e-4);
        QVERIFY(document["simulated"] == true);
    }

    void anEstimatorForOtherLevelsIsWarnedOfAndAMissingOneRefused() {
        LadderExport design = trained(paperLadder(), 0);
        design.profile = findProfile("ad5628");
        const ExportFormat& format = rowNamed(exportFormats(), "estimator-c");
        MVT_CONTAINS(render(boardOf(design), format).warnings.at(0).text().c_str(), "trained for levels up to");
        design.profile->tdcStep = 1e-15;
        MVT_REFUSES(rendered(design, "estimator-c-fixed"), "coarser step");
        MVT_REFUSES(rendered({{{paperLadder()}}}, "estimator-c"), "no calibrated estimator");
    }
};

MVT_TEST_SUITE(EstimatorExportTest)

} // namespace mvt::test

#include "estimator_export_test.moc"
