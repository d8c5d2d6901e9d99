#include "tests/core/generators.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/reconstruct/model_estimator.hpp"
#include "mvt/reconstruct/regression.hpp"
#include "mvt/simulate/random.hpp"
#include "mvt/study/trial.hpp"

#include <nlohmann/json.hpp>

namespace mvt::test {

class EstimatorTest : public QObject {
    Q_OBJECT

    std::shared_ptr<const Recording> recording_;
    std::optional<StudySetup> setup_;
    Ladder ladder_{{60_mV, 150_mV, 300_mV, 450_mV, 600_mV, 750_mV}};

    [[nodiscard]] ErrorStatistics heldOut(std::string_view name, Target target, double tdcStep = 0) const {
        StudySetup setup = *setup_;
        setup.frontEnd.tdcStep = tdcStep;
        // The fitting estimators aim at the model's own charge, so only that shows what each has learned.
        setup.reference = Reference::Fit;
        Progress progress;
        return runTrial(setup, ladder_, rowNamed(estimatorKinds(), name), progress).measured.statistics[target];
    }

    /// The errors are of the charge, over the whole spectrum. Pulses of twice the top threshold count as crossing one
    /// more.
    [[nodiscard]] std::map<std::size_t, double> medianErrorByCount(const Trainer& trainer) const {
        Progress progress;
        const auto estimator = trainer.train(ladder_, defaultEstimator());
        const Score whole = setup_->spectrumScorer().score({ladder_, defaultEstimator(), *estimator}, progress);
        std::map<std::size_t, std::vector<double>> errors;
        for (std::size_t i = 0; i < whole.records.size(); ++i) {
            const bool farAbove = whole.peaks[i] > 1.5;
            errors[farAbove ? 7 : whole.crossed[i]].push_back(whole.errors[Target::Charge][i]);
        }
        std::map<std::size_t, double> medians;
        for (const auto& [crossed, list] : errors) {
            medians[crossed] = median(list);
        }
        return medians;
    }

    [[nodiscard]] RecordedPulse heldOutPulse(std::size_t place) const {
        return {recording_->scan, setup_->split->test.records().at(place)};
    }

private slots:
    void initTestCase() {
        // Only one pulse in a hundred crosses just the lowest threshold, and their median must be steady.
        recording_ = recordingOf(simulate(simulation("lyso-sipm", 4500)));
        setup_ = setUpStudy(recording_, {});
    }

    void itsOwnGuessLeadsToTheNoiselessPulse() {
        QVERIFY(rc::check([] {
            const Pulse pulse = anyPulse();
            const Ladder ladder = anyLadder(pulse);
            const Event event{crossingTimes(pulse, ladder)};
            const Pulse otherShape = pulse.with(parameter::amplitude, 7).with(parameter::onset, 0);
            for (const double spread : {infinity, 0.0, 0.1}) {
                const Pulse typical = std::isinf(spread) ? otherShape.with(parameter::decay, 1) : otherShape;
                const Estimate estimate =
                    ModelEstimator(ladder, anyNoise(pulse), typical, shapeSpread(spread)).estimate(event);
                RC_ASSERT(closeTo(estimate.values[Target::Charge], pulse.charge().value, 1e-6));
            }
        }));
    }

    void noEstimatorCaresWhereTheClockStarted() {
        const CrossingTimes times = FrontEnd().switchingTimes(heldOutPulse(0), ladder_);
        const CrossingTimes later = delayed(times, 0.25);
        for (const EstimatorKind& kind : estimatorKinds()) {
            if (kind.seesOnlyCrossings()) {
                const auto estimator = setup_->trainer().train(ladder_, kind);
                const Estimate first = estimator->estimate({times});
                const Estimate second = estimator->estimate({later});
                MVT_CLOSE(second.values[Target::Charge], first.values[Target::Charge], 1e-4);
                MVT_NEAR(second.values[Target::Time] - 0.25, first.values[Target::Time], 0.1_ps);
            }
        }
    }

    void everyEstimatorAnswersTheSameAfterSavingAndLoading() {
        const Event event{FrontEnd().switchingTimes(heldOutPulse(1), ladder_), heldOutPulse(1).fit()};
        for (const EstimatorKind& kind : estimatorKinds()) {
            const auto estimator = setup_->trainer().train(ladder_, kind);
            const auto loaded = kind.make.load(nlohmann::json::parse(estimator->save().dump()), ladder_);
            QVERIFY2(loaded->estimate(event).values.values == estimator->estimate(event).values.values,
                     std::string(kind.name).c_str());
        }
    }

    void eachPieceOfKnowledgeHelps() {
        const ErrorStatistics unaided = heldOut("gauss-newton-free", Target::Charge);
        const ErrorStatistics debiased = heldOut("gauss-newton-debiased", Target::Charge);
        MVT_CLOSE(unaided.sigma, heldOut("gauss-newton", Target::Charge).sigma, 0.02);
        QVERIFY(heldOut("gauss-newton-prior", Target::Charge).sigma < unaided.sigma / 2);
        QVERIFY(std::abs(debiased.median) < 0.005 &&
                std::abs(heldOut("gauss-newton-prior", Target::Charge).median) > 0.01);
        QVERIFY(heldOut("gauss-newton-covariance", Target::Time).sigma <
                heldOut("gauss-newton-debiased", Target::Time).sigma);
        QVERIFY(heldOut("calibrated", Target::Charge).sigma < heldOut("time-over-threshold", Target::Charge).sigma / 2);
    }

    void aCoarseTdcCostsPrecision() {
        MVT_CLOSE(heldOut("leading-edge", Target::Time, 5_ns).sigma, 5_ns / std::sqrt(12.0), 0.1);
        QVERIFY(heldOut("calibrated", Target::Charge, 10_ns).sigma > 1.3 * heldOut("calibrated", Target::Charge).sigma);
    }

    void trainedForThePeakItHoldsFromOneThresholdToFarAboveTheTop() {
        const auto medians = medianErrorByCount(setup_->trainer());
        QCOMPARE(medians.size(), 7U);
        for (const auto& [crossed, error] : medians) {
            MVT_NEAR(error, 0, 0.05);
        }
    }

    void withNoPulsesOutsideThePeakItStillStaysSensible() {
        // Timing by the fitted onsets keeps the window's pulses alone, and teaches nothing else.
        Trainer data = setup_->trainer();
        ArrivalTimes onsets;
        for (const RecordedPulse& pulse : data.pulses.window()) {
            onsets[pulse.record()] = pulse.fit().onset();
        }
        data.pulses = data.pulses.timedBy(onsets);
        QCOMPARE(data.pulses.spectrum().size(), data.pulses.window().size());
        for (const auto& [crossed, error] : medianErrorByCount(data)) {
            MVT_NEAR(error, 0, 0.05);
        }
    }

    void timesThatNoPulseGivesAreNotAnswered() {
        const auto statusOf = [&](const char* name, const CrossingTimes& times) {
            return setup_->trainer().train(ladder_, rowNamed(estimatorKinds(), name))->estimate({times}).status;
        };
        CrossingTimes withGap = crossingTimes(paperPulse.pulse(), ladder_);
        withGap[1].reset();
        QCOMPARE(statusOf("calibrated", withGap), EstimateStatus::Incomplete);
        QCOMPARE(statusOf("gauss-newton-debiased", withGap), EstimateStatus::Incomplete);
        CrossingTimes wideButLow(ladder_.size());
        wideButLow[0] = {0, 200_ns};
        QCOMPARE(statusOf("gauss-newton-fixed", wideButLow), EstimateStatus::Implausible);
    }

    void crossingsOfAnotherLadderLookUnfamiliar() {
        const auto estimator = setup_->trainer().train(ladder_, defaultEstimator());
        const auto unfamiliarShare = [&](const Ladder& ladder) {
            std::vector<double> unfamiliar;
            for (const RecordedPulse& pulse : recording_->scan.halves().heldOut) {
                unfamiliar.push_back(estimator->estimate({FrontEnd().switchingTimes(pulse, ladder)}).unfamiliar ? 1
                                                                                                                : 0);
            }
            return mean(unfamiliar);
        };
        QVERIFY(unfamiliarShare(ladder_) < 0.2);
        QVERIFY(unfamiliarShare(Ladder({60_mV, 90_mV, 120_mV, 150_mV, 180_mV, 210_mV})) > 0.5);
    }

    void theStatedUncertaintyIsTheRealOne() {
        Progress progress;
        const StudySetup wide = setUpStudy(recording_, {.window = NamedWindow::All});
        const Score measured = runTrial(wide, ladder_, defaultEstimator(), progress).measured;
        for (const Target target : allTargets) {
            std::vector<double> pulls;
            for (std::size_t i = 0; i < measured.records.size(); ++i) {
                const Estimate& estimate = measured.estimates[i];
                pulls.push_back(measured.errors[target][i] * kindOf(target).errorDivisor(estimate.values[target]) /
                                estimate.sigmas[target]);
            }
            MVT_NEAR(robustSigma(pulls), 1, 0.15);
        }
    }

    void theRegressionShrugsOffOutliersAndDeadFeatures() {
        Random random(1);
        RegressionCases cases{
            .width = 3, .features = std::vector(1200, 7.0), .weights = std::vector(400, 1.0), .independentCount = 400};
        std::vector<double> responses;
        for (int i = 0; i < 400; ++i) {
            const double first = 1e-9 * random.normal();
            const double second = random.normal();
            cases.features[i] = first;
            cases.features[400 + i] = second;
            responses.push_back(1 + 2e9 * first - 3 * second + 0.1 * random.normal() + (i % 40 == 0 ? 20 : 0));
        }
        const LinearModel model = robustRidge(cases, responses);
        MVT_NEAR(model(std::array{1e-9, 1.0, 7.0}), 0, 0.05);
        MVT_CLOSE(model.sigma, 0.1, 0.2);
    }
};

MVT_TEST_SUITE(EstimatorTest)

} // namespace mvt::test

#include "estimator_test.moc"
