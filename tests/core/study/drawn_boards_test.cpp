#include "tests/core/calibrate/own_boards.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/simulate/simulator.hpp"
#include "mvt/study/study.hpp"

namespace mvt::test {

class DrawnBoardsTest : public QObject {
    Q_OBJECT

    static FrontEndSpec specOf(const FrontEndModel& model, Unit signal) {
        FrontEndSpec spec{.signal = signal};
        for (const FrontEndEffect& effect : frontEndEffects()) {
            spec.values[std::string(effect.name)] = {model.*effect.member};
        }
        return spec;
    }

    /// Jitter grows with the rise like the other times, unless it is taken as a fixed property of the TDC.
    static FrontEndModel realFrontEnd(const StudySetup& setup, bool stretcher) {
        QFETCH(const bool, fixedJitter);
        FrontEndModel model = scaledFrontEnd(setup.problem.pulse(), stretcher);
        if (fixedJitter) {
            model.jitter = 0.03_ns;
        }
        return model;
    }

    /// Holds twenty boards of our own drawing to what the study promised.
    static void checkBoards(const Study& study, bool stretcher) {
        const Ladder& ladder = study.best().trial.ladder();
        const FrontEndModel real = realFrontEnd(study.setup, stretcher);
        // Of the stretcher, only its nominal delay is told.
        LibraryTrainer trainer = study.setup.libraryTrainer();
        trainer.boards.model.fallDelay = real.fallDelay;
        const BoardReadout uncalibrated = trainer.uncalibrated(ladder);
        const std::vector<OwnRecord> training = ownRecords(study.setup.split->training.spectrum());
        const std::vector<OwnRecord> heldOut = ownHeldOut(study.setup);
        const double ideal = study.board->ideal;
        std::vector<double> before;
        std::vector<double> after;
        double leastAnswered = 1;
        double worstGain = 0;
        Progress progress;
        for (unsigned seed = 1; seed <= 20; ++seed) {
            OwnBoard board(ladder, real, seed);
            OwnBoard untouched = board;
            before.push_back(ownScore(untouched, uncalibrated, heldOut).rawError);
            std::optional<BoardCalibration> found;
            try {
                found = calibrateBoard(trainer, ladder, board.events(training, 500), {}, progress);
            } catch (const Error& refusal) {
                // Only a board whose lowest comparator has fallen into the noise may be refused, and then it is told
                // so.
                QVERIFY2(board.levels[0] < study.setup.problem.recordedFloor(), refusal.what());
                MVT_CONTAINS(refusal.remedy().text().c_str(), "clear of the noise");
                qInfo("Board %u is refused, with its lowest comparator in the noise.", seed);
                continue;
            }
            const OwnScore score = ownScore(board, found->readout(trainer), heldOut);
            after.push_back(score.error);
            leastAnswered = std::min(leastAnswered, score.answered);
            worstGain = std::max(worstGain, std::abs(score.factor - 1));
        }
        OwnBoard perfect(ladder, {.fallDelay = real.fallDelay, .jitter = real.jitter}, 1);
        const BoardCalibration ofPerfect = calibrateBoard(trainer, ladder, perfect.events(training, 500), {}, progress);
        // The twin draws the same jitter, so that both readouts see the same edges.
        OwnBoard twin = perfect;
        const double jitterAlone =
            ownScore(twin, trainer.calibrated(ladder, trainer.nominalCorrections(ladder.size())), heldOut).rawError;
        const double idealCost = ownScore(perfect, ofPerfect.readout(trainer), heldOut).rawError / jitterAlone;
        qInfo("With jitter alone: %.2f%%", 100 * jitterAlone);
        qInfo("stretcher %d: ideal %.2f%%, before %.1f%% (study %.1f%%), after %.2f%% (study %.2f%%): median %.2f and "
              "worst %.2f "
              "times the ideal, answered %.3f, gain within %.1f%%, an ideal board %.3f times",
              stretcher ? 1 : 0, 100 * ideal, 100 * median(before), 100 * study.board->uncalibrated.error68,
              100 * median(after), 100 * study.board->calibrated.errors.error68, median(after) / ideal,
              std::ranges::max(after) / ideal, leastAnswered, 100 * worstGain, idealCost);
        QVERIFY(after.size() >= 19);
        QEXPECT_FAIL("NaI", "The target is missed: jitter, which no calibration removes, alone costs more.", Continue);
        QVERIFY(median(after) <= 1.15 * ideal && std::ranges::max(after) <= 1.4 * ideal);
        QVERIFY(median(after) <= 1.15 * jitterAlone && std::ranges::max(after) <= 1.4 * jitterAlone);
        QVERIFY(leastAnswered >= 0.97 && worstGain <= 0.03 && idealCost < 1.05);
        if (!stretcher) {
            QEXPECT_FAIL("NaI, 30 ps of jitter", "The study predicts a third more than these boards give.", Continue);
            MVT_CLOSE(study.board->uncalibrated.error68, median(before), 0.25);
            MVT_CLOSE(study.board->calibrated.errors.error68, median(after), 0.25);
            MVT_CLOSE(study.board->calibrated.errors.error68AtP95, quantile(after, 0.95), 0.25);
        }
    }

private slots:
    void calibratedBoardsKeepTheStudysPromise_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("channel");
        QTest::addColumn<bool>("fixedJitter");
        const QString naiFile = "pulses/nai-ge-redpitaya/pulses.h5";
        QTest::newRow("simulated LYSO") << QString() << QString() << false;
        QTest::newRow("CeBr3") << cebr3File << QString() << false;
        QTest::newRow("NaI") << naiFile << "nai" << false;
        QTest::newRow("NaI, 30 ps of jitter") << naiFile << "nai" << true;
        QTest::newRow("plastic") << "pulses/plastic-sipm-doubles/pulses.h5" << QString() << false;
    }

    void calibratedBoardsKeepTheStudysPromise() {
        QFETCH(const QString, file);
        QFETCH(const QString, channel);
        if (!file.isEmpty()) {
            MVT_NEEDS_SHARED(file.toStdString());
        }
        Progress progress;
        const auto recording = loadRecording(
            file.isEmpty() ? demoData() : DataSet({sharedPath(file.toStdString())}, {channel.toStdString()}),
            {.familyRule = FamilyRule::Automatic}, progress);
        StudySettings settings{.window = NamedWindow::All, .thresholds = 4};
        settings.board.frontEnd = specOf(realFrontEnd(setUpStudy(recording, settings), false), recording->scan.unit());
        const Study study = runStudy(recording, settings, progress);
        checkBoards(study, false);
        checkBoards(study, true);
    }

    void boardsAreCalibratedOnATailThatRings() {
        Progress progress;
        const DataSet data =
            simulate({.model = rowNamed(detectorPresets(), "ringing").model, .pulses = 1000, .samples = 1000});
        const auto recording = loadRecording(data, {.familyRule = FamilyRule::Automatic}, progress);
        StudySetup setup = setUpStudy(recording, {.window = NamedWindow::All, .thresholds = 4});
        const FrontEndModel real = scaledFrontEnd(setup.problem.pulse(), false);
        setup.boards = BoardSeries::of(real, {});
        const LibraryTrainer trainer = setup.libraryTrainer();
        const Ladder ladder({30_mV, 72_mV, 132_mV, 232_mV});
        // The calibration sees the edges of these pulses, but not their charges.
        const std::vector<OwnRecord> heldOut = ownHeldOut(setup);
        std::vector<double> errors;
        for (unsigned seed = 1; seed <= 9; ++seed) {
            OwnBoard board(ladder, real, seed);
            try {
                const BoardCalibration found =
                    calibrateBoard(trainer, ladder, board.events(heldOut, 500), {}, progress);
                errors.push_back(ownScore(board, found.readout(trainer), heldOut).error);
            } catch (const Error&) {
                qInfo("Board %u is refused.", seed);
                errors.push_back(infinity);
            }
        }
        OwnBoard perfect(ladder, {.jitter = real.jitter}, 1);
        const double jitterAlone =
            ownScore(perfect, trainer.calibrated(ladder, trainer.nominalCorrections(ladder.size())), heldOut).error;
        qInfo("%.2f%% on the median board, and %.2f%% with jitter alone", 100 * median(errors), 100 * jitterAlone);
        // Slopes that are smoothed over the steps of the tail give over twice the error of jitter alone.
        QVERIFY(median(errors) <= 1.6 * jitterAlone);
    }
};

MVT_TEST_SUITE(DrawnBoardsTest)

} // namespace mvt::test

#include "drawn_boards_test.moc"
