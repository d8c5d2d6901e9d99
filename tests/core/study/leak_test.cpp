#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/hardware/estimator/estimator_export.hpp"
#include "mvt/project/project_contents.hpp"
#include "mvt/study/design_request.hpp"
#include "mvt/validate/cross_validation.hpp"

#include <nlohmann/json.hpp>

namespace mvt::test {

// Whatever trains or designs takes a TrainingSet or a list of pulses, and a TestSet gives neither.
template <typename Set>
concept GivesItsPulses = requires(const Set& set) {
    set.window();
}
|| requires(const Set& set) { *set.pulses_; };
static_assert(GivesItsPulses<TrainingSet> && !GivesItsPulses<TestSet>);
static_assert(!std::is_constructible_v<Pulses, TestSet> && !std::is_constructible_v<TrainingSet, TestSet>);
static_assert(!std::is_constructible_v<TrainingSet, std::shared_ptr<const Recording>, PulseList, PulseList>);
static_assert(std::is_constructible_v<Scorer, TestSet, FrontEnd, Reference> &&
              !std::is_constructible_v<Scorer, TrainingSet, FrontEnd, Reference>);

class LeakTest : public QObject {
    Q_OBJECT

    std::vector<Waveform> records_;
    std::optional<Study> before_;

    static Study studyOf(const std::vector<Waveform>& records) {
        Progress progress;
        return runStudy(recordingOf(inMemory(records)), {.thresholds = 4}, progress);
    }

    /// Gives these records the pulses of another detector, at heights of their own.
    [[nodiscard]] std::vector<Waveform> withReplaced(const std::vector<std::size_t>& replaced) const {
        const DataSet other = simulate(simulation("ideal", records_.size()));
        std::vector<Waveform> records = records_;
        for (const std::size_t index : replaced) {
            records[index] = other.read(index).waveform;
        }
        return records;
    }

    static std::vector<std::size_t> outsideWindow(const std::vector<std::size_t>& all,
                                                  const std::vector<std::size_t>& inWindow) {
        std::vector<std::size_t> outside;
        std::ranges::set_difference(all, inWindow, std::back_inserter(outside));
        return outside;
    }

    /// Lists all that was chosen or learned: the design point, and each ladder with its trained estimator.
    static nlohmann::json learnedIn(const Study& study) {
        const DesignProblem& problem = study.setup.problem;
        nlohmann::json learned{study.recommended, study.setup.split->window.low, problem.pulse().parameters(),
                               problem.point().noise.kappa, problem.populationTop()};
        for (const StudyResult& result : study.results) {
            learned.push_back({result.trial.ladder().levels(), result.trial.trained->save()});
        }
        const Project project = withStudy(newProject({study.setup.source.recording()}, study.settings), study);
        learned.push_back(project.estimator().exported->estimator->save());
        learned.push_back(project.data.library->save());
        return learned;
    }

private slots:
    void initTestCase() {
        records_ = waveformsOf(simulate(simulation("lyso-sipm", 300)));
        before_ = studyOf(records_);
    }

    void noScoredPulseTrainedAnything() {
        const PulseSplit& split = *before_->setup.split;
        const std::vector<std::size_t> training = recordsOf(split.training.spectrum());
        QCOMPARE(before_->results.front().label.role, LadderRole::None);
        QVERIFY(before_->best().trial.estimator->seesOnlyCrossings());
        for (const StudyResult& result : before_->results) {
            const std::vector<std::size_t>& scored = result.trial.measured.records;
            QVERIFY(scored.size() > 30);
            QVERIFY(std::ranges::find_first_of(scored, training) == scored.end());
        }
        QCOMPARE(outsideWindow(split.spectrumTest.records(), training), split.spectrumTest.records());
    }

    void heldOutPulsesDoNotSetTheCeiling() {
        const auto trainingWith = [&](double heldOutCeiling) {
            std::vector<Waveform> records = records_;
            for (std::size_t index = 1; index < records.size(); index += 30) {
                for (double& value : records[index].values) {
                    value = std::min(4 * value, heldOutCeiling);
                }
            }
            return recordsOf(recordingOf(inMemory(records))->scan.halves().training);
        };
        const double highest = std::ranges::max(peaksOf(before_->setup.split->training.spectrum()));
        QCOMPARE(trainingWith(0.995 * highest), trainingWith(infinity));
    }

    void changingTheHeldOutPulsesChangesOnlyTheScores() {
        std::vector<std::size_t> odd;
        for (std::size_t index = 1; index < records_.size(); index += 2) {
            odd.push_back(index);
        }
        const Study after = studyOf(withReplaced(odd));
        QVERIFY(learnedIn(after) == learnedIn(*before_));
        for (std::size_t i = 0; i < after.results.size(); ++i) {
            QVERIFY(after.results[i].trial.measured.errors[Target::Charge] !=
                    before_->results[i].trial.measured.errors[Target::Charge]);
        }
    }

    void heldOutPulsesOutsideTheWindowTeachNothingEither() {
        const PulseSplit& split = *before_->setup.split;
        const std::vector<std::size_t> outside = outsideWindow(split.spectrumTest.records(), split.test.records());
        QVERIFY(outside.size() > 30);
        const Study after = studyOf(withReplaced(outside));
        QVERIFY(learnedIn(after) == learnedIn(*before_));
        QVERIFY(nonlinearity(after.breakdown.linearity) != nonlinearity(before_->breakdown.linearity));
    }

    /// Without this, the two tests above could pass because nothing outside the window is ever learned from.
    void trainingPulsesOutsideTheWindowDoTeach() {
        const TrainingSet& training = before_->setup.split->training;
        const Study after =
            studyOf(withReplaced(outsideWindow(recordsOf(training.spectrum()), recordsOf(training.window()))));
        const Ladder& ladder = before_->best().trial.ladder();
        const auto learned = [&](const Study& study) {
            return study.setup.trainer().train(ladder, defaultEstimator())->save();
        };
        QVERIFY(learned(after) != learned(*before_));
    }
};

MVT_TEST_SUITE(LeakTest)

} // namespace mvt::test

#include "leak_test.moc"
